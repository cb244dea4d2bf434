package planarcut_test

import (
	"context"
	"fmt"

	"github.com/planarcut/planarcut"
)

func ExampleAsk() {
	var b planarcut.Builder
	b.Arc("farm", "hub", "5")
	b.Arc("mill", "hub", "1")
	b.Arc("hub", "town", "2")
	b.Arc("farm", "town", "9")
	network, err := b.Instance()
	if err != nil {
		fmt.Println(err)
		return
	}
	in, err := planarcut.Ask(network, planarcut.Question{
		Sources: []string{"farm", "mill"}, Sinks: []string{"town"},
		Protect: []string{"hub -> town"}, Remove: []string{"farm -> town"},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	result, err := planarcut.Solve(context.Background(), in, planarcut.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(result.Certificate.Cut.Arcs, result.Certificate.Cost)
	// Output: [0 1] 6
}
