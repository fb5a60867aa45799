package editor_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/config"
	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

// A recorder is a Host with no terminal, no clock and no goroutine. Work waits in it until the test runs it.
type recorder struct {
	work       []func() engine.Result
	bells      int
	inCallback bool
	t          *testing.T
}

func (r *recorder) Size() (cols, rows int)                     { return 20, 10 }
func (r *recorder) Geometry() drawing.Geometry                 { return nil }
func (r *recorder) InputWaits() bool                           { return false }
func (r *recorder) Now() time.Time                             { return time.Time{} }
func (r *recorder) Stopped() bool                              { return false }
func (r *recorder) Bell()                                      { r.effect(); r.bells++ }
func (r *recorder) Leave(string)                               { r.effect() }
func (r *recorder) Print([]view.Line)                          { r.effect() }
func (r *recorder) Clear(bool)                                 { r.effect() }
func (r *recorder) Redraw()                                    { r.effect() }
func (r *recorder) Lend(f func() error) error                  { r.effect(); return f() }
func (r *recorder) Edit(text string, then func(string, error)) { then(text+"!", nil) }
func (r *recorder) Suspend() error                             { return errors.ErrUnsupported }
func (r *recorder) Quit() error                                { return errors.ErrUnsupported }
func (r *recorder) Go(work func() engine.Result)               { r.effect(); r.work = append(r.work, work) }
func (r *recorder) EnterCallback(engine.Callback)              { r.effect(); r.inCallback = true }
func (r *recorder) LeaveCallback()                             { r.inCallback = false }

// effect holds the editor to its promise: another read may be running while this one is in a callback.
func (r *recorder) effect() {
	if r.inCallback {
		r.t.Error("an effect came from inside a callback")
	}
}

func (r *recorder) application() {
	if !r.inCallback {
		r.t.Error("the application's code ran outside a callback")
	}
}

func (r *recorder) finishWork() {
	for len(r.work) > 0 {
		work := r.work[0]
		r.work = r.work[1:]
		work().Deliver()
	}
}

