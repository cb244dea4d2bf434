package main

import (
	"errors"
	"io"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
)

// viprFormat writes the whole certificate, where the other formats mark its cut.
var viprFormat = outputFormat{name: "vipr", about: "the integer program with a multicut's proof, for viprchk; needs CERTIFICATE"}

// writeVIPR takes the arguments after the instance.
func (c *conversion) writeVIPR(in *planarcut.Instance, args []string) error {
	if len(args) == 0 {
		return errors.New("the format vipr is that of a proof: give a CERTIFICATE after the instance")
	}
	certificate, err := c.files.verified(args[0], in)
	if err != nil {
		return err
	}
	if err := c.files.writable(c.path); err != nil {
		return err
	}
	defer c.files.warn()
	return write(c.path, func(w io.Writer) error { return formats.WriteVIPR(w, in, certificate) })
}
