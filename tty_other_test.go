//go:build !linux && !darwin && !freebsd

package readline_test

import "log"

func playScene(name string) { log.Fatalf("the scene %q needs a pseudo-terminal", name) }