func newProfile(t *testing.T, defaults string) *editor.Profile {
	t.Helper()
	p, err := editor.NewProfile(editor.Setup{
		Config: config.Setup{InitFile: os.DevNull, Getenv: func(string) string { return "" }}, Defaults: defaults,
		Capabilities: func() term.Capabilities { return term.Capabilities{} },
	})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func begin(p *editor.Profile, host *recorder, opts editor.Options) *editor.Editor {
	opts.MaxBytes = 1 << 12
	if opts.History == nil {
		opts.History = history.New()
	}
	e := p.New(&opts, host)
	e.Begin(term.SpecialKeys{Interrupt: "\x03", EOF: "\x04"})
	return e
}

// everything returns options with every callback, each of which checks that the host knows of it.
func everything(host *recorder) editor.Options {
	h := history.New()
	for _, entry := range []string{"one two", "世界 é", "a\nb"} {
		_ = h.Add(entry) // it has no file
	}
	text := func(editor.Status) string { host.application(); return "x" }
	return editor.Options{
		Options: engine.Options{
			History: h, Completer: completion.Words("one", "only", "世界"), MultiLine: true,
			IsComplete: func(text string) bool { host.application(); return len(text)%3 > 0 },
			Indent:     func(string) string { host.application(); return " " },
			Suggest:    func(string) string { host.application(); return "" },
			TriggerAt:  func(before string) int { host.application(); return strings.LastIndex(before, "o") },
			Paste:      func(text string) (string, string) { host.application(); return text, "[chip]" },
		},
		PromptFunc: text, RightPrompt: text, TransientPrompt: text, Hint: text,
		Check:     func(string) (*editor.Problem, error) { host.application(); return nil, nil },
		Highlight: func(editor.Status) []style.Span { host.application(); return []style.Span{{End: 2, Style: style.Red}} },
		Footer:    func(s editor.Status) (string, []style.Span) { return text(s), nil },
		BeforeKey: func(s *commands.State) bool { host.application(); return max(s.Count(), -s.Count()) < 100 },
		AfterKey:  func(s *commands.State) { host.application(); s.SetMark(s.Mark()) },
		Analyze: func(context.Context, string) editor.Analysis {
			return editor.Analysis{Problems: []editor.Problem{{Start: 1}}}
		},
	}
}

// FuzzEvents gives an editor any events in any order, and holds its state and its view to their promises.
func FuzzEvents(f *testing.F) {
	random := rand.NewChaCha8([32]byte{})
	for range 300 {
		seed := make([]byte, 300)
		_, _ = random.Read(seed) // it cannot fail
		f.Add(seed)
	}
	keys := strings.Split("o n e d c w y p v u 2 ( é 世 \t \r \x1b \x7f \x01 \x0b \x12 \x17 \x19 \x1f \x07 \x1b[A \x1b[B \x1b[D", " ")
	f.Fuzz(func(t *testing.T, data []byte) {
		if len(data) == 0 {
			return
		}
		settings := []string{"", "set editing-mode vi", "set completion-menu on\nset history-autosuggest on", "set autocomplete-return first\nset autopairs on"}
		host := &recorder{t: t}
		p := newProfile(t, settings[int(data[0])%len(settings)])
		names := slices.DeleteFunc(p.Config.CommandNames(), func(name string) bool { return strings.HasPrefix(name, "dump-") })
		e := begin(p, host, everything(host))
		for pair := range slices.Chunk(data[1:], 2) {
			n := int(pair[len(pair)-1])
			switch pair[0] % 16 {
			case 0:
				e.Paste("one\n二")
			case 1:
				e.Expire()
			case 2, 3:
				host.finishWork()
			case 4, 5:
				e.Post(func(s *commands.State) { host.application(); s.Run(names[(n+int(pair[0])*16)%len(names)]) })
			default:
				e.Key(keys[n%len(keys)])
			}
			checkView(t, e.View())
			checkView(t, e.Still([]string{"a"}))
			e.Analyze()
			if s := e.State(); !utf8.ValidString(s.Text()) || !utf8.ValidString(s.Text()[:s.Point()]) || len(s.Text()) > 1<<12 {
				t.Fatalf("the point is %d in %q", s.Point(), s.Text())
			}
			if e.Done() {
				e.End()
				host.finishWork()
				e = begin(p, host, everything(host))
			}
		}
		e.End()
	})
}

func checkView(t *testing.T, v *view.View) {
	t.Helper()
	if v.Point < 0 || v.Point > len(v.Text) || v.Drawing.List.End > len(v.Below) {
		t.Fatalf("the view has its point at %d in %q, and its list %v in %d rows", v.Point, v.Text, v.Drawing.List, len(v.Below))
	}
}

func TestStillShowsWaitingKeysAndHidesASecret(t *testing.T) {
	for secret, want := range map[bool]string{false: "ab世", true: "***"} {
		e := begin(newProfile(t, ""), &recorder{t: t}, editor.Options{Request: editor.Request{Secret: secret, Mask: '*'}})
		e.Key("a")
		if v := e.Still([]string{"b", "世", "\x01", "c"}); string(v.Text) != want || e.State().Text() != "a" {
			t.Errorf("it shows %q, and the text is %q", v.Text, e.State().Text())
		}
	}
}

func TestAnErrorComesWithNoPartOfASecret(t *testing.T) {
	e := begin(newProfile(t, ""), &recorder{t: t}, editor.Options{Request: editor.Request{Secret: true}})
	e.Key("a")
	e.Abandon(io.EOF)
	if text, err := e.Result(); text != "" || !errors.Is(err, io.EOF) {
		t.Errorf("got %q, %v", text, err)
	}
}

func TestAFootersSpansAddUpInTheirOrder(t *testing.T) {
	footer := func(editor.Status) (string, []style.Span) {
		return "abc\n世d", []style.Span{{Start: 1, End: 5, Style: style.Red}, {End: 2, Style: style.Bold}, {Start: 5, End: 99, Style: style.Dim}, {Start: 3, End: 1, Style: style.Blue}}
	}
	e := begin(newProfile(t, ""), &recorder{t: t}, editor.Options{Footer: footer})
	if got, want := fmt.Sprint(e.View().Below), "[[{a 1;} {b 31;1;} {c 31;}] [{世d 2;}]]"; got != want {
		t.Errorf("the footer is %s, want %s", got, want)
	}
}

func TestABoundedHistoryKeepsItsNewestEntries(t *testing.T) {
	const maxBytes = 100 << 10
	h, total := editor.BoundedHistory(maxBytes), 0
	for i := range 100 {
		_ = h.Add(fmt.Sprint(i, strings.Repeat("x", maxBytes/5))) // it has no file
	}
	for i, entry := range h.All() {
		if total += len(entry); !strings.HasPrefix(entry, fmt.Sprint(100-h.Len()+i, "x")) {
			t.Errorf("entry %d of %d begins with %.3s", i, h.Len(), entry)
		}
	}
	if total < maxBytes || total > 3*maxBytes {
		t.Errorf("it holds %d bytes", total)
	}
}
