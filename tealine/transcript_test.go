package tealine_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/internal/transcript"
)

func TestGNUTranscripts(t *testing.T) {
	all, home := transcript.Read(t, "../testdata/gnu.jsonl"), transcript.Tree(t)
	t.Chdir(home)
	for _, want := range all {
		t.Run(strings.ReplaceAll(want.Name, "/", "_"), func(t *testing.T) {
			opts, names := want.Options(t, home), slices.Clone(want.Keys)
			bindings := keys.Bindings(names)
			// The recordings run a command by a sequence that is no key to Bubble Tea, so F12 with modifiers stands in.
			modifiers := 1
			for _, name := range want.Keys {
				bound, escaped := strings.CutPrefix(strings.Join(keys.Strokes(name), ""), "\x1b")
				if escaped && name[0] == '@' && strings.Contains(bindings, bound) {
					modifiers++
					key := fmt.Sprintf("[24;%d~", modifiers)
					bindings = strings.ReplaceAll(bindings, bound, key)
					for i := range names {
						if names[i] == name {
							names[i] = "raw:\x1b" + key
						}
					}
				}
			}
			opts.Defaults += bindings
			run(t, opts, func(h *host) {
				h.Prompt = cmp.Or(want.Prompt, "> ")
				h.SetWidth(cmp.Or(want.Cols, 80))
				h.SetListHeight(cmp.Or(want.Rows, 24))
				for _, name := range names {
					if h.press(name); keys.Pauses(name) {
						time.Sleep(45 * time.Millisecond)
						synctest.Wait()
					}
				}
				if !slices.Equal(h.lines, want.Lines) {
					h.t.Errorf("inputrc %q, env %q, keys %q\nGNU Readline returns %q, and we return %q", want.Inputrc, want.Env, want.Keys, want.Lines, h.lines)
				}
			})
		})
	}
}
