package invariants

import (
	"math/big"

	"github.com/planarcut/planarcut/spec"
)

// Claim32 checks that the layering ran to its end, leaving no node out, in at
// most 2n layers. The time is O(n log n) besides a step for each layer.
func Claim32(net spec.Network, scale spec.Scale, layering spec.Layering) error {
	return judge(StatementClaim32, net, scale, func(g *subgraph) verdict { return g.claim32(layering) })
}

func (g *subgraph) claim32(layering spec.Layering) verdict {
	count, most := len(layering.Layers), 2*g.order()
	result := verdict{share: shareOf(big.NewRat(int64(count), 1), big.NewRat(int64(most), 1))}
	if count > most {
		result.violation = broken("there are %d layers, more than 2n = %d", count, most)
	} else {
		_, result.violation = g.resolvePartition(layering)
	}
	return result
}
