package main

import (
	"context"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/style"
)

// longPaste is the most lines that a paste may have and still be shown.
const longPaste = 5

// defaults are applied before the user's init file. The short timeout tells a lone ESC from the start of M-f.
const defaults = `
set enable-extended-keys on
set completion-menu on
set autocomplete-return only
set match-hidden-files off
set keyseq-timeout 50
set keymap vi-insert
"\e": stop-reply
"\C-j": insert-newline
"\C-m": accept-or-continue-line
set keymap vi-command
"\e": stop-reply
set keymap emacs
"\e": stop-reply
"\C-j": insert-newline
"\C-m": accept-or-continue-line
`

var (
	slashCommands = []completion.Candidate{
		{Text: "/help", Description: "show the commands and keys"},
		{Text: "/retry", Description: "send the last message again"},
		{Text: "/quit", Description: "leave when the replies are done"},
	}
	// looksLikeCommand leaves out a path, or a sentence that begins with a slash.
	looksLikeCommand = regexp.MustCompile(`^/\w*$`)

	files = completion.Find(os.DirFS("."))
)

func help() (text string) {
	for _, c := range slashCommands {
		text += fmt.Sprintf("%-14s%s\n", c.Text, c.Description)
	}
	return text + `@             find a file
` + "`command`" + `     in a reply: is run if you approve
S-RET, M-RET  begin a new line; also C-j, \ RET
ESC, C-c      stop the reply
`
}

func (c *chat) options(hist *history.History) readline.Options {
	return readline.Options{
		Name: "chat", Terminal: c.terminal, Defaults: defaults, History: hist, OnError: c.report,
		Commands:  map[string]commands.Func{"stop-reply": c.stopReply, "interrupt": c.interrupt},
		Completer: completion.Func(complete), Syntax: completion.Syntax{Breaks: " \t\n"}, Triggers: "@", TriggerAt: commandStart,
		MultiLine: true, WordWrap: true, Continuation: "  ",
		Placeholder: "Send a message", Footer: c.footer, Paste: chip, Validate: validate,
		WrapOutput: true, EditorSuffix: ".md",
	}
}

// escapeEdits reports whether ESC only leaves vi's insert mode, as it must while a message is being typed.
func escapeEdits(mode, text string) bool { return mode == keymap.ViInsert && text != "" }

func (c *chat) stopReply(s *commands.State) {
	if !escapeEdits(s.Keymap(), s.Text()) {
		c.queue.stop()
	}
	if s.Keymap() == keymap.ViInsert {
		s.Run("vi-movement-mode")
	}
}

// interrupt keeps the text if there is a reply to stop instead.
func (c *chat) interrupt(s *commands.State) {
	if !c.queue.stop() {
		s.Run("interrupt")
	}
}

// footer uses a dark green and magenta, which read well on white and on black.
func (c *chat) footer(s readline.Status) (string, []style.Span) {
	state, color, keys := "ready", style.Color(28), "/ commands · @ files"
	if pending := c.queue.len(); pending > 0 {
		state, color, keys = "replying", style.Magenta, "ESC stops"
		if pending > 1 {
			state += fmt.Sprintf(", %d queued", pending-1)
		}
		if escapeEdits(s.Keymap, s.Text) {
			keys = "C-c stops"
		}
	}
	text := state + " · " + keys
	if len([]rune(text)) > s.Width {
		text = state
	}
	return text, []style.Span{{End: len(state), Style: style.Bold + color}, {Start: len(state), End: len(text), Style: style.Dim}}
}

func chip(text string) (insert, label string) {
	if lines := strings.Count(strings.TrimSuffix(text, "\n"), "\n") + 1; lines > longPaste {
		label = fmt.Sprintf("[pasted %d lines]", lines)
	}
	return text, label
}

func validate(text string) error {
	word := strings.TrimSpace(text)
	known := slices.ContainsFunc(slashCommands, func(c completion.Candidate) bool { return c.Text == word })
	if looksLikeCommand.MatchString(word) && !known {
		return &readline.Problem{Start: -1, Message: word + " is not a command; /help lists them"}
	}
	return nil
}

// commandStart keeps the list of commands to the first word.
func commandStart(before string) int {
	if looksLikeCommand.MatchString(before) {
		return 0
	}
	return -1
}

func complete(ctx context.Context, req completion.Request) (completion.Result, error) {
	path, isMention := strings.CutPrefix(req.Word, "@")
	switch {
	case isMention:
		req.Word, req.Start = path, req.Start+len("@")
		found, err := files.Complete(ctx, req)
		found.Start, found.End = req.Start, req.Point // the @ stays
		return found, err
	case req.Start == 0 && strings.HasPrefix(req.Word, "/"):
		return req.Select(slashCommands...), nil
	}
	return completion.Result{}, nil
}
