// Proof is a console over the unchanged command tree of dlv, the Delve debugger. Try it, or test it:
//
//	go run -C cobrashell/proof .
//	go test -C cobrashell/proof -count 1 -v .
//
// The commands of dlv that start a debugger end in os.Exit, and so end the console.
//
// The tests also add cobrashell.Command to copies of ledger and yq, which they download, and type at those.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/go-delve/delve/cmd/dlv/cmds"
	"github.com/spf13/cobra"

	"github.com/readline/readline"
	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/style"
)

func newRoot() *cobra.Command { return cmds.New(false) }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM, syscall.SIGHUP) // so that the terminal is restored
	err := cobrashell.Run(ctx, newRoot, readline.Options{Defaults: readline.Modern})
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, style.Visible(err.Error()))
		os.Exit(1)
	}
}
