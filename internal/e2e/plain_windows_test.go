package e2e_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"golang.org/x/sys/windows"

	"github.com/readline/readline"
	"github.com/readline/readline/term"
)

func TestMinttyIsPromptedAndToldThatASecretShows(t *testing.T) {
	name := fmt.Sprintf(`\\.\pipe\msys-%016x-pty0-from-master`, os.Getpid())
	handle, err := windows.CreateNamedPipe(windows.StringToUTF16Ptr(name), windows.PIPE_ACCESS_OUTBOUND, 0, 1, 4096, 0, 0, nil)
	must(t, err)
	keyboard := os.NewFile(uintptr(handle), name)
	in, err := os.Open(name)
	must(t, err)
	defer func() { must(t, errors.Join(in.Close(), keyboard.Close())) }()
	_, err = keyboard.WriteString("ann\nhunter\n")
	must(t, err)

	var screen strings.Builder
	ed := editorOn(t, term.New(in, &screen), readline.Options{})
	user, err := ed.ReadLine(t.Context(), "user: ")
	must(t, err)
	password, err := ed.ReadPassword(t.Context(), "password: ")
	must(t, err)
	shown := screen.String()
	if user != "ann" || password != "hunter" ||
		!strings.HasPrefix(shown, "user: warning: this terminal will show what you type") || !strings.HasSuffix(shown, "\npassword: ") {
		t.Errorf("read %q and %q, and showed %q", user, password, shown)
	}
}
