package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.uber.org/goleak"
	"golang.org/x/crypto/ssh"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func TestEachSessionHasItsOwnEditor(t *testing.T) {
	s := start(t, settings{})
	one, two := s.connect(t, "one").shell(), s.connect(t, "two").shell()
	one.press("half")
	one.await("half")
	two.press("/vi\rhello world\x1bbcwon\t\r")
	one.wantMessage("two", "hello one ")
	one.await("one> half")
	one.press("\x01a \r\x10\x10!\r") // its history holds nothing of the other's
	two.wantMessage("one", "a half")
	two.wantMessage("one", "a half!")
	two.press("\x04")
	check(t, two.Wait())
	one.await("* two has left")
}

func TestSizeAndResize(t *testing.T) {
	c := start(t, settings{}).connect(t, "one").shell()
	c.press("/size\r")
	c.await("80x24")
	for want, size := range map[string][2]int{"30x8": {30, 8}, "1000x1000": {1 << 30, 1 << 30}} {
		check(t, c.WindowChange(size[1], size[0]))
		_, err := c.SendRequest("keepalive@openssh.com", true, nil) // its answer comes after the resize
		check(t, err)
		c.press("/size\r")
		c.await(want)
	}
}

func TestResizeRedrawsWithoutAKey(t *testing.T) {
	c := start(t, settings{}).connect(t, "one").shell()
	c.press("half a line")
	c.await("half a line")
	check(t, c.WindowChange(8, 10))
	c.await("a line") // now the second row
}

func TestWithoutATerminal(t *testing.T) {
	c := start(t, settings{}).connect(t, "one")
	check(t, c.Shell())
	c.press("/who\r\n/quit\n")
	got, err := io.ReadAll(c.screen)
	check(t, err)
	if string(got) != "one\n" {
		t.Errorf("got %q", got)
	}
	check(t, c.Wait())
}

func TestADroppedConnectionLeaves(t *testing.T) {
	s := start(t, settings{})
	one, two := s.connect(t, "one").shell(), s.connect(t, "two").shell()
	check(t, two.conn.Close())
	one.await("* two has left")
}

func TestNamesAndMessagesAreEscaped(t *testing.T) {
	s := start(t, settings{})
	one, two := s.connect(t, "one").shell(), s.connect(t, "\x1b[2J").shell()
	two.press("\x1b[200~a\x1b[31m\nb\x1b[201~\r")
	one.wantMessage("^[[2J", "a^[[31m^Jb")
}

func TestALongMessageIsHandedBack(t *testing.T) {
	s := start(t, settings{})
	one, two := s.connect(t, "one").shell(), s.connect(t, "two").shell()
	two.press(strings.Repeat("x", maxMessage+1) + "\r")
	two.await("at most 4096 bytes")
	two.press("\x7f\r")
	one.wantMessage("two", strings.Repeat("x", maxMessage))
}

func TestALineIsBounded(t *testing.T) {
	s := start(t, settings{})
	one, two := s.connect(t, "one").shell(), s.connect(t, "two").shell()
	two.press("kept\x1b[200~" + strings.Repeat("x", maxLine) + "\x1b[201~\r")
	one.wantMessage("two", "kept")
}

func TestTheInterruptEndsAWait(t *testing.T) {
	s := start(t, settings{})
	one := s.connect(t, "one").shell()
	one.press("/wait\r")
	one.await("waiting for")
	one.press("\x03")
	one.await("gave up")
	one.press("/wait\r")
	one.await("waiting for")
	one.press("typed meanwhile")
	s.connect(t, "two").shell()
	one.await("typed meanwhile")
}

func TestAStalledMemberHoldsUpNobody(t *testing.T) {
	r := &room{members: map[*member]bool{}}
	screen, out := io.Pipe()
	m := r.join("slow", out)
	r.tell(nil, "x")
	_, err := screen.Read(make([]byte, 1)) // the write is now under way, and stuck
	check(t, err)
	for range backlog + 3 {
		r.tell(nil, "x")
	}
	go func() {
		r.leave(m)
		_ = out.Close()
	}()
	got, err := io.ReadAll(screen)
	check(t, err)
	if string(got) != "\n"+strings.Repeat("x\n", backlog)+"* 3 messages came too fast for this terminal\n" {
		t.Errorf("got %q", got)
	}
}

func TestASessionReachesNothingOfTheServers(t *testing.T) {
	dir := t.TempDir()
	inputrc := filepath.Join(dir, ".inputrc")
	check(t, os.WriteFile(inputrc, []byte(`"q": "from the init file"`), 0o600))
	for name, value := range map[string]string{"HOME": dir, "INPUTRC": inputrc, "VISUAL": "echo ran >"} {
		t.Setenv(name, value)
	}
	s := start(t, settings{})
	one, two := s.connect(t, "one").shell(), s.connect(t, "two")
	if two.Setenv("INPUTRC", inputrc) == nil || two.Setenv("HOME", dir) == nil {
		t.Error("the client could name a file")
	}
	check(t, two.Setenv("LANG", "C.UTF-8"))
	two.shell()
	for keys, want := range map[string]string{
		"\x18\x12q": "q", "~\x1b&": "~", "~root\x1b&": "~root", "main.g\t": "main.g", "text\x18\x05": "text",
	} {
		two.press(keys + "\r")
		one.wantMessage("two", want)
	}
	if s.connect(t, "three").Start("true") == nil || s.connect(t, "four").RequestSubsystem("sftp") == nil {
		t.Error("a command or a subsystem was granted")
	}
	if _, err := two.conn.Dial("tcp", s.address); err == nil {
		t.Error("forwarding was granted")
	}
}

func TestPassword(t *testing.T) {
	s := start(t, settings{})
	for _, auth := range [][]ssh.AuthMethod{nil, {ssh.Password("")}, {ssh.Password(s.password[1:])}} {
		if _, err := s.dial("one", auth...); err == nil || !strings.Contains(err.Error(), "unable to authenticate") {
			t.Errorf("without the password: %v", err)
		}
	}
}

func TestAuthorizedKeys(t *testing.T) {
	dir := t.TempDir()
	known, err := hostKey(filepath.Join(dir, "known"))
	check(t, err)
	unknown, err := hostKey(filepath.Join(dir, "unknown"))
	check(t, err)
	path, line := filepath.Join(dir, "keys"), strings.TrimSpace(string(ssh.MarshalAuthorizedKey(known.PublicKey())))
	for _, text := range []string{line, "\ufeff# keys\r\n\r\n" + line + "\r\n", "\xff\xfe" + strings.Join(strings.Split(line, ""), "\x00") + "\x00"} {
		check(t, os.WriteFile(path, []byte(text), 0o600))
		s := start(t, settings{authorizedKeys: path})
		_, err := s.dial("one", ssh.PublicKeys(known))
		check(t, err)
		if _, err := s.dial("one", ssh.PublicKeys(unknown), ssh.Password("")); err == nil {
			t.Error("an unknown key was admitted")
		}
	}
	for text, want := range map[string]string{
		"": " holds no key", line + "\nnonsense": ":2: not a public key", "restrict " + line: ":1: options on a key are not supported",
	} {
		check(t, os.WriteFile(path, []byte(text), 0o600))
		if _, err := authorizedKeys(path); err == nil || err.Error() != path+want {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestTheHostKeyIsKept(t *testing.T) {
	set := settings{hostKey: filepath.Join(t.TempDir(), "key")}
	first, second := start(t, set), start(t, set)
	if first.fingerprint != second.fingerprint || first.password == second.password {
		t.Errorf("got %v and then %v, want the same key and a new password", first, second)
	}
}
