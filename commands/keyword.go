package commands

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// opposites lists pairs of words.
const opposites = "true false yes no on off and or && || == != ++ -- < > <= >= + -"

// keywordIncrease changes the word at the point if it has an opposite, and else the next number on the line.
func keywordIncrease(s *State) {
	l, t := s.line, s.line.Plain()
	limit := l.Len()
	if l.MultiLine {
		limit = motion.LineEnd(t, l.Point())
	}
	at := min(l.Point(), t.Prev(limit))
	start, end := motion.Classifier(motion.Small).Object(t, at, 1, false)
	text, ok := opposite(l.Slice(start, end))
	if !ok || text == "+" && isDecimal(t.Rune(end)) {
		start, end, text, ok = stepNumber(t, at, limit, s.Count())
	}
	if !ok {
		s.Bell()
		return
	}
	l.Replace(start, end, text)
	s.vi.Changed()
	if s.conventions().commandMode {
		l.MoveTo(l.Step(-1))
	}
}

func opposite(word string) (string, bool) {
	words := strings.Fields(opposites)
	for i, known := range words {
		switch other := words[i^1]; word {
		case known:
			return other, true
		case strings.ToUpper(known):
			return strings.ToUpper(other), true
		case strings.ToUpper(known[:1]) + known[1:]:
			return strings.ToUpper(other[:1]) + other[1:], true
		}
	}
	return "", false
}

func isDecimal(r rune) bool { return '0' <= r && r <= '9' }

func isHex(r rune) bool { return isDecimal(r) || 'a' <= r|0x20 && r|0x20 <= 'f' }

// stepNumber adds n to the first decimal or hexadecimal number from pos, keeping its leading zeros.
func stepNumber(t motion.Text, pos, limit, n int) (start, end int, text string, ok bool) {
	start = motion.SkipBack(t, pos, func(r rune) bool { return isHex(r) || r == 'x' })
	if !bytes.HasPrefix(t.Bytes[start:], []byte("0x")) {
		start = motion.SkipBack(t, motion.Skip(t, pos, func(r rune) bool { return !isDecimal(r) }), isDecimal)
	}
	if bytes.HasPrefix(t.Bytes[start:], []byte("0x")) && isHex(t.Rune(start+2)) {
		end = motion.Skip(t, start+2, isHex)
		value, err := strconv.ParseUint(string(t.Bytes[start+2:end]), 16, 64)
		return start, end, fmt.Sprintf("0x%0*x", end-start-2, value+uint64(n)), err == nil && start < limit
	}
	end = motion.Skip(t, start, isDecimal)
	width := 0
	if t.Rune(start) == '0' {
		width = end - start
	}
	if t.Before(start) == '-' {
		start--
	}
	value, err := strconv.ParseInt(string(t.Bytes[start:end]), 10, 63)
	value += int64(n)
	if value < 0 {
		width++
	}
	return start, end, fmt.Sprintf("%0*d", width, value), err == nil && end <= limit
}

// selectKeyword makes the next part of the word the region: the scheme, host and path of a URL, or the name and value of a flag.
func selectKeyword(s *State) {
	t := s.line.Chars()
	inPart := func(r rune) bool { return !motion.IsSpace(r) && !strings.ContainsRune("/:?&=#@,;'\"()", r) }
	at := min(s.line.Point(), t.Prev(t.Len()))
	if last := s.previous.keyword; last != nil {
		at = t.Snap(last.Start)
	}
	first, limit := motion.Classifier(motion.Big).Object(t, at, 1, false)
	var parts []line.Range
	chosen := -1
	for pos := first; ; {
		end := motion.Runs(t, pos, 1, inPart)
		start := motion.SkipBack(t, end, inPart)
		if start == end || start < pos || end > limit {
			break
		}
		if start <= at {
			chosen = len(parts)
		}
		parts, pos = append(parts, line.Between(start, end)), end
	}
	if len(parts) == 0 {
		s.Bell()
		return
	}
	if s.previous.keyword != nil {
		chosen = (max(chosen, 0) + s.Count()%len(parts) + len(parts)) % len(parts)
	}
	s.current.keyword = &parts[max(chosen, 0)]
	selectObject(s, *s.current.keyword)
}
