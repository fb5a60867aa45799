package history

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// ErrPrintOnly comes from [History.Expand], with the expanded line, when the :p modifier asks
// for the line to be shown and not run.
var ErrPrintOnly = errors.New("history: the line is to be printed, not run")

// maxExpansion bounds the result, which each !# or :gs can multiply.
const maxExpansion = 64 << 20

var (
	errNoEvent = errors.New("event not found")
	errNoWord  = errors.New("bad word specifier")
	errTooLong = errors.New("expansion exceeds 64 MiB")
)

// recall is what one expansion leaves for the next.
type recall struct {
	search   string // the text of the last !?text?
	word     string // the word in which it was found, for %
	old, new string // the last substitution
}

// Expand waits for the initial load and replaces the history references in line, such as !!, !$,
// !-2:1, !make and ^old^new, as bash does. Call it before adding line to the history.
//
// On failure it returns line unchanged, and an error for the user that names the reference.
// See also [ErrPrintOnly].
func (h *History) Expand(line string) (string, error) {
	h.lockLoaded()
	defer h.mu.Unlock()
	x := expansion{entries: &h.entries, recall: &h.recall, line: line}
	if strings.HasPrefix(line, "^") {
		x.line = "!!:s" + line
	}
	x.substitutions.line = x.line
	if err := x.run(); err != nil {
		return line, err
	}
	if x.printOnly {
		return x.out.String(), ErrPrintOnly
	}
	return x.out.String(), nil
}

// An expansion is one pass over a line.
type expansion struct {
	*recall
	entries       *list
	line          string
	pos           int
	inQuotes      bool // double ones
	out           strings.Builder
	substitutions substitutionScanner
	printOnly     bool
	quoting       string // the last q or x modifier of this reference
}

func (x *expansion) run() error {
	for x.pos < len(x.line) {
		start := x.pos
		if !x.atReference() {
			x.skipLiteral()
			x.out.WriteString(x.line[start:x.pos])
			continue
		}
		text, err := x.reference()
		if err == nil && x.out.Len()+len(text) > maxExpansion {
			err = errTooLong
		}
		if err != nil {
			return fmt.Errorf("%s: %w", x.line[start:x.pos], err)
		}
		x.out.WriteString(text)
		x.substitutions.pos = x.pos // the $ of !!$( opens nothing
	}
	return nil
}

func (x *expansion) at(set string) bool { return oneOf(x.line, x.pos, set) }

// accept consumes the next byte if set has it.
func (x *expansion) accept(set string) bool {
	ok := x.at(set)
	if ok {
		x.pos++
	}
	return ok
}

// until consumes and returns the text before the next byte that set has.
func (x *expansion) until(set string) string {
	start := x.pos
	for x.pos < len(x.line) && !x.at(set) {
		x.pos++
	}
	return x.line[start:x.pos]
}

// number consumes a run of digits. One too large for an int reads as the largest.
func (x *expansion) number() int {
	start := x.pos
	x.pos = skip(x.line, start, digits)
	n, _ := strconv.Atoi(x.line[start:x.pos])
	return n
}

func (x *expansion) atReference() bool {
	if !x.at("!") {
		return false
	}
	before, after := x.line[:x.pos], x.line[x.pos+1:]
	protected := x.substitutions.protects(x.pos)
	inQuotes := x.inQuotes || x.substitutions.inQuotes
	switch {
	case after == "", oneOf(after, 0, blanks+"\r=("), inQuotes && after[0] == '"':
		return false
	case strings.HasSuffix(before, "$"), protected:
		return false
	case strings.HasSuffix(before, "${"):
		return !strings.Contains(after, "}")
	case strings.HasSuffix(before, "["):
		return !strings.Contains(after, "]")
	}
	return true
}

