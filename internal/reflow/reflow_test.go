package reflow

import (
	"fmt"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline/internal/device"
)

// A recorder is a Screen that shows one line of so many columns at a width of 60, with the cursor after it.
// It is the Terminal too. The tests of package display hold the same predictions against emulated terminals.
type recorder struct {
	length int
	calls  []string
	report device.CursorReport
	wakes  chan struct{}
}

func (r *recorder) TakeFrame() Drawn {
	line := Frame{Rows: []Row{{Cells: slices.Repeat([]Cell{{Text: []byte("x"), Width: 1}}, r.length)}}, Cursor: Place{0, r.length}}
	return Drawn{Frame: line.rewrapped(60, nil), PromptRows: 1}
}

func (r *recorder) note(format string, args ...int) {
	r.calls = append(r.calls, fmt.Sprint(format, args))
}

func (r *recorder) SetSize(int, int)                {}
func (r *recorder) Send(sequence string)            { r.calls = append(r.calls, sequence) }
func (r *recorder) EraseAfterCursor()               { r.note("trim") }
func (r *recorder) MoveToTop()                      { r.note("top") }
func (r *recorder) EraseFrom(up int, _ bool)        { r.note("erase", up) }
func (r *recorder) Resume(f Frame, _, _ int)        { r.note("resume", f.Cursor.Row) }
func (r *recorder) CursorQuery() device.CursorQuery { return r }
func (r *recorder) Wake()                           { r.wakes <- struct{}{} }
func (r *recorder) Ask() (string, bool)             { return "query", true }
func (r *recorder) Age() time.Duration              { return 0 }
func (r *recorder) Report() device.CursorReport     { return r.report }
func (r *recorder) Collect()                        {}

func showing(length int) (*recorder, *Tracker) {
	r := &recorder{length: length, wakes: make(chan struct{})}
	t := NewTracker(r)
	t.cols, t.rows = 60, 24
	return r, t
}

func TestAReportTellsWhereTheFrameBegins(t *testing.T) {
	for _, c := range []struct {
		name, identity string
		widths         []int
		col            int
		want           string
	}{
		{"tmux", "84;0;0", []int{45}, 10, "[resume[2]]"},
		{"xterm", "41;379;0", []int{45}, 40, "[erase[1]]"},
		{"urxvt", "85;95;0", []int{45}, 40, "[erase[0]]"},
		{"Vim", libvterm, []int{50, 45}, 40, "[erase[1]]"},
		{"Neovim, on the last character", libvterm, []int{50, 45}, 9, "[erase[0] resume[2]]"},
		{"Ghostty, stopped at the margin", "1;10;0", []int{45}, 44, "[erase[0] resume[1]]"},
		{"Ghostty, made wider", "1;10;0", []int{70}, 69, "[erase[0] resume[0]]"},
		{"a column that nothing explains", "", []int{45}, 20, "[erase[0]]"},
	} {
		r, tracker := showing(100)
		for _, cols := range c.widths {
			tracker.NoteSize(cols, 24)
		}
		tracker.Settle(device.CursorReport{Row: 10, Col: c.col, Identity: c.identity})
		if got := fmt.Sprint(r.calls); got != c.want || tracker.Unsettled() {
			t.Errorf("%s: the screen is told %s, want %s", c.name, got, c.want)
		}
	}
}

func TestIdentities(t *testing.T) {
	for identity, want := range map[string]behaviour{
		"65;7006;1": carriesCursor, "61;7800;1": carriesCursor, "0;1100;1": carriesCursor, "83;40900;0": carriesCursor,
		"0;276;0": sparesCursorLine, "1;115;0": dropsCursor, "41;379;0": cutsRows,
		libvterm: unknownBehaviour, "61;20;1": unknownBehaviour, "": unknownBehaviour,
	} {
		if got := behaviourOf(identity); got != want {
			t.Errorf("%q has behaviour %d, want %d", identity, got, want)
		}
	}
}

func TestAWatcherWaitsForAStillSizeAndThenForTheReport(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, tracker := showing(100)
		w, began := NewWatcher(tracker, r), time.Now()
		defer w.Stop()
		w.Resized(45, 24)
		var steps []string
		for w.Waits() {
			steps = append(steps, fmt.Sprint(time.Since(began), r.calls))
			<-r.wakes
		}
		if got := fmt.Sprint(steps, time.Since(began)); got != "[0s [] 300ms [query]] 800ms" {
			t.Errorf("it waited at %s", got)
		}
	})
}
