// Package protocol is what the Go probes share of the protocol in ../../README.md.
package protocol

import (
	"errors"
	"io"
	"log"
	"os"
	"strings"
)

// Name is the application's name, for $if.
const Name = "probe"

// Prompt returns the prompt to show.
func Prompt() string { return os.Getenv("PROBE_PROMPT") }

// HistoryFile returns the path of the history to load, or "".
func HistoryFile() string { return os.Getenv("PROBE_HISTORY") }

// Words returns the words to complete from, or nil for file names.
func Words() []string {
	path := os.Getenv("PROBE_WORDS")
	if path == "" {
		return nil
	}
	text, err := os.ReadFile(path)
	Check(err)
	return strings.Split(strings.TrimSuffix(string(text), "\n"), "\n")
}

// Matches returns the last word of line and the words that begin with it.
func Matches(words []string, line string) (stem string, matches []string) {
	stem = line[strings.LastIndexByte(line, ' ')+1:]
	for _, word := range words {
		if strings.HasPrefix(word, stem) {
			matches = append(matches, word)
		}
	}
	return stem, matches
}

// Serve reports each line that read returns, until the end of input.
func Serve(read func() (string, error)) {
	out := os.NewFile(3, "lines")
	for {
		line, err := read()
		if errors.Is(err, io.EOF) {
			return
		}
		Check(err)
		_, err = out.WriteString(line + "\x00")
		Check(err)
	}
}

// Check ends the probe on an error.
func Check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
