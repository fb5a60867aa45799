// Wizard asks for the settings of a database connection, with one editor for every kind of question:
//
//	go run ./examples/wizard
//
// It connects to nothing, and prints the answers. On a pipe each line is an answer:
//
//	printf '\n5433\nopen sesame\nn\nsqlite\n' | go run ./examples/wizard
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
)

const (
	defaultHost = "localhost"
	minPassword = 8
)

var drivers = []string{"postgres", "mysql", "mariadb", "sqlite", "sqlserver"}

type connection struct {
	host, password, driver string
	port                   int
	tls                    bool
}

func main() {
	err := run(context.Background(), readline.Options{Name: "wizard"}, os.Stdout)
	switch {
	case errors.Is(err, readline.ErrInterrupt):
		os.Exit(130)
	case err != nil:
		fmt.Fprintln(os.Stderr, "wizard:", style.Visible(err.Error()))
		os.Exit(1)
	}
}

func run(ctx context.Context, opts readline.Options, out io.Writer) (err error) {
	ed, err := readline.New(opts)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, ed.Close()) }()
	ed.RestoreOnSignal()

	c, err := ask(ctx, ed)
	if errors.Is(err, io.EOF) {
		return errors.New("the input ended before the last answer")
	}
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(out, "driver=%s host=%q port=%d tls=%t password=(%d characters)\n",
		c.driver, c.host, c.port, c.tls, utf8.RuneCountInString(c.password))
	return err
}

func ask(ctx context.Context, ed *readline.Editor) (c connection, err error) {
	host, err := ed.Read(ctx, readline.Request{
		Prompt: "Host [" + defaultHost + "]: ", Question: true,
		With: func(o *readline.Options) { o.Completer = completion.Words(defaultHost, "db.example.com") },
	})
	if err != nil {
		return c, err
	}
	c.host = cmp.Or(strings.TrimSpace(host), defaultHost)

	_, err = ed.Read(ctx, readline.Request{
		Prompt: "Port: ", Question: true,
		With: func(o *readline.Options) {
			o.Placeholder = "1 to 65535"
			o.Validate = func(text string) (err error) {
				c.port, err = parsePort(text)
				return err
			}
		},
	})
	if err != nil {
		return c, err
	}

	c.password, err = ed.Read(ctx, readline.Request{
		Prompt: "Password: ", Secret: true, Mask: '*',
		With: func(o *readline.Options) { o.Validate = checkPassword },
	})
	if err != nil {
		return c, err
	}

	if c.tls, err = ed.Confirm(ctx, "Use TLS? ", true); err != nil {
		return c, err
	}

	chosen, err := ed.Choose(ctx, "Driver: ", drivers...)
	if err != nil {
		return c, err
	}
	c.driver = drivers[chosen]
	return c, nil
}

// parsePort returns an error with no position, so the cursor stays at the end, where Backspace and C-u work on the answer.
func parsePort(text string) (int, error) {
	port, err := strconv.ParseUint(strings.TrimSpace(text), 10, 16)
	if err == nil && port > 0 {
		return int(port), nil
	}
	return 0, fmt.Errorf("%q is not a port, a number from 1 to 65535", text)
}

func checkPassword(text string) error {
	if utf8.RuneCountInString(text) < minPassword {
		return fmt.Errorf("a password has at least %d characters", minPassword)
	}
	return nil
}
