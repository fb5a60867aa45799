package quirks

import "testing"

// The widths for tmux are where its cursor stood after each character, in version 3.3a.
func TestWidths(t *testing.T) {
	env := map[string]string{"TERM_PROGRAM": "tmux", "TERM_PROGRAM_VERSION": "3.3a"}
	getenv := func(name string) string { return env[name] }
	const family = "👨\u200d👩\u200d👧"
	for character, want := range map[string]int{
		"👍🏽": 4, "❤\ufe0f": 1, "🇩🇪": 2, family: 2, "🏳\ufe0f\u200d🌈": 1, "👩🏽\u200d💻": 4, "1\ufe0f\u20e3": 1,
		"e\u0301": 1, "\u1112\u1161\u11ab": 2, "कि": 2, "क्षि": 3, "日": 2,
	} {
		if got := Widths("tmux-256color", getenv)(character); got != want {
			t.Errorf("%+q takes %d columns, want %d", character, got, want)
		}
	}
	env["TERM_PROGRAM_VERSION"] = "3.5"
	if Widths("screen", getenv) != nil {
		t.Error("a newer tmux adds widths up")
	}
	env = map[string]string{"VTE_VERSION": "7006"}
	if got := Widths("xterm-256color", getenv)(family); got != 6 || Widths("xterm-kitty", getenv) != nil {
		t.Errorf("in VTE a family takes %d columns, and kitty started from it should not care", got)
	}
}
