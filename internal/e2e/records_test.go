package e2e_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/readlinetest"
)

// withRecords gives a history whose ages count from the start of a test's own clock.
func withRecords(o *readline.Options) {
	start := time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)
	o.History = history.NewWith(history.Options{Records: true})
	for _, r := range []history.Record{
		{Text: "select 1", Time: start.AddDate(0, 0, -3), Duration: 12 * time.Millisecond, Outcome: history.Succeeded},
		{Text: "drop it", Time: start.Add(-5 * time.Hour), Duration: 90 * time.Second, Outcome: history.Succeeded},
		{Text: "selcet 2", Time: start.Add(-2 * time.Hour), Duration: 1500 * time.Millisecond, Outcome: history.Failed},
		{Text: "select elsewhere", Time: start, Labels: map[string]string{"db": "other"}},
	} {
		_ = o.History.AddRecord(r) // memory cannot refuse
	}
	o.RecallFilter = func(r history.Record) bool { return r.Labels["db"] == "" }
	o.SuggestFilter = func(r history.Record) bool { return r.Outcome != history.Failed }
}

// documented offers candidates whose documentation takes a second. It tells ended, if not nil, how each fetch ends.
func documented(ended func(name string, err error)) completion.Completer {
	candidate := func(name, text string, err error) completion.Candidate {
		return completion.Candidate{Text: name, Doc: &completion.Doc{Fetch: func(ctx context.Context) (string, error) {
			select {
			case <-time.After(time.Second):
			case <-ctx.Done():
			}
			if ended != nil {
				ended(name, ctx.Err())
			}
			return text, err
		}}}
	}
	return completion.Func(func(_ context.Context, req completion.Request) (completion.Result, error) {
		return req.Select(
			candidate("/abs", "abs(x)\r\n\tThe size of \x1b[1mx, whatever its sign may be.\r\n", nil),
			candidate("/big", strings.Repeat("row\n", 100_000), nil),
			candidate("gone", "", errors.New("no such table")),
			completion.Candidate{Text: "plain"},
		), nil
	})
}

func TestDocumentationIsFetchedOnlyWhileItsCandidateIsSelected(t *testing.T) {
	readlinetest.Run(t, 40, 12, func(t *testing.T, s *readlinetest.Session) {
		var mu sync.Mutex
		var ends []string
		ed := s.Start(readline.Options{Defaults: readline.Modern, Completer: documented(func(name string, err error) {
			mu.Lock()
			defer mu.Unlock()
			if err != nil {
				name += " cancelled"
			}
			ends = append(ends, name)
		})}, "> ")
		s.Type("TAB")
		time.Sleep(time.Minute)
		s.Type("TAB")
		s.Type("TAB")

		s.Go(func(ctx context.Context) { _, _ = ed.Confirm(ctx, "sure?", false) })
		time.Sleep(time.Minute)
		if screen := s.Screen(); strings.Contains(screen, "row") {
			t.Errorf("under the question:\n%s", screen)
		}
		s.Type("y")
		time.Sleep(time.Minute)
		if screen := s.Screen(); !strings.Contains(screen, "row") {
			t.Errorf("after the question:\n%s", screen)
		}

		s.Type("TAB")
		s.Type("C-c")
		mu.Lock()
		defer mu.Unlock()
		if want := []string{"/abs cancelled", "/big", "gone cancelled"}; !slices.Equal(ends, want) {
			t.Errorf("the fetches ended as %q, want %q", ends, want)
		}
	})
}

func TestAQuestionRecallsWhatItsLineWould(t *testing.T) {
	for want, with := range map[string]func(*readline.Options){
		"selcet 2": nil,
		"own":      func(o *readline.Options) { o.History = historyOf("own") },
	} {
		readlinetest.Run(t, 40, 8, func(t *testing.T, s *readlinetest.Session) {
			var opts readline.Options
			withRecords(&opts)
			opts.RecallFilter = func(r history.Record) bool { return r.Outcome == history.Failed }
			ed, got := s.Editor(opts), make(chan string, 1)
			s.Go(func(ctx context.Context) {
				answer, _ := ed.Read(ctx, readline.Request{Prompt: "? ", Question: true, With: with})
				got <- answer
			})
			s.Type("Up", "RET")
			if answer := <-got; answer != want {
				t.Errorf("got %q, want %q", answer, want)
			}
		})
	}
}

func TestUpGivesThisWindowsLastLineFirst(t *testing.T) {
	path := writeFile(t, "")
	readlinetest.Run(t, 40, 8, func(t *testing.T, s *readlinetest.Session) {
		own, err := history.OpenWith(path, history.Options{Shared: true})
		must(t, err)
		other, err := history.Open(path)
		must(t, err)
		s.Start(readline.Options{History: own}, "> ")
		s.Type("mine", "RET")
		must(t, other.Add("theirs"))
		s.Type("RET", "Up", "RET", "Up", "Up", "Up", "RET")
		s.WantLines("mine", "", "mine", "theirs")
	})
}
