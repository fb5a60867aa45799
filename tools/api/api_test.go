// Package api holds the exported names of the module to api.txt, where each is a promise.
package api

import (
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/golden"
)

const (
	module = "github.com/readline/readline"
	record = "../../api.txt"
)

// With -update the record only grows, so a name that is removed or changed keeps failing.
func TestTheSurfaceIsAsRecorded(t *testing.T) {
	data, err := os.ReadFile(record)
	if err != nil {
		t.Fatal(err)
	}
	promised, present := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\r' || r == '\n' }), surface(t)
	for _, line := range promised {
		if !slices.Contains(present, line) {
			t.Errorf("removed or changed: %s", line)
		}
	}
	if *golden.Update && !t.Failed() {
		if err := os.WriteFile(record, []byte(strings.Join(present, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
		return
	}
	for _, line := range present {
		if !slices.Contains(promised, line) {
			t.Errorf("not in api.txt; if it is meant to stay for good, run this test with -update: %s", line)
		}
	}
}

func TestTheRootLinksOnlyTheCoreDependencies(t *testing.T) {
	want := []string{
		"github.com/clipperhouse/uax29/v2", // through go-runewidth
		"github.com/mattn/go-runewidth", "github.com/rivo/uniseg", module, "github.com/xo/terminfo", "golang.org/x/sys", "golang.org/x/term",
	}
	got := strings.Fields(goList(t, "-deps", "-f", "{{with .Module}}{{.Path}}{{end}}", module))
	if slices.Sort(got); !slices.Equal(slices.Compact(got), want) {
		t.Errorf("the root package links %q", slices.Compact(got))
	}
}

// goList asks about this module alone, and about Linux, so that the answer is the same everywhere.
func goList(t *testing.T, args ...string) string {
	t.Helper()
	cmd := exec.Command("go", append([]string{"list"}, args...)...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS=linux", "GOWORK=off"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

// surface returns a line for each exported name, field and method of the public packages.
// Those that name a type from internal/ are the library's own, and are not promised.
func surface(t *testing.T) (lines []string) {
	for dir := range strings.Lines(goList(t, "-f", "{{.Dir}}", module+"/...")) {
		if _, err := os.ReadDir(strings.TrimSpace(dir)); err != nil { // so that go test forgets its result when a file changes
			t.Fatal(err)
		}
	}
	compiled := map[string]string{}
	for line := range strings.Lines(goList(t, "-export", "-f", "{{.Name}} {{.ImportPath}} {{.Export}}", module+"/...")) {
		name, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		if path, file, _ := strings.Cut(rest, " "); name != "main" && !strings.Contains(path, "/internal/") && !strings.Contains(path, "/tools/") {
			compiled[path] = file
		}
	}
	from := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
	for path := range compiled {
		pkg, err := from.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				for _, line := range describe(pkg.Scope().Lookup(name)) {
					if !strings.Contains(line, "internal/") {
						lines = append(lines, short(pkg)+": "+line)
					}
				}
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func short(pkg *types.Package) string {
	return strings.TrimPrefix(strings.TrimPrefix(pkg.Path(), module+"/"), "github.com/readline/")
}

func describe(object types.Object) []string {
	switch o := object.(type) {
	case *types.Const:
		line, value := "const "+o.Name()+" "+spell(o.Type(), o.Pkg()), o.Val().ExactString()
		if strings.Contains(value, `\n`) { // a preset of init-file lines may gain others
			return []string{line}
		}
		return []string{line + " = " + value}
	case *types.TypeName:
		return describeType(o)
	case *types.Func:
		return []string{"func " + o.Name() + strings.TrimPrefix(spell(o.Type(), o.Pkg()), "func")}
	}
	return []string{"var " + object.Name() + " " + spell(object.Type(), object.Pkg())}
}

// describeType gives an interface one line, since a method more would break those who implement it.
func describeType(o *types.TypeName) (lines []string) {
	head := "type " + o.Name() + " "
	if fields, ok := o.Type().Underlying().(*types.Struct); ok {
		lines = append(lines, head+"struct")
		for f := range fields.Fields() {
			if f.Exported() {
				lines = append(lines, head+"field "+f.Name()+" "+spell(f.Type(), o.Pkg()))
			}
		}
	} else {
		lines = append(lines, head+spell(o.Type().Underlying(), o.Pkg()))
	}
	byValue := types.NewMethodSet(o.Type())
	for m := range types.NewMethodSet(types.NewPointer(o.Type())).Methods() {
		kind := "method "
		if byValue.Lookup(o.Pkg(), m.Obj().Name()) == nil {
			kind = "pointer method "
		}
		if m.Obj().Exported() {
			lines = append(lines, head+kind+m.Obj().Name()+strings.TrimPrefix(spell(m.Type(), o.Pkg()), "func"))
		}
	}
	return lines
}

func spell(t types.Type, within *types.Package) string {
	if f, ok := t.(*types.Signature); ok { // the names of parameters may change
		t = types.NewSignatureType(nil, nil, nil, unnamed(f.Params()), unnamed(f.Results()), f.Variadic())
	}
	return types.TypeString(t, func(pkg *types.Package) string {
		if pkg == within {
			return ""
		}
		return short(pkg)
	})
}

func unnamed(list *types.Tuple) *types.Tuple {
	var vars []*types.Var
	for v := range list.Variables() {
		vars = append(vars, types.NewParam(token.NoPos, nil, "", v.Type()))
	}
	return types.NewTuple(vars...)
}
