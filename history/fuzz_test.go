package history

import (
	"bytes"
	"slices"
	"testing"
)

// viewOf returns a view of a file that holds data. Staying off the disk makes fuzzing far faster.
func viewOf(data []byte) *view {
	head := data[:min(len(data), headSize)]
	end := position{size: int64(len(data)), tail: data[max(0, len(data)-tailSize):]}
	return &view{position: end, layout: detect(head, end.tail, plain, plain), head: head, content: bytes.NewReader(data)}
}

func entriesIn(t *testing.T, data []byte) []string {
	var entries []string
	if _, err := viewOf(data).read(0, func(e entry) {
		if !e.isUpdate {
			entries = append(entries, string(e.text))
		}
	}); err != nil {
		t.Fatal(err)
	}
	return entries
}

// FuzzFile holds any bytes, taken as a history file, to two promises: an added entry comes back
// and disturbs none but an unfinished last one, and deleting an entry disturbs no other.
func FuzzFile(f *testing.F) {
	for _, data := range []string{
		"a\nb\x01c\r\n#readline:\"\\x00\"\n",
		"a\nb\n#1700000000\n_HiStOrY_V2_\n",
		"a\n#1700000000\nb\n#1700000001\n: 1700000000:0;c\n",
		"\ufeff#1700000000\na\n\nb\n#1700000001\nc",
		"_HiStOrY_V2_\na\\040\\^A\\M-x\nb\n",
		": 1700000000:0;a\\\nb\x83\xb6\nc\\ \nd\\",
		`{"datetime":"","block":"\ud83d\udc4d\n"}` + "\n" + `{"Block":"b","n":1}`,
		"\xff\xfea\x00\r\x00\n\x00b",
		"a\rb\r\rc",
		"- cmd: a\\n\n  when: 1700000000\n  paths:\n    - p\nb\n- cmd: c\n",
		"\n# 2024-01-02 03:04:05.6\n+a\n+b\nc\n+d\n",
		"a\n- cmd: b\n  when: 1\n# 2024-01-02 03:04:05\n+c\n",
		"#readline:record time=1 id=a\na\nb\n#readline:update time=2 \"k\"=\"v\" id=a\n",
		"a\nb\rc",
		"\x00a\x00\n\x00b\x00\n",
	} {
		f.Add([]byte(data), "x\n世\\", uint8(0))
	}
	f.Fuzz(func(t *testing.T, data []byte, text string, pick uint8) {
		v, before := viewOf(data), entriesIn(t, data)

		added := entry{text: []byte(text), meta: []metadata{"time=1000000000", "time=1000000000 id=a"}[pick/128]}
		after := entriesIn(t, slices.Concat(data, v.addition(added, v.size, v.head, v.tail)))
		finished := max(0, len(before)-1)
		if len(after) <= finished || after[len(after)-1] != text || !slices.Equal(after[:finished], before[:finished]) {
			t.Fatalf("adding %q to %q gave %q", text, before, after)
		}

		if len(before) == 0 {
			return
		}
		doomed := int(pick) % len(before)
		var rewritten bytes.Buffer
		if _, err := v.copyTo(&rewritten, func(i int, _ entry) bool { return i == doomed }); err != nil {
			t.Fatal(err)
		}
		if got := entriesIn(t, rewritten.Bytes()); !slices.Equal(got, slices.Concat(before[:doomed], before[doomed+1:])) {
			t.Fatalf("deleting entry %d of %q gave %q", doomed, before, got)
		}
	})
}
