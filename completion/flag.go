package completion

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Flag is an option of a Node and of its subcommands. It takes a value if it has a Placeholder or Values,
// in any of the forms --env prod, --env=prod, -e prod and -eprod. Short flags may be run together, as in -fv.
type Flag struct {
	Name        string // typed after two dashes; empty for none
	Short       rune   // typed after one dash; 0 for none
	Description string
	Placeholder string    // stands for the value in the usage, as FILE does in --output FILE
	Values      Completer // completes the value
	Repeatable  bool      // it is offered again after it has been given
	Local       bool      // subcommands do not inherit it
}

func (f *Flag) takesValue() bool { return f.Placeholder != "" || f.Values != nil }

func (f *Flag) completeValue(ctx context.Context, req Request) (result Result, err error) {
	if f.Values != nil {
		result, err = f.Values.Complete(ctx, req)
	}
	if result.Usage == "" {
		result.Usage = f.usage()
	}
	return result, err
}

func (f *Flag) usage() string {
	usage := "--" + f.Name
	if f.Name == "" {
		usage = "-" + string(f.Short)
	}
	usage += " " + cmp.Or(f.Placeholder, "VALUE")
	if f.Description != "" {
		usage += ": " + f.Description
	}
	return usage
}

// completeAttached completes a value that follows prefix, such as --env= or -e, in the same word.
// Values sees the value alone, whether or not = is a break.
func (f *Flag) completeAttached(ctx context.Context, req Request, prefix string) (Result, error) {
	if !f.takesValue() {
		return Result{}, nil
	}
	_, lead := req.Syntax.splitLast(req.Text[:req.Start])
	inWord := prefix[min(len(lead), len(prefix)):]
	req.Word = req.Word[min(len(inWord), len(req.Word)):]
	if strings.HasPrefix(req.Text[req.Start:], inWord) {
		req.Start += len(inWord)
	}
	result, err := f.completeValue(ctx, req)
	if inWord == "" || result.Start != 0 || result.End != 0 {
		return result, err
	}
	result.Candidates = slices.Clone(result.Candidates)
	for i := range result.Candidates {
		c := &result.Candidates[i]
		c.Display, c.Text = cmp.Or(c.Display, c.Text), inWord+c.Text
	}
	return result, err
}

// A flagScope holds the flags that may stand at a place in a tree.
type flagScope struct {
	flags []*Flag // the nearest node's first, so that they hide inherited ones of the same name
	given []*Flag
	ended bool // by --
}

// enter goes down to a node that has these flags.
func (s *flagScope) enter(own []Flag) {
	var flags []*Flag
	for i := range own {
		flags = append(flags, &own[i])
	}
	inherited := slices.DeleteFunc(s.flags, func(f *Flag) bool { return f.Local })
	s.flags = slices.Concat(flags, inherited)
}

// isFlag reports whether word is to be read as a flag. A negative number is not, unless a flag has its first digit.
func (s *flagScope) isFlag(word string) bool {
	if s.ended || len(s.flags) == 0 || !strings.HasPrefix(word, "-") {
		return false
	}
	number := len(word) > 1 && '0' <= word[1] && word[1] <= '9'
	return !number || s.short(rune(word[1])) != nil
}

func (s *flagScope) long(name string) *Flag {
	return s.find(func(f *Flag) bool { return f.Name == name && name != "" })
}

func (s *flagScope) short(letter rune) *Flag {
	return s.find(func(f *Flag) bool { return f.Short == letter && letter != 0 })
}

func (s *flagScope) find(match func(*Flag) bool) *Flag {
	i := slices.IndexFunc(s.flags, match)
	if i >= 0 {
		return s.flags[i]
	}
	return nil
}

// parse returns the last flag in word, or nil if that is unknown, and the value attached to it.
// It notes the short flags that stand before that one.
func (s *flagScope) parse(word string) (last *Flag, value string, attached bool) {
	if long, ok := strings.CutPrefix(word, "--"); ok {
		name, value, attached := strings.Cut(long, "=")
		return s.long(name), value, attached
	}
	for rest := word[1:]; rest != ""; {
		letter, size := utf8.DecodeRuneInString(rest)
		last, rest = s.short(letter), rest[size:]
		switch {
		case last == nil:
			return nil, "", false
		case rest == "":
		case last.takesValue() || rest[0] == '=':
			return last, strings.TrimPrefix(rest, "="), true
		default:
			s.give(last)
		}
	}
	return last, "", false
}

// use notes the flags of a finished word, and returns the one that takes the next word as its value, if any.
func (s *flagScope) use(word string) *Flag {
	flag, _, attached := s.parse(word)
	if flag == nil {
		return nil
	}
	s.give(flag)
	if attached || !flag.takesValue() {
		return nil
	}
	return flag
}

func (s *flagScope) give(f *Flag) {
	if !slices.Contains(s.given, f) {
		s.given = append(s.given, f)
	}
}

// unused returns the flags that can still be given. Once two dashes are typed, a flag that has both forms is offered by its long one.
func (s *flagScope) unused(typed string) (all []Candidate) {
	for _, f := range s.flags {
		if s.ended || !f.Repeatable && slices.Contains(s.given, f) {
			continue
		}
		long := s.long(f.Name) == f
		if long {
			all = append(all, Candidate{Text: "--" + f.Name, Description: f.Description})
		}
		if s.short(f.Short) == f && (!long || !strings.HasPrefix(typed, "--")) {
			all = append(all, Candidate{Text: "-" + string(f.Short), Description: f.Description})
		}
	}
	return all
}
