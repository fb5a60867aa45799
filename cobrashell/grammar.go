package cobrashell

import (
	"reflect"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// A grammar reads arguments as a tree of commands will. Cobra changes a tree even as it searches it,
// so one goroutine at a time may use a grammar.
type grammar struct {
	root *cobra.Command
	// refuses reports whether cmd, which runs and has subcommands, takes name for a mistyped one.
	refuses func(cmd *cobra.Command, name string) bool
}

// inProcess returns the grammar of a tree that this process executes.
func inProcess(root *cobra.Command) grammar {
	return grammar{root, func(cmd *cobra.Command, name string) bool {
		if cmd.Args == nil {
			return !cmd.HasParent() && !cmd.TraverseChildren
		}
		err := cmd.ValidateArgs([]string{name})
		return err != nil && strings.HasPrefix(err.Error(), "unknown command") // cobra.NoArgs says so
	}}
}

// inChild returns the grammar of a tree that child processes execute. It calls none of the program's
// functions, which may print or exit.
func inChild(root *cobra.Command) grammar {
	return grammar{root, func(cmd *cobra.Command, name string) bool {
		if cmd.Args != nil {
			return reflect.ValueOf(cmd.Args).Pointer() == reflect.ValueOf(cobra.NoArgs).Pointer()
		}
		// Cobra refuses any argument to such a root, but main may pass it to a default command, as yq's does.
		first, _ := utf8.DecodeRuneInString(name)
		return !cmd.HasParent() && !cmd.TraverseChildren && unicode.IsLetter(first) && len(cmd.SuggestionsFor(name)) > 0
	}}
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
	owner *cobra.Command // whose flags it is looked up in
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
func (g grammar) parse(args []string) (words []word, cmd *cobra.Command) {
	root := g.root
	cmd = root
	target := locate(root, args)
	flagsEnded, hasArguments, wantsValue := false, false, false
	for _, text := range args {
		w := word{text: text, cmd: cmd, owner: target}
		if root.TraverseChildren {
			w.owner = cmd
		}
		switch {
		case wantsValue:
			w.role = flagValue
		case flagsEnded:
		case text == "--":
			flagsEnded = true
		case len(text) > 1 && text[0] == '-':
			if !w.owner.DisableFlagParsing {
				w.role, w.value = parseFlag(w.owner, text)
			}
		case hasArguments:
		case subcommand(cmd, text) != nil:
			w.role, cmd = command, subcommand(cmd, text)
		default:
			hasArguments = true
			if cmd.HasSubCommands() && (!cmd.Runnable() || g.refuses(cmd, text)) {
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
