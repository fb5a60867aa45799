//go:build proof

// Package xtermjs_test runs the editor on xterm.js, the terminal of VS Code. It needs Node.js and npm,
// and installs its packages in the user's cache directory:
//
//	go test -tags proof ./tools/xtermjs
package xtermjs_test

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/readline/readline/term"
)

//go:embed emulator.js
var script string

var npmPackages = []string{"@xterm/headless@6.0.0", "@xterm/addon-unicode11@0.9.0"}

// A screen is the scrollback and the rows on show, with the cursor's place in them.
type screen struct {
	Text     string
	Row, Col int
}

func (s screen) String() string {
	return fmt.Sprintf("%s\n(the cursor is in row %d, column %d)", s.Text, s.Row, s.Col)
}

type request struct {
	Open   *term.Size `json:"open,omitempty"` // a blank terminal takes the place of the last
	Resize *term.Size `json:"resize,omitempty"`
	Write  []byte     `json:"write,omitempty"`
}

type reply struct {
	Screen  screen
	Answers string
}

// An emulator is a process that runs emulator.js.
type emulator struct {
	mu       sync.Mutex
	requests *json.Encoder
	replies  *json.Decoder
}

// install returns the directory that holds the packages.
func install(t *testing.T) string {
	t.Helper()
	cache, err := os.UserCacheDir()
	if err != nil {
		t.Fatal(err)
	}
	dir := filepath.Join(cache, "readline-xtermjs")
	args := append([]string{"install", "--prefix", dir, "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"}, npmPackages...)
	output, err := exec.CommandContext(t.Context(), "npm", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("npm %s: %v\n%s", strings.Join(args, " "), err, output)
	}
	return filepath.Join(dir, "node_modules")
}

func startEmulator(t *testing.T) *emulator {
	t.Helper()
	node := exec.CommandContext(t.Context(), "node", "--eval", script)
	node.Env, node.Stderr = append(os.Environ(), "NODE_PATH="+install(t)), os.Stderr
	in, err := node.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := node.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	err = node.Start()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = node.Wait() }) // the test's context has killed it
	return &emulator{requests: json.NewEncoder(in), replies: json.NewDecoder(out)}
}

func (e *emulator) do(req request) (r reply, err error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	err = e.requests.Encode(req)
	if err == nil {
		err = e.replies.Decode(&r)
	}
	return r, err
}
