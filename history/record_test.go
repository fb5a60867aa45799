package history_test

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"pgregory.net/rapid"

	"github.com/readline/readline/history"
)

var withRecords = history.Options{Records: true}

func recordsOf(h *history.History) (records []history.Record) {
	for i := range h.Len() {
		records = append(records, h.Record(i))
	}
	return records
}

func sameRecord(a, b history.Record) bool {
	sameTime := a.Time.Equal(b.Time)
	a.Time, b.Time = time.Time{}, time.Time{}
	return sameTime && reflect.DeepEqual(a, b)
}

func wantRecords(t failer, h *history.History, want ...history.Record) {
	t.Helper()
	if got := recordsOf(h); !slices.EqualFunc(got, want, sameRecord) {
		t.Fatalf("records:\n got %+v\nwant %+v", got, want)
	}
}

func inDatabase(name string) map[string]string { return map[string]string{"db": name} }

// version2 is what testdata/version2.history holds. Every later release must open that file, so neither ever changes.
var version2 = []history.Record{
	{Text: "from version 1"},
	{Text: "select 1;", Time: time.Unix(1700000000, 250e6), Duration: 1500 * time.Millisecond, Outcome: history.Succeeded, Labels: inDatabase("shop")},
	{Text: "select *\n  from t", Time: time.Unix(1700000001, 0), Duration: time.Nanosecond, Outcome: history.Failed, Labels: map[string]string{"a b": "\"é\"\n id=x", "": ""}},
	{Text: "#readline:record time=1", Time: time.Unix(1700000002, 1)},
}

func TestGoldenFileOfVersion2(t *testing.T) {
	golden := filepath.Join("testdata", "version2.history")
	wantRecords(t, open(t, golden, history.Options{}), version2...)

	path := fileWith(t, "from version 1\n")
	h := open(t, path, withRecords)
	for _, r := range version2[1:] {
		check(t, h.AddRecord(history.Record{Text: r.Text, Time: r.Time}))
	}
	for _, final := range version2[1:3] {
		check(t, h.Update(final.Text, func(r *history.Record) { *r = final }))
	}
	ids := regexp.MustCompile(`(?m)id=\w+$`)
	if got, want := ids.ReplaceAllString(read(t, path), ""), ids.ReplaceAllString(read(t, golden), ""); got != want {
		t.Errorf("wrote\n%s\nwant\n%s", got, want)
	}
}

func TestRecordsSurviveAnyWayOfSaving(t *testing.T) {
	content := read(t, filepath.Join("testdata", "version2.history"))
	for name, s := range savings {
		t.Run(name, func(t *testing.T) {
			path := fileWith(t, s.mark+s.encode(content))
			h := open(t, path, withRecords)
			check(t, h.Update(version2[3].Text, func(r *history.Record) { r.Labels["db"] = "世" }))
			want := slices.Clone(version2)
			want[3].Labels = inDatabase("世")
			wantRecords(t, open(t, path, history.Options{}), want...)
			check(t, open(t, path, history.Options{}).Forget(version2[0].Text))
			wantRecords(t, open(t, path, history.Options{}), want[1:]...)
		})
	}
}

func TestVersion1IsUpgradedWithoutLoss(t *testing.T) {
	old := read(t, filepath.Join("testdata", "version1.history"))
	path := fileWith(t, old)
	h := add(t, open(t, path, withRecords), "select 2;")
	check(t, errors.Join(h.Finish("select 2;", nil), h.Close()))
	if now := read(t, path); !strings.HasPrefix(now, old) || !strings.Contains(now, "\nselect 2;\n") {
		t.Errorf("the file is %q", now)
	}
	wantSaved(t, path, append(slices.Clone(awkward), "select 2;")...)
}

func TestWithoutRecordsTheFileStaysVersion1(t *testing.T) {
	path := newPath(t)
	h := add(t, open(t, path, history.Options{Labels: func() map[string]string { return inDatabase("shop") }}), "a")
	check(t, errors.Join(h.AddRecord(version2[1]), h.Finish("a", nil)))
	wantContent(t, path, "a\nselect 1;\n")
	wantRecords(t, h, history.Record{Text: "a"}, history.Record{Text: "select 1;"})
}

