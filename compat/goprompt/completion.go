package prompt

// A Completer returns the suggestions for a Document, filtered and in the order in which to show them.
type Completer func(Document) []Suggest

// A Suggest is a text that may replace the word before the cursor. Nothing is quoted, and no space is added.
type Suggest struct {
	Text        string
	Description string
}

// A CompletionManager holds the suggestions of a Completer, and which of them is selected, if any.
type CompletionManager struct {
	completer   Completer
	rows        int // the most suggestions on show
	suggestions []Suggest
	selected    int // counted from 1; 0 for none
	top         int // the index of the first on show
}

// NewCompletionManager returns a CompletionManager with no suggestions, for a list of at most rows rows.
func NewCompletionManager(completer Completer, rows uint16) *CompletionManager {
	return &CompletionManager{completer: completer, rows: int(rows)}
}

// Update asks the Completer for new suggestions.
func (c *CompletionManager) Update(in Document) {
	if c.completer != nil {
		c.suggestions = c.completer(in)
	}
	if c.selected > len(c.suggestions) {
		c.deselect()
	}
}

// Reset selects nothing, and takes the suggestions for an empty Document.
func (c *CompletionManager) Reset() {
	c.deselect()
	c.Update(Document{})
}

func (c *CompletionManager) deselect() { c.selected, c.top = 0, 0 }

// GetSuggestions returns the suggestions.
func (c *CompletionManager) GetSuggestions() []Suggest { return c.suggestions }

// Completing reports whether a suggestion is selected.
func (c *CompletionManager) Completing() bool { return c.selected > 0 }

// GetSelectedSuggestion returns the selected suggestion, if there is one.
func (c *CompletionManager) GetSelectedSuggestion() (s Suggest, ok bool) {
	if !c.Completing() {
		return Suggest{}, false
	}
	return c.suggestions[c.selected-1], true
}

// Next selects the next suggestion. After the last comes none, and then the first.
func (c *CompletionManager) Next() { c.step(1) }

// Previous is Next in the other direction.
func (c *CompletionManager) Previous() { c.step(-1) }

func (c *CompletionManager) step(direction int) {
	states := len(c.suggestions) + 1
	c.selected = (c.selected + direction + states) % states
}

// window returns the suggestions that a list of at most so many rows shows, scrolled no further than the selection needs.
func (c *CompletionManager) window(rows int) (start, end int) {
	rows = max(min(rows, c.rows, len(c.suggestions)), 0)
	c.top = max(min(c.top, c.selected-1, len(c.suggestions)-rows), c.selected-rows, 0)
	return c.top, c.top + rows
}
