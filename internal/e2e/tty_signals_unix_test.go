//go:build linux || darwin || freebsd

package e2e_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

var editedAndPlain = []string{"TERM=xterm-256color", "TERM=dumb"}

func TestSuspendAndResume(t *testing.T) {
	p := openTTY(t)
	found := p.modes()
	p.play("line", `"$0"; echo stopped; read -r go; fg >/dev/null`)
	p.send("one two\x1bb\x1a")
	p.await("stopped\n")
	p.awaitRestored(found)
	p.send("\r")
	p.await("> one ▏two")
	p.send("and \r")
	p.await(`read "one and two", <nil>`)
	if !slices.ContainsFunc(p.screen.Lines(), func(line string) bool { return strings.HasPrefix(line, "> one two^Z") }) {
		t.Errorf("the screen shows\n%s", p.screen.Text())
	}
}

func TestSuspendAndResumeAPlainLine(t *testing.T) {
	p := openTTY(t)
	found := p.modes()
	p.play("line", `"$0"; echo stopped; read -r go; fg >/dev/null`, "TERM=dumb")
	p.send("one\x1a")
	p.await("stopped\n")
	p.awaitRestored(found)
	p.send("\r")
	p.await("> one▏")
	p.send("\x7fce\r")
	p.await(`read "once", <nil>`)
}

func TestQuit(t *testing.T) {
	for _, name := range editedAndPlain {
		p := openTTY(t)
		found := p.modes()
		p.play("line", `"$0" 2>/dev/null; echo "status $?"`, name)
		p.send("a\x1c")
		p.await("status 2")
		p.awaitRestored(found)
	}
}

func TestInterruptOnADumbTerminalIsNoSignal(t *testing.T) {
	for scene, want := range map[string]string{
		"line": "> abc^C\nread \"abc\", interrupted", "handler": "> abc^C\nread \"abc\", interrupted", "secret": "> ^C\nread \"\", interrupted",
	} {
		p := openTTY(t)
		found := p.modes()
		p.play(scene, `"$0"`, "TERM=dumb")
		p.send("abc\x03")
		p.await(want)
		p.awaitRestored(found)
	}
}

func TestKeysSignalTheEditorAndNotTheHost(t *testing.T) {
	const waits = `sh -c 'echo editor waits; exec sleep 30'`
	for _, c := range []struct{ scene, editor, key, status string }{
		{"line", waits, "\x03", "exit status 130"},
		{"handler", waits, "\x03", "exit status 130"},
		{"restoring", "ulimit -c 0; " + waits, "\x1c", "exit status 131"},
		{"line", waits + "; echo lost >", "\x03", "exit status 130"},
	} {
		p := openTTY(t)
		dir := p.play(c.scene, `"$0"`, "EDITOR="+c.editor)
		p.send("draft\x18\x05")
		p.await("editor waits\n")
		p.send(c.key)
		p.await("> draft▏")
		p.until(c.status, func() bool { return strings.Contains(strings.Join(p.screen.Lines(), ""), c.status) })
		p.send("!\r")
		p.await(`read "draft!", <nil>`)
		if left, _ := filepath.Glob(dir + "/readline-*"); len(left) > 0 {
			t.Errorf("%v is left", left)
		}
	}
}

// lineEditor appends a line to its file. Like ed, it survives C-c.
const lineEditor = `EDITOR=sh -c 'trap "echo survived" INT; echo editor waits; until read -r line; do :; done; echo "$line" >>"$0"'`

func TestAnEditorMaySurviveTheInterrupt(t *testing.T) {
	p := openTTY(t)
	p.play("handler", `"$0"`, lineEditor)
	p.send("draft\x18\x05")
	p.await("editor waits\n")
	p.send("\x03")
	p.await("survived")
	p.send("more\r")
	p.await(`read "draft\nmore", <nil>`)
}

func TestSuspendingTheEditorSuspendsTheJob(t *testing.T) {
	p := openTTY(t)
	p.play("line", `"$0"; echo stopped; read -r go; echo resuming; fg >/dev/null`, lineEditor)
	p.send("draft\x18\x05")
	p.await("editor waits\n")
	p.send("\x1a")
	p.await("stopped\n")
	p.send("\r")
	p.await("resuming\n")
	p.send("more\r")
	p.await(`read "draft\nmore", <nil>`)
}

// nano reads C-z as a key, and stops its process group with SIGSTOP.
func TestAnEditorThatStopsItselfSuspendsTheJob(t *testing.T) {
	p := openTTY(t)
	p.play("line", `"$0"; echo stopped; read -r go; fg >/dev/null`, `EDITOR=sh -c 'kill -STOP 0; echo more >>"$0"'`)
	p.send("draft\x18\x05")
	p.await("stopped\n")
	p.send("\r")
	p.await(`read "draft\nmore", <nil>`)
}

func TestTheInterruptEndsAChildThatHasTheTerminal(t *testing.T) {
	p := openTTY(t)
	p.play("restoring", `"$0"`)
	p.send("draft\x0f")
	p.await("child waits\n")
	p.send("\x03")
	p.await("signal: interrupt")
	p.send("\r")
	p.await(`read "draft", <nil>`)
}

func TestAStoppedJobCanBeKilled(t *testing.T) {
	for _, name := range editedAndPlain {
		p := openTTY(t)
		found := p.modes()
		dir := p.play("handler", `"$0"; echo stopped`, name)
		p.send("a\x1a")
		p.await("stopped\n")
		p.kill(dir, syscall.SIGTERM) // as bash's kill does
		p.kill(dir, syscall.SIGCONT)
		p.await("context canceled")
		p.awaitRestored(found)
	}
}

func TestAJobThatWasStoppedFromOutsideCanBeKilled(t *testing.T) {
	p := openTTY(t)
	dir := p.play("handler", `"$0"; echo stopped`)
	p.kill(dir, syscall.SIGSTOP)
	p.await("stopped\n")
	p.kill(dir, syscall.SIGTERM)
	p.kill(dir, syscall.SIGCONT)
	p.await("context canceled")
}

func TestRestoreOnSignal(t *testing.T) {
	for _, name := range editedAndPlain {
		for _, s := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGINT} {
			p := openTTY(t)
			found := p.modes()
			// With job control, bash would abandon the script when its job dies of SIGINT.
			dir := p.play("restoring", `sh -c '"$0"; echo "status $?"' "$0"`, name)
			p.send("abc")
			p.await("> abc▏")
			p.kill(dir, s)
			p.await(fmt.Sprint("status ", 128+int(s)))
			p.await("> abc\n")
			p.awaitRestored(found)
		}
	}
}

func TestRestoreOnSignalWhileACommandHangs(t *testing.T) {
	p := openTTY(t)
	found := p.modes()
	dir := p.play("restoring", `"$0"; echo "status $?"`)
	p.send("\x14")
	p.await("hanging")
	p.kill(dir, syscall.SIGTERM)
	p.await("status 143")
	p.awaitRestored(found)
}

func TestRestoreOnSignalLeavesAnIgnoredSignalAlone(t *testing.T) {
	p := openTTY(t)
	dir := p.play("restoring", `trap '' HUP; "$0"`)
	p.kill(dir, syscall.SIGHUP)
	p.send("alive\r")
	p.await("> alive\nread \"alive\", <nil>")
}
