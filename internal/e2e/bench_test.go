package e2e_test

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/term"
)

// A typist types a stroke each time the editor has answered the last, so that every stroke is painted.
type typist struct {
	strokes  chan []byte
	answered chan struct{}
	rest     []byte
}

func (y *typist) Read(p []byte) (int, error) {
	if len(y.rest) == 0 {
		y.answered <- struct{}{}
		if y.rest = <-y.strokes; y.rest == nil {
			return 0, io.EOF
		}
	}
	n := copy(p, y.rest)
	y.rest = y.rest[n:]
	return n, nil
}

func (y *typist) press(stroke []byte) {
	y.strokes <- stroke
	<-y.answered
}

// startTyping begins a read of text on an 80 by 24 terminal, which ends with the test.
func startTyping(t testing.TB, text string) (*typist, *readline.Editor) {
	y := &typist{strokes: make(chan []byte), answered: make(chan struct{})}
	ed := editorOn(t, term.NewRemote(y, io.Discard, "xterm-256color", term.Size{Cols: 80, Rows: 24}), readline.Options{})
	ended := make(chan struct{})
	go func() {
		_, _ = ed.Read(t.Context(), readline.Request{Prompt: "> ", Text: text}) // it ends with the test's context
		close(ended)
	}()
	<-y.answered
	t.Cleanup(func() {
		<-ended
		close(y.strokes)
	})
	return y, ed
}

func prose(n int) string {
	const text = "select id, name from users where score > 42 order by name; "
	return strings.Repeat(text, n/len(text)+1)[:n]
}

func TestTypingAtTheEndAllocatesNothing(t *testing.T) {
	y, _ := startTyping(t, prose(3000))
	key := []byte("x")
	if n := testing.AllocsPerRun(2000, func() { y.press(key) }); n != 0 {
		t.Errorf("%v allocations for each key", n)
	}
}

func heapInUse() float64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc + stats.StackInuse)
}

func TestALongLivedEditorDoesNotGrow(t *testing.T) {
	const session = "one two\x17\x19\x1by\x1f\x10X\x10\x0e\x0e\x18(a\x18)\x18e\x12o\x07s\t\r"
	ed := editorOn(t, term.NewRemote(strings.NewReader(strings.Repeat(session, 6000)), io.Discard, "xterm", term.Size{Cols: 80, Rows: 24}),
		readline.Options{History: history.NewWith(history.Options{Limit: 100}), Completer: completion.Words("select")})
	after := func(reads int) float64 {
		for range reads {
			_, err := ed.ReadLine(t.Context(), "> ")
			must(t, err)
		}
		return heapInUse()
	}
	if early, late := after(1000), after(5000); late > early+256<<10 {
		t.Errorf("the heap grew from %.0f to %.0f bytes", early, late)
	}
}

func BenchmarkNew(b *testing.B) {
	for b.Loop() {
		_, err := readline.New(readline.Options{InitFile: os.DevNull})
		must(b, err)
	}
}

// BenchmarkKey types a character and deletes it, so an operation is two keys and two frames.
func BenchmarkKey(b *testing.B) {
	for _, size := range []int{60, 1500, 1 << 20, 10 << 20} {
		for i, place := range []string{"start", "middle", "end"} {
			b.Run(fmt.Sprint(size, "/", place), func(b *testing.B) {
				y, ed := startTyping(b, prose(size))
				ed.Do(func(s *commands.State) { s.SetPoint(size * i / 2) })
				for b.Loop() {
					y.press([]byte("x"))
					y.press([]byte("\x7f"))
				}
			})
		}
	}
}

func BenchmarkPaste(b *testing.B) {
	for _, size := range []int{1 << 20, 10 << 20} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			y, _ := startTyping(b, "")
			paste := []byte("\x1b[200~" + prose(size) + "\x1b[201~")
			for b.Loop() {
				y.press(paste)
				y.press([]byte("\x1f"))
			}
		})
	}
}

// BenchmarkTypeAhead takes 100 kB of keys that arrive at once, as a paste without brackets does.
func BenchmarkTypeAhead(b *testing.B) {
	keys := prose(100_000) + "\r"
	for b.Loop() {
		ed := editorOn(b, term.NewRemote(strings.NewReader(keys), io.Discard, "xterm", term.Size{Cols: 80, Rows: 24}), readline.Options{})
		_, err := ed.ReadLine(b.Context(), "> ")
		must(b, err)
	}
}

func BenchmarkComplete(b *testing.B) {
	for _, size := range []int{200_000, 2_000_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			words := make([]string, size)
			for i := range words {
				words[i] = fmt.Sprintf("symbol_%07d", i*7919%size)
			}
			opts := readline.Options{Completer: completion.Words(words...), ManualHistory: true}
			for b.Loop() {
				ed := editorOn(b, term.NewRemote(strings.NewReader("sy\t\r"), io.Discard, "xterm", term.Size{Cols: 80, Rows: 24}), opts)
				if line, err := ed.ReadLine(b.Context(), "> "); !strings.HasPrefix(line, "symbol_") {
					b.Fatal(line, err)
				}
			}
		})
	}
}

// BenchmarkEditors reports the memory of each of a thousand editors that wait at a prompt.
func BenchmarkEditors(b *testing.B) {
	const editors = 1000
	before := heapInUse()
	for range editors {
		y, _ := startTyping(b, "")
		y.press([]byte("select 1"))
	}
	b.ReportMetric((heapInUse()-before)/editors, "B/editor")
	b.ReportMetric(0, "ns/op")
}
