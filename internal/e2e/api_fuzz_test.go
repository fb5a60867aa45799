package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
	"unicode/utf8"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/readlinetest"
)

// A meddler is an application that calls the API at random: from commands, from hooks and from other goroutines.
type meddler struct {
	t      *testing.T
	ed     *readline.Editor
	names  []string
	mu     sync.Mutex
	random *rand.Rand
	budget int // so that calls which lead to further calls come to an end
}

func (m *meddler) intN(n int) int {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.random.IntN(n)
}

func (m *meddler) spend() bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.budget--
	return m.budget > 0
}

func oneOf[T any](m *meddler, from ...T) T { return from[m.intN(len(from))] }

func (m *meddler) position() int {
	return oneOf(m, m.intN(12), m.intN(40), -1, math.MaxInt, math.MinInt)
}

func (m *meddler) text() string {
	return oneOf(m, "", "x", "世界", "\u0301", "a b\n(c)", "👨‍👩‍👧", "se")
}

func (m *meddler) stateCalls(s *commands.State) map[string]func() {
	return map[string]func(){
		"Bell": s.Bell, "Config": func() { s.Config() }, "Count": func() { s.Count() }, "HasCount": func() { s.HasCount() },
		"Keymap": func() { s.Keymap() }, "Keys": func() { s.Keys() }, "Killed": func() { s.Killed() },
		"Mode": func() { s.Mode() }, "Secret": func() { s.Secret() },
		"Text":    func() { m.checkPlace(s, 0) },
		"Point":   func() { m.checkPlace(s, s.Point()) },
		"Mark":    func() { m.checkPlace(s, s.Mark()) },
		"Finish":  func() { s.Finish(oneOf(m, nil, readline.ErrInterrupt)) },
		"Insert":  func() { s.Insert(m.text()) },
		"KillTo":  func() { s.KillTo(m.position()) },
		"Lend":    func() { _ = s.Lend(func() error { return nil }) },
		"Notify":  func() { s.Notify(m.text()) },
		"ReadKey": func() { s.ReadKey(func(string) { m.meddle(s) }) },
		"Replace": func() { s.Replace(m.position(), m.position(), m.text()) },
		"Run":     func() { s.Run(oneOf(m, m.names...)) },
		"SetKeymap": func() {
			s.SetKeymap(oneOf(m, keymap.Emacs, keymap.ViCommand, keymap.ViInsert, keymap.MenuSelect, "none"))
		},
		"SetMark":  func() { s.SetMark(m.position()) },
		"SetPoint": func() { s.SetPoint(m.position()) },
		"Type":     func() { s.Type(oneOf(m, "a", "\x12s", "\x1b2", "\t\t", "\x1bp", "\x16", "\x1b[A", "d", "v")) },
	}
}

func (m *meddler) editorCalls(ctx context.Context) map[string]func() {
	ed := m.ed
	soon := func(ask func(context.Context)) func() {
		return func() {
			ctx, cancel := context.WithTimeout(ctx, 3*time.Second)
			defer cancel()
			ask(ctx)
		}
	}
	return map[string]func(){
		"Do": func() { ed.Do(m.meddle) }, "Flush": ed.Flush, "Refresh": ed.Refresh,
		"SetPrompt":    func() { ed.SetPrompt(m.text()) },
		"Write":        func() { fmt.Fprint(ed, m.text()) },
		"Read":         soon(func(ctx context.Context) { _, _ = ed.Read(ctx, readline.Request{Question: true, Begin: m.meddle}) }),
		"ReadLine":     soon(func(ctx context.Context) { _, _ = ed.ReadLine(ctx, "? ") }),
		"ReadPassword": soon(func(ctx context.Context) { _, _ = ed.ReadPassword(ctx, "? ") }),
		"Confirm":      soon(func(ctx context.Context) { _, _ = ed.Confirm(ctx, "?", true) }),
		"Choose":       soon(func(ctx context.Context) { _, _ = ed.Choose(ctx, "? ", "a", "世界") }),
		"ChooseFrom": soon(func(ctx context.Context) {
			_, _ = ed.ChooseFrom(ctx, readline.List{Many: true, Default: 1, Choices: []readline.Choice{{Label: "a", Marked: true}, {Description: m.text()}}})
		}),
		"Editor.ReadKey": soon(func(ctx context.Context) { _, _ = ed.ReadKey(ctx, "?") }),
		"Editor.Lend":    soon(func(ctx context.Context) { _ = ed.Lend(ctx, func() error { time.Sleep(time.Second); return nil }) }),
		"Interruptible": func() {
			_, stop := ed.Interruptible(ctx)
			time.AfterFunc(time.Second, stop)
		},
		"ChooseMany": soon(func(ctx context.Context) { _, _ = ed.ChooseMany(ctx, "? ", "a", "a", "b") }),
	}
}

