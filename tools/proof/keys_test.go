//go:build proof && linux

package proof

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline/internal/console"
	"github.com/readline/readline/internal/golden"
)

const (
	ergochat = "github.com/ergochat/readline"
	goprompt = "github.com/c-bata/go-prompt"
	liner    = "github.com/peterh/liner"
)

// TestTheSameKeys types each script of testdata/keys at a small program, as built on the original and on our package.
// The screens must be the same, but for those in the library's file of differences, which -update rewrites.
// docs/migration.md accounts for each of them.
func TestTheSameKeys(t *testing.T) {
	for _, library := range []struct {
		compat, peer, version string
		scripts               []string
		pause                 time.Duration
	}{
		{"chzyer", chzyer, "v1.5.1", []string{"common", "chzyer"}, idlePause},
		{"ergochat", ergochat, "v0.1.3", []string{"common", "ergochat"}, idlePause},
		{"liner", liner, "v1.2.3", []string{"common", "liner"}, idlePause},
		{"goprompt", goprompt, "v0.2.6", []string{"goprompt"}, pollingPause},
	} {
		t.Run(library.compat, func(t *testing.T) {
			builds := program{
				module: library.peer + "@" + library.version, source: filepath.Join("testdata", library.compat),
				command: ".", name: "probe", peer: library.peer, compat: library.compat,
			}.pair(t)
			var differences strings.Builder
			same, all := 0, scripts(t, library.scripts)
			for _, script := range all {
				original, ours := play(t, builds.original, library.pause, script), play(t, builds.switched, idlePause, script)
				if original != ours { // on a busy machine a program may seem idle too soon, so a slower play decides
					original, ours = play(t, builds.original, 4*library.pause, script), play(t, builds.switched, 4*idlePause, script)
				}
				if original == ours {
					same++
				} else {
					fmt.Fprintf(&differences, "%s\n    original: %q\n    ours:     %q\n", script, original, ours)
				}
			}
			t.Logf("%d of %d scripts leave the same screen", same, len(all))
			wantFile(t, filepath.Join("testdata", "keys", library.compat+".differences"), differences.String())
		})
	}
}

// wantFile fails the test unless the file holds content. With -update it makes that so.
func wantFile(t *testing.T, path, content string) {
	if *golden.Update {
		console.Must(t, os.WriteFile(path, []byte(content), 0o644))
	}
	if console.Content(t, path) != content {
		t.Errorf("%s lists other differences than these:\n%s", path, content)
	}
}

func scripts(t *testing.T, files []string) (all []string) {
	for _, name := range files {
		for line := range strings.Lines(console.Content(t, filepath.Join("testdata", "keys", name+".txt"))) {
			if !strings.HasPrefix(line, "#") {
				all = append(all, strings.TrimSpace(line))
			}
		}
	}
	return all
}

// play returns the screen after a script, which is options and a colon if need be, and then named keys and quoted text.
func play(t *testing.T, executable string, pause time.Duration, script string) (screen string) {
	options, rest, hasOptions := strings.Cut(script, ":")
	if !hasOptions || strings.Contains(options, `"`) {
		options, rest = "", script
	}
	t.Run("play", func(t *testing.T) { // so that each program and its terminal are gone before the next
		ty := startTyping(t, pause, executable, strings.Fields(options)...)
		for rest = strings.TrimSpace(rest); rest != ""; rest = strings.TrimSpace(rest) {
			key, after, _ := strings.Cut(rest, " ")
			if quoted, err := strconv.QuotedPrefix(rest); err == nil {
				key, _ = strconv.Unquote(quoted) // QuotedPrefix has checked it
				after = rest[len(quoted):]
			}
			ty.press(key)
			rest = after
		}
		screen = ty.Screen.Text()
	})
	return screen
}
