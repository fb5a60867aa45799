//go:build unix

package cobrashell_test

import (
	"os"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/internal/console"
)

func TestSIGINTCancelsTheCommandAlone(t *testing.T) {
	c := console.Open(t, 60, 10, "")
	c.Adopt()
	result := console.Go(c, func() (bool, error) { return true, cobrashell.Run(t.Context(), newApp, readline.Options{}) })
	c.Await("app> ▏")
	c.Type("wait", "RET")
	c.Await("waiting")
	self, err := os.FindProcess(os.Getpid())
	console.Must(t, err)
	console.Must(t, self.Signal(os.Interrupt))
	c.Await("\napp> ▏")
	c.Type("deploy", "RET")
	c.Await("[] dev false\napp> ▏")
	c.Type("exit", "RET")
	_, err = result()
	console.Must(t, err)
}
