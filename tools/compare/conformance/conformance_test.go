package conformance

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/tools/compare/driver"
)

func must[T any](v T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
}

func buildGNU(t *testing.T) driver.Probe {
	return must(driver.Builder{Root: "../../..", Out: t.TempDir()}.Build(driver.GNU))(t)
}

// rebound returns GNU Readline with one more line at the end of its init file.
func rebound(t *testing.T, gnu driver.Probe, line string) driver.Probe {
	path := filepath.Join(t.TempDir(), "rebound")
	script := "#!/bin/sh\necho '" + line + "' >>\"$INPUTRC\"\nexec '" + gnu.Path + "'\n"
	if err := os.WriteFile(path, []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	return driver.Probe{Name: "rebound", Path: path}
}

func TestPlay(t *testing.T) {
	got := must(play(buildGNU(t), Case{Keys: []string{"one two", "@backward-word", "M-t", "RET", "C-d"}}))(t)
	want := []string{"> ▏", "> one two▏", "> one ▏two", "> two one▏", "> two one\n> ▏"}
	if !slices.Equal(got.Screens, want) || !slices.Equal(got.Lines, []string{"two one"}) || !got.Ended {
		t.Errorf("got %#v", got)
	}
}

func TestCompareFindsAndShrinksADifference(t *testing.T) {
	gnu := buildGNU(t)
	ref := &Reference{System: gnu}
	cases := []Case{{Name: "try", Keys: []string{"abc", "C-b", "C-f", "C-a", "C-e"}}}
	if !must(ref.Compare(io.Discard, gnu, cases, 1))(t) {
		t.Error("GNU Readline differs from itself")
	}
	var out strings.Builder
	held := must(ref.Compare(&out, rebound(t, gnu, "C-a: end-of-line"), cases, 1))(t)
	if held || !strings.Contains(out.String(), `"keys":["abc","C-a"]`) {
		t.Errorf("held %v:\n%s", held, &out)
	}
}

func TestShrinkKeepsTheFirstDifference(t *testing.T) {
	gnu := buildGNU(t)
	j := judge{&Reference{System: gnu}, rebound(t, gnu, "C-a: kill-whole-line\nC-b: end-of-line")}
	v := must(j.try(Case{Keys: []string{"abc", "C-b", "C-a", "RET"}}))(t)
	v = must(j.shrink(v))(t)
	if !slices.Contains(v.Keys, "C-b") || v.partingKey() != "C-b" {
		t.Errorf("got %v", v)
	}
}

func TestCompareInputrcFindsADifference(t *testing.T) {
	gnu, paths := buildGNU(t), []string{os.DevNull}
	if !must(CompareInputrc(io.Discard, gnu, gnu, paths, 1))(t) {
		t.Error("GNU Readline differs from itself")
	}
	var out strings.Builder
	same := must(CompareInputrc(&out, gnu, rebound(t, gnu, "set bell-style none"), paths, 1))(t)
	if same || !strings.Contains(out.String(), "missing  variable set bell-style audible") {
		t.Errorf("same %v:\n%s", same, &out)
	}
}

func TestCompareEmulators(t *testing.T) {
	gnu := buildGNU(t)
	var out strings.Builder
	if !must(CompareEmulators(&out, gnu, must(Generate(Families(), 1, 5))(t), 1))(t) {
		t.Error(&out)
	}
	// libvterm gives each part of a ZWJ sequence its own cell.
	joined := Case{Prompt: "👩\u200d👧\x1b[3Gx"}
	if must(CompareEmulators(io.Discard, gnu, []Case{joined}, 1))(t) {
		t.Error("a known difference went unseen")
	}
}

func TestACaseOnWhichVersionsDifferIsHeldToTheNewer(t *testing.T) {
	gnu := buildGNU(t)
	newer := rebound(t, gnu, "C-a: end-of-line")
	j := judge{&Reference{System: gnu, Newer: &newer}, newer}
	for key, want := range map[string]bool{"C-a": true, "C-b": false} {
		v := must(j.try(Case{Keys: []string{"abc", key, "RET"}}))(t)
		if v.disputed != want || !v.sameScreens() {
			t.Errorf("%s: disputed %v:\n%v", key, v.disputed, v)
		}
	}
}

func TestGenerateTakesSuitesAndFamilies(t *testing.T) {
	var names []string
	for _, c := range must(Generate([]string{"vi", "broad", "sql"}, 2, 1))(t) {
		names = append(names, strings.TrimSuffix(c.Name, "/2/0"))
	}
	const want = "vi shell sql arguments macros isearch line-search vi-lines odd-history pastes menus"
	if strings.Join(names, " ") != want {
		t.Errorf("got %v", names)
	}
	_, err := Generate([]string{"brood"}, 1, 1)
	if err == nil || !strings.HasPrefix(err.Error(), `no suite or family "brood": choose from basic, broad, emacs`) {
		t.Errorf("got %v", err)
	}
}

func TestEachSuiteIsHeldToItsOwnTargets(t *testing.T) {
	for _, tt := range []struct {
		family                   string
		wrongLines, wrongScreens int // among 100 cases
		want                     bool
	}{
		{"sql", 3, 4, true}, {"sql", 4, 0, false}, {"sql", 0, 8, false},
		{"vi", 0, 2, true}, {"vi", 1, 0, false}, {"vi", 0, 3, false}, {"from-a-file", 1, 0, false},
	} {
		a := newAgreement()
		for i := range 100 {
			v := verdict{Case: Case{Name: tt.family + "/1"}}
			if i < tt.wrongLines {
				v.got.Lines = []string{"wrong"}
			} else if i < tt.wrongLines+tt.wrongScreens {
				v.got.Screens = []string{"wrong"}
			}
			a.add(v)
		}
		if a.holds() != tt.want {
			t.Errorf("%+v: got %v", tt, a.holds())
		}
	}
	if newAgreement().holds() {
		t.Error("the targets hold with no case played")
	}
}

func TestParse(t *testing.T) {
	got := must(Parse([]byte("\ufeff{\"keys\":[\"a\"]}\r\n\r\n{\"keys\":[\"b\"],\"lines\":[]}")))(t)
	if len(got) != 2 || got[0].Keys[0] != "a" || got[1].Keys[0] != "b" {
		t.Errorf("got %v", got)
	}
	for file, want := range map[string]string{
		"{}\n{\"key\":[]}": `line 2: json: unknown field "key"`,
		"{} {}":            "line 1: text after the case",
		`{"cols":-1}`:      "line 1: cols and rows must be from 1 to 1000",
	} {
		if _, err := Parse([]byte(file)); err == nil || err.Error() != want {
			t.Errorf("%q: got %v, want %s", file, err, want)
		}
	}
}
