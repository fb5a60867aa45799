package history

import (
	"bytes"
	"encoding/binary"
	"math/bits"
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
	m.sieve.probes = [3]int{0, len(m.sieve.needle) / 2, len(m.sieve.needle) - 1}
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

// A sieve is bytes.Contains for text in which that slows down because a needle's first bytes are
// common. It tests three of the needle's bytes at eight places at once, and after each false alarm
// trades one of them for a byte that would have prevented it, so it settles on a rare combination.
type sieve struct {
	needle []byte
	probes [3]int // places in needle, the newest last
}

func (s *sieve) finds(text []byte) bool {
	tolerated := len(text) / 64 // false alarms, after which no three bytes are likely to serve
	for alarms := 0; alarms <= tolerated && len(s.needle) > 1; alarms++ {
		at, alarm := s.next(text)
		text = text[at:]
		if !alarm {
			break
		}
		wrong, differs := s.mismatch(text)
		if !differs {
			return true
		}
		s.probes = [3]int{s.probes[1], s.probes[2], wrong}
		text = text[1:]
	}
	return bytes.Contains(text, s.needle)
}

// mismatch returns a place at which text differs from the needle. It goes round from the newest
// probe, so that every byte of the needle gets its turn.
func (s *sieve) mismatch(text []byte) (place int, differs bool) {
	place = s.probes[2]
	for range s.needle {
		place++
		if place == len(s.needle) {
			place = 0
		}
		if text[place] != s.needle[place] {
			return place, true
		}
	}
	return 0, false
}

// next returns the first place in text at which all probes match, or else how far it has looked.
func (s *sieve) next(text []byte) (at int, alarm bool) {
	const stride = 32
	places := len(text) - len(s.needle)
	if places < stride {
		return 0, false
	}
	a, b, c := text[s.probes[0]:][:places], text[s.probes[1]:][:places], text[s.probes[2]:][:places]
	want := func(probe int) uint64 { return lowBits * uint64(s.needle[s.probes[probe]]) }
	wantA, wantB, wantC := want(0), want(1), want(2)
	for ; at+stride <= places; at += stride {
		a, b, c := (*[stride]byte)(a[at:at+stride]), (*[stride]byte)(b[at:at+stride]), (*[stride]byte)(c[at:at+stride])
		// The first byte of hits with its high bit set is the first of eight places to match.
		hits := func(i int) uint64 {
			le := binary.LittleEndian
			differ := (le.Uint64(a[i:]) ^ wantA) | (le.Uint64(b[i:]) ^ wantB) | (le.Uint64(c[i:]) ^ wantC)
			return (differ - lowBits) &^ differ
		}
		if (hits(0)|hits(8)|hits(16)|hits(24))&highBits == 0 {
			continue
		}
		for i := 0; ; i += 8 {
			found := hits(i) & highBits
			if found != 0 {
				return at + i + bits.TrailingZeros64(found)/8, true
			}
		}
	}
	return at, false
}

// appendLower appends text in lower case. Unlike bytes.ToLower, it keeps invalid bytes distinct.
func appendLower(dst, text []byte) []byte {
	for len(text) > 0 {
		if text[0] < utf8.RuneSelf {
			dst = slices.Grow(dst, len(text))
			n := lowerASCII(dst[len(dst):][:len(text)], text)
			if n > 0 {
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
