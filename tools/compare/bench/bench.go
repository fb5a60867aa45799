// Package bench measures the speed and memory of line editors beside GNU Readline.
package bench

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/readline/readline/tools/compare/driver"
)

// Options choose what to measure.
type Options struct {
	GNU      driver.Probe
	Subjects []driver.Probe
	Only     string // part of the name of any figure of the workloads to run
	Rounds   int
	Patience time.Duration // for one step of a workload
	Scale    int           // multiplies the workloads' sizes
	Progress io.Writer
}

// Run writes a Markdown table and reports whether this library holds its targets, which apply at a scale of 1.
func Run(w io.Writer, opts Options) (held bool, err error) {
	chosen := slices.DeleteFunc(workloads(opts.Scale), func(load workload) bool {
		return !slices.ContainsFunc(load.figures, func(f figure) bool { return strings.Contains(f.name, opts.Only) })
	})
	if len(chosen) == 0 {
		return false, fmt.Errorf("no workload has %q in its name", opts.Only)
	}
	probes := append([]driver.Probe{opts.GNU}, opts.Subjects...)
	t := table{judged: -1}
	for i, probe := range probes {
		t.columns = append(t.columns, probe.Name)
		if probe.Name == driver.Ours && opts.Scale == 1 {
			t.judged = i
		}
	}
	for _, load := range chosen {
		fmt.Fprintln(opts.Progress, "measuring:", load.figures[0].name)
		rows, err := load.measure(probes, opts)
		if err != nil {
			return false, err
		}
		t.rows = append(t.rows, rows...)
	}
	return t.write(w), nil
}

var (
	errWrong   = errors.New("wrong result")
	errSkipped = errors.New("not run")
)

// measure lets the probes take turns, so that the machine's noise falls on all alike. One that fails drops out.
func (load workload) measure(probes []driver.Probe, opts Options) ([]row, error) {
	rows := make([]row, len(load.figures))
	for i, f := range load.figures {
		rows[i] = row{f, make([]result, len(probes))}
	}
	for range opts.Rounds {
		for column, probe := range probes {
			if rows[0].results[column].failure != nil {
				continue
			}
			values, err := []float64(nil), errSkipped
			if !load.withoutPeers || probe.Name == driver.GNU || probe.Name == driver.Ours {
				values, err = load.run(subject{probe, opts.Patience})
			}
			if err != nil && !isProbeFailure(err) {
				return nil, err
			}
			for i := range rows {
				r := &rows[i].results[column]
				r.failure = err
				if err == nil {
					r.samples = append(r.samples, values[i])
				}
			}
		}
	}
	return rows, nil
}

// isProbeFailure tells what belongs in the table from an error of the benchmark itself.
func isProbeFailure(err error) bool {
	return slices.ContainsFunc([]error{errWrong, errSkipped, driver.ErrExited, driver.ErrNoAnswer},
		func(failure error) bool { return errors.Is(err, failure) })
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
