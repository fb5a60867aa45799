package history

import (
	"iter"
	"slices"
	"sort"
)

// blockSize is as much text as a uint16 can point into.
const blockSize = 1 << 16

// A list packs entries into blocks, at a cost of three bytes each, so that it grows without
// copying, shrinks from the front, and can be searched many entries at a time.
type list struct {
	blocks []block
	limit  int // push drops the oldest entry beyond it, if positive
}

// A block holds one or more consecutive entries. What it holds is never overwritten, so a copy of
// a block is a snapshot.
type block struct {
	text   []byte // each entry, then a newline; longer than blockSize only for a lone entry
	starts []uint16
	first  int // the number of its first entry; numbers, unlike indexes, survive dropping the oldest
}

// span returns the text of entries i to j, both included.
func (b *block) span(i, j int) []byte {
	end := len(b.text)
	if j+1 < len(b.starts) {
		end = int(b.starts[j+1])
	}
	return b.text[b.starts[i] : end-1]
}

func (b *block) at(i int) []byte { return b.span(i, i) }

func (b *block) push(entry []byte) {
	b.starts = append(b.starts, uint16(len(b.text)))
	b.text = append(append(b.text, entry...), '\n')
}

func (l *list) len() int {
	if len(l.blocks) == 0 {
		return 0
	}
	last := &l.blocks[len(l.blocks)-1]
	return last.first + len(last.starts) - l.blocks[0].first
}

// locate returns the block that holds entry i, which must exist, and the entry's place in it.
func (l *list) locate(i int) (block, place int) {
	number := l.blocks[0].first + i
	block = sort.Search(len(l.blocks), func(b int) bool { return l.blocks[b].first > number }) - 1
	return block, number - l.blocks[block].first
}

// at returns entry i, not to be modified, or nil.
func (l *list) at(i int) []byte {
	if i < 0 || i >= l.len() {
		return nil
	}
	b, place := l.locate(i)
	return l.blocks[b].at(place)
}

func (l *list) all() iter.Seq2[int, []byte] {
	return func(yield func(int, []byte) bool) {
		for _, b := range l.blocks {
			for i := range b.starts {
				if !yield(b.first-l.blocks[0].first+i, b.at(i)) {
					return
				}
			}
		}
	}
}

// copies returns the indexes, from the given one on, of the entries that equal entry.
func (l *list) copies(entry string, from int) []int {
	var found []int
	for i, e := range l.all() {
		if i >= from && string(e) == entry {
			found = append(found, i)
		}
	}
	return found
}

// push appends a copy of entry.
func (l *list) push(entry []byte) {
	if len(l.blocks) == 0 {
		l.blocks = []block{{}} // grown on demand, as most histories are small
	} else if len(l.blocks[len(l.blocks)-1].text)+len(entry) >= blockSize {
		last := &l.blocks[len(l.blocks)-1]
		l.blocks = append(l.blocks, block{
			text:   make([]byte, 0, max(blockSize, len(entry)+1)),
			starts: make([]uint16, 0, len(last.starts)+len(last.starts)/16),
			first:  last.first + len(last.starts),
		})
	}
	l.blocks[len(l.blocks)-1].push(entry)
	if l.limit > 0 && l.len() > l.limit {
		l.dropOldest()
	}
}

// clone returns a list with no limit that shares the text of l. Pushing onto either leaves the other alone.
func (l *list) clone() list {
	blocks := slices.Clone(l.blocks)
	for i := range blocks {
		blocks[i].text, blocks[i].starts = slices.Clip(blocks[i].text), slices.Clip(blocks[i].starts)
	}
	return list{blocks: blocks}
}

func (l *list) dropOldest() {
	b := &l.blocks[0]
	b.starts = b.starts[1:]
	b.first++
	if len(b.starts) == 0 {
		l.blocks = slices.Delete(l.blocks, 0, 1)
	}
}

func (l *list) extend(more *list) {
	for _, entry := range more.all() {
		l.push(entry)
	}
}

// remove deletes entry i, which must exist.
func (l *list) remove(i int) {
	b, place := l.locate(i)
	old := l.blocks[b]
	l.blocks[b] = block{first: old.first}
	for j := range old.starts {
		if j != place {
			l.blocks[b].push(old.at(j))
		}
	}
	for later := b + 1; later < len(l.blocks); later++ {
		l.blocks[later].first--
	}
	if len(old.starts) == 1 {
		l.blocks = slices.Delete(l.blocks, b, b+1)
	}
}
