package cobrashell_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/console"
)

var blanks = completion.Syntax{Breaks: " \n", Quoting: true}

// offered returns the candidates and the usage, or the error. A + follows a candidate after which the word goes on.
func offered(t *testing.T, c completion.Completer, syntax completion.Syntax, text string) string {
	t.Helper()
	result, err := c.Complete(t.Context(), syntax.Request(text, len(text)))
	if err != nil {
		return "error: " + err.Error()
	}
	var all []string
	for _, c := range result.Candidates {
		if c.Partial {
			c.Text += "+"
		}
		all = append(all, c.Text)
	}
	return strings.Join(append(all, result.Usage), "|")
}

func TestCompleter(t *testing.T) {
	t.Chdir(t.TempDir())
	console.Must(t, errors.Join(os.MkdirAll("themes/dark", 0o700), os.WriteFile("a.yaml", nil, 0o600), os.WriteFile("a.txt", nil, 0o600)))
	stderr := console.Output(t)
	console.Swap(t, &os.Stderr, stderr)
	for text, want := range map[string]string{
		"":                        "cat|completion|fail|help|remote|run|wait|deploy|",
		"-v re":                   "remote|",
		"ship --force ":           "web|my db|pick a target",
		`deploy "my db" `:         "only my db",
		"deploy web --f":          "--force|",
		"deploy -f --f":           "deploy TARGET [flags]",
		"deploy --env ":           "prod|dev|",
		"deploy --env=pr":         "--env=prod|",
		"deploy -fepr":            "-feprod|",
		"deploy -eprod w":         "web|pick a target",
		"deploy --env --odd w":    "web|pick a target",
		"deploy --env --odd=":     "deploy TARGET [flags]",
		"deploy -- --odd ":        "only --odd",
		"deploy --config ":        "a.yaml|themes+|",
		"deploy --config=a":       "--config=a.yaml|",
		"deploy --theme ":         "dark+|",
		"remote add n":            "name=+|",
		"cat a":                   "a.txt|a.yaml|",
		"run x --odd a.t":         "a.txt|",
		"cat x\ndeploy w":         "web|pick a target",
		"fail ":                   "error: the program could not complete this",
		"nothing ":                `error: unknown command "nothing" for "app"`,
		"deploy --odd ":           "error: unknown flag: --odd",
		"deploy --odd=":           "error: unknown flag: --odd",
		"deploy --force=perhaps ": `error: invalid argument "perhaps" for "-f, --force" flag: strconv.ParseBool: parsing "perhaps": invalid syntax`,
	} {
		if got := offered(t, cobrashell.Completer(newApp), blanks, text); got != want {
			t.Errorf("%q offers %s, want %s", text, got, want)
		}
	}
	for text, want := range map[string]string{"deploy --env=pr": "prod|", "remote add url=": "a+|b+|"} {
		if got := offered(t, cobrashell.Completer(newApp), completion.Syntax{Quoting: true}, text); got != want {
			t.Errorf("where = is a break, %q offers %s, want %s", text, got, want)
		}
	}
	for text, want := range map[string]string{"dpl": "deploy|", "deploy --frc": "--force|", "deploy --env=pd": "--env=prod|"} {
		if got := offered(t, completion.Fuzzy(cobrashell.Completer(newApp)), blanks, text); got != want {
			t.Errorf("loosely, %q offers %s, want %s", text, got, want)
		}
	}
	console.Equal(t, console.Content(t, stderr.Name()), "")
}

// Whatever is typed, cobra must not be led to print on the standard error.
func TestNoLineMakesCobraPrint(t *testing.T) {
	stderr := console.Output(t)
	console.Swap(t, &os.Stderr, stderr)
	words := []string{"deploy", "run", "x", "''", "-", "--", "-=", "--=", "-é", "-e", "-fe", "-eA=", "--env", "--odd", "--count", "-v", "-5"}
	traversing := func() *cobra.Command {
		root := newApp()
		root.TraverseChildren = true
		return root
	}
	for _, completer := range []completion.Completer{cobrashell.Completer(newApp), cobrashell.Completer(traversing)} {
		for _, first := range []string{"", "deploy ", "run "} {
			for _, a := range words {
				for _, b := range words {
					for _, end := range []string{"", " "} {
						text := first + a + " " + b + end
						offered(t, completer, blanks, text)
						if printed := console.Content(t, stderr.Name()); printed != "" {
							t.Fatalf("%q printed %s", text, printed)
						}
					}
				}
			}
		}
	}
}
