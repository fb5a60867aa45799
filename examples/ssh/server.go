package main

import (
	"context"
	"fmt"
	"io"
	"net"
	"slices"
	"sync"
	"time"

	"github.com/readline/readline/term"
	"golang.org/x/crypto/ssh"
)

const (
	signInTime = 2 * time.Minute
	maxCells   = 1000 // across or down: the size is the client's word
)

// clientVariables are those that a client may set. Others, such as INPUTRC and HOME, would name files here.
var clientVariables = []string{"LANG", "LC_ALL", "LC_CTYPE", "NO_COLOR"}

// serve accepts connections until ctx ends, and returns when all are closed.
func serve(ctx context.Context, listener net.Listener, config *ssh.ServerConfig, log io.Writer) {
	var connections sync.WaitGroup
	defer connections.Wait()
	context.AfterFunc(ctx, func() { _ = listener.Close() })
	chat := &room{members: map[*member]bool{}}
	for {
		conn, err := listener.Accept()
		switch {
		case err == nil:
			connections.Go(func() { serveConnection(ctx, conn, config, chat) })
		case ctx.Err() != nil:
			return
		default: // such as too many open files, which passes
			fmt.Fprintln(log, err)
			time.Sleep(time.Second)
		}
	}
}

// serveConnection grants sessions and nothing else, so there is no forwarding. An error here or in a session
// means that the client is refused or gone, which concerns nobody else.
func serveConnection(ctx context.Context, conn net.Conn, config *ssh.ServerConfig, chat *room) {
	var sessions sync.WaitGroup
	defer sessions.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	context.AfterFunc(ctx, func() { _ = conn.Close() })

	tooSlow := time.AfterFunc(signInTime, cancel)
	client, channels, requests, err := ssh.NewServerConn(conn, config)
	tooSlow.Stop()
	if err != nil {
		return
	}
	go ssh.DiscardRequests(requests)
	for c := range channels {
		if c.ChannelType() != "session" {
			_ = c.Reject(ssh.Prohibited, "only sessions are served")
		} else if channel, requests, err := c.Accept(); err == nil {
			s := &session{channel: channel, user: client.User(), env: map[string]string{}}
			sessions.Go(func() { s.serve(ctx, requests, chat) })
		}
	}
}

// A session joins an SSH channel to a terminal.
type session struct {
	channel  ssh.Channel
	user     string
	env      map[string]string
	terminal *term.Terminal
	started  bool
}

func (s *session) serve(ctx context.Context, requests <-chan *ssh.Request, chat *room) {
	var shell sync.WaitGroup
	defer shell.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	for req := range requests {
		ok := s.grant(req)
		_ = req.Reply(ok, nil)
		if ok && req.Type == "shell" {
			shell.Go(func() { s.exit(chat.attend(ctx, s.user, s.terminal, s.getenv)) })
		}
	}
}

// grant handles the requests of RFC 4254, section 6. It refuses exec, and subsystems such as sftp.
func (s *session) grant(req *ssh.Request) bool {
	switch {
	case req.Type == "window-change" && s.terminal != nil:
		var w struct{ Cols, Rows, Width, Height uint32 }
		if ssh.Unmarshal(req.Payload, &w) != nil {
			return false
		}
		s.terminal.Resize(size(w.Cols, w.Rows))
	case s.started:
		return false
	case req.Type == "pty-req":
		var p struct {
			Term                      string
			Cols, Rows, Width, Height uint32
			Modes                     string
		}
		if ssh.Unmarshal(req.Payload, &p) != nil {
			return false
		}
		s.terminal = term.NewRemote(s.channel, s.channel, p.Term, size(p.Cols, p.Rows))
	case req.Type == "env":
		var v struct{ Name, Value string }
		if ssh.Unmarshal(req.Payload, &v) != nil || !slices.Contains(clientVariables, v.Name) {
			return false
		}
		s.env[v.Name] = v.Value
	case req.Type == "shell":
		s.started = true
		if s.terminal == nil { // as from ssh -T or a pipe: plain lines
			s.terminal = term.New(s.channel, s.channel)
		}
	default:
		return false
	}
	return true
}

func (s *session) getenv(name string) string { return s.env[name] }

func (s *session) exit(err error) {
	var status struct{ Code uint32 }
	if err != nil {
		status.Code = 1
		fmt.Fprintf(s.channel.Stderr(), "%v\r\n", err)
	}
	_, _ = s.channel.SendRequest("exit-status", false, ssh.Marshal(status))
	_ = s.channel.Close()
}

func size(cols, rows uint32) term.Size {
	return term.Size{Cols: int(min(cols, maxCells)), Rows: int(min(rows, maxCells))}
}
