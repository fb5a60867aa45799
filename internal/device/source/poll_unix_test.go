//go:build unix && !aix

package source

import (
	"os"
	"testing"
	"time"

	"github.com/readline/readline/internal/device"
)

func pipe(t *testing.T, content string) (r *os.File, fd int) {
	t.Helper()
	r, w, err := os.Pipe()
	if err == nil {
		_, err = w.WriteString(content)
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = r.Close(), w.Close() })
	descriptor, _ := device.Descriptor(r)
	return r, int(descriptor)
}

func TestSelectEither(t *testing.T) {
	_, a := pipe(t, "")
	_, b := pipe(t, "x")
	if aReady, bReady, err := selectEither(a, b, device.Forever); aReady || !bReady {
		t.Errorf("got %v, %v, %v; want only the second", aReady, bReady, err)
	}
	if ready, _, err := selectEither(a, a, time.Millisecond); ready {
		t.Errorf("got %v, %v; want a timeout", ready, err)
	}
}
