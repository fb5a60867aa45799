//go:build unix

package readline

import (
	"os"
	"os/signal"
	"syscall"
)

func watchWidth(changed func()) {
	resized := make(chan os.Signal, 1)
	signal.Notify(resized, syscall.SIGWINCH)
	go func() {
		for range resized {
			changed()
		}
	}()
}
