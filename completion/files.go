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

// separators are the characters that end the name of a directory.
const separators = "/" + string(os.PathSeparator)

// Files completes the names of files, from the working directory or from ~, as GNU Readline does.
// If no file begins with a word such as ~na, it completes the name of a user, as bash does.
// On Windows it ignores case.
func Files() Completer { return Func(completeFiles) }

// forFiles returns the request with the file system's rule for case.
func (r Request) forFiles() Request {
	r.IgnoreCase = r.IgnoreCase || onWindows
	return r
}

// matchesName is Matches for the name of a file, which no character before the word is part of.
func (r Request) matchesName(name string) bool {
	r = r.forFiles()
	return r.begins(name)
}

func completeFiles(ctx context.Context, req Request) (Result, error) {
	dir, name := splitPath(req)
	found, err := filesIn(ctx, req, dir, name)
	if len(found) == 0 && err == nil && dir.shown == "" && len(name) > 1 && name[0] == '~' {
		found = users(req)
	}
	return Result{Candidates: found}, err
}

// A directory has a path to open and a path to put in the line. Each is empty or ends in a separator.
type directory struct{ path, shown string }

// splitPath returns the directory that the request's word names, and what follows it.
func splitPath(req Request) (dir directory, name string) {
	dir.shown, name = cutDirectory(req.Word)
	dir.path = tilde.Expand(dir.shown, req.Files.getenv)
	if req.Files.ExpandTilde {
		dir.shown = dir.path
	}
	return dir, name
}

// cutDirectory cuts path after its last separator.
func cutDirectory(path string) (dir, name string) {
	split := strings.LastIndexAny(path, separators) + 1
	return path[:split], path[split:]
}

// filesIn returns the files of dir whose names begin with typed.
func filesIn(ctx context.Context, req Request, dir directory, typed string) (found []Candidate, err error) {
	req.Word = typed
	colors := lscolors.Parse(req.Files.getenv("LS_COLORS"))
	for _, name := range namesIn(dir.path, typed, req.Files.MatchHidden) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if req.matchesName(name) {
			c := Candidate{Text: dir.shown + name, Display: name}
			req.Files.describe(&c, dir.path+name, name == typed, colors)
			if c.Suffix != "" && dir.shown != "" { // the separator that the user types
				c.Suffix = dir.shown[len(dir.shown)-1:]
			}
			found = append(found, c)
		}
	}
	return found, ctx.Err()
}

// users returns the words of the form ~name that match.
func users(req Request) (found []Candidate) {
	for _, name := range tilde.Users(req.Files.getenv, func(name string) bool { return req.matchesName("~" + name) }) {
		found = append(found, Candidate{Text: "~" + name, Suffix: "/", Partial: true})
	}
	return found
}

func (s FileSettings) getenv(name string) string {
	if s.Getenv == nil {
		return os.Getenv(name)
	}
	return s.Getenv(name)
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
