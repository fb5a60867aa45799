//go:build proof && linux

package proof

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/readline/readline/internal/console"
)

const twoForks = `package main

import (
	"fmt"
	"os"

	abiosoft "github.com/abiosoft/readline"
	chzyer "github.com/chzyer/readline"
)

func main() {
	abiosoft.Stdout = os.Stderr
	var cfg chzyer.Config
	fmt.Println(cfg.Init(), cfg.Stdout == os.Stderr)
}
`

// Go refuses one folder for two module paths, unless it is spelled in two ways.
func TestTwoForksInOneBuild(t *testing.T) {
	dir := newModule(t)
	console.Must(t, os.WriteFile(filepath.Join(dir, "main.go"), []byte(twoForks), 0o600))
	replace(t, dir, chzyer, "chzyer")
	run(t, dir, "", "go", "mod", "edit", "-replace", "github.com/abiosoft/readline="+root(t)+"/compat/replace/chzyer/")
	run(t, dir, "", "go", "mod", "tidy")
	console.Equal(t, run(t, dir, "", "go", "run", "."), "<nil> true\n")
}
