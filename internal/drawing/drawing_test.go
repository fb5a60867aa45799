package drawing

import (
	"strings"
	"testing"
)

func TestFirstRowsKeepsWholeLinesUpToTheLimit(t *testing.T) {
	most := strings.Repeat("row\n", maxRows)
	for text, want := range map[string]string{"": "", "a\nb": "a\nb", most: most, most + "more\nrows": most} {
		if got := FirstRows(text); got != want {
			t.Errorf("kept %d bytes of %d, want %d", len(got), len(text), len(want))
		}
	}
}
