package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/readline/readline/internal/fuzzy"
)

const lineCount = 1_000_000

// patterns go from one that nearly every line matches to one that none does.
var patterns = []string{"e", "test", "hand", "nethtserv", "cmdcompilessarewrite", "Makefile", "zqzqzqzq"}

func speed(runs int) (err error) {
	input, err := os.CreateTemp("", "fuzzy")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, input.Close(), os.Remove(input.Name())) }()
	if err := writeLines(input); err != nil {
		return err
	}
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, null.Close()) }()
	fmt.Println("| pattern | matches | matching | with reading and printing | fzf | ratios |\n| --- | --- | --- | --- | --- | --- |")
	slow := false
	for _, pattern := range patterns {
		var matching, whole, theirs []time.Duration
		matches := 0
		for range runs {
			began := time.Now()
			found, took, err := filterFile(pattern, input.Name(), null)
			if err != nil {
				return err
			}
			matches, matching, whole = found, append(matching, took), append(whole, time.Since(began))
			if _, err := input.Seek(0, io.SeekStart); err != nil {
				return err
			}
			began = time.Now()
			if err := fzf(pattern, input, null); err != nil {
				return err
			}
			theirs = append(theirs, time.Since(began))
		}
		m, w, f := median(matching), median(whole), median(theirs)
		fmt.Printf("| `%s` | %d | %.0f ms | %.0f ms | %.0f ms | %.2f, %.2f |\n", pattern, matches, m, w, f, m/f, w/f)
		slow = slow || m > f/2
	}
	if slow {
		return errors.New("matching takes more than half of fzf's time in some row")
	}
	return nil
}

// writeLines writes the paths under GOROOT again and again, each time under another directory.
func writeLines(out io.Writer) error {
	tree, err := goroot()
	if err != nil {
		return err
	}
	files, err := paths(tree)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(out)
	for i := range lineCount {
		fmt.Fprintf(w, "v%d/%s\n", i/len(files), files[i%len(files)])
	}
	return w.Flush()
}

// filterFile does all that fzf --filter does, and says how long the matching and ranking took.
func filterFile(pattern, name string, out io.Writer) (matches int, took time.Duration, err error) {
	content, err := os.ReadFile(name)
	if err != nil {
		return 0, 0, err
	}
	lines := strings.Split(strings.TrimSuffix(string(content), "\n"), "\n")
	began := time.Now()
	order := fuzzy.Filter(context.Background(), pattern, len(lines), func(i int) string { return lines[i] })
	took = time.Since(began)
	w := bufio.NewWriter(out)
	for _, i := range order {
		fmt.Fprintln(w, lines[i])
	}
	return len(order), took, w.Flush()
}

// median is in milliseconds.
func median(times []time.Duration) float64 {
	slices.Sort(times)
	return times[len(times)/2].Seconds() * 1000
}
