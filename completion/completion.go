package completion

import (
	"context"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/internal/compose"
	"github.com/readline/readline/internal/libonly"
	"github.com/readline/readline/style"
)

// A Completer finds candidates for the text at the cursor.
//
// Complete runs in a goroutine of its own while the editor stays responsive. It should return
// soon after ctx is cancelled, when its result is no longer wanted; until then a newer call may
// run beside it. Its error is shown under the line. The editor does not change the result.
type Completer interface {
	Complete(ctx context.Context, req Request) (Result, error)
}

// Func makes a Completer of a function.
type Func func(ctx context.Context, req Request) (Result, error)

// Complete calls f.
func (f Func) Complete(ctx context.Context, req Request) (Result, error) { return f(ctx, req) }

// A Request asks what could stand at Point.
type Request struct {
	Text  string // the whole input
	Point int    // the cursor's offset in Text, in bytes
	Start int    // where the word before Point begins
	Word  string // that word up to Point, without its quoting

	Syntax Syntax // by which Text falls into words

	IgnoreCase bool // the user's completion-ignore-case
	MapCase    bool // and completion-map-case
	Files      FileSettings
}

// A Result holds the candidates for a range of the text.
type Result struct {
	// Start and End are the bytes that a candidate replaces.
	// If both are 0 it replaces the request's word, and is quoted as the Syntax asks.
	Start, End int
	Candidates []Candidate
	Usage      string // shown under the line when there is no candidate, and beside them with usage-hint-always
	Ordered    bool   // keep the candidates in this order instead of sorting them
}

// A Candidate is one way to complete the text. Control characters in it are escaped when it is shown.
type Candidate struct {
	Text        string // what is inserted
	Display     string // what lists show, if not Text
	Description string
	Group       string // the heading that it stands under in the menu
	Style       style.Style

	// Suffix follows a chosen candidate in place of the usual space. It is taken back if the
	// next key is a space, Return, a closing bracket, a separator or the suffix itself.
	Suffix string
	// Partial says that the word goes on, as after a directory: no space or closing quote
	// is added, and Suffix stays.
	Partial bool
	// Mark is a character that lists show after the candidate, as ls -F does; 0 for none.
	Mark rune
	// Doc, if not nil, gives what the menu shows below itself while the candidate is selected.
	Doc *Doc
}

// A Doc is several lines about a candidate, such as a function's signature or a table's columns.
type Doc struct {
	// Fetch returns the text. It is called only when the candidate is selected, in a goroutine of its own, and no key
	// waits for it. ctx is cancelled when the selection moves on. An error is shown in place of the text.
	Fetch func(ctx context.Context) (string, error)
}

// Matches reports whether candidate begins with the word, by the user's settings for case, and whether its accents
// are composed or not. What the candidate has of [Request.Overlap] may come first: $pc matches the word p after a $.
func (r Request) Matches(candidate string) bool { return r.matches(candidate) }

// matches spares a long list the copying of r.
func (r *Request) matches(candidate string) bool {
	if r.begins(candidate) {
		return true
	}
	n := r.overlap(candidate)
	return n > 0 && r.begins(candidate[n:])
}

func (r *Request) begins(candidate string) bool {
	word := r.Word
	if compose.Matters(word) && !strings.HasPrefix(candidate, word) {
		word, candidate = compose.String(word), compose.String(candidate)
	}
	return strings.HasPrefix(candidate, word) || r.IgnoreCase && r.Shared(word, candidate) == len(word)
}

// Overlap is for the library's own use, and is not part of the API.
// It returns how many bytes at the start of candidate are break characters that already stand before the word,
// as the $ of $pc may. The editor does not insert them again.
func (r Request) Overlap(candidate string) libonly.Length {
	return libonly.Length(r.overlap(candidate))
}

func (r *Request) overlap(candidate string) (n int) {
	before := r.Text[:min(r.Start, len(r.Text))]
	for at := len(before); at > 0 && before[at-1] != ' '; {
		c, size := utf8.DecodeLastRuneInString(before[:at])
		if !unicode.IsPunct(c) && !unicode.IsSymbol(c) || r.Syntax.Quoting && (c == '"' || c == '\'') {
			break
		}
		at -= size
		// After a name, as in std:, the character is the middle of something, and the candidate is its rest.
		previous, _ := utf8.DecodeLastRuneInString(before[:at])
		if strings.HasPrefix(candidate, before[at:]) && !unicode.IsLetter(previous) && !unicode.IsDigit(previous) {
			n = len(before) - at
		}
	}
	return n
}

// Shared returns the length of the start of a that b also has, by the user's settings for case.
func (r Request) Shared(a, b string) int {
	inA, inB := 0, 0
	for inA < len(a) && inB < len(b) {
		if a[inA] == b[inB] && a[inA] < utf8.RuneSelf {
			inA, inB = inA+1, inB+1
			continue
		}
		x, xSize := utf8.DecodeRuneInString(a[inA:])
		y, ySize := utf8.DecodeRuneInString(b[inB:])
		if a[inA:inA+xSize] != b[inB:inB+ySize] && (x == utf8.RuneError || r.fold(x) != r.fold(y)) {
			break
		}
		inA, inB = inA+xSize, inB+ySize
	}
	return inA
}

func (r Request) fold(c rune) rune {
	switch {
	case !r.IgnoreCase:
		return c
	case r.MapCase && c == '_':
		return '-'
	}
	return unicode.ToLower(c)
}

// Select returns a Result with those candidates that match the word.
func (r Request) Select(candidates ...Candidate) Result {
	var result Result
	for _, c := range candidates {
		if r.Matches(c.Text) {
			result.Candidates = append(result.Candidates, c)
		}
	}
	return result
}
