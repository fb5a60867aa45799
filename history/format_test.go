package history_test

import (
	"encoding/binary"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/readline/readline/history"
)

// awkward is what testdata/version1.history holds. Every later release must open that file, so
// neither ever changes.
var awkward = []string{
	"#1700000000",
	"select 1;",
	"  indented\tand trailing ",
	`C:\new\table \n \040 \`,
	"#comment",
	`{"k":1}`,
	"naïve 世界 👩‍👩‍👧",
	"select *\n  from t\n",
	"",
	" ",
	"\n",
	"cr\r\nlf\r",
	"nul\x00 soh\x01 esc\x1b[2J del\x7f csi\u009b",
	"\xff\xfe invalid",
	"\ufeffmark",
	"_HiStOrY_V2_",
	": 1700000000:0;ls",
	`{"datetime":"2024-01-02T03:04:05Z","block":"ls"}`,
	`#readline:"quoted"`,
}

func TestGoldenFile(t *testing.T) {
	golden := filepath.Join("testdata", "version1.history")
	wantSaved(t, golden, awkward...)
	path := newPath(t)
	add(t, open(t, path, history.Options{}), awkward...)
	wantContent(t, path, read(t, golden))
}

// samples each hold the entries of sampleEntries. Adding addedEntry appends added, with the time as T.
var (
	sampleEntries = []string{"ls -l", "select 'é'\n  from t", `a\b`}
	addedEntry    = "x \"y\\z\"\n\tü"
	samples       = map[string]struct{ content, added string }{
		"plain or psql": {"ls -l\nselect 'é'\x01  from t\na\\b\n", "x \"y\\z\"\x01\tü\n"},
		"bash": {
			"#1700000000\nls -l\n#1700000001\nselect 'é'\n  from t\n#1700000002\na\\b\n",
			"#T\nx \"y\\z\"\n\tü\n",
		},
		"libedit": {
			"_HiStOrY_V2_\nls\\040-l\nselect\\040'é'\\012\\040\\040from\\040t\na\\134b\n",
			"x\\040\"y\\134z\"\\012\\011ü\n",
		},
		"zsh": {
			": 1700000000:0;ls -l\n: 1700000001:12;select 'é'\\\n  from t\n: 1700000002:0;a\\b\n",
			": T:0;x \"y\\z\"\\\n\tü\n",
		},
		"fish": {
			"- cmd: ls -l\n  when: 1700000000\n- cmd: select 'é'\\n  from t\n  when: 1700000001\n  paths:\n    - t\n- cmd: a\\\\b\n  when: 1700000002\n",
			"- cmd: x \"y\\\\z\"\\n\tü\n  when: T\n",
		},
		"prompt_toolkit": {
			"\n# 2024-01-02 03:04:05\n+ls -l\n\n# 2024-01-02 03:04:06.5\n+select 'é'\n+  from t\n\n# 2024-01-02 03:04:07.5\n+a\\b\n",
			"\n# T\n+x \"y\\z\"\n+\tü\n",
		},
		"reeflective": {
			`{"datetime":"2024-01-02T03:04:05.6+01:00","block":"ls -l"}` + "\n" +
				`{"datetime":"2024-01-02T03:04:06Z","block":"select \u0027é\u0027\n  from t"}` + "\n" +
				`{"DateTime":"2024-01-02T03:04:07Z","Block":"a\\b"}` + "\n",
			`{"datetime":"T","block":"x \"y\\z\"\n\tü"}` + "\n",
		},
	}
)

// A saving is a way of storing text: mark, then the text through encode.
type saving struct {
	mark   string
	encode func(string) string
}

func unchanged(s string) string { return s }
func crlf(s string) string      { return strings.ReplaceAll(s, "\n", "\r\n") }

var savings = map[string]saving{
	"clean":           {"", unchanged},
	"BOM":             {"\ufeff", unchanged},
	"CRLF":            {"", crlf},
	"CR":              {"", func(s string) string { return strings.ReplaceAll(s, "\n", "\r") }},
	"UTF-16LE, CRLF":  {"\xff\xfe", func(s string) string { return inUTF16(binary.LittleEndian, crlf(s)) }},
	"UTF-16BE":        {"\xfe\xff", func(s string) string { return inUTF16(binary.BigEndian, s) }},
	"UTF-16, no mark": {"", func(s string) string { return inUTF16(binary.LittleEndian, s) }},
}

func eachSample(t *testing.T, test func(t *testing.T, content, added string, s saving)) {
	for format, sample := range samples {
		for name, s := range savings {
			t.Run(format+"/"+name, func(t *testing.T) { test(t, sample.content, sample.added, s) })
		}
	}
}

