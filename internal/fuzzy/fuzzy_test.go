package fuzzy

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// marked puts brackets round the characters of text that match, or returns "" if it does not.
func marked(pattern, text string) string {
	positions := New(pattern).Positions(text)
	if positions == nil {
		return ""
	}
	for _, at := range slices.Backward(positions) {
		_, size := charAt(text, at)
		text = text[:at] + "[" + text[at:at+size] + "]" + text[at+size:]
	}
	return strings.ReplaceAll(text, "][", "")
}

func TestPositions(t *testing.T) {
	long := strings.Repeat("a b ", maxText)
	for _, test := range []struct{ pattern, want string }{
		{"nethtserv", "src/[net]/[ht]tp/[serv]er.go"},
		{"sb", "[s]ubset-[b]reakpoint"},
		{"src ls", "[ls] -la [src]"},
		{"git p", "[git p]ush -p"},
		{"ls ", "[ls]"},
		{"hs", "[H]TTP[S]erver"},
		{"test", "the latest [test]"},
		{"Rf", "refer [R]ead[F]ile"},
		{"éc", "l'[Éc]ole"},
		{"日語", "[日]本[語]"},
		{"\xff", "\xfe\uFFFD[\xff]"},
		{"abc", long + "[abc]"},
		{"abc", long + "[a] [b] [c]"},
		{strings.Repeat("x", 100), "x-[" + strings.Repeat("x", 100) + "]"},
	} {
		text := strings.NewReplacer("[", "", "]", "").Replace(test.want)
		if got := marked(test.pattern, text); got != test.want {
			t.Errorf("%q: got %q, want %q", test.pattern, got, test.want)
		}
	}
	for _, test := range [][2]string{{"R", "read"}, {"É", "école"}, {"ba", "ab"}, {"aa", "a"}, {"a c", "a b"}, {"a", ""}, {"@", "`"}} {
		if got := marked(test[0], test[1]); got != "" {
			t.Errorf("%q matches %q", test[0], got)
		}
	}
}

func filter(pattern string, texts []string) (kept []string) {
	for _, i := range Filter(context.Background(), pattern, len(texts), func(i int) string { return texts[i] }) {
		kept = append(kept, texts[i])
	}
	return kept
}

func TestRanking(t *testing.T) {
	for pattern, want := range map[string][]string{
		"set":  {"set", "settings", "un-set", "show-each-table", "reset"},
		"sb":   {"sbin", "set-breakpoint", "subtle"},
		"hand": {"src/handler.go", "src/deep/handler.go", "handlers/a.go", "shorthand"},
		"sbp":  {"SetBreakPoint", "subprocess"},
		"go t": {"go test ./...", "time go"},
		"rf":   {"ReadFile", "serf"},
	} {
		texts := slices.Clone(want)
		slices.Reverse(texts)
		if got := filter(pattern, append(texts, "zzz")); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", pattern, got, want)
		}
	}
}

func TestScoreIgnoresLengthAndDoesNotAllocate(t *testing.T) {
	p := New("gp")
	short, _ := p.Score("git push")
	for _, text := range []string{"git push origin feature/x", "git push" + strings.Repeat(" x", maxText)} {
		if score, ok := p.Score(text); !ok || score != short {
			t.Errorf("%.30q scores %d, want %d", text, score, short)
		}
		if n := testing.AllocsPerRun(10, func() { p.Score(text) }); n != 0 {
			t.Errorf("%.30q: %v allocations", text, n)
		}
	}
}

// bestByTrial scores every way to match chars in text from an offset on.
func bestByTrial(chars []rune, text string, from int, chosen []int) (best int, ok bool) {
	if len(chars) == 0 {
		return scoreOf(text, chosen), true
	}
	for from < len(text) {
		c, size := charAt(text, from)
		if matches(chars[0], c) {
			score, found := bestByTrial(chars[1:], text, from+size, append(chosen, from))
			if found && (!ok || score > best) {
				best, ok = score, true
			}
		}
		from += size
	}
	return best, ok
}

func TestScoreIsTheBestOfAllMatches(t *testing.T) {
	char := rapid.SampledFrom([]string{"a", "a", "b", "b", "A", "B", "/", "_", " ", "1", "é", "É", "\xff"})
	rapid.Check(t, func(t *rapid.T) {
		p := newSequence(strings.Join(rapid.SliceOfN(char, 1, 4).Draw(t, "pattern"), ""))
		for _, chars := range rapid.SliceOfN(rapid.SliceOfN(char, 0, 30), 20, 20).Draw(t, "texts") {
			text := strings.Join(chars, "")
			want, wantOK := bestByTrial(p.chars, text, 0, nil)
			got, ok := p.score(text)
			if got != want || ok != wantOK {
				t.Fatalf("%q: got %d, %v; want %d, %v", text, got, ok, want, wantOK)
			}
			if ok && scoreOf(text, p.positions(text)) != want {
				t.Fatalf("%q: positions %v are not the best", text, p.positions(text))
			}
		}
	})
}

// Menus and the history's list search only the last result when a key is added.
func TestALongerPatternMatchesNothingNew(t *testing.T) {
	text := rapid.StringOfN(rapid.RuneFrom([]rune("abA /")), 0, 6, -1)
	rapid.Check(t, func(t *rapid.T) {
		pattern, more, line := text.Draw(t, "pattern"), text.Draw(t, "more"), text.Draw(t, "line")+text.Draw(t, "rest")
		_, short := New(pattern).Score(line)
		_, long := New(pattern + more).Score(line)
		if long && !short {
			t.Fatal("only the longer pattern matches")
		}
	})
}

func TestFilterOrdersManyTexts(t *testing.T) {
	var texts, want []string
	p := New("12")
	for i := range 5 * batchSize {
		text := fmt.Sprintf("%d/%s%d", i*7919%1000, strings.Repeat("x", i%300), i)
		texts = append(texts, text)
		if _, ok := p.Score(text); ok {
			want = append(want, text)
		}
	}
	slices.SortStableFunc(want, func(a, b string) int {
		x, _ := p.Score(a)
		y, _ := p.Score(b)
		return cmp.Or(y-x, len(a)-len(b))
	})
	if !slices.Equal(filter("12", texts), want) {
		t.Error("the matches are not in the order of score, length and index")
	}
	if !slices.Equal(filter("", texts), texts) {
		t.Error("an empty pattern changed the order")
	}
}

func TestFilterStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	const n = 1 << 30
	got := Filter(ctx, "a", n, func(i int) string {
		if i == n-1 {
			t.Error("Filter went on to the end")
		}
		cancel()
		return "a"
	})
	if got != nil {
		t.Errorf("got %d matches, want nil", len(got))
	}
}

func TestAPatternOfTooManyTermsIsOnePhrase(t *testing.T) {
	text := strings.Repeat("a ", maxTerms) + "b"
	for pattern, want := range map[string]bool{"b" + strings.Repeat(" a", maxTerms-1): true, "b" + strings.Repeat(" a", maxTerms): false, text: true} {
		if _, ok := New(pattern).Score(text); ok != want {
			t.Errorf("%q matches: %v, want %v", pattern, ok, want)
		}
	}
}
