package config

import (
	"strings"
	"testing"

	"github.com/readline/readline/internal/golden"
)

func TestTheReferenceIsCurrent(t *testing.T) {
	cursor := variable{"cursor-<keymap>", cursorShapes(), "default", "The cursor's shape in that keymap, as in `set cursor-vi-insert beam`."}
	golden.Tail(t, "../docs/init-file.md",
		variableTable("GNU Readline's variables", gnuVariables())+variableTable("Further variables", append(ownVariables(), cursor)))
}

func variableTable(title string, list []variable) string {
	table := "\n## " + title + "\n\n" + golden.Row("variable", "default", "effect") + golden.Row("---", "---", "---")
	for _, v := range list {
		doc := v.doc
		switch k := v.kind.(type) {
		case choice:
			doc += " One of `" + strings.Join(k, "`, `") + "`."
		case bell:
			doc += " One of `audible`, `visible`, `none`."
		}
		table += golden.Row(golden.Code(v.name), golden.Code(v.initial), doc)
	}
	return table
}
