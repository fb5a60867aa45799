package term

import (
	"github.com/readline/readline/internal/decode"
)

// Split cuts s into the keys that it would give if it were typed and followed
// by a pause. The brackets of a paste are keys like any other.
func Split(s string) []string { return decode.Split(s) }

// Equivalents returns other spellings of key, to be tried in order when key
// itself is unbound. They lead from each terminal's dialect to xterm's, and from
// kitty's keyboard protocol and modifyOtherKeys to the traditional bytes, which
// may be two keys: "\x1b[102;3u" gives "\x1bf". Most keys have none, nor has the
// release of a key.
func Equivalents(key string) []string { return decode.Equivalents(key) }
