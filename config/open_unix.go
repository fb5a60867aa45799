//go:build unix

package config

import "syscall"

// withoutWaiting keeps a named pipe that nobody writes to from holding up the prompt.
const withoutWaiting = syscall.O_NONBLOCK
