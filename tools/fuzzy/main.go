// Fuzzy measures the fuzzy matcher beside fzf, which must be installed:
//
//	go run ./tools/fuzzy [-seed N] [-queries N] [-root DIRECTORY] rank
//	go run ./tools/fuzzy [-runs N] speed
//
// Rank abbreviates items of real lists, and counts how often the item meant is among the first three.
// Speed filters a million paths. The status is 1 if the matcher ranks worse than fzf on any list and kind
// of abbreviation, or takes more than half of its time on any pattern.
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
)

func main() {
	seed := flag.Uint64("seed", 1, "choose the abbreviations by this `number`")
	queries := flag.Int("queries", 500, "try this `many` of each kind")
	root := flag.String("root", "", "take the paths and the exported Go names from this `directory`, not from GOROOT")
	runs := flag.Int("runs", 5, "give the median of this `many` timings")
	flag.Parse()
	var err error
	switch {
	case *queries < 1 || *runs < 1:
		err = errors.New("-queries and -runs must be at least 1")
	case flag.Arg(0) == "rank":
		err = rank(*root, *seed, *queries)
	case flag.Arg(0) == "speed":
		err = speed(*runs)
	default:
		err = errors.New("say rank or speed")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "fuzzy:", err)
		os.Exit(1)
	}
}

// fzf filters the lines of in with its default settings.
func fzf(pattern string, in io.Reader, out io.Writer) error {
	var complaint bytes.Buffer
	cmd := exec.Command("fzf", "--filter", pattern)
	cmd.Env = append(os.Environ(), "FZF_DEFAULT_OPTS=", "FZF_DEFAULT_OPTS_FILE=")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = in, out, &complaint
	const noMatch = 1
	if err := cmd.Run(); err != nil && cmd.ProcessState.ExitCode() != noMatch {
		return fmt.Errorf("fzf: %w %s", err, strings.TrimSpace(complaint.String()))
	}
	return nil
}
