//go:build !unix

package mutant

import "time"

var start = time.Now()

// processorTime is the time on the clock, which is no less on one processor.
func processorTime() time.Duration { return time.Since(start) }
