package term

// SetExactReturn says whether CR and LF must be told apart.
//
// Type-ahead that is left for a child has to end in LF, so by default a tty
// goes on turning CR into LF while it is held, and Next reports either as "\r";
// only in a paste or straight after the LiteralNext key is it "\n". With exact
// on, each is reported as it was sent. Bytes that are already queued keep the
// meaning under which they arrived.
//
// A hold starts with exact off. Remote and Windows input is always exact.
func (t *Terminal) SetExactReturn(exact bool) {
	if !t.returns.switchable || exact != t.returns.folding {
		return
	}
	t.modeMu.Lock()
	defer t.modeMu.Unlock()
	if t.restored.Load() {
		return
	}
	// A terminal that has failed fails the next read too, which reports it.
	if queued, err := t.device.setFoldReturn(!exact); err == nil {
		t.returns.toggle(queued)
	}
}

// unfoldReturn gives back the CR of a key that the driver may have folded.
func (t *Terminal) unfoldReturn(event Event) Event {
	r := &t.returns
	if !r.switchable {
		return event
	}
	folded := r.foldedAt(r.taken - int64(len(t.decoder.unread())) - 1)
	if event.Kind == Key && event.Text == "\n" && folded && !r.quoted {
		event.Text = "\r"
	}
	r.quoted = !r.quoted && event.Kind == Key && event.Text == t.special.LiteralNext
	return event
}

// returnFolding knows which bytes of the input came in while the driver was
// turning CR into LF.
type returnFolding struct {
	switchable bool    // the input is a raw tty
	folding    bool    // for bytes that arrive now
	taken      int64   // the offset of the next byte to be read
	switches   []int64 // the offsets, not yet passed, at which folding changed
	quoted     bool    // the last key was LiteralNext
}

func (r *returnFolding) reset(folding bool) {
	*r = returnFolding{switchable: folding, folding: folding, switches: r.switches[:0]}
}

// toggle records a change that takes effect after the bytes now queued.
func (r *returnFolding) toggle(queued int) {
	r.folding = !r.folding
	at := r.taken + int64(queued)
	if last := len(r.switches) - 1; last >= 0 && r.switches[last] >= at {
		r.switches = r.switches[:last] // no byte came in between
		return
	}
	r.switches = append(r.switches, at)
}

// foldedAt must be called with offsets that never decrease.
func (r *returnFolding) foldedAt(offset int64) bool {
	for len(r.switches) > 0 && r.switches[0] <= offset {
		r.switches = append(r.switches[:0], r.switches[1:]...)
	}
	return r.folding == (len(r.switches)%2 == 0)
}
