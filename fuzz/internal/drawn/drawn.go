// Package drawn lets rapid make a generator's choices.
package drawn

import (
	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/internal/generate"
)

// By returns choices that are draws of t, so that rapid can shrink them.
func By(t *rapid.T) generate.Choices { return choices{t} }

type choices struct{ t *rapid.T }

func (c choices) Below(n int) int { return rapid.IntRange(0, n-1).Draw(c.t, "choice") }

func (c choices) Seed() uint64 { return rapid.Uint64().Draw(c.t, "seed") }
