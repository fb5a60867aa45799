package driver

import (
	"bytes"
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"
)

// CPU returns the processor time that the probe has used.
func (p *Process) CPU() time.Duration {
	cpu, _ := p.threads()
	return cpu
}

// threads returns the probe's processor time and whether all its threads sleep. A thread may end while it is read.
func (p *Process) threads() (cpu time.Duration, asleep bool) {
	dir := fmt.Sprintf("/proc/%d/task/", p.cmd.Process.Pid)
	tasks, _ := os.ReadDir(dir)
	asleep = true
	for _, task := range tasks {
		stat, _ := os.ReadFile(dir + task.Name() + "/stat")
		sched, _ := os.ReadFile(dir + task.Name() + "/schedstat")
		running, _, _ := strings.Cut(string(sched), " ")
		ns, _ := strconv.ParseInt(running, 10, 64)
		cpu += time.Duration(ns)
		asleep = asleep && bytes.Contains(stat, []byte(") S "))
	}
	return cpu, asleep
}

// PeakMemory returns the most bytes that the probe has had resident.
func (p *Process) PeakMemory() (int64, error) {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.cmd.Process.Pid))
	if err != nil {
		return 0, err
	}
	_, peak, alive := strings.Cut(string(status), "VmHWM:")
	if !alive {
		return 0, ErrExited
	}
	var kib int64
	_, err = fmt.Sscan(peak, &kib)
	return kib << 10, err
}
