package engine_test

import (
	"testing"

	"github.com/readline/readline/internal/engine"
)

func TestParseYes(t *testing.T) {
	for text, want := range map[string][2]bool{
		"y": {true, true}, "YES": {true, true}, "Ｙｅｓ": {true, true}, "n": {false, true}, "ｎｏ": {false, true},
		"": {}, "ye": {}, "yes!": {}, "\u3000": {},
	} {
		if yes, ok := engine.ParseYes(text); [2]bool{yes, ok} != want {
			t.Errorf("%q gives %v, %v", text, yes, ok)
		}
	}
}
