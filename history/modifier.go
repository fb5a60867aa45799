package history

import (
	"errors"
	"strings"
	"unicode/utf8"
)

var (
	errModifier       = errors.New("unrecognized history modifier")
	errNoSubstitution = errors.New("no previous substitution")
	errSubstitution   = errors.New("substitution failed")
)

// modify consumes the modifier after a colon and applies it to text.
func (x *expansion) modify(text string) (string, error) {
	everywhere := x.accept("ga")
	eachWord := !everywhere && x.accept("G")
	switch modifier := x.character(); modifier {
	case "h", "t", "r", "e":
		return pathPart(text, modifier), nil
	case "p":
		x.printOnly = true
		return text, nil
	case "q", "x":
		x.quoting = modifier
		return text, nil
	case "s":
		if x.pos == len(x.line) {
			return text, nil
		}
		if err := x.readSubstitution(); err != nil {
			return "", err
		}
	case "&":
	default:
		return "", errModifier
	}
	return x.substitute(text, everywhere, eachWord)
}

// character consumes and returns one character, or "" at the end of the line.
func (x *expansion) character() string {
	_, size := utf8.DecodeRuneInString(x.line[x.pos:])
	x.pos += size
	return x.line[x.pos-size : x.pos]
}

func pathPart(text, modifier string) string {
	slash, dot := strings.LastIndexByte(text, '/'), strings.LastIndexByte(text, '.')
	switch {
	case modifier == "h" && slash >= 0:
		return text[:slash]
	case modifier == "t":
		return text[slash+1:]
	case modifier == "r" && dot >= 0:
		return text[:dot]
	case modifier == "e" && dot >= 0:
		return text[dot:]
	}
	return text
}

// quote applies the modifier q or x, if one was given. They act last, wherever they stand.
func quote(text, modifier string) string {
	switch modifier {
	case "q":
		return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	case "x":
		return strings.NewReplacer(" ", "' '", "\t", "'\t'", "\n", "'\n'").Replace(quote(text, "q"))
	}
	return text
}

// readSubstitution consumes /old/new/ and makes it the last substitution.
func (x *expansion) readSubstitution() error {
	delimiter := x.character()
	old := x.delimited(delimiter)
	if old != "" {
		x.old = old
	} else if x.old == "" {
		x.old = x.search
	}
	replacement := x.delimited(delimiter)
	if strings.Count(replacement, "&") > maxExpansion/max(1, len(x.old)) {
		return errTooLong
	}
	x.new = strings.NewReplacer(`\&`, "&", "&", x.old).Replace(replacement)
	return nil
}

// delimited consumes text up to and including delimiter, which a backslash makes ordinary.
func (x *expansion) delimited(delimiter string) string {
	var text strings.Builder
	for c := x.character(); c != "" && c != delimiter; c = x.character() {
		if c == `\` && strings.HasPrefix(x.line[x.pos:], delimiter) {
			c = x.character()
		}
		text.WriteString(c)
	}
	return text.String()
}

func (x *expansion) substitute(text string, everywhere, eachWord bool) (string, error) {
	if x.old == "" {
		return "", errNoSubstitution
	}
	var out strings.Builder
	copied, changed := 0, false
	// replace changes the first match in text[start:end], if it has one.
	replace := func(start, end int) bool {
		i := strings.Index(text[start:end], x.old)
		if i < 0 || out.Len() > maxExpansion {
			return false
		}
		out.WriteString(text[copied : start+i])
		out.WriteString(x.new)
		copied, changed = start+i+len(x.old), true
		return true
	}
	if eachWord {
		for start, end := nextWord(text, 0); start < end; start, end = nextWord(text, end) {
			replace(start, end)
		}
	} else {
		for more := true; more; {
			more = replace(copied, len(text)) && everywhere
		}
	}
	out.WriteString(text[copied:])
	switch {
	case !changed:
		return "", errSubstitution
	case out.Len() > maxExpansion:
		return "", errTooLong
	}
	return out.String(), nil
}
