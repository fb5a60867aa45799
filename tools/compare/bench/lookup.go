package bench

import (
	"cmp"
	"fmt"
	"iter"
	"time"

	"github.com/readline/readline/tools/compare/driver"
)

const (
	oldestEntry = "the oldest zqx entry"
	entryStem   = "select name from users where id = "
)

func entry(i int) string {
	if i == 0 {
		return oldestEntry
	}
	return fmt.Sprint(entryStem, i-1, ";")
}

func numbered(n int, item func(i int) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := range n {
			if !yield(item(i)) {
				return
			}
		}
	}
}

// searchHistory starts the search's clock once the probe rests, so loading behind the prompt counts in neither time.
func searchHistory(entries int) measurement {
	return func(s subject) ([]float64, error) {
		setup := driver.Setup{History: numbered(entries, entry)}
		return s.atPrompt(setup, func(p *driver.Process, startUp time.Duration) ([]float64, error) {
			began := time.Now()
			for _, key := range "\x12zqx" { // C-r
				p.Send(string(key))
			}
			searched := time.Since(began)
			peak, err := p.PeakMemory()
			return []float64{millis(startUp), millis(searched), float64(peak) / 1e6}, cmp.Or(err, accepts(p, oldestEntry))
		})
	}
}

// missSuggestion types keys that each part from a stem which nearly every entry shares, so that no earlier miss
// foretells the next. GNU Readline has no suggestions: its figure is that of a plain key.
func missSuggestion(entries int) measurement {
	return func(s subject) ([]float64, error) {
		setup := driver.Setup{
			History: numbered(entries, entry),
			Inputrc: []string{"$if Go", "set history-autosuggest on", "$endif"},
		}
		return s.atPrompt(setup, func(p *driver.Process, _ time.Duration) ([]float64, error) {
			p.Send(entryStem)
			if err := shows(p, entry(entries-1)); err != nil && s.Name != driver.GNU {
				return nil, err
			}
			var times []float64
			for _, key := range "!#%&+<>~^" { // none is part of an escape sequence
				p.Output = nil
				began := time.Now()
				p.SendUntilShown(string(key), string(key))
				times = append(times, millis(time.Since(began)))
				p.Settle()
				p.Send("\x7f")
			}
			p.Send("z")
			return []float64{median(times)}, accepts(p, entryStem+"z")
		})
	}
}

func complete(words int) measurement {
	shuffled := func(i int) string { return fmt.Sprintf("symbol_%06d", i*7919%words) }
	return func(s subject) ([]float64, error) {
		setup := driver.Setup{Words: numbered(words, shuffled)}
		return s.atPrompt(setup, func(p *driver.Process, _ time.Duration) ([]float64, error) {
			p.Send("sy")
			began := time.Now()
			p.SendUntilShown("\t", "mbol_")
			p.Settle()
			took := time.Since(began)
			return []float64{millis(took)}, accepts(p, "symbol_")
		})
	}
}