func TestFinish(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		path, start := newPath(t), time.Now()
		opts := history.Options{Records: true, SkipLeadingSpace: true, Labels: func() map[string]string { return inDatabase("shop") }}
		h := add(t, open(t, path, opts), "slow", "wrong", "running", " skipped")
		before := h.Clone()
		time.Sleep(time.Second)
		check(t, h.Finish("wrong", os.ErrInvalid))
		time.Sleep(time.Second)
		check(t, errors.Join(h.Finish("slow", nil), h.Finish("wrong", nil), h.Finish(" skipped", nil)))
		want := []history.Record{
			{Text: "slow", Time: start, Duration: 2 * time.Second, Outcome: history.Succeeded, Labels: inDatabase("shop")},
			{Text: "wrong", Time: start, Duration: time.Second, Outcome: history.Failed, Labels: inDatabase("shop")},
			{Text: "running", Time: start, Labels: inDatabase("shop")},
		}
		wantRecords(t, h, want...)
		wantRecords(t, open(t, path, history.Options{}), want...)
		if before.Record(0).Outcome != history.Unknown {
			t.Error("a clone has changed")
		}
	})
}

func TestARepeatRenewsTheRecordUnlessItsLabelsDiffer(t *testing.T) {
	path, opts := newPath(t), history.Options{Records: true, SkipRepeats: true}
	run := func(second int64, db string) history.Record {
		return history.Record{Text: "a", Time: time.Unix(second, 0), Labels: inDatabase(db)}
	}
	h := open(t, path, opts)
	check(t, errors.Join(h.AddRecord(run(1, "shop")), h.Finish("a", os.ErrInvalid)))
	h = open(t, path, opts)
	check(t, errors.Join(h.AddRecord(run(2, "shop")), h.AddRecord(run(3, "blog"))))
	wantRecords(t, h, run(2, "shop"), run(3, "blog"))
	wantRecords(t, open(t, path, opts), run(2, "shop"), run(3, "blog"))
}

func TestAnUpdateReachesOtherProcessesAndOutlivesATrim(t *testing.T) {
	path, opts := newPath(t), history.Options{Records: true, Shared: true, Limit: 3}
	a, b := add(t, open(t, path, opts), "old", "slow"), open(t, path, opts)
	check(t, a.Finish("old", nil))
	add(t, b, "b1")
	check(t, errors.Join(a.Finish("slow", os.ErrInvalid), b.Sync()))
	if r := b.Record(1); r.Text != "slow" || r.Outcome != history.Failed {
		t.Errorf("the other process has %+v", r)
	}
	add(t, b, "b2")
	wantRecords(t, open(t, path, opts), recordsOf(b)...)
	if content := read(t, path); strings.Count(content, "\n") != 6 {
		t.Errorf("not two lines for each entry: %q", content)
	}
}

func TestARefusedRecordIsSavedWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "history")
	h := open(t, path, withRecords)
	wantError(t, h.Add("a"), "history: add")
	check(t, errors.Join(h.Finish("a", os.ErrInvalid), os.Mkdir(filepath.Dir(path), 0o700), h.Close()))
	if r := open(t, path, withRecords).Record(0); r.Outcome != history.Failed || !sameRecord(r, h.Record(0)) {
		t.Errorf("saved %+v", r)
	}
}

func TestDamagedRecordsCostNoEntry(t *testing.T) {
	content := "#readline:record time=1 id=gone\n#readline:record time=2 later=x \"torn id=a\n\na\n" +
		"#readline:update time=9 outcome=ok id=gone\n#readline:update time=9 outco\nb\n#readline:record time=x duration=-1\nc\n#readline:rec"
	wantRecords(t, open(t, fileWith(t, content), withRecords),
		history.Record{Text: "a", Time: time.Unix(2, 0)}, history.Record{Text: "b"}, history.Record{Text: "c"}, history.Record{Text: "#readline:rec"})
}

