package history

import (
	"iter"
	"slices"
	"sort"
)

// blockSize is as much text as a uint16 can point into.
const blockSize = 1 << 16

// maxUpdateDistance is how many entries back an update is looked for, so that a file full of updates
// whose entries are gone still loads fast.
const maxUpdateDistance = 10_000

// A list packs entries into blocks, at a cost of three bytes each, so that it grows without
// copying, shrinks from the front, and can be searched many entries at a time.
type list struct {
	blocks  []block
	limit   int  // push drops the oldest entry beyond it, if positive
	private bool // it is being loaded and has no clone, so metadata can be changed in place
}

// A block holds one or more consecutive entries. What it holds is never overwritten, so a copy of
// a block is a snapshot.
type block struct {
	text   []byte // each entry, then a newline; longer than blockSize only for a lone entry
	starts []uint16
	meta   []metadata // of each entry, as far as the last that has any
	first  int        // the number of its first entry; numbers, unlike indexes, survive dropping the oldest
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

func (b *block) entry(i int) entry {
	if i < len(b.meta) {
		return entry{text: b.at(i), meta: b.meta[i]}
	}
	return entry{text: b.at(i)}
}

func (b *block) push(e entry) {
	if e.meta != "" {
		b.meta = append(append(b.meta, make([]metadata, len(b.starts)-len(b.meta))...), e.meta)
	}
	b.starts = append(b.starts, uint16(len(b.text)))
	b.text = append(append(b.text, e.text...), '\n')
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

// entry returns entry i, whose text is not to be modified, or the zero entry.
func (l *list) entry(i int) entry {
	if i < 0 || i >= l.len() {
		return entry{}
	}
	b, place := l.locate(i)
	return l.blocks[b].entry(place)
}

func (l *list) at(i int) []byte { return l.entry(i).text }

func (l *list) all() iter.Seq2[int, entry] {
	return func(yield func(int, entry) bool) {
		for _, b := range l.blocks {
			for i := range b.starts {
				if !yield(b.first-l.blocks[0].first+i, b.entry(i)) {
					return
				}
			}
		}
	}
}

// copies returns the indexes, from the given one on, of the entries that equal text.
func (l *list) copies(text string, from int) []int {
	var found []int
	for i, e := range l.all() {
		if i >= from && string(e.text) == text {
			found = append(found, i)
		}
	}
	return found
}

// newest returns the index of the last entry that equals text.
func (l *list) newest(text string) (int, bool) {
	for _, b := range slices.Backward(l.blocks) {
		for i := range slices.Backward(b.starts) {
			if string(b.at(i)) == text {
				return b.first - l.blocks[0].first + i, true
			}
		}
	}
	return 0, false
}

// makeNewest moves the last entry that equals text to the end, and reports whether there is one.
func (l *list) makeNewest(text string) bool {
	i, found := l.newest(text)
	if found && i < l.len()-1 {
		e := l.entry(i)
		l.remove(i)
		l.push(e)
	}
	return found
}

// update gives meta to the entry that has its ID, and reports whether there is one.
func (l *list) update(meta metadata) bool {
	id, n := meta.id(), l.len()
	for i := n - 1; i >= max(n-maxUpdateDistance, 0) && id != ""; i-- {
		if l.entry(i).meta.id() == id {
			l.setMetadata(i, meta)
			return true
		}
	}
	return false
}

// setMetadata replaces that of entry i, which must have some.
func (l *list) setMetadata(i int, meta metadata) {
	n, place := l.locate(i)
	b := &l.blocks[n]
	if !l.private {
		b.meta = slices.Clone(b.meta)
	}
	b.meta[place] = meta
}

// push appends a copy of e, or applies it if it is an update.
func (l *list) push(e entry) {
	if e.isUpdate {
		l.update(e.meta)
		return
	}
	if len(l.blocks) == 0 {
		l.blocks = []block{{}} // grown on demand, as most histories are small
	} else if len(l.blocks[len(l.blocks)-1].text)+len(e.text) >= blockSize {
		last := &l.blocks[len(l.blocks)-1]
		l.blocks = append(l.blocks, block{
			text:   make([]byte, 0, max(blockSize, len(e.text)+1)),
			starts: make([]uint16, 0, len(last.starts)+len(last.starts)/16),
			first:  last.first + len(last.starts),
		})
	}
	l.blocks[len(l.blocks)-1].push(e)
	if l.limit > 0 && l.len() > l.limit {
		l.dropOldest()
	}
}

// clone returns a list with no limit that shares the text of l. Pushing onto either leaves the other alone.
func (l *list) clone() list {
	blocks := slices.Clone(l.blocks)
	for i := range blocks {
		b := &blocks[i]
		b.text, b.starts, b.meta = slices.Clip(b.text), slices.Clip(b.starts), slices.Clip(b.meta)
	}
	return list{blocks: blocks}
}

func (l *list) dropOldest() {
	b := &l.blocks[0]
	b.starts, b.meta = b.starts[1:], b.meta[min(1, len(b.meta)):]
	b.first++
	if len(b.starts) == 0 {
		l.blocks = slices.Delete(l.blocks, 0, 1)
	}
}

func (l *list) extend(more *list) {
	for _, e := range more.all() {
		l.push(e)
	}
}

// without returns a list of the entries that do not match.
func (l *list) without(match func(entry) bool) list {
	kept := list{limit: l.limit}
	for _, e := range l.all() {
		if !match(e) {
			kept.push(e)
		}
	}
	return kept
}

// remove deletes entry i, which must exist.
func (l *list) remove(i int) {
	b, place := l.locate(i)
	old := l.blocks[b]
	l.blocks[b] = block{first: old.first}
	for j := range old.starts {
		if j != place {
			l.blocks[b].push(old.entry(j))
		}
	}
	for later := b + 1; later < len(l.blocks); later++ {
		l.blocks[later].first--
	}
	if len(old.starts) == 1 {
		l.blocks = slices.Delete(l.blocks, b, b+1)
	}
}
