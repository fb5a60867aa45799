package prompt

import compat "github.com/readline/readline/compat/goprompt"

//nolint:revive // each is documented where it is declared
type (
	WindowsParser = compat.WindowsParser
	WindowsWriter = compat.WindowsWriter
)
