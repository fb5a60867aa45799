package conformance

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/readline/readline/tools/compare/driver"
)

// The least percentages of cases that must return the same lines, and show the same screen after every key.
const (
	minLines   = 99.5
	minScreens = 98
)

// Compare prints the first few failures, shrunk, then each family's agreement. It reports whether the targets hold.
func (ref *Reference) Compare(w io.Writer, subject driver.Probe, cases []Case, show int) (held bool, err error) {
	j := judge{ref, subject}
	verdicts, err := inParallel(cases, j.try)
	if err != nil {
		return false, err
	}
	var failures, disputes []verdict
	var total agreement
	for _, v := range verdicts {
		if v.void() {
			fmt.Fprintf(w, "%s: left out, the reference exited or hung\n", v.Name)
			continue
		}
		total.add(v)
		switch {
		case v.sameScreens():
		case v.disputed:
			disputes = append(disputes, v)
		default:
			failures = append(failures, v)
		}
	}
	failures = append(failures, disputes...)
	if failures, err = inParallel(failures[:min(show, len(failures))], j.shrink); err != nil {
		return false, err
	}
	for _, v := range failures {
		fmt.Fprintln(w, v)
	}
	for _, t := range append(total.families, total.disputed.named("disputed"), total.all.named("all")) {
		fmt.Fprintln(w, t)
	}
	return total.holds(), nil
}

// An agreement counts disputed cases apart from the rest.
type agreement struct {
	families      []tally
	disputed, all tally
}

func (a *agreement) add(v verdict) {
	if v.disputed {
		a.disputed.add(v)
		return
	}
	family, _, _ := strings.Cut(v.Name, "/")
	at := slices.IndexFunc(a.families, func(t tally) bool { return t.name == family })
	if at < 0 {
		at, a.families = len(a.families), append(a.families, tally{name: family})
	}
	a.families[at].add(v)
	a.all.add(v)
}

func (a *agreement) holds() bool {
	return a.all.percent(a.all.lines) >= minLines && a.all.percent(a.all.screens) >= minScreens
}

type tally struct {
	name                  string
	cases, lines, screens int
}

func (t *tally) add(v verdict) {
	t.cases++
	if v.sameLines() {
		t.lines++
	}
	if v.sameScreens() {
		t.screens++
	}
}

func (t tally) named(name string) tally {
	t.name = name
	return t
}

func (t tally) percent(n int) float64 { return 100 * float64(n) / float64(max(t.cases, 1)) }

func (t tally) String() string {
	return fmt.Sprintf("%-10s %5d cases, lines %5.1f%%, screens %5.1f%%", t.name, t.cases, t.percent(t.lines), t.percent(t.screens))
}
