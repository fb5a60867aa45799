// Repl evaluates Go expressions, and shows chroma as a highlighter:
//
//	go run -C examples/repl .
//
// It prints the type of each expression, and its value if that is a constant.
package main

import (
	"context"
	"errors"
	"fmt"
	"go/scanner"
	"go/token"
	"go/types"
	"io"
	"os"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
)

func main() {
	if err := run(context.Background(), options()); err != nil {
		fmt.Fprintln(os.Stderr, "repl:", style.Visible(err.Error()))
		os.Exit(1)
	}
}

func options() readline.Options {
	return readline.Options{
		Name:         "repl",
		Defaults:     readline.Modern + "set highlight-matching-paren on",
		Completer:    completion.Words(types.Universe.Names()...),
		IsComplete:   bracketsClosed,
		Continuation: "... ",
		IndentUnit:   "    ",
		Highlight:    highlight,
		Validate: func(text string) error {
			_, err := evaluate(text)
			return err
		},
	}
}

func run(ctx context.Context, opts readline.Options) (err error) {
	ed, err := readline.New(opts)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, ed.Close()) }()
	ed.RestoreOnSignal()
	for {
		text, err := ed.ReadLine(ctx, "go> ")
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			continue
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		result, _ := evaluate(text) // Validate has passed it
		fmt.Fprint(ed, result)
	}
}

var styles = map[chroma.TokenType]style.Style{chroma.Keyword: style.Bold, chroma.Literal: style.Magenta, chroma.Comment: style.Italic}

func highlight(s readline.Status) (spans []style.Span) {
	tokens, err := chroma.Tokenise(lexers.Go, &chroma.TokeniseOptions{State: "root"}, s.Text)
	if err != nil {
		return nil
	}
	at := 0
	for _, t := range tokens {
		spans = append(spans, style.Span{Start: at, End: at + len(t.Value), Style: styles[t.Type.Category()]})
		at += len(t.Value)
	}
	return spans
}

func bracketsClosed(text string) bool {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	for open := 0; ; {
		switch _, kind, _ := s.Scan(); kind {
		case token.LPAREN, token.LBRACK, token.LBRACE:
			open++
		case token.RPAREN, token.RBRACK, token.RBRACE:
			open--
		case token.EOF:
			return open <= 0
		default:
		}
	}
}

// evaluate returns the line to print, or a Problem that points at the error.
func evaluate(text string) (string, error) {
	if strings.TrimSpace(text) == "" {
		return "", nil
	}
	result, err := types.Eval(token.NewFileSet(), nil, token.NoPos, text)
	if syntax, ok := errors.AsType[scanner.ErrorList](err); ok {
		return "", &readline.Problem{Start: syntax[0].Pos.Offset, Message: syntax[0].Msg}
	}
	if meaning, ok := errors.AsType[types.Error](err); ok {
		return "", &readline.Problem{Start: meaning.Fset.Position(meaning.Pos).Offset, Message: meaning.Msg}
	}
	if err != nil {
		return "", err
	}
	if result.Value == nil {
		return style.Visible(result.Type.String()) + "\n", nil
	}
	return fmt.Sprintf("%v (%v)\n", result.Value, result.Type), nil
}
