package e2e_test

import (
	"cmp"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/internal/transcript"
	"github.com/readline/readline/readlinetest"
)

var transcriptFile = flag.String("transcripts", "../../testdata/gnu.jsonl", "transcripts to replay, as tools/compare records them")

func TestGNUTranscripts(t *testing.T) {
	all, home := transcript.Read(t, *transcriptFile), transcript.Tree(t)
	t.Chdir(home)
	for i, want := range all {
		t.Run(strings.ReplaceAll(want.Name, "/", "_"), func(t *testing.T) {
			readlinetest.Run(t, cmp.Or(want.Cols, 80), cmp.Or(want.Rows, 24), func(t *testing.T, s *readlinetest.Session) {
				s.ReadSize = i % 3
				replayTranscript(t, s, want, home)
			})
		})
	}
}

func replayTranscript(t *testing.T, s *readlinetest.Session, want transcript.Case, home string) {
	opts := want.Options(t, home)
	opts.Defaults += keys.Bindings(want.Keys)
	s.Start(opts, cmp.Or(want.Prompt, "> "))
	report := fmt.Sprintf("inputrc %q, history %q\n", want.Inputrc, want.History)
	for i, screen := range want.Screens {
		if i > 0 {
			press(s, want.Keys[i-1])
			report += fmt.Sprintf("%-12s %s\n", want.Keys[i-1], strings.ReplaceAll(lastRows(screen), "\n", " ⏎ "))
		}
		if got := s.Screen(); got != screen {
			t.Errorf("%sGNU Readline shows\n%s\nand we show\n%s", report, screen, got)
			for _, key := range want.Keys[i:] {
				press(s, key)
			}
			break
		}
	}
	if got, _ := s.Lines(); !slices.Equal(got, want.Lines) {
		t.Errorf("GNU Readline returns %q, and we return %q", want.Lines, got)
	}
}

// press types a key with the pause that the recordings have after ESC.
func press(s *readlinetest.Session, key string) {
	if !keys.Pauses(key) {
		s.Type(keys.Resolved(key)...)
		return
	}
	if key == "ESC" {
		s.Type("raw:\x1b")
	}
	time.Sleep(45 * time.Millisecond)
}

func lastRows(screen string) string {
	rows := strings.Split(screen, "\n")
	return strings.Join(rows[max(len(rows)-2, 0):], "\n")
}

func historyOf(entries ...string) *history.History {
	h := history.New()
	for _, entry := range entries {
		_ = h.Add(entry) // memory cannot refuse
	}
	return h
}
