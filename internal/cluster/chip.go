package cluster

import "sort"

// A Chip is a range of a text that counts as one character, and is displayed as its label.
type Chip struct {
	Start, End int
	Label      string
}

// chipRune is what Rune gives for a chip: the object replacement character, which is neither a letter nor a blank.
const chipRune = '\ufffc'

// ChipsFrom returns the chips that end after pos.
func (t Text) ChipsFrom(pos int) []Chip {
	return t.Chips[sort.Search(len(t.Chips), func(i int) bool { return t.Chips[i].End > pos }):]
}

// ChipAt returns the chip that holds the byte at pos.
func (t Text) ChipAt(pos int) (Chip, bool) {
	if len(t.Chips) == 0 {
		return Chip{}, false
	}
	if rest := t.ChipsFrom(pos); len(rest) > 0 && rest[0].Start <= pos {
		return rest[0], true
	}
	return Chip{}, false
}

// Byte returns the byte at pos, or 0 in a chip, whose quotes, brackets and newlines mean nothing to a motion.
func (t *Text) Byte(pos int) byte {
	if len(t.Chips) > 0 && t.inChip(pos) {
		return 0
	}
	return t.Bytes[pos]
}

func (t *Text) inChip(pos int) bool {
	_, ok := t.ChipAt(pos)
	return ok
}

// betweenChips returns the text between the chips on either side of pos, and its offset.
func (t Text) betweenChips(pos int) (part Text, offset int) {
	rest, end := t.ChipsFrom(pos), len(t.Bytes)
	if before := len(t.Chips) - len(rest); before > 0 {
		offset = t.Chips[before-1].End
	}
	if len(rest) > 0 {
		end = min(end, rest[0].Start)
	}
	t.Bytes, t.Chips = t.Bytes[offset:end], nil
	return t, offset
}
