package term

// A returnMapping is what a tty's driver does to CR and LF as they arrive. What is typed ahead for a child has to
// end in LF, and it passes the driver while the terminal is still held.
type returnMapping uint8

const (
	folded  returnMapping = iota // CR becomes LF, so the two cannot be told apart
	swapped                      // CR becomes LF and LF becomes CR, which a read undoes
	asSent
)

// SetExactReturn says whether CR and LF must be told apart. They always are with
// [Modes].Paste, and on a remote terminal or Windows.
//
// Otherwise a tty goes on turning CR into LF while it is held, and Next reports
// either as "\r"; only in a paste or straight after the LiteralNext key is it "\n".
// With exact on, each is reported as it was sent. Bytes that are already queued
// keep the meaning under which they arrived. A hold starts with exact off.
func (t *Terminal) SetExactReturn(exact bool) {
	r := &t.returns
	r.exact = exact
	if !r.active || r.wanted(t.modes) == r.current {
		return
	}
	t.modeMu.Lock()
	defer t.modeMu.Unlock()
	if !t.restored.Load() {
		t.remapReturns()
	}
}

// remapReturns needs modeMu held.
func (t *Terminal) remapReturns() {
	wanted := t.returns.wanted(t.modes)
	if !t.returns.active || wanted == t.returns.current {
		return
	}
	// A terminal that has failed fails the next read too, which reports it.
	queued, err := t.device.mapReturns(wanted)
	if err == nil {
		t.returns.change(wanted, queued)
	}
}

// unfoldReturn gives back the CR of a key that the driver may have folded.
func (t *Terminal) unfoldReturn(event Event) Event {
	r := &t.returns
	if !r.active {
		return event
	}
	offset := r.taken - int64(len(t.decoder.unread())) - 1
	r.forgetBefore(offset)
	switch {
	case event.Kind != Key || r.quoted:
	case event.Text == "\n" && r.mappingAt(offset) == folded:
		event.Text = "\r"
	case event.Text == "\n" || event.Text == "\r":
		r.endedInLF = event.Text == "\n"
	default:
		r.endedInLF = false
	}
	r.quoted = !r.quoted && event.Kind == Key && event.Text == t.special.LiteralNext
	return event
}

// returnTracker knows under which mapping each byte of a raw tty's input came in.
type returnTracker struct {
	active    bool
	exact     bool
	current   returnMapping // for bytes that arrive now
	earlier   []mappedSpan  // for those that came before, oldest first
	taken     int64         // the offset of the next byte to be read
	quoted    bool          // the last key was LiteralNext
	endedInLF bool          // the last key was known to be LF
	sendsLF   bool          // the last hold ended so: a program is typing, not a keyboard
}

type mappedSpan struct {
	end     int64
	mapping returnMapping
}

// wanted returns the mapping for these modes. A paste needs CR LF told from an empty line, and comes with no
// warning. Of the two mappings that lose nothing, the right one turns the sender's own line end into LF.
func (r *returnTracker) wanted(m Modes) returnMapping {
	switch {
	case !r.exact && (m.Plain || !m.Paste):
		return folded
	case r.sendsLF:
		return asSent
	}
	return swapped
}

func (r *returnTracker) end() { r.active, r.exact, r.sendsLF = false, false, r.endedInLF }

// change records a mapping that takes effect after the bytes now queued.
func (r *returnTracker) change(mapping returnMapping, queued int) {
	end := r.taken + int64(queued)
	last := len(r.earlier) - 1
	if last < 0 || r.earlier[last].end < end {
		r.earlier = append(r.earlier, mappedSpan{end, r.current})
	}
	r.current = mapping
}

func (r *returnTracker) mappingAt(offset int64) returnMapping {
	for _, span := range r.earlier {
		if offset < span.end {
			return span.mapping
		}
	}
	return r.current
}

func (r *returnTracker) forgetBefore(offset int64) {
	for len(r.earlier) > 0 && r.earlier[0].end <= offset {
		r.earlier = append(r.earlier[:0], r.earlier[1:]...)
	}
}
