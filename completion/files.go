package completion

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/readline/readline/internal/lscolors"
	"github.com/readline/readline/internal/tilde"
)

// FileSettings are the user's variables for completing file names.
type FileSettings struct {
	MatchHidden              bool
	MarkDirectories          bool
	MarkSymlinkedDirectories bool
	VisibleStats             bool
	ColoredStats             bool
	ExpandTilde              bool
	// Getenv gives HOME and LS_COLORS; nil means os.Getenv.
	Getenv func(string) string
}

// Files completes the names of files, from the working directory or from ~.
func Files() Completer { return Func(completeFiles) }

func completeFiles(ctx context.Context, req Request) (Result, error) {
	settings := req.Files
	if settings.Getenv == nil {
		settings.Getenv = os.Getenv
	}
	typed := req.Word
	split := strings.LastIndexAny(typed, "/"+string(os.PathSeparator)) + 1
	shown, dir := typed[:split], tilde.Expand(typed[:split], settings.Getenv)
	if settings.ExpandTilde {
		shown = dir
	}
	req.Word = typed[split:]
	colors := lscolors.Parse(settings.Getenv("LS_COLORS"))
	var result Result
	for _, name := range namesIn(dir, req.Word, settings.MatchHidden) {
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		if !req.Matches(name) {
			continue
		}
		c := Candidate{Text: shown + name, Display: name}
		settings.describe(&c, dir+name, name == req.Word, colors)
		result.Candidates = append(result.Candidates, c)
	}
	return result, nil
}

// namesIn lists a directory. One that cannot be read has nothing to offer, which is no error.
func namesIn(dir, typed string, hidden bool) (names []string) {
	if strings.HasPrefix(typed, ".") || typed != "" && hidden {
		names = []string{".", ".."}
	}
	entries, err := os.ReadDir(dir + ".")
	if err != nil && len(entries) == 0 {
		return nil
	}
	for _, entry := range entries {
		if hidden || entry.Name()[0] != '.' || strings.HasPrefix(typed, ".") {
			names = append(names, entry.Name())
		}
	}
	return names
}

// describe sets what follows a file's name on the line and in a list.
func (s FileSettings) describe(c *Candidate, path string, typedWhole bool, colors lscolors.Palette) {
	info, err := os.Lstat(path)
	if err != nil {
		return
	}
	mode, broken := info.Mode(), false
	c.Partial = mode.IsDir()
	if mode&fs.ModeSymlink != 0 {
		target, err := os.Stat(path)
		broken, c.Partial = err != nil, err == nil && target.IsDir()
	}
	if c.Partial && s.MarkDirectories {
		c.Mark = '/'
		if mode.IsDir() || s.MarkSymlinkedDirectories || typedWhole {
			c.Suffix = "/"
		}
	}
	if s.VisibleStats {
		c.Mark = typeMark(mode)
	}
	if s.ColoredStats {
		c.Style = colors.File(filepath.Base(path), mode, broken)
	}
}

func typeMark(mode fs.FileMode) rune {
	switch {
	case mode.IsDir():
		return '/'
	case mode&fs.ModeSymlink != 0:
		return '@'
	case mode&fs.ModeCharDevice != 0:
		return '%'
	case mode&fs.ModeDevice != 0:
		return '#'
	case mode&fs.ModeSocket != 0:
		return '='
	case mode&fs.ModeNamedPipe != 0:
		return '|'
	case mode&0o111 != 0:
		return '*'
	}
	return 0
}
