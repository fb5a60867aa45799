//go:build !linux

package e2e_test

import "time"

var clockStart = time.Now()

// threadTime falls back on the wall clock.
func threadTime() time.Duration { return time.Since(clockStart) }
