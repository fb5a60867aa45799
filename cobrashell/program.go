package cobrashell

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/spf13/cobra"
)

// turnTimeout is how long a tree waits for the one before it, whose completion may hang.
const turnTimeout = 200 * time.Millisecond

// disableMousetrap keeps cobra from printing a notice and exiting, as it does whenever a tree is executed
// in a process that Windows' Explorer has started. Its only switch is a package variable.
var disableMousetrap = sync.OnceFunc(func() { cobra.MousetrapHelpText = "" })

// A program makes trees of commands. Flags are often bound to package variables,
// which every tree shares, so one tree at a time is in use.
type program struct {
	newRoot func() *cobra.Command
	turn    chan struct{} // holds a token while a tree is in use

	mu    sync.Mutex
	known map[*cobra.Command]bool // the commands of the last tree
}

func newProgram(newRoot func() *cobra.Command) *program {
	return &program{newRoot: newRoot, turn: make(chan struct{}, 1)}
}

// fresh returns a new tree.
func (p *program) fresh() (*cobra.Command, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	root := p.newRoot()
	if root == nil {
		return nil, errors.New("cobrashell: newRoot returned nil")
	}
	root.InitDefaultHelpCmd()
	var err error
	known := map[*cobra.Command]bool{}
	visit(root, func(cmd *cobra.Command) {
		known[cmd] = true
		if p.known[cmd] && err == nil {
			err = fmt.Errorf("cobrashell: newRoot must make every command anew, or flags would carry over, but returned %q again", cmd.CommandPath())
		}
	})
	p.known = known
	return root, err
}

// use calls f with a new tree, once the last is done with or has had its time.
func (p *program) use(ctx context.Context, f func(root *cobra.Command) error) error {
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
	case <-time.After(turnTimeout):
	case <-ctx.Done():
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	root, err := p.fresh()
	if err != nil {
		return err
	}
	disableMousetrap()
	return f(root)
}

func visit(cmd *cobra.Command, f func(*cobra.Command)) {
	f(cmd)
	for _, sub := range cmd.Commands() {
		visit(sub, f)
	}
}
