package completer_test

import (
	"fmt"
	"os"
	"path/filepath"

	prompt "github.com/readline/readline/compat/goprompt"
	"github.com/readline/readline/compat/goprompt/completer"
)

func Example() {
	files := completer.FilePathCompleter{
		Filter: func(info os.FileInfo) bool { return info.IsDir() || filepath.Ext(info.Name()) == ".go" },
	}
	fmt.Println(prompt.Input("file: ", files.Complete, prompt.OptionCompletionWordSeparator(completer.FilePathCompletionSeparator)))
}
