//go:build proof && linux

package proof

import (
	"os/exec"
	"runtime/pprof"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

func TestPprof(t *testing.T) {
	p := program{module: "github.com/google/pprof@v0.0.0-20261207092506-5fc685c84086", command: ".", name: "pprof", peer: chzyer, compat: "chzyer"}
	switched, original := p.switched(t), p.original(t)
	profile := console.Output(t)
	console.Must(t, pprof.Lookup("goroutine").WriteTo(profile, 0))
	const function = "proof.TestPprof"

	t.Run("interactive commands", func(t *testing.T) {
		s := start(t, "", switched, profile.Name())
		s.Await("(pprof) ▏")
		s.step("(pprof) focus=TestPprof\n(pprof) ▏", "focus=TestPprof", "RET")
		s.step("focus=TestPprof\nShowing nodes", "top", "RET")
		s.Await("runtime/pprof.writeGoroutine")
		s.Await("\n(pprof) ▏")
		s.step("(pprof) focus=TestPprof▏", "Up", "Up")
		s.step("unrecognized command: \"nonsense\"\n(pprof) ▏", "C-u", "nonsense", "RET")
		s.exits(0, "quit", "RET")
	})
	t.Run("C-c is fatal", func(t *testing.T) {
		s := start(t, "", switched, profile.Name())
		s.Await("(pprof) ▏")
		s.exits(2, "C-c")
		s.Await("(pprof) ^C\npprof: Interrupt")
	})
	t.Run("batch output unchanged", func(t *testing.T) {
		for _, report := range []string{"-top", "-traces", "-raw"} {
			outputs := map[string][2]string{}
			for _, executable := range []string{switched, original} {
				piped, err := exec.Command(executable, report, profile.Name()).CombinedOutput()
				console.Must(t, err)
				s := start(t, "", executable, report, profile.Name())
				s.exits(0)
				outputs[executable] = [2]string{string(piped), s.Sent()}
			}
			console.Equal(t, outputs[switched], outputs[original])
			console.Equal(t, strings.Contains(outputs[switched][0], function), true)
		}
	})
}
