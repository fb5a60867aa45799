package line

import (
	"cmp"
	"fmt"

	"github.com/readline/readline/internal/buffer"
)

// MaxBytes returns the limit on the length of a line.
func (r Rules) MaxBytes() int { return cmp.Or(max(r.Limit, 0), buffer.Limit) }

// Budget returns about how many bytes each store of text may hold: the undo log, the kill ring, the vi registers,
// the edited history entries. It has a floor, because their own structures count too.
func (r Rules) Budget() int { return max(r.MaxBytes(), 16<<10) }

// TooLong returns the error that says that what, such as "the line", would pass a limit of so many bytes.
func TooLong(what string, limit int) error {
	size := fmt.Sprint(limit, " bytes")
	switch {
	case limit%(1<<20) == 0:
		size = fmt.Sprint(limit>>20, " MiB")
	case limit%(1<<10) == 0:
		size = fmt.Sprint(limit>>10, " KiB")
	}
	return fmt.Errorf("%s would be longer than the limit of %s", what, size)
}

// Fits reports whether n texts of so many bytes can take the place of the replaced bytes. If not, it calls Refuse.
// A history entry that is too long already may still be made shorter.
func (l *Line) Fits(size, n, replaced int) bool {
	growth := int64(size)*int64(n) - int64(replaced)
	if growth <= 0 || int64(l.Len())+growth <= int64(l.MaxBytes()) {
		return true
	}
	l.Refuse(TooLong("the line", l.MaxBytes()))
	return false
}

// withinChipLimit returns c, without its chips if n copies of them would take more memory than the line may.
func (l *Line) withinChipLimit(c buffer.Clip, n int) buffer.Clip {
	have, more := buffer.Clip{Chips: l.buf.Chips()}.Size(), buffer.Clip{Chips: c.Chips}.Size()
	if int64(have)+int64(more)*int64(n) > int64(l.Budget()) {
		c.Chips = nil
	}
	return c
}
