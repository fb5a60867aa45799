package e2e_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/readlinetest"
)

// textAfter types the keys into one read, and returns its text.
func textAfter(t *testing.T, opts readline.Options, typed ...string) (text string) {
	opts.Defaults = keys.Bindings(typed) + opts.Defaults
	readlinetest.Run(t, 80, 24, func(_ *testing.T, s *readlinetest.Session) {
		ed := s.Editor(opts)
		s.Go(func(ctx context.Context) { text, _ = ed.ReadLine(ctx, "") }) // an interrupt returns the text too
		s.Type(keys.Resolved(append(typed, "C-c", "C-c")...)...)
	})
	return text
}

// byCharacters are the commands that move, delete, copy or drag by characters, words or lines, of which a chip is one.
const byCharacters = `backward-delete-char backward-kill-line backward-kill-word copy-prev-shell-word delete-char delete-char-or-list delete-word
	forward-backward-delete-char kill-line kill-whole-line kill-word shell-backward-kill-word shell-kill-word shell-transpose-words transpose-chars
	transpose-words unix-filename-rubout unix-line-discard unix-word-rubout vi-backward-delete-char vi-change-eol vi-delete vi-kill-eol vi-kill-line
	vi-join-lines vi-open-line-above vi-open-line-below vi-overstrike vi-rubout vi-subst vi-unix-word-rubout previous-history up-line-or-history down-line-or-select`

func TestACommandGivesTheSameTextWithAChipAsWithout(t *testing.T) {
	own := map[string]commands.Func{
		"cut-the-middle": func(s *commands.State) { s.Replace(5, 9, "<>") },
		"rewrite-it-all": func(s *commands.State) { s.Replace(0, len(s.Text()), strings.ReplaceAll(s.Text(), "s", "ss")) },
	}
	differing := map[string]bool{}
	for _, name := range append(allCommands(t), "cut-the-middle", "rewrite-it-all") {
		for _, paste := range []string{"paste:it's 41 (a\n  b) ~/x", "paste:true !!\n\tif {"} {
			for _, moves := range [][]string{{"a !! ", paste}, {"a ", paste, " z", "M-2", "C-b"}, {"a ", paste, " z", "C-@", "M-2", "@set-mark", "C-x C-x"}} {
				text := func(label string) string {
					return textAfter(t, readline.Options{
						MultiLine: true, IndentUnit: "  ", Commands: own, History: historyOf("old line"), Getenv: environment("HOME=/h", "EDITOR=false"),
						Paste: func(text string) (string, string) { return text, label },
						Completer: completion.Func(func(context.Context, completion.Request) (completion.Result, error) {
							return completion.Result{Start: 4, End: 8, Candidates: []completion.Candidate{{Text: "word", Partial: true}}}, nil
						}),
					}, append(moves, "@"+name)...)
				}
				with, without := text("[chip]"), text("")
				differing[name] = differing[name] || with != without
				if with != without && !slices.Contains(strings.Fields(byCharacters), name) {
					t.Errorf("%s after %q gives %q with a chip, and %q without", name, moves, with, without)
				}
			}
		}
	}
	for name := range strings.FieldsSeq(byCharacters) {
		if !differing[name] {
			t.Errorf("%s does not take a chip for one character", name)
		}
	}
}