func TestAnyRecordComesBack(t *testing.T) {
	text := rapid.OneOf(rapid.SampledFrom(awkward), rapid.String())
	path := newPath(t)
	rapid.Check(t, func(t *rapid.T) {
		_ = os.Remove(path)
		r := history.Record{
			Text:     text.Draw(t, "text"),
			Time:     time.Unix(rapid.Int64Range(-1e10, 1e10).Draw(t, "seconds"), rapid.Int64Range(0, 1e9).Draw(t, "nanoseconds")),
			Duration: time.Duration(rapid.Int64Min(0).Draw(t, "duration")),
			Outcome:  history.Outcome(rapid.IntRange(0, 2).Draw(t, "outcome")),
			Labels:   rapid.MapOfN(text, text, 1, 3).Draw(t, "labels"),
		}
		check(t, open(t, path, withRecords).AddRecord(r))
		wantRecords(t, open(t, path, history.Options{}), r)
	})
}

// The files were written by the programs and versions that they are named after.
func TestRealFilesHaveTheirEntriesAndTimes(t *testing.T) {
	texts := []string{"ls -l notes.txt", "echo 'é 世界\n  two'", `echo a\\b \n: c`}
	second := func(n int64) time.Time { return time.Unix(1798147200+n, 0) }
	local := func(micros int) time.Time { return time.Date(2026, 12, 24, 21, 20, 20, micros*1000, time.Local) }
	for name, times := range map[string][]time.Time{
		"fish-3.6":           {second(7), second(8), second(9)},
		"zsh-5.9":            {second(11), second(12), second(12)},
		"bash-5.2":           {second(17), second(18), second(18)},
		"prompt_toolkit-3.0": {local(426935), local(427013), local(427038)},
	} {
		t.Run(name, func(t *testing.T) {
			var want []history.Record
			for i, text := range texts {
				want = append(want, history.Record{Text: text, Time: times[i]})
			}
			if name == "zsh-5.9" {
				want = append(want, history.Record{Text: "sleep 2", Time: second(13), Duration: 2 * time.Second})
			}
			content := read(t, filepath.Join("testdata", name+".history"))
			path := fileWith(t, content)
			h := open(t, path, withRecords)
			wantRecords(t, h, want...)

			added := history.Record{Text: "new", Time: second(60)}
			check(t, h.AddRecord(added))
			if err := h.Finish("new", nil); !errors.Is(err, errors.ErrUnsupported) {
				t.Errorf("Finish: %v", err)
			}
			wantRecords(t, open(t, path, history.Options{}), append(want, added)...)
			check(t, h.Forget("new"))
			wantContent(t, path, content)
		})
	}
}

func TestOtherTimes(t *testing.T) {
	wantRecords(t, open(t, fileWith(t, "a\n#1700000000\nb\nc\n"), history.Options{}),
		history.Record{Text: "a"}, history.Record{Text: "b", Time: time.Unix(1700000000, 0)}, history.Record{Text: "c"})
	wantRecords(t, open(t, fileWith(t, `{"block":"a","datetime":"2023-11-14T23:13:20.5+01:00"}`), history.Options{}),
		history.Record{Text: "a", Time: time.Unix(1700000000, 5e8)})
}

type recordStore struct {
	sliceStore
	records []history.Record
}

func (s *recordStore) LoadRecords() ([]history.Record, error) { return s.records, nil }

func (s *recordStore) AppendRecord(r history.Record) error {
	s.records = append(s.records, r)
	return nil
}

func (s *recordStore) UpdateRecord(old, changed history.Record) error {
	s.records[slices.IndexFunc(s.records, func(r history.Record) bool { return sameRecord(r, old) })] = changed
	return nil
}

func (s *recordStore) ReplaceRecords(records []history.Record) error {
	s.records = records
	return nil
}

func TestRecordStore(t *testing.T) {
	s := &recordStore{records: slices.Clone(version2[:3])}
	h := history.From(s, history.Options{Records: true, Shared: true})
	check(t, errors.Join(h.AddRecord(version2[3]), h.Sync(), h.Forget(version2[1].Text), h.Delete(0)))
	check(t, h.Update(version2[3].Text, func(r *history.Record) { r.Outcome = history.Failed }))
	want := slices.Clone(version2[2:])
	want[1].Outcome = history.Failed
	wantRecords(t, h, want...)
	wantRecords(t, history.From(s, history.Options{}), want...)

	h = add(t, history.From(&sliceStore{}, withRecords), "a")
	wantError(t, h.Finish("a", nil), "sliceStore is no RecordStore")
}
