//go:build unix

package main

import (
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

func TestYq(t *testing.T) {
	executable := published{
		name: "yq", module: "github.com/mikefarah/yq/v4@v4.54.3", command: ".",
		file: "cmd/root.go", before: "return rootCmd",
	}.build(t)
	s := open(t, executable, map[string]string{"a.yaml": "moon:\n  name: Io\n", "b.xml": `<moon size="3"/>`}, "-o", "json", "shell")

	s.wantAsAlone(".moon a.yaml", "-o", "json", ".moon", "a.yaml") // main puts eval before it
	s.wantAsAlone("eval -oy .moon ~/a.yaml", "-oy", ".moon", "a.yaml")
	s.wantAsAlone("eval-all '.moon | keys' a.yaml", "-o", "json", ".moon | keys", "a.yaml")
	s.wantPrinted("--xml-attribute-prefix _ . b.xml", `"_size"`) // a flag whose default is its present value
	s.wantPrinted(". b.xml", `"+@size"`)
	s.wantPrinted(". missing.yaml", "no such file")

	s.press("eval -oy .a -", "RET")
	s.Await("-\n▏")
	s.Until("the echo", func() bool { return s.Modes() == console.Cooked })
	s.Type("a: 40", "RET")
	s.Await("a: 40\n▏")
	s.Type("C-d")
	s.Await("40\nyq> ▏")

	s.wantCompleted("eval-", "eval-all ")
	s.wantCompleted("eval -p to", "eval -p toml ")
	s.wantCompleted(".moon a.", ".moon a.yaml ")
	s.wantCompleted(".moon --output-f", ".moon --output-format ")
	s.wantCompleted(".moon -o pr", ".moon -o props ")
	console.Equal(t, strings.Split(s.leave(), "\n")[0], ".moon a.yaml")
}
