package suite

import (
	"regexp"
	"slices"
	"strings"
)

// forgery is an invalid certificate together with the valid one it was made from.
type forgery struct {
	name, reason string
	// refusal is part of the error with which our checker must refuse it.
	refusal string
	// instance is a [sketch].
	instance string
	// fields is the certificate after its format, with ' for ". Where the two
	// differ it has «valid|invalid».
	fields string
}

func forgeries() []forgery {
	return slices.Concat(forgedShapes(), forgedCuts(), forgedFlows(), forgedLengths(), forgedProofs(), forgedInequalities(),
		forgedWitnesses(), forgedKuratowskis(), forgedSparsest(), forgedDistributions())
}

func (f forgery) valid() []byte   { return f.text("$1") }
func (f forgery) invalid() []byte { return f.text("$2") }

func (f forgery) text(side string) []byte {
	fields := f.fields
	if !strings.Contains(fields, "'format'") {
		fields = "'format': 'planarcut-certificate/1', " + fields
	}
	fields = regexp.MustCompile(`«(.*?)\|(.*?)»`).ReplaceAllString(fields, side)
	return []byte("{" + strings.ReplaceAll(fields, "'", `"`) + "}\n")
}

// Pieces that many forgeries share.
const (
	oneNode   = "a=2 s>a>t s~t"
	twoRoutes = "a,b=1 s>a>t s>b>t s~t"
	inSeries  = "a,b=1 s>a>b>t s~t"

	feasible   = "'problem': 'multicut', 'status': 'feasible', "
	infeasible = "'problem': 'multicut', 'status': 'infeasible', "
	noBound    = feasible + "'lower_bound': '0', "
	cutA       = "'cut': {'nodes': ['a']}, 'cost': '2'"
	cutAB      = "'cut': {'nodes': ['a', 'b']}, 'cost': '2'"

	// hair, after a whole number, adds 10^-30.
	hair = ".000000000000000000000000000001"
	// nines, after a whole number, adds 1 − 10^-30.
	nines = ".999999999999999999999999999999"
)
