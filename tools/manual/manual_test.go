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

var fenced = regexp.MustCompile("(?s)```.*?```")

// anchors returns the fragments that GitHub gives the headings of a page.
func anchors(page string) (found []string) {
	heading, punctuation := regexp.MustCompile(`(?m)^#+ (.*)$`), regexp.MustCompile(`[^\pL\pN_ -]`)
	for _, match := range heading.FindAllStringSubmatch(fenced.ReplaceAllString(page, ""), -1) {
		found = append(found, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return found
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	link, pages := regexp.MustCompile(`\]\(([\w./-]*)(?:#([^)]+))?\)`), files(t, ".md")
	for page, text := range pages {
		for _, match := range link.FindAllStringSubmatch(fenced.ReplaceAllString(text, ""), -1) {
			target, anchor := page, match[2]
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if anchor != "" && !slices.Contains(anchors(pages[target]), anchor) {
				t.Errorf("%s: %s has no heading #%s", page, target, anchor)
			}
		}
	}
}
