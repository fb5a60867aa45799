//go:build proof && linux

package proof

import "testing"

// mangle makes a new Instance for each line.
func TestMangle(t *testing.T) {
	p := program{module: "github.com/google/mangle@v0.3.0", command: "./interpreter/mg", name: "mg", peer: chzyer, compat: "chzyer"}
	s := start(t, "", p.replaced(t))
	s.answer("mg >▏", "paste:one(1).\ntwo(2).\n?two")
	s.step("Found 1 entries for two", "RET")
	s.Await("mg >one(1).\n")
	s.Await("mg >two(2).\n")
	s.Await("mg >?two\ntwo(2)\n")
}
