package bench

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
)

// A figure is one thing that a workload measures.
type figure struct {
	name, unit string
	target     target
}

// A target is the most that this library may take: a ratio to GNU Readline, or an amount in the figure's unit.
type target struct {
	most     float64
	absolute bool
}

func ratio(most float64) target  { return target{most, false} }
func amount(most float64) target { return target{most, true} }

// A result is one probe's samples of a figure, or why there are none.
type result struct {
	samples []float64
	failure error
}

// A row holds a figure's results, GNU Readline's first.
type row struct {
	figure
	results []result
}

// relative returns a column's ratio to GNU Readline, if there is one.
func (r row) relative(column int) (times float64, ok bool) {
	gnu := r.results[0]
	if column == 0 || gnu.failure != nil || median(gnu.samples) == 0 {
		return 0, false
	}
	return median(r.results[column].samples) / median(gnu.samples), true
}

func (r row) cell(column int) string {
	failure := r.results[column].failure
	if failure != nil {
		return failure.Error()
	}
	absolute := number(median(r.results[column].samples)) + " " + r.unit
	times, ok := r.relative(column)
	switch {
	case !ok:
		return absolute
	case r.target.absolute:
		return fmt.Sprintf("%s (%s)", number(times), absolute)
	default:
		return number(times)
	}
}

func (r row) holds(column int) bool {
	if r.results[column].failure != nil {
		return false
	}
	if r.target.absolute {
		return median(r.results[column].samples) <= r.target.most
	}
	times, ok := r.relative(column)
	return ok && times <= r.target.most
}

type table struct {
	columns []string
	rows    []row
	judged  int // the column held to the targets, or -1
}

// write prints the table in Markdown and reports whether no target is missed.
func (t table) write(w io.Writer) (held bool) {
	line := func(cells []string) { fmt.Fprintf(w, "| %s |\n", strings.Join(cells, " | ")) }
	head := append([]string{"workload"}, t.columns...)
	if t.judged >= 0 {
		head = append(head, "target")
	}
	line(head)
	fmt.Fprintf(w, "| --- |%s\n", strings.Repeat(" ---: |", len(head)-1))
	held = true
	for _, r := range t.rows {
		cells := []string{r.name}
		for column := range t.columns {
			cells = append(cells, r.cell(column))
		}
		if t.judged >= 0 {
			goal := number(r.target.most)
			if r.target.absolute {
				goal += " " + r.unit
			}
			if !r.holds(t.judged) {
				goal, held = goal+", missed", false
			}
			cells = append(cells, goal)
		}
		line(cells)
	}
	return held
}

// number keeps three significant digits and every digit before the point.
func number(v float64) string {
	if v == 0 || v >= 100 {
		return strconv.FormatFloat(v, 'f', 0, 64)
	}
	digits := strconv.FormatFloat(v, 'f', 2-int(math.Floor(math.Log10(math.Abs(v)))), 64)
	if !strings.Contains(digits, ".") {
		return digits
	}
	return strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
}
