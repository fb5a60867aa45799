package driver

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// home returns the probes' home and working directory, a small tree for filename completion.
// Its path is the same in every run, because expand-tilde puts it on the screen.
var home = sync.OnceValues(func() (string, error) {
	root := filepath.Join(os.TempDir(), fmt.Sprint("readline-home-", os.Getuid()))
	var errs []error
	for _, dir := range []string{"docs/api", "Downloads", "src/core", "src/cmd", ".config", "empty"} {
		errs = append(errs, os.MkdirAll(filepath.Join(root, dir), 0o755))
	}
	for name := range strings.FieldsSeq(`Makefile main.go main_test.go make-all.sh make_one.sh README.md readme.txt
		.profile data.tar docs/guide.md docs/glossary.md src/core/a.go src/cmd/b.go résumé.txt 日本語.txt`) {
		mode := os.FileMode(0o644)
		if strings.HasSuffix(name, ".sh") {
			mode = 0o755
		}
		errs = append(errs, os.WriteFile(filepath.Join(root, name), nil, mode))
	}
	for name, target := range map[string]string{"link-dir": "docs", "link-file": "main.go", "link-broken": "nowhere"} {
		if err := os.Symlink(target, filepath.Join(root, name)); !errors.Is(err, fs.ErrExist) {
			errs = append(errs, err)
		}
	}
	return root, errors.Join(errs...)
})
