package cluster

import (
	"strings"
	"unicode"
)

// Closes reports whether r belongs to the character before it, as a stop, a closing bracket or a small kana does.
func Closes(r rune) bool {
	return unicode.In(r, unicode.Pe, unicode.Pf) || strings.ContainsRune(".,:;!?…、。，．：；！？・ー々ゝゞヽヾぁぃぅぇぉっゃゅょァィゥェォッャュョ", r)
}