// skipLiteral passes one byte, or all that it protects from expansion.
func (x *expansion) skipLiteral() {
	switch {
	case x.at(`\`):
		x.pos = min(x.pos+2, len(x.line))
	case x.accept(`"`):
		x.inQuotes = !x.inQuotes
	case !x.inQuotes && x.at("'") && oneOf(x.line, x.pos-1, "$"):
		x.pos = escapedQuoteEnd(x.line, x.pos+1)
	case !x.inQuotes && x.at("'"):
		x.pos = quoteEnd(x.line, x.pos)
	case !x.inQuotes && x.at("#") && (x.pos == 0 || oneOf(x.line, x.pos-1, blanks+operators)):
		x.until("\n")
	default:
		x.pos++
	}
}

// reference consumes an event, its word designator and its modifiers, and returns their text.
func (x *expansion) reference() (string, error) {
	x.pos++
	x.quoting = ""
	text, err := x.event()
	if err == nil {
		text, err = x.selectWords(text)
	}
	for err == nil && x.accept(":") {
		text, err = x.modify(text)
	}
	return quote(text, x.quoting), err
}

func (x *expansion) event() (string, error) {
	switch {
	case x.accept("#"):
		return x.out.String(), nil
	case x.accept("!"), x.at(":^$*%"):
		return x.entry(x.entries.len() - 1)
	case x.at(digits):
		return x.entry(x.number() - 1)
	case x.at("-") && oneOf(x.line, x.pos+1, digits):
		x.pos++
		return x.entry(x.entries.len() - x.number())
	case x.accept("?"):
		return x.eventContaining()
	}
	ends := blanks + operators + ":^$*%-"
	if x.inQuotes {
		ends += `"`
	}
	start := x.pos
	x.accept("-")
	x.until(ends)
	return x.newest(Query{Text: x.line[start:x.pos], Prefix: true})
}

func (x *expansion) eventContaining() (string, error) {
	text := x.until("?\n")
	x.accept("?")
	if text == "" {
		text = x.search
	}
	entry, err := x.newest(Query{Text: text})
	if err != nil {
		return "", err
	}
	x.search, x.word = text, ""
	found := strings.LastIndex(entry, text)
	for start, end := nextWord(entry, 0); start < end && start <= found; start, end = nextWord(entry, end) {
		if found < end {
			x.word = entry[start:end]
		}
	}
	return entry, nil
}

func (x *expansion) newest(q Query) (string, error) {
	q.Backward = true
	i, ok := x.entries.search(q, math.MaxInt)
	if !ok || q.Text == "" {
		return "", errNoEvent
	}
	return x.entry(i)
}

func (x *expansion) entry(i int) (string, error) {
	if i < 0 || i >= x.entries.len() {
		return "", errNoEvent
	}
	return string(x.entries.at(i)), nil
}

// selectWords consumes a word designator, if there is one, and returns the words it picks from event.
func (x *expansion) selectWords(event string) (string, error) {
	const bare = "^$*-%" // the designators that need no colon
	if x.at(":") && oneOf(x.line, x.pos+1, bare+digits) {
		x.pos++
	} else if !x.at(bare) {
		return event, nil
	}
	words := Words(event)
	switch {
	case x.accept("%"):
		return x.word, nil
	case x.accept("*"):
		return strings.Join(words[min(1, len(words)):], " "), nil
	case x.accept("$"):
		if len(words) == 0 {
			return event, nil
		}
		return words[len(words)-1], nil
	}
	first := 1
	if !x.accept("^") {
		first = x.number()
	}
	last, mayBeEmpty := first, false
	switch {
	case x.accept("^"):
		last = 1
	case x.accept("*"):
		last = len(words) - 1
	case x.accept("-"):
		last, mayBeEmpty = x.rangeEnd(len(words))
	}
	if first >= len(words) || last >= len(words) || last < first && !mayBeEmpty {
		return "", errNoWord
	}
	return strings.Join(words[first:last+1], " "), nil
}

// rangeEnd consumes what follows the - of a range. Without an end, the range stops short of the last word.
func (x *expansion) rangeEnd(words int) (last int, open bool) {
	switch {
	case x.at(digits):
		return x.number(), false
	case x.accept("$"):
		return words - 1, false
	case x.accept("^"):
		return 1, false
	}
	return words - 2, true
}
