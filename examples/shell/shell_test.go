package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/readlinetest"
)

// session runs the shell in an empty directory of its own.
func session(t *testing.T, set settings, test func(t *testing.T, s *readlinetest.Session)) {
	t.Helper()
	home := t.TempDir()
	if err := os.Mkdir(filepath.Join(home, "my docs"), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Chdir(home)
	for _, setting := range os.Environ() {
		// Windows' HOMEPATH and Homebrew's variables would be candidates beside HOME.
		if name, _, _ := strings.Cut(setting, "="); strings.HasPrefix(strings.ToUpper(name), "HOME") {
			t.Setenv(name, "") // to have it put back
			_ = os.Unsetenv(name)
		}
	}
	for _, name := range []string{"HOME", "USERPROFILE", "PATH", "OLDPWD"} {
		t.Setenv(name, home)
	}
	t.Setenv("LC_ALL", "C.UTF-8")
	t.Setenv("NO_COLOR", "1")
	set.inputrc = os.DevNull
	readlinetest.Run(t, 60, 12, func(t *testing.T, s *readlinetest.Session) {
		s.Go(func(ctx context.Context) { _, _ = run(ctx, set, s.Terminal()) })
		test(t, s)
	})
}

// myDocs is how the directory of a session is typed. On Windows a backslash escapes nothing.
func myDocs() string {
	if runtime.GOOS == "windows" {
		return `"my docs"`
	}
	return `my\ docs`
}

func TestCompletesCommandsAndQuotesFiles(t *testing.T) {
	session(t, settings{plain: true, history: os.DevNull}, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("c", "TAB", "m", "TAB", "RET")
		s.WantScreen("~ $ cd "+myDocs()+"/", "my docs $ ▏")
	})
}

func TestKeepsItsHistoryBetweenRuns(t *testing.T) {
	set := settings{plain: true, history: filepath.Join(t.TempDir(), "history")}
	session(t, set, func(_ *testing.T, s *readlinetest.Session) { s.Type("cd .", "RET", "exit", "RET") })
	session(t, set, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("!c", "RET", "history", "RET")
		s.WantScreen("~ $ !c", "cd .", "~ $ history", "    1  cd .", "    2  exit", "    3  cd .", "    4  history", "~ $ ▏")
	})
}

func TestBind(t *testing.T) {
	session(t, settings{plain: true, vi: true, history: os.DevNull}, func(t *testing.T, s *readlinetest.Session) {
		s.Type(`bind '"\C-o": "help"'`, "RET", "bind -s", "RET", "bind -v", "RET", "bind -p", "RET", "bind -l", "RET")
		for _, want := range []string{`"\C-o": "help"`, "set editing-mode vi", `"\e": vi-movement-mode`, "yank-pop"} {
			if !slices.Contains(s.Transcript(), want) {
				t.Errorf("bind did not print %s", want)
			}
		}
	})
}

func TestIndentsAnUnfinishedCommand(t *testing.T) {
	session(t, settings{history: os.DevNull}, func(t *testing.T, s *readlinetest.Session) {
		s.Type("for x in a; do", "RET", "cd", "RET", "done")
		if got, want := strings.Join(s.Transcript()[1:], "\n"), "~ $ for x in a; do\n…   cd\n… done"; got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	})
}

func TestIsComplete(t *testing.T) {
	for text, want := range map[string]bool{
		"ls": true, "ls |": false, "a &&\n": false, "a &": true, "echo 'a": false, `echo a\`: false, "echo if": true,
		"if a; then b": false, "if a; then b; fi": true, "a # it's": true, "a 2>&1": true,
		"cat <<E": false, "cat <<E\n": false, "cat <<E\nif it's\nE": true, "cat <<E\n E": false, "cat <<-'E'\n\tE": true,
		"cat <<A <<B\nA": false, "cat <<A <<B\nA\nB": true, "echo $((1 << 2))": true, "echo $(a": false, "case a in b) c;; esac": true,
	} {
		if got := isComplete(text); got != want {
			t.Errorf("isComplete(%q) = %v", text, got)
		}
	}
}

func TestExportLasts(t *testing.T) {
	t.Setenv("GREETING", "")
	session(t, settings{plain: true, history: os.DevNull}, func(t *testing.T, s *readlinetest.Session) {
		s.Type(`export GREETING="hello $NO_COLOR"`, "RET")
		if os.Getenv("GREETING") != "hello 1" {
			t.Errorf("the variable is %q", os.Getenv("GREETING"))
		}
	})
}

func TestAnInterruptAtThePromptIsNoFailure(t *testing.T) {
	session(t, settings{history: os.DevNull}, func(t *testing.T, s *readlinetest.Session) {
		s.Type("abc", "C-c")
		if got := s.Transcript(); got[len(got)-1] != "~ $" && got[len(got)-1] != "~ $ " {
			t.Errorf("got %q", got)
		}
	})
}

func TestAHistoryThatCannotBeOpenedStopsNothing(t *testing.T) {
	session(t, settings{plain: true, history: t.TempDir()}, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("cd $HOME/"+myDocs(), "RET", "Up")
		s.WantScreen("~ $ cd $HOME/"+myDocs(), "my docs $ cd $HOME/"+myDocs()+"▏")
	})
}

func sessionWithSh(t *testing.T, test func(t *testing.T, s *readlinetest.Session)) {
	t.Helper()
	program, err := exec.LookPath("sh")
	if err != nil || runtime.GOOS == "windows" {
		t.Skip("no sh")
	}
	session(t, settings{history: os.DevNull}, func(t *testing.T, s *readlinetest.Session) {
		t.Setenv("PATH", filepath.Dir(program))
		test(t, s)
	})
}

func TestLinesThatShRuns(t *testing.T) {
	sessionWithSh(t, func(t *testing.T, s *readlinetest.Session) {
		s.Type("cd my* && cat >out <<E", "RET", "done", "RET", "it's!x", "RET", "E", "RET", "(exit 3)", "RET", "echo $? >>out", "RET")
		got, err := os.ReadFile(filepath.Join(os.Getenv("HOME"), "my docs", "out"))
		if string(got) != "done\nit's!x\n3\n" {
			t.Errorf("the file holds %q, %v", got, err)
		}
	})
}

func TestVariablesAndTheDirectoryLast(t *testing.T) {
	sessionWithSh(t, func(t *testing.T, s *readlinetest.Session) {
		for _, name := range []string{"a", "b", "c", "d", "e"} {
			t.Setenv(name, "old")
		}
		for _, line := range []string{`my\ docs/`, `a="1 $b"`, `export b="$(echo 2)"`, "unset c", "d=4 true e=5", `echo "$a,$b,${c-none},$d,$e" >out`} {
			s.Type(line, "RET")
		}
		got, err := os.ReadFile(filepath.Join(os.Getenv("HOME"), "my docs", "out"))
		if string(got) != "1 old,2,none,old,old\n" {
			t.Errorf("the file holds %q, %v", got, err)
		}
	})
}
