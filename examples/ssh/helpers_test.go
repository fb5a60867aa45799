package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/crypto/ssh"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A server is what run has said of itself.
type server struct{ address, fingerprint, password string }

// start runs the server on a free loopback port until the test ends.
func start(t *testing.T, s settings) server {
	t.Helper()
	s.listen = "127.0.0.1:0"
	if s.hostKey == "" {
		s.hostKey = filepath.Join(t.TempDir(), "key")
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // turns a hang into a failure
	log, writer := io.Pipe()
	ended := make(chan error)
	go func() {
		err := run(ctx, s, writer)
		ended <- errors.Join(err, writer.Close())
	}()
	t.Cleanup(func() {
		defer cancel()
		check(t, <-ended)
	})
	var last [3]string
	lines := bufio.NewScanner(log)
	for i := range last {
		if !lines.Scan() {
			t.Fatal("the server did not start")
		}
		last[i] = lines.Text()[strings.LastIndexByte(lines.Text(), ' ')+1:]
	}
	return server{last[0], last[1], last[2]}
}

func (s server) dial(user string, auth ...ssh.AuthMethod) (*ssh.Client, error) {
	return ssh.Dial("tcp", s.address, &ssh.ClientConfig{User: user, Auth: auth,
		HostKeyCallback: func(_ string, _ net.Addr, key ssh.PublicKey) error {
			if got := ssh.FingerprintSHA256(key); got != s.fingerprint {
				return fmt.Errorf("the host key is %s, not %s", got, s.fingerprint)
			}
			return nil
		}})
}

type client struct {
	*ssh.Session
	t      *testing.T
	conn   *ssh.Client
	keys   io.Writer
	screen *bufio.Reader
}

// connect opens a session, in which nothing runs yet.
func (s server) connect(t *testing.T, user string) *client {
	t.Helper()
	conn, err := s.dial(user, ssh.Password(s.password))
	check(t, err)
	session, err := conn.NewSession()
	check(t, err)
	keys, err := session.StdinPipe()
	check(t, err)
	screen, err := session.StdoutPipe()
	check(t, err)
	return &client{session, t, conn, keys, bufio.NewReader(screen)}
}

// shell asks for a terminal and waits for the first prompt.
func (c *client) shell() *client {
	c.t.Helper()
	check(c.t, c.RequestPty("xterm", 24, 80, nil))
	check(c.t, c.Shell())
	c.await("> ")
	return c
}

func (c *client) press(keys string) {
	c.t.Helper()
	_, err := io.WriteString(c.keys, keys)
	check(c.t, err)
}

// await returns the output up to and including want.
func (c *client) await(want string) string {
	c.t.Helper()
	var seen strings.Builder
	for !strings.HasSuffix(seen.String(), want) {
		b, err := c.screen.ReadByte()
		if err != nil {
			c.t.Fatalf("no %q in %q: %v", want, &seen, err)
		}
		seen.WriteByte(b)
	}
	return seen.String()
}

// wantMessage checks the next line that the user named from has said.
func (c *client) wantMessage(from, want string) {
	c.t.Helper()
	c.await(from + ": ")
	if got, _, _ := strings.Cut(strings.TrimSuffix(c.await("\r\n"), "\r\n"), "\x1b[K"); got != want {
		c.t.Errorf("%s said %q, want %q", from, got, want)
	}
}
