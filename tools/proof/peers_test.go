//go:build proof && linux

package proof

import (
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

// A suite is the tests of a peer's public API, which are taken from the module cache when the proof runs.
type suite struct {
	peer    string
	version string
	compat  string
	folder  string // of the package in the module
	files   []string
	private []string // tests in those files that reach into the peer
	prelude string   // declares a private name that is no more than a public one
	passes  []string
}

func TestThePeersOwnTests(t *testing.T) {
	for name, s := range map[string]suite{
		"chzyer": {
			peer: chzyer, version: "v1.5.1", compat: "chzyer",
			files: []string{"complete_segment_test.go", "readline_test.go", "runes_test.go"}, prelude: "var runes Runes",
			passes: []string{"TestAggRunes", "TestRace", "TestRetSegment", "TestRuneWidth", "TestSegmentCompleter", "TestSplitSegment"},
		},
		"runes": {
			peer: chzyer, version: "v1.5.1", compat: "chzyer", folder: "runes",
			files: []string{"runes_test.go"}, passes: []string{"TestAggRunes", "TestRuneWidth"},
		},
		"liner": {
			peer: "github.com/peterh/liner", version: "v1.2.3", compat: "liner",
			files: []string{"line_test.go", "race_test.go"}, private: []string{"TestColumns", "TestPromptTooNarrowFallback"},
			passes: []string{"ExampleState_WriteHistory", "TestAppend", "TestHistory", "TestWriteHistory"},
		},
	} {
		t.Run(name, s.run)
	}
}

func (s suite) run(t *testing.T) {
	module := s.peer + "@" + s.version
	dir, published := newModule(t, module), filepath.Join(download(t, module), s.folder)
	for _, name := range s.files {
		console.Must(t, os.WriteFile(filepath.Join(dir, name), []byte(s.outside(t, filepath.Join(published, name))), 0o600))
	}
	if s.prelude != "" {
		prelude := "package proof\nimport . " + strconv.Quote(s.peer) + "\n" + s.prelude
		console.Must(t, os.WriteFile(filepath.Join(dir, "prelude_test.go"), []byte(prelude), 0o600))
	}
	replace(t, dir, s.peer, s.compat)
	var passed []string
	for line := range strings.Lines(run(t, dir, "", "go", "test", "-mod=mod", "-race", "-vet=off", "-v", ".")) {
		if result, ok := strings.CutPrefix(line, "--- PASS: "); ok {
			passed = append(passed, strings.Fields(result)[0])
		}
	}
	slices.Sort(passed)
	console.Equal(t, passed, s.passes)
}

// outside returns a file of tests as it would be written outside the peer's package, without the private tests.
func (s suite) outside(t *testing.T, filename string) string {
	t.Helper()
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, filename, nil, parser.ParseComments)
	console.Must(t, err)
	file.Name.Name = "proof"
	file.Decls = slices.DeleteFunc(file.Decls, func(decl ast.Decl) bool {
		function, ok := decl.(*ast.FuncDecl)
		return ok && slices.Contains(s.private, function.Name.Name)
	})
	dropUnusedImports(file)
	var source strings.Builder
	console.Must(t, format.Node(&source, positions, file))
	if s.prelude != "" && strings.Contains(source.String(), strings.Fields(s.prelude)[1]+".") {
		return source.String() // it reaches the peer through the prelude alone
	}
	dotImport := "\nimport . " + strconv.Quote(path.Join(s.peer, s.folder))
	return strings.Replace(source.String(), "package proof", "package proof"+dotImport, 1)
}

func dropUnusedImports(file *ast.File) {
	used := map[string]bool{}
	ast.Inspect(file, func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok {
			used[name.Name] = true
		}
		return true
	})
	for _, spec := range file.Imports {
		if !used[path.Base(strings.Trim(spec.Path.Value, `"`))] {
			spec.Name = ast.NewIdent("_")
		}
	}
}
