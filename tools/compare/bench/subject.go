package bench

import (
	"cmp"
	"regexp"
	"strings"
	"time"

	"github.com/readline/readline/tools/compare/driver"
)

// A subject is a probe being measured.
type subject struct {
	driver.Probe
	timeout time.Duration
}

// atPrompt starts the probe and calls measure once it rests at its prompt. It passes the time to first show it.
func (s subject) atPrompt(setup driver.Setup, measure func(p *driver.Process, startUp time.Duration) ([]float64, error)) ([]float64, error) {
	setup.Patience = s.timeout
	p, err := s.Start(setup)
	if err != nil {
		return nil, err
	}
	defer p.Close()
	p.SendUntilShown("", setup.WithDefaults().Prompt)
	took := time.Since(p.Started)
	p.Settle()
	values, err := measure(p, took)
	return values, cmp.Or(p.Err(), err)
}

// accepts ends the line and checks it, so that no editor is fast by being wrong.
func accepts(p *driver.Process, want string) error {
	if p.Accept() != want {
		return errWrong
	}
	return nil
}

// shows checks that text is on the screen, whatever its style and wrapping.
func shows(p *driver.Process, text string) error {
	if !strings.Contains(marks.ReplaceAllString(p.Snapshot(), ""), text) {
		return errWrong
	}
	return nil
}

var marks = regexp.MustCompile("«[^»]*»|▏|\n")

// cpuPerKey types text and returns the mean processor time of its keys.
func cpuPerKey(p *driver.Process, text string) time.Duration {
	before := p.CPU()
	for _, key := range text {
		p.Send(string(key))
	}
	return (p.CPU() - before) / time.Duration(len(text))
}

// prose returns n bytes of ASCII text that end in a period.
func prose(n int) string {
	const text = "select id, name from users where score > 42 order by name; "
	return strings.Repeat(text, n/len(text)+1)[:n-1] + "."
}

func millis(d time.Duration) float64 { return d.Seconds() * 1e3 }
func micros(d time.Duration) float64 { return d.Seconds() * 1e6 }
