// Package tty is the device on Unix: a tty's modes, signals, job control and flow control.
package tty
