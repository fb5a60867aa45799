package history_test

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/readline/readline/history"
)

func TestANamedZshFileNeedsNoTimestamps(t *testing.T) {
	path := fileWith(t, "echo \xe4\xb8\x83\xb6\nfor a in b\\\ndo c\n")
	h := open(t, path, history.Options{Format: history.Zsh})
	wantEntries(t, h, "echo 世", "for a in b\ndo c")
	add(t, h, "世\n界")
	wantEntries(t, open(t, path, history.Options{Format: history.Zsh}), "echo 世", "for a in b\ndo c", "世\n界")
}

func TestANameYieldsToASignature(t *testing.T) {
	for _, format := range []history.Format{history.Plain, history.Bash, history.Zsh, history.Reeflective} {
		path := fileWith(t, "_HiStOrY_V2_\na\\040b\n")
		wantEntries(t, add(t, open(t, path, history.Options{Format: format}), "c d"), "a b", "c d")
		wantContent(t, path, "_HiStOrY_V2_\na\\040b\nc\\040d\n")
	}
}

func TestANewFileHasTheFormatNamed(t *testing.T) {
	for format, start := range map[history.Format]string{
		history.Auto: "a\x01b", history.Plain: "a\x01b", history.Bash: "eval ", history.Zsh: ": ",
		history.Libedit: "_HiStOrY_V2_\n", history.Reeflective: `{"datetime"`, history.Fish: "- cmd: ", history.PromptToolkit: "\n# ",
	} {
		path, opts := newPath(t), history.Options{Format: format}
		add(t, open(t, path, opts), "a\nb")
		if got := read(t, path); !strings.HasPrefix(got, start) {
			t.Errorf("format %d wrote %q", format, got)
		}
		wantEntries(t, open(t, path, opts), "a\nb")
	}
	_, err := history.OpenWith(newPath(t), history.Options{Format: 99})
	wantError(t, err, "no Format has the value 99")
}

func TestPlainOverridesAFileName(t *testing.T) {
	path := filepath.Join(t.TempDir(), ".histfile")
	write(t, path, "a\\\nb\n")
	wantEntries(t, open(t, path, history.Options{Format: history.Plain}), "a\\", "b")
}

func TestBashRunsAnEntryOfSeveralLines(t *testing.T) {
	const entry, lookalike = "echo 'a\\b'\n\nif true\nthen echo é\\!\nfi", "eval $'echo x' #readline"
	path := filepath.Join(t.TempDir(), ".bash_history")
	write(t, path, "written\x01before\n")
	h := add(t, open(t, path, history.Options{}), "doomed", lookalike, entry)
	check(t, h.Delete(1))
	wantSaved(t, path, "written\nbefore", lookalike, entry)

	if _, err := exec.LookPath("/bin/bash"); err != nil {
		t.Skip("no bash")
	}
	bash := exec.Command("/bin/bash", "--norc", "-i")
	bash.Env, bash.Stdin = []string{"HISTFILE=" + path}, strings.NewReader("!!\n")
	if out, err := bash.Output(); string(out) != "a\\b\né!\n" || err != nil {
		t.Errorf("bash printed %q, %v", out, err)
	}
}
