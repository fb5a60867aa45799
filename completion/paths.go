package completion

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// maxExpansions bounds the directories that one word can stand for, which a cycle of links would multiply.
const maxExpansions = 2000

// Paths is Files, and also lets the start of a directory's name stand for it, as fish and zsh do:
// s/d/h gives src/deep/handler.go. It does so only if the word as typed leads to nothing.
// A directory that may not be read is an error.
func Paths() Completer { return Func(completePaths) }

func completePaths(ctx context.Context, req Request) (Result, error) {
	result, err := completeFiles(ctx, req)
	dir, name := splitPath(req)
	if err != nil || len(result.Candidates) > 0 {
		return result, err
	}
	if req.Word == "~" {
		return Result{Candidates: users(req)}, nil
	}
	file, err := os.Open(dir.path + ".")
	switch {
	case errors.Is(err, fs.ErrPermission):
		return Result{}, fmt.Errorf("cannot read %s: %w", cmp.Or(dir.shown, "."), fs.ErrPermission)
	case err == nil:
		_ = file.Close() // nothing was written
		if name == "" {  // it is there, and empty
			return result, nil
		}
	}
	dirs, err := expand(ctx, req, dir)
	if err != nil {
		return Result{}, err
	}
	for _, d := range dirs {
		found, err := filesIn(ctx, req, d, name)
		if err != nil {
			return Result{}, err
		}
		if name == "" && len(found) == 0 && isDir(d.path) {
			found = []Candidate{{Text: d.shown, Partial: true}}
		}
		for _, c := range found {
			c.Display = "" // the directory tells them apart
			result.Candidates = append(result.Candidates, c)
		}
	}
	return result, nil
}

// expand returns the directories whose path begins, element by element, like that of typed.
func expand(ctx context.Context, req Request, typed directory) ([]directory, error) {
	dirs, rest := []directory{{}}, typed.shown
	if typed.path != typed.shown { // it begins with a home directory
		split := strings.IndexAny(rest, separators) + 1
		dirs[0].shown, rest = rest[:split], rest[split:]
		dirs[0].path = strings.TrimSuffix(typed.path, rest)
	}
	for seen := 0; rest != "" && len(dirs) > 0; {
		split := strings.IndexAny(rest, separators)
		req.Word = rest[:split]
		separator := rest[split : split+1]
		rest = rest[split+1:]
		var below []directory
		for _, d := range dirs {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for _, name := range subdirectories(req, d.path) {
				below = append(below, directory{d.path + name + separator, d.shown + name + separator})
			}
			if seen+len(below) > maxExpansions {
				return nil, fmt.Errorf("%s stands for more than %d directories", typed.shown, maxExpansions)
			}
		}
		dirs, seen = below, seen+len(below)
	}
	return dirs, nil
}

// subdirectories returns the directories in dir that the request's word can stand for.
func subdirectories(req Request, dir string) (names []string) {
	volume := dir == "" && filepath.VolumeName(req.Word) != ""
	if req.Word == "" || req.Word == "." || req.Word == ".." || volume {
		return []string{req.Word}
	}
	entries, err := os.ReadDir(dir + ".")
	if errors.Is(err, fs.ErrPermission) { // it may still be passed through
		return []string{req.Word}
	}
	for _, entry := range entries {
		if req.matchesName(entry.Name()) && isDir(dir+entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	return names
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
