package cobrashell

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"github.com/readline/readline/history"
)

const historyLimit = 10_000

// openHistory returns the history at path, or for "" that of the named program. With an error it returns one in memory.
func openHistory(path, program string) (*history.History, error) {
	opts := history.Options{Limit: historyLimit, SkipRepeats: true, SkipLeadingSpace: true}
	var kept *history.History
	path, err := prepareHistoryFile(path, program)
	if err == nil {
		kept, err = history.OpenWith(path, opts)
	}
	if err != nil {
		return history.NewWith(opts), err
	}
	return kept, nil
}

// prepareHistoryFile fills in the default path, and makes the folder.
func prepareHistoryFile(path, program string) (string, error) {
	if path == os.DevNull {
		return path, nil
	}
	if path == "" {
		state, err := stateFolder()
		if err != nil {
			return "", err
		}
		// Some roots have no name, and some have os.Args[0].
		name := strings.TrimSuffix(filepath.Base(cmp.Or(program, os.Args[0])), ".exe")
		path = filepath.Join(state, name, "shell_history")
	}
	return path, os.MkdirAll(filepath.Dir(path), 0o700)
}

func stateFolder() (string, error) {
	if dir := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(dir) { // XDG says to ignore a relative one
		return dir, nil
	}
	if onWindows {
		return os.UserCacheDir() // which is %LocalAppData%
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state"), err
}
