package e2e_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/golden"
	"github.com/readline/readline/internal/keys"
	sessions "github.com/readline/readline/internal/session"
	"github.com/readline/readline/internal/transcript"
	"github.com/readline/readline/readlinetest"
)

// A script is one test of testdata/scripts, whose format CONTRIBUTING.md gives.
type script struct {
	title  string
	proves []string // the commands and variables that it depends on
	text   string
}

func readScripts(t *testing.T, path string) (scripts []script) {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	for _, text := range strings.Split("\n"+strings.ReplaceAll(string(data), "\r\n", "\n"), "\n== ")[1:] {
		title, _, _ := strings.Cut(text, "\n")
		s := script{title: title, text: "== " + strings.TrimRight(text, "\n") + "\n"}
		if names, _, ok := strings.Cut(title, ":"); ok {
			s.proves = strings.Fields(names)
		}
		scripts = append(scripts, s)
	}
	return scripts
}

func scriptFiles(t *testing.T) []string {
	t.Helper()
	here, err := filepath.Abs("../../testdata/scripts")
	must(t, err)
	paths, err := filepath.Glob(filepath.Join(here, "*.txt"))
	if must(t, err); len(paths) == 0 {
		t.Fatal("no scripts")
	}
	return paths
}

func TestScripts(t *testing.T) {
	paths := scriptFiles(t)
	t.Chdir(transcript.Tree(t))
	for _, path := range paths {
		var updated []string
		for _, s := range readScripts(t, path) {
			if *golden.Update {
				s.text = s.play(t, 0, "")
				updated = append(updated, s.text)
			}
			for _, readSize := range []int{0, 1, 2, 5} {
				if got := s.play(t, readSize, ""); got != s.text {
					t.Errorf("%s, in reads of %d bytes: got\n%s\nwant\n%s", filepath.Base(path), readSize, got, s.text)
					break
				}
			}
		}
		if *golden.Update {
			must(t, os.WriteFile(path, []byte(strings.Join(updated, "\n")), 0o644))
		}
	}
}

// Each command and variable must have a script that names it, and that fails without it.
func TestEveryCommandAndVariableHasAnEffect(t *testing.T) {
	paths := scriptFiles(t)
	t.Chdir(transcript.Tree(t))
	ed, err := readline.New(readline.Options{InitFile: os.DevNull})
	must(t, err)
	unproven := append(ed.Config().CommandNames(), variableNames(ed.Config())...)
	for _, path := range paths {
		for _, s := range readScripts(t, path) {
			for _, name := range s.proves {
				if s.play(t, 0, name) == s.text {
					t.Errorf("the script %q passes without %s", s.title, name)
				}
				unproven = slices.DeleteFunc(unproven, func(other string) bool { return other == name })
			}
		}
	}
	if len(unproven) > 0 {
		t.Errorf("no script shows the effect of %s", strings.Join(unproven, " "))
	}
}

// words splits the rest of a line at blanks, where Go's quotes keep them.
func words(t *testing.T, rest string) (all []string) {
	t.Helper()
	for rest = strings.TrimSpace(rest); rest != ""; rest = strings.TrimSpace(rest) {
		var word string
		if quoted, err := strconv.QuotedPrefix(rest); err == nil && rest[0] == '"' {
			word, err = strconv.Unquote(quoted)
			must(t, err)
			rest = rest[len(quoted):]
		} else {
			word, rest, _ = strings.Cut(rest, " ")
		}
		all = append(all, word)
	}
	return all
}

// A stage is what a script sets up before its first key.
type stage struct {
	opts         readline.Options
	cols, rows   int
	prompt       string
	inputrc      string
	env, pressed []string
}

