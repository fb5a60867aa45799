package bench

import (
	"debug/elf"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// codeByPackage adds up the sizes of a program's functions.
func codeByPackage(binary string) (code map[string]int, err error) {
	file, err := elf.Open(binary)
	if err != nil {
		return nil, err
	}
	symbols, err := file.Symbols()
	code = map[string]int{}
	for _, symbol := range symbols {
		if elf.ST_TYPE(symbol.Info) == elf.STT_FUNC {
			code[packageOf(symbol.Name)] += int(symbol.Size)
		}
	}
	return code, errors.Join(err, file.Close())
}

// packageOf counts the standard library as one, and so our dependencies.
func packageOf(symbol string) string {
	rest, ours := strings.CutPrefix(symbol, "github.com/readline/")
	switch {
	case ours:
		name, _, _ := strings.Cut(rest, ".")
		return strings.TrimPrefix(name, "readline/")
	case strings.HasPrefix(symbol, "github.com/"), strings.HasPrefix(symbol, "golang.org/"):
		return "dependencies"
	}
	return "standard library"
}

// printGrowth writes the code that each package adds, the largest first.
func printGrowth(w io.Writer, before, after map[string]int) {
	const least = 15_000
	added := func(name string) int { return after[name] - before[name] }
	names, rest := slices.Sorted(maps.Keys(after)), 0
	slices.SortStableFunc(names, func(a, b string) int { return added(b) - added(a) })
	fmt.Fprintln(w, "\n| package | code added |\n| --- | ---: |")
	for _, name := range names {
		if added(name) >= least {
			fmt.Fprintf(w, "| %s | %d kB |\n", name, added(name)/1000)
		} else {
			rest += added(name)
		}
	}
	fmt.Fprintf(w, "| the others | %d kB |\n", rest/1000)
}
