package main

import (
	"iter"
	"slices"
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
)

// keepSchema are the statements after which the same tables and columns exist.
var keepSchema = []string{"SELECT", "VALUES", "WITH", "INSERT", "REPLACE", "UPDATE", "DELETE"}

// validate compiles a text without running it, so that a bad statement stays in the line to be mended.
func (db *database) validate(text string) error {
	namesKnown := true
	for start, statement := range statements(text) {
		var problem *readline.Problem
		words := wordsOf(statement)
		switch {
		case len(words) == 0:
		case isDotCommand(statement):
			problem = checkDotCommand(statement)
		case slices.ContainsFunc(words, func(t token) bool { return strings.EqualFold(t.text, "PRAGMA") }):
			namesKnown = false // and it must not be compiled, which is when many take effect
		default:
			message, offset := db.compile(statement)
			if message != "" && (namesKnown || isSyntaxError(message)) {
				problem = pointAt(words, message, offset)
			}
			namesKnown = namesKnown && slices.Contains(keepSchema, strings.ToUpper(words[0].text))
		}
		if problem != nil {
			problem.Start, problem.End = start+problem.Start, start+problem.End
			return problem
		}
	}
	return nil
}

// statements yields each statement and dot command of a text, after its offset.
func statements(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		offset := 0
		for part := range parts(text) {
			start := 0
			for t := range tokens(part) {
				if t.text != ";" || isDotCommand(part) || !endsStatement(part[start:t.end()]) {
					continue
				}
				if !yield(offset+start, part[start:t.end()]) {
					return
				}
				start = t.end()
			}
			if !yield(offset+start, part[start:]) {
				return
			}
			offset += len(part)
		}
	}
}

func wordsOf(statement string) []token {
	return slices.DeleteFunc(slices.Collect(tokens(statement)), func(t token) bool { return t.kind == comment })
}

func isSyntaxError(message string) bool {
	return strings.HasSuffix(message, "syntax error") || strings.HasPrefix(message, "unrecognized token")
}

// pointAt marks the word at offset. Where SQLite gives none, as for an unknown table,
// it marks the name that the message ends in, or else the first word.
func pointAt(words []token, message string, offset int) *readline.Problem {
	i := slices.IndexFunc(words, func(t token) bool {
		if offset >= 0 {
			return offset < t.end()
		}
		before, named := strings.CutSuffix(message, t.identifier())
		return named && t.kind != punctuation && strings.TrimRight(before, " .") != before
	})
	first := max(i, 0)
	last := first
	for last+2 < len(words) && words[last+1].text == "." { // table.column is one name
		last += 2
	}
	return &readline.Problem{Start: words[first].start, End: words[last].end(), Message: message}
}

func checkDotCommand(text string) *readline.Problem {
	command := dotCommandIn(text)
	if slices.ContainsFunc(dotCommands, func(c completion.Candidate) bool { return c.Text == command }) {
		return nil
	}
	start := strings.Index(text, command)
	return &readline.Problem{Start: start, End: start + len(command), Message: noSuchCommand(command).Error()}
}
