package prompt

import _ "unsafe" // for go:linkname

// ASCIISequences is a variable that programs assign to, and compat/goprompt reads. Go has no alias for a variable,
// so the linker gives it a second name.
//
//go:linkname ASCIISequences github.com/readline/readline/compat/goprompt.ASCIISequences
var ASCIISequences []*ASCIICode
