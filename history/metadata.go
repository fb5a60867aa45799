package history

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"
)

// An entry is a record as lists and backends pass it. Whoever is given one must copy its text to keep it.
type entry struct {
	text     []byte
	meta     metadata
	isUpdate bool // it is no new entry, but new metadata for the one with the same ID
}

// metadata is all of a record but its text, spelled as in a version 2 file, and parsed only when it is asked for:
//
//	time=1700000000.25 duration=1.5 outcome=failed "db"="shop" id=3k1xw0z8f2m4p
//
// The ID comes last, so that an update which a power cut has torn matches no entry.
type metadata string

const outcomeSucceeded, outcomeFailed = "outcome=ok", "outcome=failed"

// newID returns an ID that no other process is likely to choose.
func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

func encodeMetadata(r Record, id string) metadata {
	var fields []string
	if !r.Time.IsZero() {
		fields = append(fields, "time="+formatSeconds(r.Time.Unix(), r.Time.Nanosecond()))
	}
	if r.Duration > 0 {
		fields = append(fields, "duration="+formatSeconds(int64(r.Duration/time.Second), int(r.Duration%time.Second)))
	}
	switch r.Outcome {
	case Succeeded:
		fields = append(fields, outcomeSucceeded)
	case Failed:
		fields = append(fields, outcomeFailed)
	}
	for _, name := range slices.Sorted(maps.Keys(r.Labels)) {
		fields = append(fields, strconv.Quote(name)+"="+strconv.Quote(r.Labels[name]))
	}
	if id != "" {
		fields = append(fields, "id="+id)
	}
	return metadata(strings.Join(fields, " "))
}

// timeOnly returns the metadata of an entry of which only the Unix time is known.
func timeOnly(seconds []byte) metadata { return metadata("time=" + string(seconds)) }

func (m metadata) id() string {
	if id, ok := strings.CutPrefix(string(m[strings.LastIndexByte(string(m), ' ')+1:]), "id="); ok {
		return id
	}
	return ""
}

// record passes over a field that is damaged, or that a later release has added.
func (e entry) record() Record {
	r := Record{Text: string(e.text)}
	for rest := string(e.meta); rest != ""; {
		if name, value, after, ok := cutLabel(rest); ok {
			if r.Labels == nil {
				r.Labels = map[string]string{}
			}
			r.Labels[name], rest = value, after
			continue
		}
		var field string
		field, rest, _ = strings.Cut(rest, " ")
		name, value, _ := strings.Cut(field, "=")
		switch {
		case field == outcomeSucceeded:
			r.Outcome = Succeeded
		case field == outcomeFailed:
			r.Outcome = Failed
		case name == "time":
			if seconds, nanos, ok := parseSeconds(value); ok {
				r.Time = time.Unix(seconds, nanos)
			}
		case name == "duration":
			if seconds, nanos, ok := parseSeconds(value); ok {
				r.Duration = max(time.Duration(seconds)*time.Second+time.Duration(nanos), 0)
			}
		}
	}
	return r
}

// cutLabel reads "name"="value" from the start of text.
func cutLabel(text string) (name, value, rest string, ok bool) {
	name, rest, ok = cutQuoted(text)
	if !ok || !strings.HasPrefix(rest, "=") {
		return "", "", "", false
	}
	value, rest, ok = cutQuoted(rest[1:])
	return name, value, rest, ok
}

func cutQuoted(text string) (value, rest string, ok bool) {
	literal, err := strconv.QuotedPrefix(text)
	if err == nil {
		value, err = strconv.Unquote(literal)
	}
	return value, text[len(literal):], err == nil
}

func formatSeconds(seconds int64, nanos int) string {
	fraction := "." + strconv.Itoa(1e9 + nanos)[1:]
	return strconv.FormatInt(seconds, 10) + strings.TrimSuffix(strings.TrimRight(fraction, "0"), ".")
}

// parseSeconds uses no float, which would lose the nanoseconds of a Unix time.
func parseSeconds(text string) (seconds, nanos int64, ok bool) {
	whole, fraction, _ := strings.Cut(text, ".")
	seconds, err := strconv.ParseInt(whole, 10, 64)
	if err == nil {
		nanos, err = strconv.ParseInt((fraction + "000000000")[:9], 10, 64)
	}
	return seconds, nanos, err == nil
}
