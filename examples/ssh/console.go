package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

const (
	maxMessage = 4096 // bytes
	// maxLine bounds all that one user's keys can make the server hold. A message that is too long still fits, to be cut.
	maxLine = 4 * maxMessage
)

var slashCommands = []completion.Candidate{
	{Text: "/emacs", Description: "use emacs keys"},
	{Text: "/quit", Description: "leave, as C-d does"},
	{Text: "/size", Description: "show the window's size"},
	{Text: "/vi", Description: "use vi keys"},
	{Text: "/wait", Description: "wait until someone joins; C-c gives up"},
	{Text: "/who", Description: "list who is here"},
}

// attend gives one user an editor, until they leave.
func (r *room) attend(ctx context.Context, user string, terminal *term.Terminal, getenv func(string) string) (err error) {
	editor, err := readline.New(readline.Options{
		Terminal:  terminal, // being remote, it refuses an external editor
		Getenv:    getenv,
		InitFile:  os.DevNull, // or the server's /etc/inputrc would apply
		MaxBytes:  maxLine,
		Defaults:  readline.Modern,
		History:   history.NewWith(history.Options{Limit: 500, Filter: func(line string) bool { return len(line) <= maxMessage }}),
		Completer: completion.Func(r.complete),
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, editor.Close()) }()
	me := r.join(style.Visible(user), editor) // control characters in names and messages are escaped
	defer r.leave(me)
	if terminal.Attended() {
		fmt.Fprintln(editor, "Say something, or press TAB.")
	}
	for request := (readline.Request{Prompt: me.name + "> "}); ; {
		line, err := editor.Read(ctx, request)
		request.Text = ""
		switch command := strings.TrimSpace(line); {
		case errors.Is(err, readline.ErrInterrupt):
		case errors.Is(err, io.EOF) || command == "/quit":
			return nil
		case err != nil:
			return err
		case command == "/emacs" || command == "/vi":
			if err := editor.Config().Set("editing-mode", command[1:]); err != nil {
				return err
			}
		case command == "/size":
			size := terminal.Size()
			fmt.Fprintf(editor, "%dx%d\n", size.Cols, size.Rows)
		case command == "/wait":
			r.awaitCompany(ctx, editor)
		case command == "/who":
			fmt.Fprintln(editor, strings.Join(r.names(), " "))
		case strings.HasPrefix(command, "/"):
			fmt.Fprintln(editor, "no such command:", style.Visible(command))
		case len(line) > maxMessage:
			fmt.Fprintf(editor, "not sent: a message has at most %d bytes\n", maxMessage)
			request.Text = line
		case command != "":
			r.tell(me, me.name+": "+style.Visible(line))
		}
	}
}

// awaitCompany is a job that C-c cancels. No driver turns a remote user's C-c into a signal, so the editor watches for it.
func (r *room) awaitCompany(ctx context.Context, editor *readline.Editor) {
	job, stop := editor.Interruptible(ctx)
	defer stop()
	joined := r.nextJoin()
	fmt.Fprintln(editor, "waiting for someone to join")
	select {
	case <-joined:
	case <-job.Done():
		fmt.Fprintln(editor, "gave up")
	}
}

// complete offers commands and names, and never files.
func (r *room) complete(_ context.Context, req completion.Request) (completion.Result, error) {
	var all []completion.Candidate
	if req.Start == 0 {
		all = append(all, slashCommands...)
	}
	for _, name := range r.names() {
		all = append(all, completion.Candidate{Text: name})
	}
	return req.Select(all...), nil
}
