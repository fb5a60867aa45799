package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/readline/readline/tools/compare/conformance"
)

// caseFlags declares the flags that choose cases. The result returns those in the named files, or else generates some.
func caseFlags(flags *flag.FlagSet) func() ([]conformance.Case, error) {
	only := flags.String("only", strings.Join(conformance.Suites(), ","), "suites or `families` to generate")
	seed := flags.Uint64("seed", 1, "seed of the generated cases")
	count := flags.Uint("n", 100, "generated cases in each family")
	return func() (cases []conformance.Case, err error) {
		if flags.NArg() == 0 {
			cases, err = conformance.Generate(strings.Split(*only, ","), *seed, int(*count))
		} else {
			cases, err = readCases(flags.Args())
		}
		if err == nil && len(cases) == 0 {
			err = errors.New("no cases to play")
		}
		return cases, err
	}
}

func readCases(paths []string) (cases []conformance.Case, err error) {
	for _, path := range paths {
		var file []byte
		if path == "-" {
			file, err = io.ReadAll(os.Stdin)
		} else {
			file, err = os.ReadFile(path)
		}
		if err != nil {
			return nil, err
		}
		recordings, err := conformance.Parse(file)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		for _, r := range recordings {
			cases = append(cases, r.Case)
		}
	}
	return cases, nil
}