func TestFilesAreExtendedInTheirOwnFormat(t *testing.T) {
	times := regexp.MustCompile(`\d{10}|\d{4}-\d\d-\d\d[T ][\d:.]+Z?`)
	eachSample(t, func(t *testing.T, content, added string, s saving) {
		whole := s.mark + s.encode(content)
		for _, saved := range []string{whole, strings.TrimSuffix(whole, s.encode("\n"))} {
			path := fileWith(t, saved)
			h := open(t, path, history.Options{})
			wantEntries(t, h, sampleEntries...)
			add(t, h, addedEntry)
			wantSaved(t, path, append(slices.Clone(sampleEntries), addedEntry)...)

			got := read(t, path)
			now := times.FindString(strings.ReplaceAll(strings.TrimPrefix(got, whole), "\x00", ""))
			wantContent(t, path, whole+s.encode(strings.Replace(added, "T", now, 1)))
		}
	})
}

func TestRewritingKeepsTheFormat(t *testing.T) {
	eachSample(t, func(t *testing.T, content, _ string, s saving) {
		path := fileWith(t, s.mark+s.encode(content))
		check(t, open(t, path, history.Options{Limit: 2}).Close())
		wantSaved(t, path, sampleEntries[1:]...)

		header := regexp.MustCompile(`^_H.*\n`).FindString(content)
		_, rest, _ := strings.Cut(content, "-l")
		_, rest, _ = strings.Cut(rest, "\n")
		rest = strings.TrimPrefix(rest, "  when: 1700000000\n")
		if s.mark == "" && strings.Contains(s.encode("a"), "\x00") {
			s.mark = "\xff\xfe"
		}
		wantContent(t, path, s.mark+s.encode(header+rest))
	})
}

func TestTimestampsTurnedOnLater(t *testing.T) {
	path := fileWith(t, "a\n#1700000000\nb\n#1700000001\nc\n")
	h := add(t, open(t, path, history.Options{Limit: 4}), "#1700000002", "d")
	wantEntries(t, h, "b", "c", "#1700000002", "d")
	check(t, h.Close())
	wantContent(t, path, "b\n#1700000001\nc\n#readline:\"#1700000002\"\nd\n")
}

func TestClearKeepsTheFormat(t *testing.T) {
	for name, sample := range samples {
		path := fileWith(t, sample.content)
		h := open(t, path, history.Options{})
		check(t, h.Clear())
		wantSaved(t, path)
		add(t, h, "ls -l")
		wantSaved(t, path, "ls -l")
		if got := read(t, path); got[:2] != sample.content[:2] {
			t.Errorf("%s became %q", name, got)
		}
	}
}

