package readline

import (
	"io"
	_ "unsafe" // for go:linkname
)

// Programs assign to these variables, and compat/chzyer reads them. Go has no alias for a variable,
// so the linker gives each a second name.
var (
	//go:linkname Stdin github.com/readline/readline/compat/chzyer.Stdin
	Stdin io.ReadCloser
	//go:linkname Stdout github.com/readline/readline/compat/chzyer.Stdout
	Stdout io.WriteCloser
	//go:linkname Stderr github.com/readline/readline/compat/chzyer.Stderr
	Stderr io.WriteCloser
	//go:linkname TabWidth github.com/readline/readline/compat/chzyer.TabWidth
	TabWidth int
)
