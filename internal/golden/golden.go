// Package golden holds generated files to the code that generates them.
package golden

import (
	"flag"
	"os"
	"strings"
	"testing"
)

// Update is the flag with which tests rewrite what they expect.
var Update = flag.Bool("update", false, "rewrite expected screens and generated docs")

// Tail fails the test unless the file at path ends with Marker and then want. With -update it makes that so.
func Tail(t *testing.T, path, want string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	head, got, found := strings.Cut(strings.ReplaceAll(string(data), "\r\n", "\n"), Marker)
	switch {
	case !found:
		t.Fatalf("%s lacks the line %q", path, Marker)
	case got == want:
	case *Update:
		if err := os.WriteFile(path, []byte(head+Marker+want), 0o644); err != nil {
			t.Fatal(err)
		}
	default:
		t.Errorf("%s is out of date; run this test with -update", path)
	}
}

// Marker stands in a page before its generated part.
const Marker = "<!-- The rest is generated from the tables in the code; see CONTRIBUTING.md. -->\n"

// Row returns a row of a Markdown table.
func Row(cells ...string) string {
	row := "|"
	for _, cell := range cells {
		row += " " + strings.ReplaceAll(cell, "|", `\|`) + " |"
	}
	return row + "\n"
}

// Code returns text as Markdown code.
func Code(text string) string {
	switch {
	case text == "":
		return ""
	case strings.Contains(text, "`"):
		return "`` " + text + " ``"
	}
	return "`" + text + "`"
}