func TestReading(t *testing.T) {
	const record = `{"datetime":"2024-01-02T03:04:05Z","block":`
	huge := strings.Repeat("x", 3<<20)
	for name, c := range map[string]struct {
		content string
		want    []string
	}{
		"empty":                          {"", nil},
		"only a mark":                    {"\ufeff", nil},
		"blank lines":                    {"\n\na\n\r\n\nb\n\n", []string{"a", "b"}},
		"Latin-1":                        {"caf\xe9\n", []string{"caf\xe9"}},
		"huge entry":                     {"a\n" + huge + "\nb\n", []string{"a", huge, "b"}},
		"CR inside an entry":             {"a\rb\nc\n", []string{"a\rb", "c"}},
		"CR in a huge entry":             {"a\r" + huge + "\n", []string{"a\r" + huge}},
		"CR, huge entries":               {huge + "\r" + huge + "\r", []string{huge, huge}},
		"zeros from a crash":             {"a\n" + strings.Repeat("\x00", 600) + "b\n", []string{"a", "b"}},
		"torn quotation":                 {"#readline:\"a\\\nb\n", []string{`#readline:"a\`, "b"}},
		"late timestamp":                 {"a\n#1700000000\nb\n", []string{"a", "b"}},
		"bash, blank lines":              {"\n#1700000000\n\na\n\nb\n\n#1700000001\n#1700000002\n#c\n", []string{"a\n\nb", "#c"}},
		"libedit escapes":                {"_HiStOrY_V2_\n\\0401\\^[\\^?\\M-C\\M^@\\\\\\q\\\n", []string{" 1\x1b\x7f\xc3\x80\\\\q\\"}},
		"psql with libedit":              {"_HiStOrY_V2_\na\\^Ab\n", []string{"a\nb"}},
		"zsh, metafied":                  {": 1700000000:0;\xe4\xb8\x83\xb6\n", []string{"世"}},
		"zsh, saved as UTF-8":            {": 1700000000:0;ッ\n", []string{"ッ"}},
		"zsh, last backslash":            {": 1700000000:0;a\\ \nb\n", []string{`a\`, "b"}},
		"zsh, torn first line":           {"000:0;a\n: 1700000000:0;b\n", []string{"000:0;a", "b"}},
		"fish, then version 1":           {"- cmd: a\n  when: 1\nb\x01c\n  d\n", []string{"a", "b\nc", "  d"}},
		"fish, huge entry":               {"- cmd: " + huge + "\n  when: 1\n", []string{huge}},
		"YAML, but not fish":             {"- cmd: a\n  when: now\n", []string{"- cmd: a", "  when: now"}},
		"prompt_toolkit, then version 1": {"# 2024-01-02 03:04:05\n+a\n+\n+b\nc\n# d\n", []string{"a\n\nb", "c", "# d"}},
		"JSON escapes":                   {record + `"\ud83d\udc4d\ud83d\/\u003c"}`, []string{"👍\ufffd/<"}},
		"JSON, more keys":                {record + `"a", "n": -1.5e3, "s": "x", "b": null }`, []string{"a"}},
		"JSON, damaged lines":            {"ime\"}\n" + record + "\"a\"}\n" + record + "\"to\n" + record + "\"\"}\n" + record + `"b"}`, []string{"a", "b"}},
	} {
		t.Run(name, func(t *testing.T) { wantSaved(t, fileWith(t, c.content), c.want...) })
	}
}

func TestOrdinaryLinesStayPlain(t *testing.T) {
	for _, line := range []string{
		"  spaces ", "#comment", "#1 first", "#404", "#1700000000 x", "#" + strings.Repeat("1", 5000) + "x",
		`{"k":1}`, `{"block":"a"}`, `{"datetime":"now","k":1}`,
		`trailing\`, `a\nb\040\\`, ": 1:0;x", `\: x`, `"quoted"`, "#readline",
	} {
		path := fileWith(t, line+"\n"+line+"\n")
		h := open(t, path, history.Options{})
		wantEntries(t, h, line, line)
		add(t, h, line)
		wantContent(t, path, strings.Repeat(line+"\n", 3))
	}
}

func TestZshFileWithoutTimestamps(t *testing.T) {
	path := filepath.Join(t.TempDir(), ".zsh_history")
	write(t, path, "a\\\nb\n\\: c\n")
	add(t, open(t, path, history.Options{}), "世")
	wantSaved(t, path, "a\nb", ": c", "世")
	if got := read(t, path); !strings.HasSuffix(got, ";\xe4\xb8\x83\xb6\n") {
		t.Errorf("not metafied: %q", got)
	}
}

func TestAddedRecordsAreJSON(t *testing.T) {
	content := samples["reeflective"].content
	path := fileWith(t, content)
	add(t, open(t, path, history.Options{}), awkward...)
	for line := range strings.Lines(read(t, path)) {
		if !json.Valid([]byte(line)) {
			t.Errorf("not JSON: %q", line)
		}
	}
}

func TestAnyStringComesBack(t *testing.T) {
	pieces := rapid.OneOf(
		rapid.SampledFrom(awkward),
		rapid.SampledFrom([]string{"\n", "\\", " ", ":", "#", "1", "ッ", "世", "\x83", "\t", `"`}),
		rapid.String(),
		rapid.Map(rapid.SliceOf(rapid.Byte()), func(b []byte) string { return string(b) }),
	)
	entry := rapid.Map(rapid.SliceOfN(pieces, 1, 4), func(s []string) string { return strings.Join(s, "") })
	test := func(t *testing.T, content string, before []string) {
		path := newPath(t)
		rapid.Check(t, func(t *rapid.T) {
			_ = os.Remove(path) // truncating would make some file systems flush
			write(t, path, content)
			entries := rapid.SliceOfN(entry, 1, 4).Draw(t, "entries")
			add(t, open(t, path, history.Options{}), entries...)
			wantSaved(t, path, slices.Concat(before, entries)...)
			if text := read(t, path); content == "" && (!utf8.ValidString(text) || strings.Count(text, "\n") != len(entries)) {
				t.Fatalf("not a line of text for each entry: %q", text)
			}
		})
	}
	t.Run("new file", func(t *testing.T) { test(t, "", nil) })
	t.Run("short UTF-16", func(t *testing.T) { test(t, "a\x00\n\x00", []string{"a"}) })
	eachSample(t, func(t *testing.T, content, _ string, s saving) { test(t, s.mark+s.encode(content), sampleEntries) })
}
