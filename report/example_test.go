package report_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/report"
)

func ExampleWriteCut() {
	var b planarcut.Builder
	b.Edge("Farm", "Market", planarcut.AmountOf(9))
	b.Edge("Market", "Dairy", planarcut.AmountOf(2.5))
	b.Pair("Farm", "Dairy")
	in, err := b.Instance()
	if err != nil {
		log.Fatal(err)
	}
	result, err := planarcut.Solve(context.Background(), in, planarcut.Options{Gap: 0.02})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("cost %.2f, gap %g\n", result.Certificate.Cost, result.Gap())
	if err := report.WriteCut(os.Stdout, in, result.Certificate.Cut, formats.CutTable{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// cost 2.50, gap 0
	// source,target,cost,Pairs kept apart,Needed for,Blocked path
	// Market,Dairy,2.5,1,Farm -> Dairy,Farm -> Market -> Dairy
}
