package term_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"net"
	"os"

	"github.com/readline/readline"
	"github.com/readline/readline/term"
)

// A server gives each connection an editor. The client's TERM and size come from the protocol, as in SSH's pty-req.
func Example() {
	conn, client := net.Pipe()
	defer func() { _ = conn.Close() }()
	go func() { _, _ = io.Copy(io.Discard, client) }()       // the user's screen
	go func() { _, _ = io.WriteString(client, "hello\r") }() // and keyboard

	terminal := term.NewRemote(conn, conn, "xterm-256color", term.Size{Cols: 80, Rows: 24})
	editor, err := readline.New(readline.Options{Terminal: terminal, InitFile: os.DevNull})
	if err != nil {
		fmt.Println(err)
		return
	}
	line, err := editor.ReadLine(context.Background(), "> ")
	fmt.Println(line, err)

	terminal.Resize(term.Size{Cols: 120, Rows: 40}) // from any goroutine, when the client says so
	fmt.Println(terminal.Size())
	// Output:
	// hello <nil>
	// {120 40}
}

// A program whose standard input is its data can still ask its user.
func ExampleNew() {
	tty, err := os.OpenFile("/dev/tty", os.O_RDWR, 0)
	if err != nil {
		log.Fatal(err)
	}
	editor, err := readline.New(readline.Options{Terminal: term.New(tty, tty)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(editor.ReadLine(context.Background(), "name: "))
}

// The net.Conn of a WebSocket closes when a read deadline passes, so the Terminal is given a reader without deadlines.
func ExampleNewRemote_webSocket() {
	var conn net.Conn // from websocket.NetConn(ctx, c, websocket.MessageBinary)
	in := struct{ io.Reader }{conn}
	t := term.NewRemote(in, conn, "xterm-256color", term.Size{Cols: 80, Rows: 24})
	editor, err := readline.New(readline.Options{Terminal: t})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(editor.ReadLine(context.Background(), "> "))
}
