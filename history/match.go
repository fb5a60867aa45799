package history

import (
	"bytes"
	"encoding/binary"
	"slices"
	"unicode"
	"unicode/utf8"
)

// Masks for working on the eight bytes of a uint64 at once.
const (
	lowBits  = 0x0101010101010101
	highBits = 0x80 * lowBits
)

// A matcher answers a query for one entry, and rules out many at a time.
type matcher struct {
	Query
	needle  []byte
	sieve   sieve
	scratch []byte
}

func newMatcher(q Query) *matcher {
	m := &matcher{Query: q, needle: []byte(q.Text)}
	if q.IgnoreCase {
		m.needle = appendLower(nil, m.needle)
	}
	m.sieve.needle = m.needle
	if q.Prefix {
		m.sieve.needle = append([]byte("\n"), m.needle...)
	}
	m.sieve.probes[1] = len(m.sieve.needle) - 1
	return m
}

func (m *matcher) fold(text []byte) []byte {
	if !m.IgnoreCase {
		return text
	}
	m.scratch = appendLower(m.scratch[:0], text)
	return m.scratch
}

// mayMatch reports false if none of the entries, joined by newlines, matches.
func (m *matcher) mayMatch(entries []byte) bool {
	entries = m.fold(entries)
	return bytes.HasPrefix(entries, m.needle) || m.sieve.finds(entries)
}

func (m *matcher) matches(entry []byte) bool {
	if m.Prefix {
		return bytes.HasPrefix(m.fold(entry), m.needle)
	}
	return bytes.Contains(m.fold(entry), m.needle)
}

// A sieve is bytes.Contains for repetitive text, in which that slows down because a needle's first
// bytes are on every line. It tests two of the needle's bytes at eight places at once, and after each
// false alarm trades one of them for the byte that would have prevented it.
type sieve struct {
	needle []byte
	probes [2]int // places in needle
}

func (s *sieve) finds(text []byte) bool {
	const patience = 64 // false alarms, after which no pair of bytes is likely to serve
	for alarms := 0; alarms < patience && len(s.needle) > 1; alarms++ {
		text = text[s.skip(text):]
		if len(text) < len(s.needle)+8 {
			break
		}
		for at := range 8 {
			if text[at+s.probes[0]] != s.needle[s.probes[0]] || text[at+s.probes[1]] != s.needle[s.probes[1]] {
				continue
			}
			wrong := 0
			for wrong < len(s.needle) && text[at+wrong] == s.needle[wrong] {
				wrong++
			}
			if wrong == len(s.needle) {
				return true
			}
			s.probes = [2]int{s.probes[1], wrong}
		}
		text = text[8:]
	}
	return bytes.Contains(text, s.needle)
}

// skip returns a count of leading places in text at which the needle cannot start.
func (s *sieve) skip(text []byte) int {
	places := len(text) - len(s.needle)
	if places <= 0 {
		return 0
	}
	a, b := text[s.probes[0]:][:places], text[s.probes[1]:][:places]
	wantA, wantB := lowBits*uint64(s.needle[s.probes[0]]), lowBits*uint64(s.needle[s.probes[1]])
	// hits has the high bit set in some byte if both probes match at one of eight places.
	hits := func(a, b []byte) uint64 {
		differ := (binary.LittleEndian.Uint64(a) ^ wantA) | (binary.LittleEndian.Uint64(b) ^ wantB)
		return (differ - lowBits) &^ differ
	}
	i := 0
	for ; i+32 <= places; i += 32 {
		a, b := (*[32]byte)(a[i:i+32]), (*[32]byte)(b[i:i+32])
		if (hits(a[:], b[:])|hits(a[8:], b[8:])|hits(a[16:], b[16:])|hits(a[24:], b[24:]))&highBits != 0 {
			break
		}
	}
	for i+8 <= places && hits(a[i:], b[i:])&highBits == 0 {
		i += 8
	}
	return i
}

// appendLower appends text in lower case. Unlike bytes.ToLower, it keeps invalid bytes distinct.
func appendLower(dst, text []byte) []byte {
	for len(text) > 0 {
		if text[0] < utf8.RuneSelf {
			dst = slices.Grow(dst, len(text))
			if n := lowerASCII(dst[len(dst):][:len(text)], text); n > 0 {
				dst, text = dst[:len(dst)+n], text[n:]
				continue
			}
		}
		r, size := utf8.DecodeRune(text)
		if r == utf8.RuneError {
			dst = append(dst, text[:size]...)
		} else {
			dst = utf8.AppendRune(dst, unicode.ToLower(r))
		}
		text = text[size:]
	}
	return dst
}

// lowerASCII copies text in lower case, eight bytes at a time while they are ASCII, and returns how many.
func lowerASCII(dst, text []byte) int {
	i := 0
	for ; i+8 <= len(text); i += 8 {
		w := binary.LittleEndian.Uint64(text[i : i+8])
		if w&highBits != 0 {
			break
		}
		// Each sum carries into a byte's high bit: the first from 'A' up, the second beyond 'Z'.
		upper := (w + (0x80-'A')*lowBits) &^ (w + (0x7f-'Z')*lowBits) & highBits
		binary.LittleEndian.PutUint64(dst[i:i+8], w|upper>>2)
	}
	return i
}
