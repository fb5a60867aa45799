package editor

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// place returns the span that marks the problem in text. One at the very end marks the last character.
func (p *Problem) place(text string) style.Span {
	chars := cluster.Text{Bytes: []byte(text)}
	start := chars.Snap(min(p.Start, len(text)-1))
	return style.Span{Start: start, End: max(p.End, chars.Next(start)), Style: p.style() + style.Underline}
}

func (p *Problem) style() style.Style { return cmp.Or(p.Style, style.Red) }

// An analyzer keeps the last Analysis of a read, and has the next one made.
type analyzer struct {
	asked  *string // the text of the newest call
	cancel func()
	text   string // that last is of
	last   Analysis
	shown  []style.Span // the memory of the last view's spans
}

// Analyze has the text analysed, unless that is under way or done. A host calls it after it has drawn the view,
// so that the echo waits for nothing of it.
func (e *Editor) Analyze() {
	if e.opts.Analyze == nil {
		return
	}
	a, text := &e.analyzer, e.State().Text()
	if a.asked != nil && *a.asked == text {
		return
	}
	a.stop()
	a.asked = &text
	analyze, turn := e.opts.Analyze, e.profile.analyzing
	a.cancel = e.control.Background(func(ctx context.Context) func() {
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
			if e.State().Text() == text {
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

// showAnalysis adds the last analysis to v, moved to where its places are in the present text.
func (e *Editor) showAnalysis(v *view.View) {
	a, status := &e.analyzer, e.status
	move := mover(a.text, status.Text)
	add := func(span style.Span) style.Span {
		span = style.Span{Start: move(span.Start), End: move(span.End), Style: e.allowed(span.Style)}
		v.Spans = append(v.Spans, span)
		return span
	}
	v.Spans = append(slices.Grow(a.shown[:0], len(v.Spans)+len(a.last.Spans)+len(a.last.Problems)), v.Spans...)
	a.shown = v.Spans
	for _, span := range a.last.Spans {
		add(span)
	}
	if e.Done() {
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
		v.Below = append(v.Below, firstLines(told.Message, e.allowed(told.style()))...)
	}
	v.Below = append(v.Below, firstLines(a.last.Hint, style.Dim)...)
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
