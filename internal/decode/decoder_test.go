package decode

import (
	"flag"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/readline/readline/internal/cluster"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // a default: -rapid.seed=0 tries new cases
	m.Run()
}

// String lets the tests print an Event with %q.
func (k Kind) String() string { return strconv.Itoa(int(k)) }

func keys(texts ...string) []Event {
	var events []Event
	for _, text := range texts {
		events = append(events, Event{Key, text})
	}
	return events
}

// decode feeds input to d in pieces of the given size, and then ends it.
func decode(d *Decoder, input string, size int) []Event {
	var events []Event
	for piece := range slices.Chunk([]byte(input), size) {
		d.Add(piece)
		for event, ok := d.Next(); ok; event, ok = d.Next() {
			events = append(events, event)
		}
	}
	for event, ok := d.Finish(); ok; event, ok = d.Finish() {
		events = append(events, event)
	}
	return events
}

func checkDecoding(t *testing.T, input string, want []Event) {
	t.Helper()
	for _, size := range []int{1, 2, 3, 5, 7, 4097, len(input) + 1} {
		if got := decode(new(Decoder), input, size); !slices.Equal(got, want) {
			t.Errorf("%.40q in pieces of %d:\n got %.40q\nwant %.40q", input, size, got, want)
		}
	}
}

var keyCases = map[string][]string{
	"characters":               {"a", "é", "世", "😀", "\ufffd"},
	"control bytes":            {"\x00", "\r", "\n", "\x7f"},
	"invalid bytes":            {"\xff", "\xe4", "a", "\xe4", "\xb8", "é", "\xc3", "\x1b[A"},
	"unfinished character":     {"\xf0", "\x9f", "\x98"},
	"meta":                     {"\x1b", "f", "\x1b", "é", "\x1b", "\r"},
	"meta arrow":               {"\x1b", "\x1b[C"},
	"CSI":                      {"\x1b[A", "\x1b[1;5C", "\x1b[3~", "\x1b[97:65;2:1u", "x"},
	"reports":                  {"\x1b[12;40R", "\x1b[I", "\x1b[?2004;1$y", "\x1b[4;1$y", "\x1b[<0;1;2M"},
	"rxvt":                     {"\x1b[2$", "y", "\x1b[23$", "\x1b[3^", "\x1b[3@", "\x1bOc"},
	"Linux console":            {"\x1b[[A", "\x1b[[E", "\x1b[[", "x"},
	"X10 mouse":                {"\x1b[M \xc3\xa9", "x", "\x1b[M!", "\r"},
	"CSI cut short":            {"\x1b[1;", "\x03", "\x1b[", "\x1b[A", "\x1b[2", "é", "\x1b[2", "\x7f"},
	"unfinished CSI":           {"\x1b", "[", "1", ";"},
	"SS3":                      {"\x1bOA", "\x1bOP", "\x1bOM", "\x1bOp", "\x1bO5C", "\x1bO1;5C"},
	"not SS3":                  {"\x1b", "O", "h", "\x1b", "O", "1", " ", "\x1b", "O", "\r"},
	"SS3 with too many digits": {"\x1b", "O", "1", "2", "3", "4", "5", "A"},
	"OSC":                      {"\x1b]11;rgb:0/0/0\a", "\x1b]2;é\x1b\\", "x"},
	"not OSC":                  {"\x1b", "]", "x"},
	"unterminated OSC":         {"\x1b]1ls", "\r", "\x1b]1", "\x03", "\x1b]1", "\x1b[A"},
	"DCS":                      {"\x1bP>|xterm(390)\x1b\\", "\x1bP1$r0m\x1b\\", "\x1bP0+r\x1b\\"},
	"not DCS":                  {"\x1b", "P", "1", "$", "x", "\x1b", "P", "a"},
	"any terminated string":    {"\x1b_Gi=1;OK\x1b\\", "\x1b]lfoo\x1b\\", "\x1b]Lé\a", "\x1bP1!~0000\x1b\\", "\x1b^a\x1b\\", "\x1bXa\x1b\\", "\r"},
	"Meta keys and text":       {"\x1b", "_", "a", "\r", "\x1b", "_", "\x1b", "\\", "\x1b", "^", "a", "\a", "\x1b", "]", "\a", "\x1b", "P", "a", "\x1b[A"},
	"X10 mouse out of range":   {"\x1b[M \x00\x00", "x"},
	"not other strings":        {"\x1b", "_", "\x1b", "^", "\x1b", "X", "a"},
	"stray end of paste":       {PasteEnd, "a"},
}

