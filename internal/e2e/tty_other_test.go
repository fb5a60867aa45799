//go:build !linux && !darwin && !freebsd && !windows

package e2e_test

import "log"

func playScene(name string) { log.Fatalf("the scene %q needs a pseudo-terminal", name) }
