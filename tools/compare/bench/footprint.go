package bench

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"

	"github.com/readline/readline/tools/compare/driver"
)

// host is a program that already uses fmt and os/exec. It takes further imports and statements.
const host = `package main

import (
	"fmt"
	"os"
	"os/exec"
	%s
)

func main() {
	if len(os.Args) > 1 {
		fmt.Println(exec.Command(os.Args[1]).Run())
		%s
	}
}
`

// hosts holds the bare program first. The linker drops what an import alone leaves unreachable, hence the last.
var hosts = []struct{ name, imports, statements string }{
	{name: "fmt and os/exec alone"},
	{"added by importing the library", `_ "github.com/readline/readline"`, ""},
	{"added by reading a line with it", `"context"; "github.com/readline/readline"`,
		`ed, _ := readline.New(readline.Options{}); fmt.Println(ed.ReadLine(context.Background(), "> "))`},
}

// A footprint is what a program costs before its main function runs.
type footprint struct {
	initMillis, megabytes float64
	contents
}

// Footprint writes a Markdown table of what the library adds to a program's package initialization and binary,
// and reports whether both are under their targets.
func Footprint(w io.Writer, b driver.Builder, rounds int) (held bool, err error) {
	limit := footprint{initMillis: 0.5, megabytes: 3.7}
	prints := make([]footprint, len(hosts))
	for i, h := range hosts {
		prints[i], err = measureProgram(b, fmt.Sprintf(host, h.imports, h.statements), rounds)
		if err != nil {
			return false, err
		}
	}
	row := func(name string, f footprint) {
		fmt.Fprintf(w, "| %s | %.2f ms | %.2f MB |\n", name, f.initMillis, f.megabytes)
	}
	fmt.Fprintln(w, "| program | package initialization | binary |\n| --- | ---: | ---: |")
	row(hosts[0].name, prints[0])
	held = true
	for i := 1; i < len(hosts); i++ {
		added := footprint{initMillis: prints[i].initMillis - prints[0].initMillis, megabytes: prints[i].megabytes - prints[0].megabytes}
		row(hosts[i].name, added)
		held = held && added.initMillis < limit.initMillis && added.megabytes < limit.megabytes
	}
	row("target: adds less than", limit)
	bare, reading := prints[0], prints[len(prints)-1]
	printGrowth(w, "part of the file", bare.parts, reading.parts, 0)
	printGrowth(w, "machine code of", bare.code, reading.code, 15_000)
	printGrowth(w, "symbol", bare.symbols, reading.symbols, 4_000)
	return held, nil
}

// measureProgram builds in the library's own module, so that the peers' requirements do not raise its dependencies.
func measureProgram(b driver.Builder, source string, rounds int) (footprint, error) {
	binary := filepath.Join(b.Out, "host")
	if err := os.WriteFile(binary+".go", []byte(source), 0o600); err != nil {
		return footprint{}, err
	}
	if err := driver.GoBuild(b.Root, binary+".go", binary); err != nil {
		return footprint{}, err
	}
	info, err := os.Stat(binary)
	if err != nil {
		return footprint{}, err
	}
	times := make([]float64, rounds)
	for i := range times {
		cmd := exec.Command(binary)
		cmd.Env = []string{"GODEBUG=inittrace=1", "LC_ALL=C.UTF-8"}
		trace, err := cmd.CombinedOutput()
		if err != nil {
			return footprint{}, fmt.Errorf("%v: %w\n%s", cmd, err, trace)
		}
		times[i], err = initMillis(string(trace))
		if err != nil {
			return footprint{}, err
		}
	}
	inside, err := readContents(binary)
	return footprint{median(times), float64(info.Size()) / 1e6, inside}, err
}

var initLine = regexp.MustCompile(`(?m)^init \S+ @\S+ ms, (\S+) ms clock`)

// initMillis adds up the packages' times in the output of GODEBUG=inittrace=1.
func initMillis(trace string) (total float64, err error) {
	packages := initLine.FindAllStringSubmatch(trace, -1)
	if packages == nil {
		return 0, fmt.Errorf("no package in the initialization trace %q", trace)
	}
	for _, match := range packages {
		ms, err := strconv.ParseFloat(match[1], 64)
		if err != nil {
			return 0, err
		}
		total += ms
	}
	return total, nil
}
