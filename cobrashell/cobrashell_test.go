package cobrashell_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/term"
)

const onWindows = runtime.GOOS == "windows"

func session(t *testing.T, defaults string, test func(t *testing.T, s *readlinetest.Session)) {
	t.Helper()
	readlinetest.Run(t, 60, 20, func(t *testing.T, s *readlinetest.Session) {
		s.Go(func(ctx context.Context) {
			err := cobrashell.Run(ctx, newApp, readline.Options{Terminal: s.Terminal(), InitFile: os.DevNull, Defaults: defaults})
			if err != nil && !errors.Is(err, context.Canceled) {
				t.Error(err)
			}
		})
		test(t, s)
	})
}

func wantTranscript(t *testing.T, s *readlinetest.Session, want ...string) {
	t.Helper()
	got := s.Transcript()
	for i := range got {
		got[i] = strings.TrimRight(got[i], " ")
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestNoFlagCarriesOver(t *testing.T) {
	session(t, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("de\t--env=p\t--f\tm\t", "RET", "deploy", "RET")
		quoted := `my\ db`
		if onWindows {
			quoted = `"my db"`
		}
		wantTranscript(t, s, "app> deploy --env=prod --force "+quoted, `["my db"] prod true`, "app> deploy", "[] dev false", "app>")
	})
}

func TestMenuHasGroupsDescriptionsAndActiveHelp(t *testing.T) {
	session(t, "set completion-menu on", func(t *testing.T, s *readlinetest.Session) {
		s.Type("TAB")
		if got := strings.Join(s.Transcript(), "\n"); !strings.Contains(got, "\nShipping\ndeploy") || !strings.Contains(got, "send it out") {
			t.Errorf("got\n%s", got)
		}
		s.Type("C-g", "deploy ", "TAB")
		if got := strings.Join(s.Transcript(), "\n"); !strings.Contains(got, "pick a target\nweb") {
			t.Errorf("got\n%s", got)
		}
	})
}

func TestHighlighting(t *testing.T) {
	for text, want := range map[string]string{
		"dep":                  "dep▏",
		"dep ":                 "«fg1 underline»dep«» ▏",
		"dex":                  "«fg1 underline»dex▏«»",
		"-v ship --fo":         "«fg32»-v«» «bold»ship«» --fo▏",
		"deploy --fox -e -x x": "«bold»deploy«» «fg1 underline»--fox«» «fg32»-e«» -x x▏",
		"remote odd -x":        "«bold»remote«» «fg1 underline»odd«» -x▏",
		"cat -h -- -x":         "«bold»cat«» «fg32»-h«» -- -x▏",
		"run ls -l":            "«bold»run«» ls -l▏",
	} {
		session(t, "", func(_ *testing.T, s *readlinetest.Session) {
			s.Type(text)
			s.WantScreen("app> " + want)
		})
	}
}

func TestAnErrorIsDrawnAndTheConsoleGoesOn(t *testing.T) {
	session(t, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("paste:deploy a\nfail \x1b[2J\ndeploy b", "RET", `deploy "c`, "RET", `"`, "RET")
		wantTranscript(t, s, "app> deploy a", "fail ^[[2J", "deploy b", `["a"] dev false`, "Error: cannot ^[[2J",
			`app> deploy "c`, `Error: the " at character 8 is not closed`, `app> deploy "c"`, `["c"] dev false`, "app>")
	})
}

func TestAHangingCompletionLeavesTheKeysAlive(t *testing.T) {
	session(t, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("wait x", "TAB", "C-g", "y")
		wantTranscript(t, s, "app> wait xy")
	})
}

func TestARemoteUserInterruptsAnswersAndTypesAhead(t *testing.T) {
	session(t, "", func(t *testing.T, s *readlinetest.Session) {
		for _, keys := range [][]string{{"wait", "RET"}, {"C-c", "ask", "RET"}, {"yes", "RET", "nap", "RET"}, {"deploy", "RET", "dep"}} {
			s.Type(keys...)
			time.Sleep(time.Second)
		}
		time.Sleep(time.Minute)
		s.Type("TAB")
		wantTranscript(t, s, "app> wait", "waiting", "^C", "app> ask", "yes", "got yes", "app> nap", "deploy", "app> deploy", "[] dev false", "app> deploy")
	})
}

func script(t *testing.T, newRoot func() *cobra.Command, text string) string {
	t.Helper()
	var out strings.Builder
	err := cobrashell.Run(t.Context(), newRoot, readline.Options{Terminal: term.New(strings.NewReader(text), &out), InitFile: os.DevNull})
	return fmt.Sprint(out.String(), err)
}

func TestScripts(t *testing.T) {
	for text, want := range map[string]string{
		"\ufeff# it's a remark \\\r\ndeploy -f  a\r\n\r\ndeploy": "[\"a\"] dev true\n[] dev false\n<nil>",

		"deploy\nexit\ndeploy":         "[] dev false\n<nil>",
		"ask\nyes\n":                   "got yes\n<nil>",
		"\ncat\ncat a\nfail x\ndeploy": "line 4: cannot x",
		"deploy 'a\ndeploy":            "line 1: the ' at character 8 is not closed",
		"deploy --odd":                 "line 1: unknown flag: --odd",
	} {
		if got := script(t, newApp, text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestAProgramWithoutSubcommands(t *testing.T) {
	echo := func() *cobra.Command {
		return &cobra.Command{Use: "echo", Run: func(cmd *cobra.Command, args []string) { cmd.Println(args) }}
	}
	if got := script(t, echo, "a b\nexit\nc"); got != "[a b]\n<nil>" {
		t.Errorf("got %q", got)
	}
}

func TestATreeThatIsNotNewIsRefused(t *testing.T) {
	shared, sharedChild := &cobra.Command{Use: "deploy"}, &cobra.Command{Use: "deploy"}
	for want, newRoot := range map[string]func() *cobra.Command{
		"returned nil":            func() *cobra.Command { return nil },
		`returned "deploy" again`: func() *cobra.Command { return shared },
		`returned "app deploy" again`: func() *cobra.Command {
			root := &cobra.Command{Use: "app"}
			root.AddCommand(sharedChild)
			return root
		},
	} {
		if got := script(t, newRoot, ""); !strings.HasSuffix(got, want) {
			t.Errorf("got %q, want it to end in %q", got, want)
		}
	}
}