func TestKeys(t *testing.T) {
	for name, want := range keyCases {
		t.Run(name, func(t *testing.T) {
			input := strings.Join(want, "")
			checkDecoding(t, input, keys(want...))
			if got := Split(input); !slices.Equal(got, want) {
				t.Errorf("Split(%q) = %q, want %q", input, got, want)
			}
		})
	}
}

func TestSplitTakesPasteBracketsForKeys(t *testing.T) {
	want := []string{PasteStart, "a", PasteEnd}
	if got := Split(strings.Join(want, "")); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEightBit(t *testing.T) {
	want := keys("\xc3", "\xa9", "\x1b[A", "\xe4")
	if got := decode(&Decoder{EightBit: true}, "é\x1b[A\xe4", 1); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLegacyCharactersAreWholeKeys(t *testing.T) {
	d := Decoder{EightBit: true, Charset: cluster.ShiftJIS}
	want := keys("\x95\x5c", "\xb1", "\x82", "\r", "\x82")
	if got := decode(&d, "\x95\x5c\xb1\x82\r\x82", 1); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPaste(t *testing.T) {
	for _, text := range []string{"", "a\tb\r\n\x03\xff", "\x1b[A\x1b[201", "\x1b", PasteStart} {
		checkDecoding(t, "a"+PasteStart+text+PasteEnd+"b", []Event{{Key, "a"}, {Paste, text}, {Key, "b"}})
		checkDecoding(t, PasteStart+text, []Event{{Paste, text}})
	}
}

func TestPasteLimit(t *testing.T) {
	block := make([]byte, 1<<20)
	for extra, want := range map[string]Kind{"": Paste, "x": PasteTooLong} {
		var d Decoder
		d.Add([]byte(PasteStart))
		for range maxPaste / len(block) {
			d.Add(block)
			d.Next()
		}
		got := decode(&d, extra+PasteEnd+"a", 1)
		if len(got) != 2 || got[0].Kind != want || got[1] != (Event{Key, "a"}) {
			t.Fatalf("with %d bytes over the limit: got %.10q, want %v and a key", len(extra), got, want)
		}
		if kept := len(got[0].Text); (want == Paste) != (kept == maxPaste) {
			t.Errorf("%v has %d bytes", want, kept)
		}
	}
}

func TestSequenceLimit(t *testing.T) {
	for _, c := range []struct{ start, end, after string }{
		{"\x1b[", "m", "a"}, {"\x1b[", "$y", "a"}, {"\x1b[", "", "\r"},
		{"\x1b]", "\a", "a"}, {"\x1b]", "\x1b\\", "a"}, {"\x1b]", "", "\x03"}, {"\x1b]", "", "\x1b[A"},
		{"\x1bP1$r", "\x1b\\", "a"}, {"\x1b_", "\x1b\\", "a"}, {"\x1b]l", "\a", "a"},
	} {
		for _, length := range []int{maxSequence - 1, maxSequence, maxSequence + 1, maxSequence + 2, maxSequence + 3, 3 * maxSequence} {
			sequence := c.start + strings.Repeat("1", length-len(c.start+c.end)) + c.end
			want := sequence
			if length > maxSequence {
				want = overlongKey
			}
			checkDecoding(t, sequence+c.after, keys(want, c.after))
		}
	}
	checkDecoding(t, "\x1b]"+strings.Repeat("1", 2*maxSequence), keys(overlongKey))
}

func TestEndlessSequenceTakesBoundedMemory(t *testing.T) {
	var d Decoder
	d.Add([]byte("\x1b]52;"))
	block := []byte(strings.Repeat("A", 1000))
	for range 1000 {
		d.Add(block)
		if event, ok := d.Next(); ok {
			t.Fatalf("got %q before the end", event)
		}
	}
	if cap(d.buf) > 4*maxSequence {
		t.Errorf("the buffer has grown to %d bytes", cap(d.buf))
	}
}

func TestFlushedBytesDoNotJoinLaterOnes(t *testing.T) {
	var d Decoder
	d.Add([]byte("\x1b["))
	d.flush()
	if got, want := decode(&d, "A\x1b[A", 1), keys("\x1b", "[", "A", "\x1b[A"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// checkDecoderLaws checks that the division of input does not matter, and that
// no byte is lost.
func checkDecoderLaws(t rapid.TB, input string, size int, eightBit bool) {
	whole := decode(&Decoder{EightBit: eightBit}, input, len(input)+1)
	if pieces := decode(&Decoder{EightBit: eightBit}, input, size); !slices.Equal(pieces, whole) {
		t.Fatalf("%q in pieces of %d gives %q, but whole %q", input, size, pieces, whole)
	}
	var rebuilt strings.Builder
	for _, event := range whole {
		switch {
		case event.Kind == Paste:
			rebuilt.WriteString(PasteStart + event.Text + PasteEnd)
		case event.Text == "" || len(event.Text) > maxSequence:
			t.Fatalf("%q gives a key of %d bytes", input, len(event.Text))
		case slices.Contains(Equivalents(event.Text), event.Text):
			t.Fatalf("%q is among its own equivalents", event.Text)
		default:
			rebuilt.WriteString(event.Text)
		}
	}
	got := rebuilt.String()
	dropped := len(input) > maxSequence && strings.Contains(got, overlongKey)
	if !dropped && got != input && got != input+PasteEnd {
		t.Fatalf("%q comes out as %q", input, got)
	}
}

func TestDecoderLaws(t *testing.T) {
	fragment := rapid.SampledFrom([]string{
		"\x1b", "\x1b[", "\x1bO", "\x1b]", "\x1bP", "\x1b_", "\x1b\\", "[", "M", "1", ";", "$", "r", "A", "~", "u", ">|", "\a", "\r",
		"é", "\xe4", "\xb8", PasteStart, PasteEnd, "\x1b[201", strings.Repeat("1", maxSequence-4),
	})
	rapid.Check(t, func(t *rapid.T) {
		input := strings.Join(rapid.SliceOf(fragment).Draw(t, "input"), "")
		checkDecoderLaws(t, input, rapid.IntRange(1, 9).Draw(t, "size"), rapid.Bool().Draw(t, "eightBit"))
	})
}

func FuzzDecoder(f *testing.F) {
	for _, texts := range keyCases {
		f.Add(strings.Join(texts, ""), uint8(0), false)
	}
	f.Add(PasteStart+"a\x1b[20"+PasteEnd+"\x1b[27;2;13~\x1b[57414;129u", uint8(2), true)
	f.Add("\x1b]1\x01\x1b\\\x1b[\x01m", uint8(0), false)
	f.Fuzz(func(t *testing.T, input string, size uint8, eightBit bool) {
		checkDecoderLaws(t, input, int(size)+1, eightBit)
		// Short inputs reach the limit on a sequence too.
		long := strings.Replace(input, "\x01", strings.Repeat("1", maxSequence-5), 2)
		checkDecoderLaws(t, long, int(size)+1, eightBit)
	})
}

func BenchmarkDecoder(b *testing.B) {
	input := []byte(strings.Repeat("select é from 世\x1b[D\x1b[1;5C", 100))
	var d Decoder
	b.SetBytes(int64(len(input)))
	for b.Loop() {
		d.Add(input)
		for _, ok := d.Next(); ok; {
			_, ok = d.Next()
		}
	}
}
