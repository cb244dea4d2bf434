package mutant

import (
	"os"
	"runtime/metrics"
	"time"
)

// ExitRunaway is the status of a test binary that passed its limit on time or memory.
const ExitRunaway = 77

const memoryLimit = 1 << 30

func init() {
	if limit, err := time.ParseDuration(os.Getenv(EnvLimit)); err == nil {
		go watch(limit)
	}
}

// watch counts processor time, so that a busy machine kills no mutant.
func watch(limit time.Duration) {
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	for range time.Tick(50 * time.Millisecond) {
		if metrics.Read(heap); processorTime() > limit || heap[0].Value.Uint64() > memoryLimit {
			os.Exit(ExitRunaway)
		}
	}
}
