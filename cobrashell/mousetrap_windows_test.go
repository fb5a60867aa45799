package cobrashell_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/internal/console"
)

// Cobra looks at the name of the parent process. So the test runs a copy of itself named explorer.exe, which runs it again.
func TestAConsoleThatExplorerStartedCompletes(t *testing.T) {
	const original, done = "COBRASHELL_TEST_ORIGINAL", "COBRASHELL_TEST_DONE"
	self, err := os.Executable()
	console.Must(t, err)
	again := func(program string) {
		if out, err := exec.Command(program, "-test.run=^"+t.Name()+"$").CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", program, err, out)
		}
	}
	switch os.Getenv(original) {
	case "":
		dir := t.TempDir()
		t.Setenv(original, self)
		t.Setenv(done, filepath.Join(dir, "done"))
		explorer := filepath.Join(dir, "explorer.exe")
		console.Must(t, os.WriteFile(explorer, []byte(console.Content(t, self)), 0o700))
		again(explorer)
		console.Equal(t, console.Content(t, os.Getenv(done)), "deploy|")
	case self:
		console.Must(t, os.WriteFile(os.Getenv(done), []byte(offered(t, cobrashell.Completer(newApp), blanks, "dep")), 0o600))
	default:
		again(os.Getenv(original))
	}
}
