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

const owner = "github.com/readline/"

// contents says what takes the room in a program's file, in bytes by name.
type contents struct {
	parts   map[string]int // the whole file, by what each section is for
	code    map[string]int // the functions, by package
	symbols map[string]int // each function and variable
}

func readContents(binary string) (contents, error) {
	c := contents{map[string]int{}, map[string]int{}, map[string]int{}}
	file, err := elf.Open(binary)
	if err != nil {
		return c, err
	}
	for _, section := range file.Sections {
		if section.Type != elf.SHT_NOBITS {
			c.parts[partOf(section.Name)] += int(section.FileSize)
		}
	}
	symbols, err := file.Symbols()
	for _, symbol := range symbols {
		if elf.ST_TYPE(symbol.Info) == elf.STT_FUNC {
			c.code[packageOf(symbol.Name)] += int(symbol.Size)
		}
		if int(symbol.Section) < len(file.Sections) && file.Sections[symbol.Section].Type != elf.SHT_NOBITS {
			c.symbols["`"+strings.TrimPrefix(symbol.Name, owner)+"`"] += int(symbol.Size)
		}
	}
	return c, errors.Join(err, file.Close())
}

func partOf(section string) string {
	switch {
	case section == ".text":
		return "machine code"
	case section == ".gopclntab":
		return "tables for stack traces and the collector"
	case section == ".symtab", section == ".strtab", strings.HasPrefix(section, ".debug"):
		return "names and tables for debuggers"
	}
	return "data and type descriptions"
}

// packageOf counts the standard library as one, and so our dependencies.
func packageOf(symbol string) string {
	rest, ours := strings.CutPrefix(symbol, owner)
	switch {
	case ours:
		name, _, _ := strings.Cut(rest, ".")
		return strings.TrimPrefix(name, "readline/")
	case strings.HasPrefix(symbol, "github.com/"), strings.HasPrefix(symbol, "golang.org/"):
		return "dependencies"
	}
	return "standard library"
}

// printGrowth writes the bytes that each name adds, the largest first. Those under least share a row.
func printGrowth(w io.Writer, heading string, before, after map[string]int, least int) {
	added := func(name string) int { return after[name] - before[name] }
	names, rest, others := slices.Sorted(maps.Keys(after)), 0, 0
	slices.SortStableFunc(names, func(a, b string) int { return added(b) - added(a) })
	fmt.Fprintf(w, "\n| %s | added |\n| --- | ---: |\n", heading)
	for _, name := range names {
		switch {
		case added(name) >= least:
			fmt.Fprintf(w, "| %s | %d kB |\n", name, added(name)/1000)
		case added(name) > 0:
			rest, others = rest+added(name), others+1
		}
	}
	if others > 0 {
		fmt.Fprintf(w, "| %d others | %d kB |\n", others, rest/1000)
	}
}
