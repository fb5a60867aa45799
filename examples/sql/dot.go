package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
)

var errQuit = errors.New("quit")

var dotCommands = []completion.Candidate{
	{Text: ".forget", Description: "delete from the history all that holds the text after it"},
	{Text: ".help", Description: "show the commands and keys"},
	{Text: ".quit", Description: "leave, as C-d does"},
	{Text: ".schema", Description: "show how the tables were made"},
	{Text: ".tables", Description: "list the tables and views"},
}

const keyHelp = `TAB      tables, columns and keywords in a menu
Right    take the grey suggestion
C-r, Up  search this database's history in a list, or by how an entry begins
F1       list the keys
C-c      drop the statement, or cancel it while it runs
`

func isDotCommand(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), ".") }

// parts cuts a text, which a paste may have made long, before and after each dot command.
func parts(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		start, end := 0, 0
		for line := range strings.Lines(text) {
			before := text[start:end]
			if isDotCommand(line) && endsPart(before) {
				if !yield(before) || !yield(line) {
					return
				}
				start = end + len(line)
			}
			end += len(line)
		}
		yield(text[start:])
	}
}

func (c console) dotCommand(ctx context.Context, text string) error {
	command := dotCommandIn(text)
	switch command {
	case ".forget":
		return c.forget(strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(text), command)))
	case ".help":
		for _, known := range dotCommands {
			fmt.Fprintf(c.editor, "%-8s %s\n", known.Text, known.Description)
		}
		fmt.Fprint(c.editor, keyHelp)
		return nil
	case ".quit":
		return errQuit
	case ".schema":
		rows, err := c.db.query(ctx, "SELECT sql || ';' FROM sqlite_schema WHERE sql NOT NULL")
		for _, row := range rows {
			for line := range strings.SplitSeq(row[0].text, "\n") {
				fmt.Fprintln(c.editor, style.Visible(strings.ReplaceAll(line, "\t", "    ")))
			}
		}
		return err
	case ".tables":
		return c.db.run(ctx, listTables, c.print)
	}
	return noSuchCommand(command)
}

// dotCommandIn returns all of text but the argument of .forget, which alone takes one.
func dotCommandIn(text string) string {
	if strings.Fields(text)[0] == ".forget" {
		return ".forget"
	}
	return strings.TrimRight(strings.TrimSpace(text), "; ")
}

func noSuchCommand(name string) error { return fmt.Errorf("no such command: %s (try .help)", name) }
