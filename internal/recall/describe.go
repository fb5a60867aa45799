package recall

import (
	"strconv"
	"strings"
	"time"

	"github.com/readline/readline/history"
)

const day = 24 * time.Hour

// Describe returns what a list shows beside an entry, such as "failed, 2 h ago, 1.5 s".
// A failure comes first, so that a narrow window cuts something else.
func Describe(r history.Record, now time.Time) string {
	var parts []string
	if r.Outcome == history.Failed {
		parts = append(parts, "failed")
	}
	switch age := now.Sub(r.Time); {
	case r.Time.IsZero():
	case age < time.Minute: // or the clock has been set back
		parts = append(parts, "just now")
	default:
		parts = append(parts, roughly(age)+" ago")
	}
	if r.Duration > 0 {
		parts = append(parts, roughly(r.Duration))
	}
	return strings.Join(parts, ", ")
}

// roughly rounds d down to its largest unit.
func roughly(d time.Duration) string {
	in := func(unit time.Duration) string { return strconv.FormatInt(int64(d/unit), 10) }
	switch {
	case d < time.Millisecond:
		return "<1 ms"
	case d < time.Second:
		return in(time.Millisecond) + " ms"
	case d < 10*time.Second:
		return in(time.Second) + "." + in(time.Second / 10)[1:] + " s"
	case d < time.Minute:
		return in(time.Second) + " s"
	case d < time.Hour:
		return in(time.Minute) + " min"
	case d < day:
		return in(time.Hour) + " h"
	case d < 365*day:
		return in(day) + " d"
	}
	return in(365*day) + " y"
}
