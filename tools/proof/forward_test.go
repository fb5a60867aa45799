package proof

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

// This test needs no network, so it runs with the others.
func TestTheReplacementsForwardEveryName(t *testing.T) {
	for _, name := range []string{"chzyer", "chzyer/runes", "ergochat", "goprompt", "goprompt/completer", "liner"} {
		console.Equal(t, exported(t, "../../compat/replace/"+name), exported(t, "../../compat/"+name))
	}
}

// exported returns the names that the package in dir declares on any system.
func exported(t *testing.T, dir string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	console.Must(t, err)
	names := map[string]bool{}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		console.Must(t, err)
		ast.FileExports(file)
		ast.Inspect(file, func(node ast.Node) bool {
			switch decl := node.(type) {
			case *ast.FuncDecl:
				if decl.Recv == nil {
					names[decl.Name.Name] = true
				}
			case *ast.TypeSpec:
				names[decl.Name.Name] = true
			case *ast.ValueSpec:
				for _, name := range decl.Names {
					names[name.Name] = true
				}
			default:
				return true
			}
			return false
		})
	}
	if len(names) == 0 {
		t.Fatalf("%s exports nothing", dir)
	}
	return slices.Sorted(maps.Keys(names))
}
