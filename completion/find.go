package completion

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"time"
)

const (
	// maxFound is how many names Find reads, so that a search from / ends soon.
	maxFound = 200_000
	// keptFor is how long a listing may serve the further keys of one word.
	keptFor = 5 * time.Second
)

// Find searches a whole tree, such as os.DirFS("."), for the paths that match the word as in Fuzzy:
// hand finds src/deep/handler.go.
//
// It reads the 200,000 names nearest to the root, and says so in the Usage if there are more. It follows no link,
// and leaves out .git, .hg, .svn and directories that it cannot read. Hidden names need match-hidden-files,
// or a word in which a name begins with a dot.
func Find(tree fs.FS) Completer { return &finder{tree: tree} }

type finder struct {
	tree fs.FS
	last atomic.Pointer[search]
}

// A search is the answer to one request, which the next narrows if it goes on with the same word.
type search struct {
	before  string // the text before the word
	pattern string
	hidden  bool
	read    time.Time
	paths   []string // those that match, nearest to the root first; a directory's ends in a slash
	cut     bool     // the tree has more names than were read
}

func (f *finder) Complete(ctx context.Context, req Request) (Result, error) {
	pattern := req.forFiles().fuzzyPattern(strings.TrimPrefix(filepath.ToSlash(req.Word), "./"))
	s := search{
		before: req.Text[:req.Start], pattern: pattern, read: time.Now(),
		hidden: req.Files.MatchHidden || strings.Contains("/"+pattern, "/."),
	}
	last := f.last.Load()
	if last != nil && s.narrows(last) {
		s.read, s.paths, s.cut = last.read, last.paths, last.cut
	} else if err := s.walk(ctx, f.tree); err != nil {
		return Result{}, err
	}
	all := s.paths
	var kept []int
	result, err := ranked(ctx, pattern, len(all), func(i int) string { return all[i] }, func(i int) Candidate {
		kept = append(kept, i)
		return Candidate{Text: all[i], Partial: strings.HasSuffix(all[i], "/")}
	})
	if err != nil {
		return Result{}, err
	}
	slices.Sort(kept)
	s.paths = make([]string, len(kept))
	for at, i := range kept {
		s.paths[at] = all[i]
	}
	f.last.Store(&s)
	if s.cut {
		result.Usage = fmt.Sprintf("only the first %d names were searched", maxFound)
	}
	return result, nil
}

func (s *search) narrows(last *search) bool {
	longer := len(s.pattern) > len(last.pattern) && strings.HasPrefix(s.pattern, last.pattern)
	return longer && s.before == last.before && s.hidden == last.hidden && s.read.Sub(last.read) < keptFor
}

// walk lists the tree level by level, so that the limit cuts off its deepest names.
func (s *search) walk(ctx context.Context, tree fs.FS) error {
	left := maxFound
	for queue := []string{"."}; len(queue) > 0 && !s.cut; queue = queue[1:] {
		dir := queue[0]
		entries, err := readSome(ctx, tree, dir, left+1)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil && dir == "." {
			return fmt.Errorf("cannot search for files: %w", err)
		}
		if len(entries) > left {
			entries, s.cut = entries[:left], true
		}
		left -= len(entries)
		for _, entry := range entries {
			name := entry.Name()
			switch found := path.Join(dir, name); {
			case name == ".git" || name == ".hg" || name == ".svn":
			case !s.hidden && strings.HasPrefix(name, "."):
			case entry.IsDir():
				s.paths, queue = append(s.paths, found+"/"), append(queue, found)
			default:
				s.paths = append(s.paths, found)
			}
		}
	}
	return nil
}

// readSome returns entries of a directory, sorted by name. It stops once it has limit of them, or ctx is done.
func readSome(ctx context.Context, tree fs.FS, name string, limit int) (entries []fs.DirEntry, err error) {
	const batchSize = 1024
	file, err := tree.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written
	dir, ok := file.(fs.ReadDirFile)
	if !ok {
		return fs.ReadDir(tree, name)
	}
	for err == nil && len(entries) < limit && ctx.Err() == nil {
		var batch []fs.DirEntry
		batch, err = dir.ReadDir(batchSize)
		entries = append(entries, batch...)
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return entries, err
}
