//go:build linux || darwin || freebsd

package liner_test

import "testing"

func TestWordsEndAtWhiteSpace(t *testing.T) {
	s := open(t, "")
	s.read().Ends("x !a/b-c_d.e", nil, "x a/b-c_d.e", "M-b", "!", "RET")
	s.read().Ends("a/b! c", nil, "a/b c", "Home", "C-Right", "!", "RET")
	s.read().Ends("x ", nil, "x a/b  ", "M-DEL", "RET")
	s.read().Ends(" c", nil, "a/b c", "Home", "M-d", "RET")

	s = open(t, `"\eb": backward-word`+"\n")
	s.read().Ends("a/!b", nil, "a/b", "M-b", "!", "RET")
}

func TestAnEditedEntryBecomesTheTypedText(t *testing.T) {
	s := open(t, "")
	s.AppendHistory("entry two")
	s.AppendHistory("entry one")
	s.read().Ends("entry one!", nil, "Up", "!", "Down", "RET")
	s.read().Ends("entry one", nil, "Up", "C-w", "Up", "RET")
	s.read().Ends("entry t", nil, "Up", "C-w", "t", "Up", "Down", "RET")
	s.read().Ends("entry one!", nil, "Up", "Left", "Up", "!", "RET") // any other key makes the whole line the prefix
	s.read().Ends("entry one", nil, "Up", "Left", "Up", "C-u", "Up", "RET")
	s.read().Ends("entry one", nil, "e", "Up", "Down", "Up", "RET")
}

func TestWithNoEntryToGoToTheCursorStays(t *testing.T) {
	s := open(t, "")
	s.AppendHistory("entry")
	s.read().Ends("a!?b", nil, "ab", "Left", "Up", "!", "Down", "?", "RET")
}

func TestEachPastedLineHasItsOwnRow(t *testing.T) {
	s := open(t, "")
	r := s.read()
	s.Type("paste:one\ntwo")
	s.Want("> one", "two▏")
	r.Ends("one", nil, "RET")
	if line, err := s.line(); line != "two" || err != nil {
		t.Fatalf("the next prompt returned %q, %v", line, err)
	}
	r = s.read()
	const long = "a line that is wider than the window"
	s.Type(long)
	s.Await("> two\n<") // it scrolls sideways again
	r.Ends(long, nil, "RET")
}

func TestControlSIsAKey(t *testing.T) {
	s := open(t, "")
	s.AppendHistory("one")
	s.AppendHistory("two")
	s.read().Ends("two", nil, "M-<", "C-s", "tw", "RET")
}
