package readline

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/control"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// An Analysis is what [Options].Analyze has made of a text. Until the next one comes, its styles follow the edits.
type Analysis struct {
	Spans      []style.Span
	Hint       string
	Suggestion string // what could follow the text
	// Problems are marked in the text. The message of the one at the cursor, or else of the first, is shown under it.
	Problems []Problem
}

// A Problem is a fault at a place in the text. It is an error for [Options].Validate to return, and a part of an Analysis.
type Problem struct {
	// Start and End are the bytes at fault; if End is no greater, it is the character at Start.
	// A negative Start means no place.
	Start, End int
	Message    string
	Style      style.Style // of the message, and underlined of the place; the zero Style means red
}

// Error returns the message.
func (p *Problem) Error() string { return p.Message }

// place returns the span that marks the problem in text. One at the very end marks the last character.
func (p *Problem) place(text string) style.Span {
	chars := cluster.Text{Bytes: []byte(text)}
	start := chars.Snap(min(p.Start, len(text)-1))
	return style.Span{Start: start, End: max(p.End, chars.Next(start)), Style: p.look() + style.Underline}
}

func (p *Problem) look() style.Style { return cmp.Or(p.Style, style.Red) }

// refusal returns how the error of a validation is shown, or nil for none.
func (d *decor) refusal(text string, err error) *control.Refusal {
	if err == nil {
		return nil
	}
	problem := &Problem{Start: -1}
	if found, ok := errors.AsType[*Problem](err); ok {
		problem = found
	}
	refusal := &control.Refusal{Message: err.Error(), Style: d.look(problem.look())}
	if problem.Start >= 0 {
		refusal.Point, refusal.Place = problem.Start, new(problem.place(text))
		refusal.Place.Style = d.look(refusal.Place.Style)
	}
	return refusal
}

// An analyzer keeps the last Analysis of a read, and has the next one made.
type analyzer struct {
	turn   chan struct{} // held during a call, even by one that has outlasted its read
	asked  *string       // the text of the newest call
	cancel func()
	text   string // that last is of
	last   Analysis
}

// follow has text analysed, unless that is under way or done.
func (a *analyzer) follow(e *Editor, text string) {
	if a.asked != nil && *a.asked == text {
		return
	}
	a.stop()
	if a.turn == nil {
		a.turn = make(chan struct{}, 1)
	}
	a.asked = &text
	analyze, turn := e.opts.Analyze, a.turn
	a.cancel = e.engine.Control().Background(func(ctx context.Context) func() {
		select {
		case turn <- struct{}{}:
			defer func() { <-turn }()
		case <-ctx.Done():
		}
		if ctx.Err() != nil {
			return nil
		}
		analysis := analyze(ctx, text)
		return func() {
			if e.engine.State().Text() == text {
				a.text, a.last = text, analysis
			} else {
				a.asked = nil
			}
		}
	})
}

func (a *analyzer) stop() {
	if a.cancel != nil {
		a.cancel()
	}
}

// suggestion returns what is left of the last suggestion, if text has gone on as it said.
func (a *analyzer) suggestion(text string) string {
	typed, longer := strings.CutPrefix(text, a.text)
	rest, fits := strings.CutPrefix(a.last.Suggestion, typed)
	if !longer || !fits {
		return ""
	}
	return rest
}

// show adds the last analysis to v, moved to where its places are in the present text.
func (a *analyzer) show(d *decor, v *view.View, status Status, done bool) {
	move := mover(a.text, status.Text)
	add := func(span style.Span) style.Span {
		span = style.Span{Start: move(span.Start), End: move(span.End), Style: d.look(span.Style)}
		v.Spans = append(v.Spans, span)
		return span
	}
	v.Spans = slices.Clip(v.Spans)
	for _, span := range a.last.Spans {
		add(span)
	}
	if done {
		return
	}
	var told *Problem
	for i := range a.last.Problems {
		p := &a.last.Problems[i]
		atCursor := false
		if p.Start >= 0 {
			place := add(p.place(a.text))
			atCursor = place.Start <= status.Point && status.Point <= place.End
		}
		if told == nil || atCursor {
			told = p
		}
	}
	if told != nil {
		v.Below = append(v.Below, view.Lines(told.Message, d.look(told.look()))...)
	}
	v.Below = append(v.Below, view.Lines(a.last.Hint, style.Dim)...)
}

// mover returns where each offset of old is in text, taking the two to differ in one place.
// What is typed at the end of a span joins it, as the next letter of a word does.
func mover(old, text string) func(int) int {
	shorter, prefix, suffix := min(len(old), len(text)), 0, 0
	for prefix < shorter && old[prefix] == text[prefix] {
		prefix++
	}
	for prefix+suffix < shorter && old[len(old)-1-suffix] == text[len(text)-1-suffix] {
		suffix++
	}
	return func(pos int) int {
		switch {
		case pos == 0, pos < prefix:
			return pos
		case pos >= len(old)-suffix:
			return pos + len(text) - len(old)
		}
		return prefix
	}
}
