package term

import "time"

// reportPause is the longest gap within a terminal's report. No person types the next key so soon.
const reportPause = 20 * time.Millisecond

// typedByHand reports whether the bytes held, which may open a control string, are a Meta key such as M-_.
// A report comes all at once, so a pause decides it.
func (t *Terminal) typedByHand(held []byte) bool {
	if len(held) == 1 && held[0] == esc && !t.announced && !t.source.ready() {
		t.loneEscape = time.Now()
	}
	if !mayBeTyped(held) || t.source.ready() {
		return false
	}
	if t.readErr != nil {
		return true
	}
	// A local terminal writes a report whole, so the key need not wait, unless a slow line is giving bytes one by one.
	_, isStream := t.source.(*streamSource)
	if len(held) == 2 && (isStream || time.Since(t.loneEscape) > reportPause) {
		return !isStream || held[1] != ']' && held[1] != 'P'
	}
	for pause := startCountdown(reportPause); pause.left() > 0; {
		if t.source.await(pause.left()) {
			return false
		}
	}
	return true
}
