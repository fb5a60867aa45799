package cluster

import "testing"

func TestWhichWidthsAreDisputed(t *testing.T) {
	for char, want := range map[string][2]int{
		"a": {}, "e\u0301": {}, "世": {}, "が": {}, "😀": {}, "☯": {}, "☸": {}, "│": {},
		"☰": {1, 2}, "☷": {1, 2}, "⚊": {1, 2}, "䷀": {1, 2}, "𝌆": {1, 2}, "🥲": {1, 2}, "🛜": {1, 2}, "🫠": {1, 2},
		"か\u3099": {2, 4}, "ハ\u309a": {2, 4}, "❤\ufe0f": {1, 2}, "👍🏽": {2, 4},
	} {
		least, most, disputed := Disputed([]byte(char))
		if disputed != (want != [2]int{}) || disputed && [2]int{least, most} != want {
			t.Errorf("%+q takes %d to %d columns (disputed: %v), want %v", char, least, most, disputed, want)
		}
	}
}
