package spec

// TraceFormat names the version of the trace format.
const TraceFormat = "planarcut-trace/1"

// Trace records one run of Theorem 1.3 on an instance's [Subdivision], whose
// nodes it names by position. schemas/trace.schema.json describes each field.
type Trace struct {
	Format string `json:"format"`
	// Step is σ. With the subdivision's order it gives the [Scale].
	Step Ticks `json:"step"`
	// Lengths has the length of every node.
	Lengths  []Ticks  `json:"lengths"`
	Rounding Rounding `json:"rounding"`
}
