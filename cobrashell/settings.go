package cobrashell

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// exclusiveAnnotation is where MarkFlagsMutuallyExclusive lists a flag's groups, each as names with blanks between.
const exclusiveAnnotation = "cobra_annotation_mutually_exclusive"

// A setting is one use of a flag, with its value as it was typed. What a flag's Value prints cannot
// always be parsed again, and an initializer may have changed it.
type setting struct {
	flag  *pflag.Flag
	value string
}

// settings returns the flags that words set, and sets none.
func settings(words []word) (found []setting) {
	for i, w := range words {
		args := []string{w.text}
		switch {
		case w.role == flagAlone && i+1 < len(words):
			args = append(args, words[i+1].text)
		case w.role != flag:
			continue
		}
		trial := *flagsOf(w.owner)
		_ = trial.ParseAll(args, func(f *pflag.Flag, value string) error { // the role says that they parse
			found = append(found, setting{f, value})
			return nil
		})
	}
	return found
}

// heldFlags returns the program's flags among the arguments that started the console.
func heldFlags(g grammar, console *cobra.Command, args []string) []setting {
	words, _ := g.parse(args)
	return slices.DeleteFunc(settings(words), func(s setting) bool { return console.LocalFlags().Lookup(s.flag.Name) == s.flag })
}

// unset returns those of held that a line for target leaves in force. To put the line's own flag after
// the console's would not do, since lists and counts add up.
func unset(held []setting, words []word, target *cobra.Command) []setting {
	own := settings(words)
	return slices.DeleteFunc(slices.Clone(held), func(h setting) bool {
		return slices.ContainsFunc(own, func(s setting) bool {
			shadows := s.flag.Name == h.flag.Name && !target.Root().TraverseChildren
			return s.flag == h.flag || shadows || excludes(s.flag, h.flag)
		})
	})
}

func excludes(a, b *pflag.Flag) bool {
	return slices.ContainsFunc(a.Annotations[exclusiveAnnotation], func(group string) bool {
		return slices.Contains(strings.Fields(group), b.Name)
	})
}

// withSettings returns the arguments of a line for target with further flags. Each stands right after the first
// command that has it, where no -- or argument can have ended the flags. One that the line's commands lack is left out.
func withSettings(words []word, target *cobra.Command, further []setting) (args []string) {
	root := target.Root()
	further = slices.Clone(further)
	addFlagsOf := func(cmd *cobra.Command) {
		further = slices.DeleteFunc(further, func(s setting) bool {
			name := s.flag.Name
			fits := flagsOf(cmd).Lookup(name) == s.flag && (root.TraverseChildren || flagsOf(target).Lookup(name) != nil)
			if fits {
				args = append(args, "--"+name+"="+s.value)
			}
			return fits
		})
	}
	addFlagsOf(root)
	for _, w := range words {
		args = append(args, w.text)
		if w.role == command {
			addFlagsOf(subcommand(w.cmd, w.text))
		}
	}
	return args
}
