// Ssh is an SSH server whose sessions each have a line editor, and chat with one another:
//
//	go run -C examples/ssh . [-listen ADDRESS] [-host-key FILE] [-authorized-keys FILE]
//	ssh -p 2222 127.0.0.1
//
// It listens on the loopback interface, and generates its host key on the first run. It admits the keys in
// -authorized-keys, or without that flag whoever has the random password that it prints. Any user name will do.
//
// A session reaches nothing of the server's: no file, environment variable, init file or program.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"net"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"golang.org/x/crypto/ssh"
)

type settings struct{ listen, hostKey, authorizedKeys string }

func main() {
	home, _ := os.UserHomeDir() // without one, the host key is kept in the working directory
	var s settings
	flag.StringVar(&s.listen, "listen", "127.0.0.1:2222", "listen on this `address`")
	flag.StringVar(&s.hostKey, "host-key", filepath.Join(home, ".readline_ssh_host_key"), "keep the host key in this `file`")
	flag.StringVar(&s.authorizedKeys, "authorized-keys", "", "admit the public keys in this `file`, and no password")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, s, os.Stdout)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "ssh:", err)
		os.Exit(1)
	}
}

// run serves until ctx ends, and tells log how to connect.
func run(ctx context.Context, s settings, log io.Writer) error {
	config, secret, err := authentication(s.authorizedKeys)
	if err != nil {
		return err
	}
	key, err := hostKey(s.hostKey)
	if err != nil {
		return fmt.Errorf("host key %s: %w", s.hostKey, err)
	}
	config.AddHostKey(key)
	listener, err := net.Listen("tcp", s.listen)
	if err != nil {
		return err
	}
	fmt.Fprintf(log, "address:  %s\nhost key: %s\nsign in:  %s\n", listener.Addr(), ssh.FingerprintSHA256(key.PublicKey()), secret)
	serve(ctx, listener, config, log)
	return nil
}
