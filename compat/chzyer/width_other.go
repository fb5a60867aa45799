//go:build !unix

package readline

import "time"

// watchWidth polls, since no signal tells of a new size here.
func watchWidth(changed func()) {
	width := GetScreenWidth()
	if width < 0 {
		return
	}
	go func() {
		for range time.Tick(time.Second / 2) {
			if now := GetScreenWidth(); now != width {
				width = now
				changed()
			}
		}
	}()
}
