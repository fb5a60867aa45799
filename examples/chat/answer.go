package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/readline/readline/style"
)

// An answerer writes whole lines in reply to a message, as they come, until ctx is cancelled.
type answerer func(ctx context.Context, message string, stdout, stderr io.Writer) error

const wordTime = 150 * time.Millisecond

// echo repeats the message, a word at a time.
func echo(ctx context.Context, message string, stdout, _ io.Writer) error {
	defer fmt.Fprintln(stdout)
	for word := range strings.SplitAfterSeq(strings.TrimRight(message, "\n"), " ") {
		fmt.Fprint(stdout, visible(word))
		select {
		case <-time.After(wordTime):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

// command answers with the output of a program.
func command(argv []string) answerer {
	return func(ctx context.Context, message string, stdout, stderr io.Writer) error {
		cmd := exec.CommandContext(ctx, argv[0], argv[1:]...)
		cmd.Stdin = strings.NewReader(message + "\n")
		cmd.WaitDelay = time.Second // for a child of the program that holds the input open
		out, outErr := cmd.StdoutPipe()
		problems, problemsErr := cmd.StderrPipe()
		if stderr == stdout {
			cmd.Stderr = cmd.Stdout // one pipe keeps their order
		}
		if err := errors.Join(outErr, problemsErr, cmd.Start()); err != nil {
			return err
		}
		var streams sync.WaitGroup
		streams.Go(func() { stream(ctx, stdout, out) })
		streams.Go(func() { stream(ctx, stderr, problems) })
		streams.Wait()
		if err := cmd.Wait(); err != nil {
			return fmt.Errorf("%s: %w", argv[0], err)
		}
		return nil
	}
}

// stream copies text as it comes, and ends its last line.
func stream(ctx context.Context, w io.Writer, r io.ReadCloser) {
	// The program's children may outlive it, and keep the pipe open.
	defer context.AfterFunc(ctx, func() { _ = r.Close() })()
	last := "\n"
	pieces := bufio.NewScanner(r)
	pieces.Split(wholeCharacters)
	for pieces.Scan() {
		last = pieces.Text()
		fmt.Fprint(w, visible(last))
	}
	if !strings.HasSuffix(last, "\n") {
		fmt.Fprintln(w)
	}
}

// wholeCharacters takes all that has come, but for the first half of a character or of a CR LF.
func wholeCharacters(data []byte, atEOF bool) (end int, piece []byte, err error) {
	for end < len(data) && (atEOF || utf8.FullRune(data[end:]) && string(data[end:]) != "\r") {
		_, size := utf8.DecodeRune(data[end:])
		end += size
	}
	if end == 0 {
		return 0, nil, nil
	}
	return end, data[:end], nil
}

// obeyed matches control characters but newline and tab, invalid bytes, and the marks that reorder text. It leaves
// an accent alone, since its letter may have come in an earlier piece.
var obeyed = regexp.MustCompile(`[^\P{Cc}\n\t]|[\x{fffd}\x{202a}-\x{202e}\x{2066}-\x{2069}]`)

// visible spells out what a terminal would obey.
func visible(text string) string {
	return obeyed.ReplaceAllStringFunc(strings.ReplaceAll(text, "\r\n", "\n"), style.Visible)
}
