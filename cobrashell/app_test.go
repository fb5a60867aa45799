package cobrashell_test

import (
	"bufio"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

func fixed(directive cobra.ShellCompDirective, words ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(words, directive)
}

// newApp makes a program that uses each of cobra's means of completion.
func newApp() *cobra.Command {
	const noFiles = cobra.ShellCompDirectiveNoFileComp
	root := &cobra.Command{Use: "app"}
	root.PersistentFlags().BoolP("verbose", "v", false, "say more")
	root.AddGroup(&cobra.Group{ID: "ship", Title: "Shipping:"})

	deploy := &cobra.Command{Use: "deploy TARGET", Aliases: []string{"ship"}, Short: "send it out", GroupID: "ship"}
	force := deploy.Flags().BoolP("force", "f", false, "do not ask")
	env := deploy.Flags().StringP("env", "e", "dev", "where to")
	deploy.Flags().Int("count", 0, "how many")
	deploy.Flags().String("config", "", "settings")
	deploy.Flags().String("theme", "", "looks")
	deploy.Run = func(cmd *cobra.Command, args []string) { cmd.Printf("%q %s %v\n", args, *env, *force) }
	deploy.ValidArgsFunction = func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		if len(args) > 0 {
			return cobra.AppendActiveHelp(nil, "only "+args[0]), noFiles
		}
		return cobra.AppendActiveHelp([]string{"web\tthe site", "my db"}, "pick a target"), noFiles | cobra.ShellCompDirectiveKeepOrder
	}
	err := errors.Join(
		deploy.RegisterFlagCompletionFunc("env", fixed(noFiles, "prod", "dev")),
		deploy.RegisterFlagCompletionFunc("theme", fixed(cobra.ShellCompDirectiveFilterDirs, "themes")),
		deploy.MarkFlagFilename("config", "yaml"))
	if err != nil {
		panic(err)
	}

	nothing := func(*cobra.Command, []string) {}
	remote := &cobra.Command{Use: "remote"}
	remote.AddCommand(&cobra.Command{Use: "add", Run: nothing, ValidArgsFunction: fixed(noFiles|cobra.ShellCompDirectiveNoSpace, "url=a", "url=b", "name=")})
	exec := &cobra.Command{Use: "run", Run: nothing}
	exec.Flags().SetInterspersed(false)
	root.AddCommand(deploy, remote, exec,
		&cobra.Command{Use: "cat", Run: nothing},
		&cobra.Command{
			Use: "fail", ValidArgsFunction: fixed(cobra.ShellCompDirectiveError, "x"),
			RunE: func(_ *cobra.Command, args []string) error { return fmt.Errorf("cannot %s", strings.Join(args, " ")) },
		},
		&cobra.Command{
			Use: "wait",
			RunE: func(cmd *cobra.Command, _ []string) error {
				cmd.Println("waiting")
				<-cmd.Context().Done()
				return cmd.Context().Err()
			},
			ValidArgsFunction: func(cmd *cobra.Command, _ []string, _ string) ([]string, cobra.ShellCompDirective) {
				<-cmd.Context().Done()
				return nil, noFiles
			},
		},
		&cobra.Command{Use: "ask", Hidden: true, RunE: func(cmd *cobra.Command, _ []string) error {
			line, err := bufio.NewReader(cmd.InOrStdin()).ReadString('\n')
			cmd.Print("got ", line)
			return err
		}},
		&cobra.Command{Use: "nap", Hidden: true, Run: func(*cobra.Command, []string) { time.Sleep(time.Minute) }},
	)
	return root
}
