// Sql is a console for SQLite:
//
//	go run -C examples/sql . [-history FILE] [DATABASE]
//
// Without a database it works in memory, on sample tables of planets and moons. A relative path starts
// from examples/sql, where -C moves to. Type .help for things to try.
// The history keeps the time, the duration and the outcome of each statement, and offers those of this database.
//
// Piped input is a script, which stops with status 1 at its first error:
//
//	echo 'select name from planets;' | go run -C examples/sql .
package main

import (
	"cmp"
	"context"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

//go:embed sample.sql
var sample string

// defaults are applied before the user's init file, which overrides them.
const defaults = readline.Modern + "set completion-ignore-case on\n"

type settings struct {
	database, history string
	terminal          *term.Terminal
}

func main() {
	home, _ := os.UserHomeDir() // without one, the history is kept in the working directory
	s := settings{terminal: term.Standard()}
	flag.StringVar(&s.history, "history", filepath.Join(home, ".readline_sql_history"), "keep the history in this `file`")
	flag.Parse()
	if flag.NArg() > 1 {
		fmt.Fprintln(os.Stderr, "usage: sql [-history FILE] [DATABASE]")
		os.Exit(2)
	}
	s.database = flag.Arg(0)
	if !s.terminal.Attended() {
		s.history = os.DevNull
	}
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM, syscall.SIGHUP)
	err := run(ctx, s)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "sql:", style.Visible(err.Error()))
		os.Exit(1)
	}
}

func run(ctx context.Context, s settings) (err error) {
	db, err := open(cmp.Or(s.database, ":memory:"))
	if err != nil {
		return err
	}
	defer db.close()
	if s.database == "" {
		if _, err := db.query(ctx, sample); err != nil {
			return err
		}
	}
	kept := scopeOf(s.database)
	keeping := history.Options{SkipRepeats: true, Limit: 10_000, Shared: true, Records: true, Labels: kept.labels}
	hist, err := history.OpenWith(s.history, keeping)
	warned := false
	warnUnsaved := func(err error) { // an error in the history's file is no reason to stop
		if err != nil && !warned {
			fmt.Fprintln(os.Stderr, "sql: the history is not being saved:", style.Visible(err.Error()))
			warned = true
		}
	}
	if err != nil {
		warnUnsaved(err)
		hist = history.NewWith(keeping)
	}
	defer func() { warnUnsaved(hist.Close()) }()
	opts := readline.Options{
		Name: "sql", Terminal: s.terminal, Getenv: os.Getenv, Defaults: defaults, History: hist, OnError: warnUnsaved,
		RecallFilter: kept.includes, SuggestFilter: didNotFail,
		IsComplete: isComplete, Continuation: "...> ",
		Highlight: highlight,
		Completer: completion.Func(db.complete),
	}
	if s.terminal.Attended() { // a script runs up to its error
		opts.Validate = db.validate
	}
	editor, err := readline.New(opts)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, editor.Close()) }()
	return console{s, db, editor, hist, warnUnsaved}.loop(ctx)
}

type console struct {
	settings
	db      *database
	editor  *readline.Editor
	entries *history.History
	warn    func(error) // of an error in the history
}

func (c console) loop(ctx context.Context) error {
	if c.terminal.Attended() {
		fmt.Fprintln(c.editor, "End with ; or type .help")
	}
	for line := 1; ; {
		text, err := c.editor.ReadLine(ctx, "sql> ")
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			continue
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return cmp.Or(context.Cause(ctx), err) // the cause names the signal
		}
		err = c.executeInterruptibly(ctx, text)
		if errors.Is(err, errQuit) {
			return nil
		}
		c.warn(c.entries.Finish(text, err))
		switch {
		case err != nil && !c.terminal.Attended():
			return fmt.Errorf("line %d: %w", line, err)
		case errors.Is(err, context.Canceled):
			fmt.Fprintln(c.editor, "cancelled")
		case err != nil:
			fmt.Fprintln(c.editor, "error:", style.Visible(err.Error()))
		}
		line += 1 + strings.Count(text, "\n")
	}
}

func (c console) executeInterruptibly(ctx context.Context, text string) error {
	ctx, stop := c.editor.Interruptible(ctx)
	defer stop()
	for part := range parts(text) {
		var err error
		if isDotCommand(part) {
			err = c.dotCommand(ctx, part)
		} else {
			err = c.db.run(ctx, part, c.print)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c console) print(p page) error {
	_, err := io.WriteString(c.editor, p.table())
	return err
}
