package conformance

import (
	"fmt"
	"io"

	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/tools/compare/driver"
)

// CompareEmulators shows a probe's output on both libvterm and the project's own emulator, and prints the first few
// cases in which they differ or ours meets an unknown sequence. It reports whether there are none.
func CompareEmulators(w io.Writer, probe driver.Probe, cases []Case, show int) (same bool, err error) {
	reports, err := inParallel(cases, func(c Case) (report string, err error) {
		setup := c.setup()
		screen := vt.New(setup.Cols, setup.Rows)
		var ours []string
		t, err := playWatched(probe, c, func(output []byte) {
			_, _ = screen.Write(output)
			ours = append(ours, screen.Snapshot())
		})
		for i, want := range t.Screens {
			if ours[i] != want {
				return fmt.Sprintf("%v\n  after %d keys, libvterm:\n%s\n  vt:\n%s", c, i, indent(want), indent(ours[i])), err
			}
		}
		unknown := screen.Unknown()
		if len(unknown) > 0 {
			report = fmt.Sprintf("%v\n  unknown to vt: %q", c, unknown)
		}
		return report, err
	})
	if err != nil {
		return false, err
	}
	return summarize(w, reports, show, "cases look the same in vt and libvterm"), nil
}

// summarize prints the first few reports that are not empty, then how many are, and returns whether all are.
func summarize(w io.Writer, reports []string, show int, what string) bool {
	failed := 0
	for _, report := range reports {
		if report == "" {
			continue
		}
		failed++
		if failed <= show {
			fmt.Fprintln(w, report)
		}
	}
	fmt.Fprintf(w, "%d of %d %s\n", len(reports)-failed, len(reports), what)
	return failed == 0 && len(reports) > 0
}
