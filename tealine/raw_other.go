//go:build !(darwin || dragonfly || freebsd || linux || netbsd || openbsd || solaris)

package tealine

import "os"

func mayBeRaw(*os.File) bool { return true }
