package cluster

import (
	"slices"
	"strings"
	"testing"
)

func TestLegacyCharactersStayWhole(t *testing.T) {
	for locale, characters := range map[string][]string{
		"ja_JP.eucJP":      {"a", "\xa4\xa2", "\xa4\xa4", "\x8e\xb1", "\x8f\xb0\xa1", "\xa4", "b"},
		"ko_KR.EUC-KR":     {"\xc7\xd1", "\xb1\xdb", "\x8e", "\xb1\xdb", "\xc7"},
		"zh_TW.EUC-TW":     {"\x8e\xa2\xa1\xa1", "\xc4\xa1"},
		"zh_CN.GBK":        {"\x81\x40", "@", "\xd6\xd0", "\x81\x80", "\x81", "0"},
		"zh_CN.GB18030":    {"1", "\x81\x30\x81\x30", "2", "\xd6\xd0", "\x95\x32\x82\x36", "\x81", "0", "x"},
		"zh_HK.Big5-HKSCS": {"\xb3\x5c", "\\", "\xa5\x5c", "\xa4\xa4"},
		"ja_JP.SJIS":       {"\x95\x5c", "\xb1", "\xb2", "\x82\xa0", "\x83\x83", "\x83\x41", "A"},
		"de_DE.ISO-8859-1": {"\xfc", "\xdf", "e"},
	} {
		charset := CharsetOf(func(string) string { return locale })
		text := Text{Bytes: []byte(strings.Join(characters, "")), Bytewise: true, Charset: charset}
		var got []string
		for pos := 0; pos < text.Len(); pos = text.Next(pos) {
			end := text.Next(pos)
			got = append(got, string(text.Bytes[pos:end]))
			if text.Prev(end) != pos || text.Rubout(end) != pos || text.Snap(end-1) != pos {
				t.Errorf("%s: going back from %d does not reach %d", locale, end, pos)
			}
		}
		if !slices.Equal(got, characters) {
			t.Errorf("%s: got %q, want %q", locale, got, characters)
		}
	}
}

func TestRubout(t *testing.T) {
	for before, after := range map[string]string{
		"कि": "क", "น้ำ": "น้", "น้": "น", "क": "", "கொ": "க", "ক্\u200d": "ক্", "ကျော်": "ကျော", "ខ្ញុំ": "ខ្ញុ",
		"e\u0301": "", "👍🏽": "", "🇩🇪": "", "\u1112\u1161\u11ab": "", "ab": "a", "क\xff": "क", "": "",
	} {
		if got := before[:Text{Bytes: []byte(before)}.Rubout(len(before))]; got != after {
			t.Errorf("Backspace after %q leaves %q, want %q", before, got, after)
		}
	}
}
