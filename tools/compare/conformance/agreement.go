package conformance

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/readline/readline/tools/compare/driver"
)

// Compare prints the first few failures, shrunk, then the agreement of each family and suite.
// It reports whether the targets hold.
func (ref *Reference) Compare(w io.Writer, subject driver.Probe, cases []Case, show int) (held bool, err error) {
	j := judge{ref, subject}
	verdicts, err := inParallel(cases, j.try)
	if err != nil {
		return false, err
	}
	var failures, disputes []verdict
	total := newAgreement()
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
	failures, err = inParallel(failures[:min(show, len(failures))], j.shrink)
	if err != nil {
		return false, err
	}
	for _, v := range failures {
		fmt.Fprintln(w, v)
	}
	for _, t := range slices.Concat(total.families, []tally{total.disputed}, total.suites) {
		if t.cases > 0 {
			fmt.Fprintln(w, t)
		}
	}
	return total.holds(), nil
}

// An agreement counts disputed cases apart from the rest.
type agreement struct {
	families []tally
	suites   []tally // one for each of the suites, in their order
	disputed tally
}

func newAgreement() *agreement {
	a := &agreement{disputed: tally{name: "disputed"}}
	for _, s := range suites {
		a.suites = append(a.suites, tally{name: s.name})
	}
	return a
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
	a.suites[suiteOf(family)].add(v)
}

// holds reports whether some suite was played, and each that was meets its targets.
func (a *agreement) holds() bool {
	played := false
	for i, t := range a.suites {
		if t.cases == 0 {
			continue
		}
		if t.percent(t.lines) < suites[i].minLines || t.percent(t.screens) < suites[i].minScreens {
			return false
		}
		played = true
	}
	return played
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

func (t tally) percent(n int) float64 { return 100 * float64(n) / float64(max(t.cases, 1)) }

func (t tally) String() string {
	return fmt.Sprintf("%-11s %5d cases, lines %5.1f%%, screens %5.1f%%", t.name, t.cases, t.percent(t.lines), t.percent(t.screens))
}
