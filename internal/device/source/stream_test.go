package source

import (
	"io"
	"net"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline/internal/device"
)

func TestAnInterruptedStreamLosesNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, keyboard := net.Pipe()
		s := NewStream(in)
		time.AfterFunc(time.Hour, s.Interrupt)
		if s.Await(device.Forever) || s.Idle() {
			t.Fatal("the read is not pending")
		}
		if s.Rest(nil); !s.Idle() {
			t.Fatal("the deadline has not ended the read")
		}
		go func() { _, _ = io.WriteString(keyboard, "ab") }()
		s.Await(device.Forever)
		if got, err := s.Take(device.Demand{Certain: 1}); string(got) != "ab" || err != nil {
			t.Errorf("got %q, %v", got, err)
		}
	})
}
