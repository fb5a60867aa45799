package conformance

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/tools/compare/driver"
)

// A Transcript is what a probe did with a case.
type Transcript struct {
	Screens []string `json:"screens"` // the first prompt, then one after each key
	Lines   []string `json:"lines"`
	Ended   bool     `json:"ended,omitempty"` // the probe exited or hung before the keys ran out
}

// play types a case into a probe.
func play(probe driver.Probe, c Case) (Transcript, error) {
	return playWatched(probe, c, func([]byte) {})
}

// playWatched is play, and passes watch the output behind each screen.
func playWatched(probe driver.Probe, c Case, watch func(output []byte)) (t Transcript, err error) {
	p, err := probe.Start(c.setup())
	if err != nil {
		return t, err
	}
	defer p.Close()
	look := func() {
		t.Screens = append(t.Screens, p.Snapshot())
		watch(p.Output)
		p.Output = nil
	}
	p.AwaitPrompt()
	look()
	for _, key := range c.Keys {
		press(p, key)
		if p.Err() != nil {
			break
		}
		look()
	}
	t.Lines, t.Ended = p.Lines(), p.Err() != nil
	return t, nil
}

func press(p *driver.Process, key string) {
	for _, stroke := range keys.Strokes(key) {
		p.Send(stroke)
	}
	if keys.Pauses(key) {
		time.Sleep(3 * keyseqTimeout)
		p.Settle()
	}
}

// Ask prints what the probe shows after each key of each case.
func Ask(w io.Writer, probe driver.Probe, cases []Case) error {
	for _, c := range cases {
		t, err := play(probe, c)
		if err != nil {
			return err
		}
		fmt.Fprintln(w, c)
		for i, screen := range t.Screens[1:] {
			fmt.Fprintf(w, "  %q\n%s\n", c.Keys[i], indent(screen))
		}
		if t.Ended {
			fmt.Fprintln(w, "  the probe exited or hung")
		}
		fmt.Fprintf(w, "  lines: %q\n", t.Lines)
	}
	return nil
}

func indent(screen string) string { return "    |" + strings.ReplaceAll(screen, "\n", "\n    |") }
