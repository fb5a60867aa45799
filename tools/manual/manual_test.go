// Package manual holds the README and the docs to the code.
package manual

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline"
)

const root = "../.."

// files returns the text of each file of the repository with that extension, by its path.
func files(t *testing.T, extension string) map[string]string {
	t.Helper()
	found := map[string]string{}
	err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != extension {
			return err
		}
		data, err := os.ReadFile(path)
		found[path] = strings.ReplaceAll(string(data), "\r\n", "\n")
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// eachBlock calls check with every fenced block of a language.
func eachBlock(t *testing.T, language string, check func(page, block string)) {
	t.Helper()
	fence, seen := regexp.MustCompile("(?sm)^```"+language+"\n(.*?)^```$"), 0
	for page, text := range files(t, ".md") {
		for _, match := range fence.FindAllStringSubmatch(text, -1) {
			check(page, match[1])
			seen++
		}
	}
	if seen == 0 {
		t.Errorf("no page has a block of %s", language)
	}
}

func squeezed(code string) string { return strings.Join(strings.Fields(code), " ") }

// A snippet is a whole program, which is compiled here, or a passage of a file that is compiled elsewhere.
func TestEverySnippetCompiles(t *testing.T) {
	var sources []string
	for _, source := range files(t, ".go") {
		sources = append(sources, squeezed(source))
	}
	eachBlock(t, "go", func(page, snippet string) {
		if passage := squeezed(snippet); !strings.HasPrefix(passage, "package ") {
			if !slices.ContainsFunc(sources, func(source string) bool { return strings.Contains(source, passage) }) {
				t.Errorf("%s: no Go file has\n%s", page, snippet)
			}
			return
		}
		path := filepath.Join(t.TempDir(), "main.go")
		if err := os.WriteFile(path, []byte(snippet), 0o600); err != nil {
			t.Fatal(err)
		}
		if out, err := exec.Command("go", "vet", path).CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", page, err, out)
		}
	})
}

func TestEveryInitFileReadsCleanly(t *testing.T) {
	eachBlock(t, "inputrc", func(page, text string) {
		ed, err := readline.New(readline.Options{InitFile: os.DevNull})
		if err == nil {
			err = ed.Config().Apply(page, strings.ReplaceAll(text, "/etc/inputrc", os.DevNull))
		}
		if err != nil {
			t.Error(err)
		}
	})
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	link := regexp.MustCompile(`\]\(([\w./-]+)[#)]`)
	code := regexp.MustCompile("(?s)```.*?```")
	for page, text := range files(t, ".md") {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(text, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}
