package bench

import (
	"bytes"
	"cmp"
	"time"

	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/tools/compare/driver"
)

func startUp(s subject) ([]float64, error) {
	var times []float64
	for range 10 {
		took, err := s.atPrompt(driver.Setup{Inputrc: []string{"$include /etc/inputrc"}},
			func(_ *driver.Process, took time.Duration) ([]float64, error) { return []float64{millis(took)}, nil })
		if err != nil {
			return nil, err
		}
		times = append(times, took...)
	}
	return []float64{median(times)}, nil
}

func idle(s subject) ([]float64, error) {
	return s.atPrompt(driver.Setup{}, func(p *driver.Process, _ time.Duration) ([]float64, error) {
		const watched = 2 * time.Second
		p.Send("x")
		time.Sleep(time.Second) // the Go runtime takes a moment to park its own threads
		before := p.CPU()
		time.Sleep(watched)
		used := p.CPU() - before
		return []float64{micros(used) / watched.Seconds()}, accepts(p, "x")
	})
}

func typing(s subject) ([]float64, error) {
	return s.atPrompt(driver.Setup{}, func(p *driver.Process, _ time.Duration) ([]float64, error) {
		var times []float64
		line, written := prose(70), 0
		for range 5 {
			for _, key := range line {
				p.Output = nil
				began := time.Now()
				p.SendUntilShown(string(key), string(key))
				times = append(times, micros(time.Since(began)))
				p.Settle()
				written += len(p.Output)
			}
			if err := accepts(p, line); err != nil {
				return nil, err
			}
			p.Settle()
		}
		return []float64{median(times), float64(written) / float64(len(times))}, nil
	})
}

func insertAtStart(size int) measurement {
	return func(s subject) ([]float64, error) {
		return s.atPrompt(driver.Setup{}, func(p *driver.Process, _ time.Duration) ([]float64, error) {
			line, typed := prose(size), prose(200)
			p.Send(line)
			p.Send("\x01") // C-a
			p.Output = nil
			cpu := cpuPerKey(p, typed)
			written := float64(len(p.Output)) / float64(len(typed))
			return []float64{micros(cpu), written}, accepts(p, typed+line)
		})
	}
}

// asPaste brackets text if the probe has asked for that, as a terminal does.
func asPaste(p *driver.Process, text string) string {
	if bytes.Contains(p.Output, []byte("?2004h")) {
		return keys.Strokes("paste:" + text)[0]
	}
	return text
}

// paste times a paste until its screen is drawn. Accepting the line, which must print it whole, is not timed.
func paste(size int, bracketed bool) measurement {
	return func(s subject) ([]float64, error) {
		return s.atPrompt(driver.Setup{}, func(p *driver.Process, _ time.Duration) ([]float64, error) {
			text := prose(size-3) + "END"
			input := text
			if bracketed {
				input = asPaste(p, text)
			}
			began := time.Now()
			p.Send(input)
			took := time.Since(began)
			return []float64{millis(took)}, cmp.Or(shows(p, "END"), accepts(p, text))
		})
	}
}

func editHugeLine(size int) measurement {
	return func(s subject) ([]float64, error) {
		return s.atPrompt(driver.Setup{}, func(p *driver.Process, _ time.Duration) ([]float64, error) {
			const typed = "abcde"
			half := prose(size / 2)
			// Pasting one half before the other ends in the middle. GNU Readline's character-search is quadratic.
			pasted := asPaste(p, half)
			p.Send(pasted)
			p.Send("\x01") // C-a
			p.Send(pasted)
			middle := cpuPerKey(p, typed)
			p.Send("\x01")
			start := cpuPerKey(p, typed)
			p.Send("\x05") // C-e
			end := cpuPerKey(p, typed)
			return []float64{millis(start), millis(middle), millis(end)}, accepts(p, typed+half+typed+half+typed)
		})
	}
}
