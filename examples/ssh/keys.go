package main

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/subtle"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"golang.org/x/crypto/ssh"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

var errRefused = errors.New("refused")

// hostKey keeps its key in a file, so that clients know the server again after a restart.
func hostKey(path string) (ssh.Signer, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		data, err = generateKey()
		if err == nil {
			err = os.WriteFile(path, data, 0o600)
		}
	}
	if err != nil {
		return nil, err
	}
	return ssh.ParsePrivateKey(data)
}

func generateKey() ([]byte, error) {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return nil, err
	}
	block, err := ssh.MarshalPrivateKey(key, "")
	if err != nil {
		return nil, err
	}
	return pem.EncodeToMemory(block), nil
}

// authentication admits the keys in a file, or with no file a random password. It also says which.
func authentication(path string) (config *ssh.ServerConfig, how string, err error) {
	if path == "" {
		password := rand.Text()
		return &ssh.ServerConfig{PasswordCallback: func(_ ssh.ConnMetadata, given []byte) (*ssh.Permissions, error) {
			if subtle.ConstantTimeCompare(given, []byte(password)) != 1 {
				return nil, errRefused
			}
			return nil, nil
		}}, "password " + password, nil
	}
	keys, err := authorizedKeys(path)
	if err != nil {
		return nil, "", err
	}
	return &ssh.ServerConfig{PublicKeyCallback: func(_ ssh.ConnMetadata, key ssh.PublicKey) (*ssh.Permissions, error) {
		if !keys[string(key.Marshal())] {
			return nil, errRefused
		}
		return nil, nil
	}}, "a key in " + path, nil
}

func authorizedKeys(path string) (map[string]bool, error) {
	data, err := os.ReadFile(path)
	if err == nil { // PowerShell saves with a byte-order mark, and as UTF-16
		data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	}
	if err != nil {
		return nil, err
	}
	keys := map[string]bool{}
	for i, line := range strings.Split(string(data), "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		key, _, options, _, err := ssh.ParseAuthorizedKey([]byte(line))
		if err != nil {
			return nil, fmt.Errorf("%s:%d: not a public key", path, i+1)
		}
		if len(options) > 0 { // to ignore one such as from= would admit more than the file allows
			return nil, fmt.Errorf("%s:%d: options on a key are not supported", path, i+1)
		}
		keys[string(key.Marshal())] = true
	}
	if len(keys) == 0 {
		return nil, fmt.Errorf("%s holds no key", path)
	}
	return keys, nil
}
