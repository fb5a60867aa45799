package config

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/readline/readline/internal/textfile"
	"github.com/readline/readline/internal/tilde"
	"github.com/readline/readline/keymap"
)

const (
	maxFileSize     = 4 << 20
	maxIncludeDepth = 16
	// maxFiles bounds files that include each other many times within the depth allowed.
	maxFiles = 1024
)

// Load reads the user's init file over the present settings: Setup.InitFile, or $INPUTRC,
// or ~/.inputrc, or /etc/inputrc. A bad line never stops the rest; see Diagnostics.
// The error is for a file that was named and cannot be read.
// It is for the library's own use.
func (c *Config) Load() error {
	r := reader{Config: c}
	named := cmp.Or(c.setup.InitFile, c.Getenv("INPUTRC"))
	paths := []string{"~/.inputrc", "/etc/inputrc"}
	if named != "" {
		paths = []string{named}
	}
	c.resetKeymap()
	var failure error
	for _, path := range paths {
		path = tilde.Expand(path, c.Getenv)
		err := r.file(path)
		if err == nil {
			break
		}
		if named != "" || !errors.Is(err, fs.ErrNotExist) {
			r.found = append(r.found, Diagnostic{File: path, Cause: err.Error()})
		}
		if named != "" {
			failure = &fs.PathError{Op: "read init file", Path: path, Err: err}
		}
	}
	for _, name := range []string{keymap.Emacs, keymap.ViInsert, keymap.ViCommand} {
		c.keymaps[name].OfferCursorKeys()
	}
	c.resetKeymap()
	c.mu.Lock()
	defer c.mu.Unlock()
	c.diagnostics = r.found
	return failure
}

// Apply reads text as lines of an init file. Every good line takes effect; the error joins
// a Diagnostic for each bad one, with name as its File.
func (c *Config) Apply(name, text string) error {
	r := reader{Config: c}
	r.text(name, text)
	errs := make([]error, len(r.found))
	for i, d := range r.found {
		errs[i] = d
	}
	return errors.Join(errs...)
}

func (r *reader) file(path string) error {
	info, err := os.Stat(path)
	switch {
	case path == os.DevNull:
		return nil
	case err != nil:
		return bare(err)
	case info.IsDir():
		return errors.New("is a directory")
	case slices.ContainsFunc(r.open, func(outer fs.FileInfo) bool { return os.SameFile(outer, info) }):
		return errors.New("includes itself")
	case len(r.open) > maxIncludeDepth:
		return errors.New("$include nests more than 16 levels deep")
	case r.files == maxFiles:
		return errors.New("more than 1024 files are included")
	}
	r.files++
	data, err := readLimited(path)
	if err != nil {
		return bare(err)
	}
	r.open = append(r.open, info)
	r.text(path, string(textfile.Decode(data)))
	r.open = r.open[:len(r.open)-1]
	return nil
}

func readLimited(path string) (data []byte, err error) {
	f, err := os.OpenFile(path, os.O_RDONLY|withoutWaiting, 0)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, f.Close()) }()
	data, err = io.ReadAll(io.LimitReader(f, maxFileSize+1))
	if len(data) > maxFileSize {
		return nil, errors.New("is larger than the limit of 4 MiB")
	}
	return data, err
}

// bare drops the path from an error, for a message that already names it.
func bare(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// include reads a file for $include. A relative path that is not in the working directory,
// where GNU Readline looks, is sought beside the including file.
func (r *reader) include(from, path string) error {
	path = tilde.Expand(path, r.Getenv)
	err := r.file(path)
	if errors.Is(err, fs.ErrNotExist) && !filepath.IsAbs(path) {
		return r.file(filepath.Join(filepath.Dir(from), path))
	}
	return err
}
