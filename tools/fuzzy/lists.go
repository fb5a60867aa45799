package main

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strings"
)

func goroot() (fs.FS, error) {
	out, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("go env GOROOT: %w", err)
	}
	return os.DirFS(strings.TrimSpace(string(out))), nil
}

func paths(tree fs.FS) (all []string, err error) {
	err = fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			all = append(all, name)
		}
		return err
	})
	return all, err
}

var (
	apiLine     = regexp.MustCompile(`(?m)^pkg ([\w/]+)[^,\n]*, (?:func|type|const|var|method \(\*?(\w+)[^)\n]*\)) (\w+)`)
	declaration = regexp.MustCompile(`(?m)^(?:func|type|const|var) (?:\(\w+ \*?([A-Z]\w*)\) )?([A-Z]\w*)`)
)

// names returns names such as net/http.Server.Serve: from the files in api/ if there are any, or else from the Go source.
func names(tree fs.FS, files []string) ([]string, error) {
	hasAPI := slices.Contains(files, "api/go1.txt")
	found := map[string]bool{}
	add := func(parts ...string) {
		found[strings.Join(slices.DeleteFunc(parts, func(p string) bool { return p == "" }), ".")] = true
	}
	for _, file := range files {
		isAPI := strings.HasPrefix(file, "api/go1")
		if hasAPI && !isAPI || !hasAPI && path.Ext(file) != ".go" {
			continue
		}
		content, err := fs.ReadFile(tree, file)
		if err != nil {
			return nil, err
		}
		for _, m := range apiLine.FindAllStringSubmatch(string(content), -1) {
			add(m[1:]...)
		}
		for _, m := range declaration.FindAllStringSubmatch(string(content), -1) {
			add(path.Base(path.Dir(file)), m[1], m[2])
		}
	}
	return slices.Sorted(maps.Keys(found)), nil
}
