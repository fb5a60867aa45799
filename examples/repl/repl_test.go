package main

import (
	"testing"

	"github.com/readline/readline/readlinetest"
)

func TestAFaultIsPointedAtAndCanBeMended(t *testing.T) {
	readlinetest.Run(t, 40, 8, func(_ *testing.T, s *readlinetest.Session) {
		s.Start(options(), "go> ")
		s.Type("x+1", "RET")
		s.WantScreen("go> ▏«fg1 underline»x«»+«fg5»1«»", "«fg1»undefined:«» «fg1»x«»", "(bell)")
		s.Type("C-d", "RET", "max(", "RET", `")",`, "RET", ")", "RET")
		s.WantLines("+1", "max(\n    \")\",\n)")
	})
}

func TestEvaluate(t *testing.T) {
	for text, want := range map[string]string{"1<<10": "1024 (untyped int)\n", "[]int{}": "[]int\n", " ": ""} {
		if got, err := evaluate(text); got != want || err != nil {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}