func (s script) stage(t *testing.T, without string) stage {
	st := stage{cols: 40, rows: 8, prompt: "> ", env: []string{"HOME=/home/user"}}
	for line := range strings.Lines(s.text) {
		switch name, rest, _ := strings.Cut(line, ": "); name {
		case "size":
			_, err := fmt.Sscanf(rest, "%dx%d", &st.cols, &st.rows)
			must(t, err)
		case "prompt":
			st.prompt = words(t, rest)[0]
		case "inputrc":
			if !strings.HasPrefix(rest, "set "+without+" ") {
				st.inputrc += rest
			}
		case "env":
			st.env = append(words(t, rest), st.env...)
		case "history":
			st.opts.History = historyOf(words(t, rest)...)
		case "words":
			st.opts.Completer = completion.Words(words(t, rest)...)
		case "app":
			for _, feature := range words(t, rest) {
				addFeature(t, &st.opts, feature)
			}
		case "keys":
			st.pressed = append(st.pressed, words(t, rest)...)
		}
	}
	st.opts.Getenv, st.opts.InitFile = environment(st.env...), writeFile(t, st.inputrc)
	st.opts.Defaults += keys.Bindings(st.pressed)
	if without != "" && !strings.Contains(s.text, "inputrc: set "+without+" ") {
		st.opts.Commands = map[string]commands.Func{without: func(*commands.State) {}}
		if without == "skip-csi-sequence" { // its work is to be silent
			st.opts.Commands[without] = (*commands.State).Bell
		}
	}
	return st
}

// play runs the script, if need be without one command or setting, and returns it as it would have to be written to pass.
func (s script) play(t *testing.T, readSize int, without string) string {
	st := s.stage(t, without)
	var out strings.Builder
	readlinetest.Run(t, st.cols, st.rows, func(t *testing.T, session *readlinetest.Session) {
		session.ReadSize = readSize
		ed := session.Start(st.opts, st.prompt)
		for line := range strings.Lines(s.text) {
			name, rest, _ := strings.Cut(strings.TrimSuffix(line, "\n"), ":")
			switch name {
			case "keys":
				session.Type(keys.Resolved(words(t, rest)...)...)
			case "wait":
				d, err := time.ParseDuration(strings.TrimSpace(rest))
				must(t, err)
				time.Sleep(d)
			case "resize":
				_, err := fmt.Sscanf(rest, "%dx%d", &st.cols, &st.rows)
				must(t, err)
				session.Resize(st.cols, st.rows)
			case "print":
				fmt.Fprint(ed, words(t, rest)[0])
			case "seven-bit":
				fmt.Fprintln(&out, "seven-bit:", sessions.Modes(ed.Config()).SevenBit)
				continue
			case "rewrite":
				must(t, os.WriteFile(st.opts.InitFile, []byte(rest+"\n"), 0o600))
				out.WriteString(line)
				continue
			default:
				out.WriteString(observe(t, session, name, rest, line))
				continue
			}
			out.WriteString(line + box(session.Screen(), st.cols))
		}
	})
	return out.String()
}

// observe returns a line that types nothing, with what is so in place of what it expects.
func observe(t *testing.T, session *readlinetest.Session, name, rest, line string) string {
	switch name {
	case "lines":
		lines, err := session.Lines()
		if line = "lines: " + quoted(lines); err != nil {
			line = strings.TrimSpace(line) + " (" + err.Error() + ")"
		}
		return strings.TrimSpace(line) + "\n"
	case "transcript":
		return "transcript: " + quoted(session.Transcript()) + "\n"
	case "sent", "not sent":
		sent := session.Sent()
		for _, want := range words(t, rest) {
			if strings.Contains(sent, want) != (name == "sent") {
				return fmt.Sprintf("FAILED %s %q in %q\n", name, want, sent)
			}
		}
	}
	if strings.ContainsAny(string([]rune(line)[:1]), "┌│└") {
		return ""
	}
	return line
}

func quoted(list []string) string { return strings.Trim(fmt.Sprintf("%q", list), "[]") }

// box draws a screen. The marks for the cursor and styles use up a row's padding, then push its edge out.
func box(screen string, cols int) string {
	screen, rang := strings.CutSuffix(screen, "\n(bell)")
	out := "┌" + strings.Repeat("─", cols) + "┐\n"
	for row := range strings.SplitSeq(screen, "\n") {
		out += "│" + row + strings.Repeat(" ", max(cols-columns(row), 0)) + "│\n"
	}
	if out += "└" + strings.Repeat("─", cols) + "┘"; rang {
		out += " bell"
	}
	return out + "\n"
}
