package conformance

import (
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/internal/textfile"
	"github.com/readline/readline/tools/compare/driver"
)

var (
	escapes  = regexp.MustCompile(`\x1b\[[0-9;?<>]*[ a-zA-Z]|\x1b\][^\a]*\a|\x1b[=>]`)
	dumpLine = regexp.MustCompile(`^(set \S+ .*|".+": .+)$`)
	versions = strings.NewReplacer(`\000":`, `":`, "history-size -1", "history-size 0") // 8.2 and 8.3 print these differently
	highByte = regexp.MustCompile(`^"\\[23][0-7][0-7]": self-insert$`)
	metaKey  = regexp.MustCompile(`(?im)^[^#\n]*\b(M|Meta)-.*$`)
	remark   = regexp.MustCompile(`(?im)^(\s*set\s+(?:bell-style|editing-mode|keymap)\s+\S+)\s+#.*$`)
)

// CompareInputrc checks that after reading each file the subject holds all that GNU Readline holds, and nothing
// that the file took away. The subject may have further commands and variables.
func CompareInputrc(w io.Writer, gnu, subject driver.Probe, paths []string, show int) (same bool, err error) {
	const fewestDefaults = 300
	defaults, err := dump(gnu, os.DevNull)
	if err != nil {
		return false, err
	}
	if len(defaults) < fewestDefaults {
		return false, fmt.Errorf("the reference printed only %d default settings", len(defaults))
	}
	reports, err := inParallel(paths, func(path string) (string, error) {
		want, err := dumpAsMeant(gnu, path)
		if err != nil {
			return "", err
		}
		if len(want) < len(defaults)/2 {
			return path + ": the reference printed no dump", nil
		}
		got, err := dump(subject, path)
		found := differences(defaults, want, got)
		if len(found) == 0 {
			return "", err
		}
		first := strings.Join(found[:min(10, len(found))], "\n")
		return fmt.Sprintf("%s: %d differences\n%s", path, len(found), indent(first)), err
	})
	if err != nil {
		return false, err
	}
	return summarize(w, reports, show, "init files read as the reference reads them"), nil
}

// settings is a set of dumped lines, each after the name of its keymap's mode or "variable".
type settings map[string]bool

func differences(defaults, want, got settings) (found []string) {
	for _, line := range slices.Sorted(maps.Keys(want)) {
		if !got[line] {
			found = append(found, "missing  "+line)
		}
	}
	for _, line := range slices.Sorted(maps.Keys(defaults)) {
		if !want[line] && got[line] {
			found = append(found, "left over  "+line)
		}
	}
	return found
}

// asMeant rewrites an init file so that the reference reads what its author meant:
// UTF-8 with no byte-order mark, no CR, no remark after a value, and Meta as an ESC prefix.
func asMeant(file []byte) string {
	text := strings.ReplaceAll(string(textfile.Decode(file)), "\r\n", "\n")
	text = remark.ReplaceAllString(text, "$1")
	return metaKey.ReplaceAllString(text, "set convert-meta on\n$0\nset convert-meta off")
}

func dumpAsMeant(gnu driver.Probe, path string) (settings, error) {
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "inputrc")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	meant := filepath.Join(dir, "inputrc")
	if err := os.WriteFile(meant, []byte(asMeant(file)), 0o600); err != nil {
		return nil, err
	}
	return dump(gnu, meant)
}

// dump loads an init file and returns every variable, binding and macro that the probe then prints.
func dump(probe driver.Probe, path string) (settings, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	modes := []string{"@emacs-editing-mode", "@vi-editing-mode", "@vi-movement-mode"}
	c := Case{Cols: 250, Inputrc: []string{"$include " + path, "set convert-meta off"}}
	c.Keys = append([]string{"@universal-argument", "@dump-variables", "@dump-functions", "@dump-macros"}, modes...)
	p, err := probe.Start(c.setup())
	if err != nil {
		return nil, err
	}
	defer p.Close()
	p.AwaitPrompt()

	found := settings{}
	collect := func(label string, commands ...string) {
		p.Output = nil
		for _, command := range commands {
			press(p, "@universal-argument") // an explicit argument asks for init-file syntax
			press(p, "1")
			press(p, command)
		}
		for line := range strings.FieldsFuncSeq(string(p.Output), func(r rune) bool { return r == '\r' || r == '\n' }) {
			line = escapes.ReplaceAllString(line, "")
			if dumpLine.MatchString(line) && utf8.ValidString(line) && !highByte.MatchString(line) {
				found[label+" "+versions.Replace(strings.TrimSpace(line))] = true
			}
		}
	}
	collect("variable", "@dump-variables")
	for _, mode := range modes {
		press(p, mode)
		collect(mode[1:], "@dump-functions", "@dump-macros")
	}
	return found, nil
}
