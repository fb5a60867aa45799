package e2e_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/history"
	"github.com/readline/readline/term"
)

func TestALegacyHistoryThatLoadsDuringTheOnlyReadIsReported(t *testing.T) {
	hist, err := history.Open(writeFile(t, strings.Repeat("M\xfcller\n", 1<<20)))
	must(t, err)
	var reports []error
	ed := editorOn(t, term.NewRemote(strings.NewReader("a\r"), io.Discard, "xterm", term.Size{}), readline.Options{
		History: hist, Getenv: environment("LC_ALL=C.UTF-8"), OnError: func(err error) { reports = append(reports, err) },
	})
	_, err = ed.Read(t.Context(), readline.Request{Begin: func(*commands.State) { <-hist.Loaded() }})
	must(t, err)
	if len(reports) != 1 || !strings.Contains(reports[0].Error(), "not UTF-8") {
		t.Errorf("reported %v", reports)
	}
}

func TestEmacsIsSentNoPromptMarks(t *testing.T) {
	for name, want := range map[string]bool{"xterm": true, "eterm-color": false} {
		var sent strings.Builder
		ed, err := readline.New(readline.Options{
			Terminal: term.NewRemote(strings.NewReader("a\r"), &sent, name, term.Size{Cols: 20, Rows: 5}),
			InitFile: os.DevNull, Defaults: "set enable-prompt-marks on",
		})
		if err == nil {
			_, err = ed.ReadLine(t.Context(), "> ")
		}
		if err != nil || strings.Contains(sent.String(), "\x1b]133") != want {
			t.Errorf("%s is sent %q (%v)", name, sent.String(), err)
		}
	}
}
