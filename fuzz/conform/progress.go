package conform

import (
	"fmt"
	"sync"

	"github.com/planarcut/planarcut/internal/wording"
)

// progress words what the jobs are doing.
type progress struct {
	mutex                 sync.Mutex
	show                  func(string)
	cases, done, failures int
}

func (p *progress) finish(o outcome) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.done++; o.failsTheRun() {
		p.failures++
	}
}

func (p *progress) shrinking(name string, at size) {
	p.tell(fmt.Sprintf("shrinking %s: %s", name, wording.Count(at.Nodes, "node")))
}

func (p *progress) tell(doing string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.show != nil {
		p.show(fmt.Sprintf("%d/%d, %d failed  %s", p.done, p.cases, p.failures, wording.Line(doing)))
	}
}
