package conform

import (
	"bytes"
	"os"
	"slices"
	"strconv"
	"syscall"
)

// AdoptOrphans makes this process the parent of descendants that lose theirs, so
// that it can find those that left their process group, as timeout(1) and daemons
// do. The function returned kills every child gained since, so both calls are
// for a command that starts nothing else.
func AdoptOrphans() (killOrphans func()) {
	const setChildSubreaper = 36
	// Where this is refused there are no orphans to find, and groups are still killed.
	_, _, _ = syscall.RawSyscall(syscall.SYS_PRCTL, setChildSubreaper, 1, 0)
	spared := children()
	return func() {
		// Each death can hand over more orphans.
		for again := true; again; {
			again = false
			for _, pid := range children() {
				if !slices.Contains(spared, pid) && syscall.Kill(pid, syscall.SIGKILL) == nil {
					_, _ = syscall.Wait4(pid, nil, 0, nil)
					again = true
				}
			}
		}
	}
}

func children() (pids []int) {
	self := strconv.Itoa(os.Getpid())
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		// The line is "pid (name) state parent …", and a name may hold anything.
		stat, _ := os.ReadFile("/proc/" + entry.Name() + "/stat")
		if fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:]); len(fields) > 1 && string(fields[1]) == self {
			pids = append(pids, pid)
		}
	}
	return pids
}
