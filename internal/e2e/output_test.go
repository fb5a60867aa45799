package e2e_test

import (
	"context"
	"io"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/term"
)

// A stallingScreen stops reading when it is sent the letter Z, until it is resumed.
type stallingScreen struct {
	stalled, resumed chan struct{}
	once             sync.Once
	dots             atomic.Int64
}

func (s *stallingScreen) Write(p []byte) (int, error) {
	if strings.Contains(string(p), "Z") {
		s.once.Do(func() { close(s.stalled) })
		<-s.resumed
	}
	s.dots.Add(int64(strings.Count(string(p), ".")))
	return len(p), nil
}

func TestWriteBlocksWhileAPaintIsStuck(t *testing.T) {
	screen := &stallingScreen{stalled: make(chan struct{}), resumed: make(chan struct{})}
	keys, keyboard := io.Pipe()
	ed := editorOn(t, term.NewRemote(keys, screen, "xterm", term.Size{}), readline.Options{})
	var all sync.WaitGroup
	all.Go(func() { _, _ = ed.ReadLine(t.Context(), "Z") })
	<-screen.stalled

	const lines, length = 4096, 1023
	var taken atomic.Int64
	all.Go(func() {
		for range lines {
			n, _ := io.WriteString(ed, strings.Repeat(".", length)+"\n")
			taken.Add(int64(n))
		}
		_ = keyboard.Close()
	})
	time.Sleep(100 * time.Millisecond) // time enough to take too much
	if n := taken.Load(); n > 64<<10 {
		t.Errorf("Write has taken %d bytes", n)
	}
	close(screen.resumed)
	all.Wait()
	if got := screen.dots.Load(); got != lines*length {
		t.Errorf("%d of %d bytes were printed", got, lines*length)
	}
}

func TestRequestsThatNobodyCollectsKeepNoMemory(t *testing.T) {
	heap := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	for _, piped := range []bool{true, false} {
		screen := &stallingScreen{stalled: make(chan struct{}), resumed: make(chan struct{})}
		keys, keyboard := io.Pipe()
		terminal := term.NewRemote(keys, screen, "xterm", term.Size{})
		if piped {
			terminal = term.New(keys, screen)
		}
		ed := editorOn(t, terminal, readline.Options{})
		var reading sync.WaitGroup
		reading.Go(func() { _, _ = ed.ReadLine(context.Background(), "Z") })
		if piped {
			_, err := io.WriteString(keyboard, "half")
			must(t, err)
		} else {
			<-screen.stalled
		}
		before := heap()
		for range 1_000_000 {
			ed.Refresh()
			ed.Flush()
			if piped {
				ed.Do(func(*commands.State) {})
			}
		}
		if kept := heap() - before; kept > 256<<10 {
			t.Errorf("piped %v: %d bytes are kept", piped, kept)
		}
		close(screen.resumed)
		must(t, keyboard.Close())
		reading.Wait()
	}
}
