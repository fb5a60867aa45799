package completion_test

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

var console = completion.Node{
	Flags: []completion.Flag{{Name: "verbose", Short: 'v', Repeatable: true}},
	Children: []completion.Node{
		{Name: "my db", Children: []completion.Node{{Name: "dump"}}},
		{Name: "deploy", Usage: "deploy FILE", Args: completion.Words("main.go", "-odd"), Flags: []completion.Flag{
			{Name: "force", Short: 'f'},
			{Name: "env", Short: 'e', Description: "where to", Placeholder: "NAME", Values: completion.Words("prod", "dev", "my own")},
		}},
		{
			Name:     "remote",
			Flags:    []completion.Flag{{Name: "host", Placeholder: "HOST"}, {Name: "all", Local: true}, {Short: 'q'}},
			Children: []completion.Node{{Name: "add"}, {Name: "show", Flags: []completion.Flag{{Name: "version", Short: 'v'}}}},
		},
	},
}

func TestFlags(t *testing.T) {
	for text, want := range map[string]string{
		"deploy --force ":       "main.go|-odd|deploy FILE",
		"deploy main.go --f":    "--force|deploy FILE",
		"deploy -":              "--force|-f|--env|-e|--verbose|-v|deploy FILE",
		"deploy -fv --":         "--env|--verbose|deploy FILE",
		"deploy --env=prod --":  "--force|--verbose|deploy FILE",
		"deploy -feprod --":     "--verbose|deploy FILE",
		"deploy --env ":         "prod|dev|my own|--env NAME: where to",
		"deploy -fe d":          "dev|--env NAME: where to",
		"deploy --env=pr":       "prod|--env NAME: where to",
		"deploy -epr":           "-eprod|--env NAME: where to",
		"deploy --env -f --f":   "--force|deploy FILE",
		"deploy --env prod m":   "main.go|deploy FILE",
		"deploy --force=":       "",
		"deploy --unknown=":     "deploy FILE",
		"deploy -- -":           "-odd|deploy FILE",
		"deploy -- --env m":     "main.go|deploy FILE",
		"-v dep":                "deploy|",
		"remote --host add ":    "add|show|",
		"remote --unknown a":    "add|",
		"remote -5 a":           "",
		"remote -- a":           "",
		"remote -q add ":        "--host|--verbose|",
		"remote add ":           "--host|-q|--verbose|",
		"remote show -v -":      "--host|-q|--verbose|",
		"remote add --host ":    "--host HOST",
		`"my db" d`:             "dump|",
		`deploy "--env"=my\ `:   "my own|--env NAME: where to",
		"remote add -- ":        "",
		"remote --all --host=x": "--host HOST",
	} {
		if got := offered(t, console, text, nil); got != want && !escapes(text) {
			t.Errorf("%q offers %s, want %s", text, got, want)
		}
	}
}

func TestTypingATree(t *testing.T) {
	blanks := completion.Syntax{Breaks: " ", Quoting: true}
	for _, tt := range []struct {
		completer  completion.Completer
		keys, want string
	}{
		{console, "m\td\t", `my\ db dump `},
		{console, "\"m\td\t", `"my db" dump `},
		{console, "de\t--env=pr\t--f\tm\t", "deploy --env=prod --force main.go "},
		{console, "deploy --env=m\t", `deploy --env=my\ own `},
		{console, "deploy --env=\"m\t", `deploy --env="my own" `},
		{completion.Fuzzy(console), "dpl\t--frc\t--env=pd\t", "deploy --force --env=prod "},
	} {
		if runtime.GOOS == "windows" {
			tt.want = strings.NewReplacer(`my\ db`, `"my db"`, `my\ own`, `"my own"`).Replace(tt.want)
		}
		for _, syntax := range []completion.Syntax{shell, blanks} {
			readlinetest.Run(t, 60, 5, func(t *testing.T, s *readlinetest.Session) {
				s.Start(readline.Options{Completer: tt.completer, Syntax: syntax}, "> ")
				s.Type(tt.keys, "RET")
				lines, _ := s.Lines()
				got, _ := syntax.Split(lines[0])
				want, _ := syntax.Split(tt.want)
				if strings.Join(got, "|") != strings.Join(want, "|") || syntax == shell && lines[0] != tt.want {
					t.Errorf("with breaks %q, %q gives %q, want %q", syntax.Breaks, tt.keys, lines[0], tt.want)
				}
			})
		}
	}
}

func TestUsageShowsBesideCandidates(t *testing.T) {
	readlinetest.Run(t, 60, 8, func(t *testing.T, s *readlinetest.Session) {
		s.Start(readline.Options{Completer: console, Defaults: "set completion-menu on\nset usage-hint-always on"}, "> ")
		s.Type("deploy --env ", "TAB")
		if got := strings.Join(s.Transcript(), "\n"); strings.Count(got, "--env NAME: where to") != 1 || !strings.Contains(got, "prod") {
			t.Errorf("the screen is\n%s", got)
		}
	})
}

func TestABadCompleterLeavesTheLine(t *testing.T) {
	million := make([]string, 1_000_000)
	for i := range million {
		million[i] = strconv.Itoa(i) + "x"
	}
	for name, values := range map[string]completion.Completer{
		"errs": completion.Func(func(context.Context, completion.Request) (completion.Result, error) {
			return completion.Result{Candidates: []completion.Candidate{{Text: "xyz"}}}, errors.New("no network")
		}),
		"hangs": completion.Func(func(ctx context.Context, _ completion.Request) (completion.Result, error) {
			<-ctx.Done()
			return completion.Result{}, ctx.Err()
		}),
		"a million": completion.Words(million...),
	} {
		t.Run(name, func(t *testing.T) {
			readlinetest.Run(t, 60, 5, func(t *testing.T, s *readlinetest.Session) {
				root := completion.Node{Flags: []completion.Flag{{Name: "at", Values: values}}}
				s.Start(readline.Options{Completer: completion.Fuzzy(root)}, "> ")
				s.Type("--at=x", "TAB")
				time.Sleep(time.Second)
				if name == "errs" && !slices.Contains(s.Transcript(), "no network") {
					t.Errorf("the screen is\n%s", s.Screen())
				}
				s.Type("C-g", "y", "RET")
				s.WantLines("--at=xy")
			})
		})
	}
}
