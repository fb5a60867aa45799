package cobrashell

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/readline/readline/completion"
)

// commandLines returns the words of each command in text. A command ends at a newline that
// nothing quotes, and a line that begins with # is a comment.
func commandLines(text string) (lines [][]completion.Field) {
	for start := 0; start < len(text); {
		line, _, _ := strings.Cut(text[start:], "\n")
		trimmed := strings.TrimLeft(line, " \t")
		if trimmed == "" || trimmed[0] == '#' {
			start += len(line) + 1
			continue
		}
		var fields []completion.Field
		end := start
		for f := range syntax.Fields(text[start:]) {
			f.Start, f.End = start+f.Start, start+f.End
			if endsLine(text[end:f.Start]) {
				break
			}
			fields, end = append(fields, f), f.End
		}
		if fields != nil {
			lines = append(lines, fields)
		}
		start = max(end, start+len(line)+1)
	}
	return lines
}

// endsLine reports whether the blanks between two words hold a newline without a backslash.
func endsLine(gap string) bool { return strings.Count(gap, "\n") > strings.Count(gap, `\`) }

// continues reports whether text ends in a backslash that joins it to a further line.
func continues(text string) bool {
	if (len(text)-len(strings.TrimRight(text, `\`)))%2 == 0 {
		return false
	}
	lines := commandLines(text)
	return len(lines) > 0 && lines[len(lines)-1][len(lines[len(lines)-1])-1].End == len(text)
}

// A role is what a word is to cobra.
type role int

const (
	argument role = iota
	command
	unknownCommand
	flag      // that is complete in itself
	flagAlone // whose value is the next word
	flagValue
	unknownFlag
)

// A word is an argument of the program, as cobra will read it.
type word struct {
	text  string
	role  role
	cmd   *cobra.Command // the last one named before it
	value int            // where a flag's value begins in text, or 0
}

// locate returns the command that args lead to. Unlike cobra's Traverse, it sets no flag.
func locate(root *cobra.Command, args []string) *cobra.Command {
	if root.TraverseChildren {
		return root // each flag belongs to the command before it
	}
	cmd, _, _ := root.Find(args) // an unknown word is given its role later
	return cmd
}

// parse gives each of args its role, and returns the command that they name.
func parse(root *cobra.Command, args []string) (words []word, cmd *cobra.Command) {
	cmd = root
	target := locate(root, args)
	flagsEnded, hasArguments, wantsValue := false, false, false
	for _, text := range args {
		w := word{text: text, cmd: cmd}
		owner := target
		if root.TraverseChildren {
			owner = cmd
		}
		switch {
		case wantsValue:
			w.role = flagValue
		case flagsEnded:
		case text == "--":
			flagsEnded = true
		case len(text) > 1 && text[0] == '-':
			if !owner.DisableFlagParsing {
				w.role, w.value = parseFlag(owner, text)
			}
		case hasArguments:
		case subcommand(cmd, text) != nil:
			w.role, cmd = command, subcommand(cmd, text)
		default:
			hasArguments = true
			if needsSubcommand(cmd, text) {
				w.role = unknownCommand
			}
			flagsEnded = !interspersed(cmd)
		}
		words, wantsValue = append(words, w), w.role == flagAlone
	}
	return words, cmd
}

// subcommand returns the child of cmd that name stands for, by cobra's rules for aliases, case and prefixes.
func subcommand(cmd *cobra.Command, name string) *cobra.Command {
	sub, _, _ := cmd.Find([]string{name})
	if sub != cmd {
		return sub
	}
	return nil
}

// needsSubcommand reports whether cmd would refuse or ignore name as its first argument, for not being a subcommand.
func needsSubcommand(cmd *cobra.Command, name string) bool {
	switch {
	case !cmd.HasSubCommands():
		return false
	case !cmd.Runnable():
		return true
	case cmd.Args == nil:
		return !cmd.HasParent() && !cmd.TraverseChildren
	}
	err := cmd.ValidateArgs([]string{name})
	return err != nil && strings.HasPrefix(err.Error(), "unknown command") // cobra.NoArgs says so
}

// interspersed reports whether flags may follow an argument. pflag has no getter for that,
// so a trial shows whether it swallows a -- after one.
func interspersed(cmd *cobra.Command) bool {
	trial := *cmd.Flags()
	return trial.Parse([]string{"x", "--"}) != nil || trial.NArg() == 1
}

// flagsOf returns the flags of cmd, with the inherited ones and those that cobra adds.
func flagsOf(cmd *cobra.Command) *pflag.FlagSet {
	cmd.InitDefaultHelpFlag()
	cmd.InitDefaultVersionFlag()
	return cmd.Flags()
}

// parseFlag reads a word that begins with a dash, and returns where the value in it begins, if it has one.
func parseFlag(cmd *cobra.Command, text string) (r role, value int) {
	flags := flagsOf(cmd)
	if long, ok := strings.CutPrefix(text, "--"); ok {
		name, _, attached := strings.Cut(long, "=")
		switch f := flags.Lookup(name); {
		case f == nil:
			return unknownFlag, 0
		case attached:
			return flag, len("--=") + len(name)
		case f.NoOptDefVal == "":
			return flagAlone, 0
		}
		return flag, 0
	}
	for i := 1; i < len(text); i++ {
		switch f, rest := flags.ShorthandLookup(text[i:i+1]), text[i+1:]; {
		case f == nil:
			return unknownFlag, 0
		case strings.HasPrefix(rest, "="):
			return flag, i + 2
		case f.NoOptDefVal != "":
		case rest == "":
			return flagAlone, 0
		default:
			return flag, i + 1
		}
	}
	return flag, 0
}