// checkPlace holds the State to its promise: a position lies in the text and on a character, and no call damages it.
func (m *meddler) checkPlace(s *commands.State, pos int) {
	text := s.Text()
	if pos < 0 || pos > len(text) || !utf8.ValidString(text[:pos]) || !utf8.ValidString(text) || strings.ContainsRune(text, 0x10f000) {
		m.t.Errorf("position %d in %q, after the keys %q", pos, text, s.Keys())
	}
}

func (m *meddler) callOne(calls map[string]func()) {
	names := slices.Sorted(maps.Keys(calls))
	calls[oneOf(m, names...)]()
}

func (m *meddler) meddle(s *commands.State) {
	for n := m.intN(4); n > 0 && m.spend(); n-- {
		switch calls := m.stateCalls(s); m.intN(12) {
		case 0:
			m.callOne(m.editorCalls(m.t.Context()))
		case 1, 2, 3, 4:
			calls["Run"]()
		default:
			m.callOne(calls)
		}
		m.checkPlace(s, s.Point())
		m.checkPlace(s, s.Mark())
	}
}

func (m *meddler) sometimes(s *commands.State) {
	if m.intN(5) == 0 {
		m.meddle(s)
	}
}

// wildCompleter answers with ranges that may lie anywhere.
func (m *meddler) wildCompleter(context.Context, completion.Request) (completion.Result, error) {
	result := completion.Result{Candidates: []completion.Candidate{{Text: "世界"}, {Text: "世紀", Suffix: ", "}, {Text: "se", Group: "g", Partial: true}}}
	if m.intN(2) == 0 {
		result.Start, result.End = m.position(), m.position()
	}
	return result, nil
}

func TestTheMeddlerKnowsEveryMethod(t *testing.T) {
	m := &meddler{ed: &readline.Editor{}}
	known := m.editorCalls(t.Context())
	maps.Copy(known, m.stateCalls(&commands.State{}))
	known["Close"], known["RestoreOnSignal"] = func() {}, func() {} // meddleWith ends with the first; the second takes the process's signals
	for _, receiver := range []reflect.Type{reflect.TypeFor[*commands.State](), reflect.TypeFor[*readline.Editor]()} {
		for method := range receiver.Methods() {
			if known[method.Name] == nil {
				t.Errorf("%v.%s is never called", receiver, method.Name)
			}
		}
	}
}

func FuzzAPI(f *testing.F) {
	for seed := range uint64(400) {
		f.Add(seed)
	}
	names := allCommands(f)
	f.Fuzz(func(t *testing.T, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 0))
		data := make([]byte, 150)
		for i := range data {
			data[i] = byte(random.Uint32())
		}
		tr := newTrial(t, (*choices)(&data), names)
		readlinetest.Run(t, tr.cols, tr.rows, func(t *testing.T, s *session) {
			meddleWith(&meddler{t: t, names: names, random: random, budget: 300}, s, tr)
		})
	})
}

func meddleWith(m *meddler, s *session, tr trial) {
	opts := tr.opts
	opts.Defaults = strings.ReplaceAll(opts.Defaults, "set byte-oriented on", "") // the text must stay UTF-8 to be checked
	opts.History = historyOf("foo bar", "select 世界 é", "a\nb\tc;", "")
	opts.Commands = map[string]commands.Func{"tab-insert": m.meddle, oneOf(m, m.names...): m.meddle, "undo": m.meddle}
	opts.AfterKey = m.sometimes
	opts.BeforeKey = func(st *commands.State) bool {
		m.sometimes(st)
		return m.intN(20) > 0 && len(st.Text()) < 1<<12 && max(st.Count(), -st.Count()) < 100
	}
	if m.intN(2) == 0 {
		opts.Completer = completion.Func(m.wildCompleter)
	}
	m.ed = s.Editor(opts)
	ended := false
	s.Go(func(ctx context.Context) {
		for err := error(nil); !errors.Is(err, readline.ErrClosed) && ctx.Err() == nil; {
			if errors.Is(err, readline.ErrBusy) { // another goroutine has begun a line between two of ours
				time.Sleep(time.Second)
			}
			_, err = m.ed.Read(ctx, readline.Request{Prompt: tr.prompt, Begin: m.sometimes, Secret: m.intN(8) == 0})
		}
		ended = true
	})
	for _, key := range tr.keys {
		if utf8.ValidString(key) {
			s.Type(key)
		}
		switch m.intN(8) {
		case 0:
			m.ed.Do(m.meddle)
		case 1:
			m.callOne(m.editorCalls(m.t.Context()))
		case 2:
			s.Go(func(ctx context.Context) { m.callOne(m.editorCalls(ctx)) })
		}
		synctest.Wait()
	}
	must(m.t, m.ed.Close())
	time.Sleep(time.Minute)
	if synctest.Wait(); !ended {
		m.t.Error("the read has not ended with Close")
	}
}
