package completion_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/readline/readline/completion"
)

// offered returns the candidates at the end of text, each with its suffix.
func offered(t *testing.T, c completion.Completer, text string, adjust func(*completion.Request)) string {
	t.Helper()
	req := completion.Syntax{Quoting: true}.Request(text, len(text))
	if adjust != nil {
		adjust(&req)
	}
	result, err := c.Complete(t.Context(), req)
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, c := range result.Candidates {
		all = append(all, c.Text+c.Suffix)
	}
	return strings.Join(append(all, result.Usage), "|")
}

// escapes reports whether text relies on a backslash that is no escape here.
func escapes(text string) bool { return runtime.GOOS == "windows" && strings.Contains(text, `\`) }

func TestCompleters(t *testing.T) {
	words := completion.Words("set-break", "SET_WATCH", "show", "Éclair", "subprocess")
	tree := completion.Tree(
		completion.Node{Name: "show", Usage: "show WHAT", Children: []completion.Node{{Name: "args"}}, Args: completion.Words("all")},
		completion.Node{Name: "step"})
	long := []completion.Node{{Name: "long"}}
	nested := completion.Tree(
		completion.Node{Name: "show", Children: []completion.Node{{Name: "version", Children: long}, {Name: "values"}}},
		completion.Node{Name: "cat", Args: completion.Words("stats.txt"), Children: []completion.Node{{Name: "status", Children: long}}})
	registers := completion.Words("$pc", "$sp", "print")
	anyCase := func(r *completion.Request) { r.IgnoreCase = true }
	for _, tt := range []struct {
		completer completion.Completer
		text      string
		adjust    func(*completion.Request)
		want      string
	}{
		{words, "x se", nil, "set-break|"},
		{words, "se", anyCase, "set-break|SET_WATCH|"},
		{words, "é", anyCase, "Éclair|"},
		{words, "set-w", anyCase, ""},
		{words, "set-w", func(r *completion.Request) { r.IgnoreCase, r.MapCase = true, true }, "SET_WATCH|"},
		{completion.Fuzzy(words), "sb", nil, "set-break|subprocess|"},
		{tree, "s", nil, "show|step|"},
		{tree, "show a", nil, "all|args|show WHAT"},
		{tree, "nothing s", nil, ""},
		{tree, "sh ar", nil, "args|show WHAT"},
		{tree, "SH ar", anyCase, "args|show WHAT"},
		{tree, "s ar", nil, ""},
		{tree, "sh ar x", nil, "show WHAT"},
		{nested, "sh ver ", nil, "long|"},
		{nested, "shows ", nil, ""},
		{nested, "cat st ", nil, "stats.txt|"},
		{registers, "$p", nil, "$pc|print|"},
		{registers, "a=$s", nil, "$sp|"},
		{completion.Tree(completion.Node{Name: "$pc"}), "$p", nil, "$pc|"},
		{completion.Words("cafe\u0301s", "cafes"), "café", nil, "cafe\u0301s|"},
		{completion.Words("cafés"), "CAFE\u0301", anyCase, "cafés|"},
	} {
		if got := offered(t, tt.completer, tt.text, tt.adjust); got != tt.want {
			t.Errorf("%q offers %s, want %s", tt.text, got, tt.want)
		}
	}
}

func TestFiles(t *testing.T) {
	dir := t.TempDir()
	err := os.Mkdir(filepath.Join(dir, "my dir"), 0o700)
	for _, name := range []string{".hidden", "my dir/inner", "note"} {
		err = errors.Join(err, os.WriteFile(filepath.Join(dir, name), nil, 0o600))
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	t.Setenv("HOME", dir)
	for text, want := range map[string]string{
		"cat ": "my dir/|note|", "cat .h": ".hidden|", `cat my\ dir/`: "my dir/inner|", `cat "my d`: "my dir/|", "cat ~/n": "~/note|", "cat none/": "",
	} {
		if escapes(text) {
			continue
		}
		if got := offered(t, completion.Files(), text, func(r *completion.Request) { r.Files.MarkDirectories = true }); got != want {
			t.Errorf("%q offers %s, want %s", text, got, want)
		}
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := completion.Files().Complete(cancelled, completion.Request{}); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled, the error is %v", err)
	}
}

func TestAQuotedWordReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		before := "cat " + rapid.SampledFrom([]string{"", `"`, "'"}).Draw(t, "quote")
		word := rapid.StringOf(rapid.SampledFrom([]rune("a é\n\t\"'\\$`;(*"))).Draw(t, "word")
		typed, _ := shell.Quote(before, word)
		if got := shell.Request(before+typed, len(before+typed)).Word; got != word {
			t.Fatalf("%q is typed as %s, which means %q", word, before+typed, got)
		}
	})
}

func TestOverlap(t *testing.T) {
	for _, tt := range []struct {
		text, candidate string
		want            int
	}{{"$", "$pc", 1}, {"print ($p", "$pc", 1}, {"${h", "${home}", 2}, {"$", "pc", 0}, {"$ ", "$pc", 0}, {"a=", "=b", 0}, {"", "$pc", 0}} {
		if got := (completion.Syntax{}).Request(tt.text, len(tt.text)).Overlap(tt.candidate); int(got) != tt.want {
			t.Errorf("%s after %q overlaps by %d, want %d", tt.candidate, tt.text, got, tt.want)
		}
	}
	if got := shell.Request(`"`, 1).Overlap(`"name`); got != 0 {
		t.Errorf("an open quote overlaps by %d", got)
	}
}

func TestADecomposedNameIsFoundByItsComposedSpelling(t *testing.T) {
	const stored = "re\u0301sume\u0301"
	enterTree(t, stored+"/"+stored+".txt", "resume")
	for _, tt := range []struct {
		completer  completion.Completer
		text, want string
	}{
		{completion.Files(), "ré", stored + "|"},
		{completion.Paths(), "ré/résumé.", stored + "/" + stored + ".txt|"},
		{completion.Fuzzy(completion.Files()), "mé", stored + "|"},
		{completion.Find(os.DirFS(".")), "mé.t", stored + "/" + stored + ".txt|"},
	} {
		if got := offered(t, tt.completer, tt.text, nil); got != tt.want {
			t.Errorf("%q offers %+q, want %+q", tt.text, got, tt.want)
		}
	}
}

func TestFuzzyKeepsTheInnerRange(t *testing.T) {
	zones := []completion.Candidate{{Text: "asia"}, {Text: "europe-west"}, {Text: "us-east"}}
	lastItem := func(req completion.Request, start int) completion.Result {
		req.Word = req.Text[start:req.Point]
		result := req.Select(zones...)
		result.Start, result.End = start, req.Point
		return result
	}
	for name, values := range map[string]completion.Func{
		"by the word": func(_ context.Context, req completion.Request) (completion.Result, error) {
			return lastItem(req, req.Point-len(req.Word[strings.LastIndex(req.Word, ",")+1:])), nil
		},
		"by the text": func(_ context.Context, req completion.Request) (completion.Result, error) {
			return lastItem(req, strings.LastIndexAny(req.Text[:req.Point], ",= ")+1), nil
		},
		"only after a comma": func(_ context.Context, req completion.Request) (completion.Result, error) {
			if i := strings.LastIndex(req.Word, ","); i >= 0 {
				return lastItem(req, req.Start+i+1), nil
			}
			return req.Select(zones...), nil
		},
	} {
		tree := func(values completion.Completer) completion.Completer {
			return completion.Tree(completion.Node{Name: "up", Flags: []completion.Flag{{Name: "zones", Values: values}}})
		}
		for _, c := range []completion.Completer{completion.Fuzzy(tree(values)), tree(completion.Fuzzy(values))} {
			for text, want := range map[string]string{
				"up --zones=asia,eur": "up --zones=asia,europe-west x",
				"up --zones asia,ew":  "up --zones asia,europe-west x",
				"up --zones=ew":       "up --zones=europe-west x",
			} {
				req := shell.Request(text+" x", len(text))
				result, err := c.Complete(t.Context(), req)
				if err != nil || len(result.Candidates) != 1 {
					t.Errorf("%s: %q offers %+v, %v", name, text, result, err)
					continue
				}
				if result.End == 0 {
					result.Start, result.End = req.Start, req.Point
				}
				if got := req.Text[:result.Start] + result.Candidates[0].Text + req.Text[result.End:]; got != want {
					t.Errorf("%s: %q gives %q", name, text, got)
				}
			}
		}
	}
}
