package conformance

import (
	"fmt"
	"slices"

	"github.com/readline/readline/tools/compare/driver"
)

// A verdict holds both transcripts of a case.
type verdict struct {
	Case
	want, got Transcript
	disputed  bool
}

// void reports that the reference itself exited or hung, so the case says nothing.
func (v verdict) void() bool      { return v.want.Ended }
func (v verdict) sameLines() bool { return !v.got.Ended && slices.Equal(v.want.Lines, v.got.Lines) }
func (v verdict) sameScreens() bool {
	return v.sameLines() && slices.Equal(v.want.Screens, v.got.Screens)
}

// partingKey returns the key after which the screens first differ, or "" if they do from the start or never.
func (v verdict) partingKey() string {
	for i, want := range v.want.Screens {
		if i < len(v.got.Screens) && want == v.got.Screens[i] {
			continue
		}
		if i > 0 {
			return v.Keys[i-1]
		}
		break
	}
	return ""
}

func (v verdict) String() string {
	text := fmt.Sprintf("%v\n  lines, reference: %q\n  lines, subject:   %q\n", v.Case, v.want.Lines, v.got.Lines)
	if v.disputed {
		text += "  disputed: the reference shown is the newer one\n"
	}
	for i, want := range v.want.Screens {
		if i == len(v.got.Screens) {
			return text + fmt.Sprintf("  the subject exited or hung at key %d, %q\n", i, v.Keys[i-1])
		}
		if want != v.got.Screens[i] {
			return text + fmt.Sprintf("  after %d keys, reference:\n%s\n  subject:\n%s\n", i, indent(want), indent(v.got.Screens[i]))
		}
	}
	return text
}

// A judge holds a subject against the reference.
type judge struct {
	reference *Reference
	subject   driver.Probe
}

func (j judge) try(c Case) (v verdict, err error) {
	v.Case = c
	v.want, v.disputed, err = j.reference.play(c)
	if err != nil {
		return v, err
	}
	v.got, err = play(j.subject, c)
	return v, err
}

// shrink drops keys, settings and history entries while the case fails as it did, and on the same key.
// Without the last condition a case tends to drift to another, smaller difference.
func (j judge) shrink(v verdict) (verdict, error) {
	holds := verdict.sameScreens
	if !v.sameLines() {
		holds = verdict.sameLines
	}
	for _, list := range []func(*Case) *[]string{
		func(c *Case) *[]string { return &c.Keys },
		func(c *Case) *[]string { return &c.Inputrc },
		func(c *Case) *[]string { return &c.History },
	} {
		for size := 4; size > 0; size /= 2 {
			for end := len(*list(&v.Case)); end >= size; end -= size {
				c := v.Case
				*list(&c) = slices.Delete(slices.Clone(*list(&c)), end-size, end)
				smaller, err := j.try(c)
				if err != nil {
					return v, err
				}
				if !smaller.void() && !holds(smaller) && smaller.disputed == v.disputed && smaller.partingKey() == v.partingKey() {
					v = smaller
				}
			}
		}
	}
	return v, nil
}
