package commands

import (
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/menu"
)

// maxTriggered is how far before the cursor a trigger is sought, in bytes.
const maxTriggered = 512

// A lookup is what a completer is asked about the cursor's place. It may be run on any goroutine.
type lookup struct {
	query     menu.Query
	triggered bool // the application wants the list open for query's word
	// overBlanks is asked first if a trigger stands some words back, since that may begin a path with blanks.
	overBlanks *menu.Query
	spelled    string // what follows that trigger, up to the last blank, in lower case
}

func newLookup(s *State) lookup {
	o, text, point := s.allows, s.Text(), s.Point()
	from := s.line.AfterChip() // no word goes back into a chip
	if o.TriggerAt != nil {
		if start := o.TriggerAt(text[:point]); start >= from && start <= point {
			return lookup{query: queryOfWord(s, from, s.line.Chars().Snap(start)), triggered: true}
		}
	}
	trigger, ok := lastTrigger(text[:point], max(from, point-maxTriggered), o.Triggers)
	if !ok {
		return lookup{query: query(s, from), triggered: o.Triggers == "" && o.TriggerAt == nil}
	}
	q := query(s, trigger)
	if !strings.ContainsFunc(text[trigger:q.Start], unicode.IsSpace) {
		return lookup{query: q, triggered: true}
	}
	_, size := utf8.DecodeRuneInString(text[trigger:])
	start := trigger + q.Syntax.Request(text[trigger:], size).Start // after the trigger, if that is a break
	spelled := text[trigger+size : point]
	spelled = strings.ToLower(spelled[:strings.LastIndexByte(spelled, ' ')+1])
	if len(spelled) < 2 {
		return lookup{query: query(s, from)}
	}
	return lookup{query: query(s, from), overBlanks: new(queryOfWord(s, from, start)), spelled: spelled}
}

// queryOfWord is query for the word from start to the cursor, wherever the syntax would begin it.
func queryOfWord(s *State, from, start int) menu.Query {
	q := query(s, from)
	if q.Start != start {
		q.Start, q.Word = start, q.Text[start:q.Point]
	}
	return q
}

// lastTrigger returns the offset of the trigger that begins the last word to have one, on the last line of text.
// A word also begins after an opening bracket, and anywhere in a script that is written without blanks.
func lastTrigger(text string, from int, triggers string) (at int, ok bool) {
	if triggers == "" {
		return 0, false
	}
	from += strings.LastIndexByte(text[from:], '\n') + 1
	before, inTriggered := ' ', false
	if from == len(text)-maxTriggered {
		before, _ = utf8.DecodeLastRuneInString(text[:from])
	}
	for i, r := range text[from:] {
		begins := unicode.IsSpace(before) || strings.ContainsRune("([{", before) || needsNoBlanks(before)
		switch {
		case unicode.IsSpace(r):
			inTriggered = false
		case begins && !inTriggered && strings.ContainsRune(triggers, r):
			at, ok, inTriggered = from+i, true, true
		}
		before = r
	}
	return at, ok
}

// needsNoBlanks goes by Unicode's blocks: Thai to Myanmar, Khmer, and those of Chinese, Japanese and Korean.
func needsNoBlanks(r rune) bool {
	return 0x0e00 <= r && r < 0x10a0 || 0x1780 <= r && r < 0x1800 || 0x2e80 <= r && r < 0xd800 || 0xff00 <= r && r < 0xfff0 || 0x20000 <= r && r < 0x40000
}

// run asks the completer. For a live list, it asks only about what is triggered.
func (l lookup) run(ctx context.Context, completer completion.Completer, live bool) (*menu.Matches, error) {
	if q := l.overBlanks; q != nil {
		result, err := completer.Complete(ctx, q.Request)
		// Only a name that has those very words goes on, or any sentence after a mention would be a fuzzy match.
		result.Candidates = slices.DeleteFunc(slices.Clone(result.Candidates), func(c completion.Candidate) bool {
			return !strings.Contains(strings.ToLower(c.Text), l.spelled)
		})
		if err == nil && len(result.Candidates) > 0 {
			return menu.NewMatches(*q, result), nil
		}
	}
	var result completion.Result
	if l.triggered || !live {
		var err error
		if result, err = completer.Complete(ctx, l.query.Request); err != nil {
			return nil, err
		}
	}
	return menu.NewMatches(l.query, result), nil
}

// takeOnReturn does what autocomplete-return says with a live list. It reports whether Return is still to accept the line.
func takeOnReturn(s *State, m *listMode) (accepts bool) {
	matches, span := m.Matches(), m.Matches().Span()
	if m.finding != nil || !returnTakes(s, matches) {
		return true
	}
	c := &matches.List()[0]
	whole := span.Start == 0 && s.line.AtEnd() && !c.Partial
	if whole {
		matches.Put(s.line, c.Text)
	} else {
		s.current.suffix = matches.Choose(s.line, c)
	}
	return whole
}

// returnTakes reports whether Return would take the first of the matches. A word that is a candidate stays as it is.
func returnTakes(s *State, m *menu.Matches) bool {
	setting := s.config.Text("autocomplete-return")
	if m.Empty() || m.Span().Start == m.Span().End || setting != "first" && (setting != "only" || !m.Single) {
		return false
	}
	list := m.List()
	return !slices.ContainsFunc(list[:min(len(list), quickMenu)], func(c completion.Candidate) bool { return c.Text == m.Typed })
}
