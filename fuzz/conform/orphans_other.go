//go:build !linux

package conform

// AdoptOrphans does nothing here: only Linux hands orphans to an ancestor.
func AdoptOrphans() (killOrphans func()) { return func() {} }
