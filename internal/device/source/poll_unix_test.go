//go:build unix && !aix

package source

import (
	"os"
	"strings"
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

func TestAPollTakesOnlyWhatIsDemanded(t *testing.T) {
	const queued = 1000
	for demand, want := range map[device.Demand]int{{Certain: 3}: 3, {Certain: 3, Bulk: true}: queued - device.PasteReserve} {
		r, fd := pipe(t, strings.Repeat("x", queued))
		s := New(r)
		s.Await(device.Forever)
		if got, err := s.Take(demand); len(got) != want || Queued(fd) != queued-want {
			t.Errorf("%+v took %d bytes and left %d, %v", demand, len(got), Queued(fd), err)
		}
		s.Rest(nil)
	}
}
