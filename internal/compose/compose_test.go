package compose

import "testing"

func TestString(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "",
		"plain \xff":                         "plain \xff",
		"re\u0301sume\u0301.txt":             "résumé.txt",
		"e\u0301e\u0301":                     "éé",
		"Vie\u0323\u0302t":                   "Việt",
		"\u0301x\u0301":                      "\u0301x\u0301",
		"\u0438\u0306 \u304b\u3099":          "й が",
		"\u1112\u1161\u11ab\u1100\u1173\xff": "한그\xff",
	} {
		if got := String(text); got != want {
			t.Errorf("%+q gives %+q, want %+q", text, got, want)
		}
	}
}
