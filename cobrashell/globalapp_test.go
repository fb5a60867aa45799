package cobrashell_test

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/readline/readline/cobrashell"
	"github.com/readline/readline/internal/console"
)

// appVariable makes the test binary the program of globalApp. Its value lists that program's traits.
const appVariable = "COBRASHELL_TEST_APP"

func TestMain(m *testing.M) {
	traits, ok := os.LookupEnv(appVariable)
	if !ok {
		m.Run()
		return
	}
	globalApp(func(trait string) bool { return slices.Contains(strings.Fields(traits), trait) })
	os.Exit(0)
}

// launch returns a command that starts globalApp, in an empty home directory that is also the test's current one.
func launch(t *testing.T, traits string, args ...string) (cmd *exec.Cmd, home string) {
	t.Helper()
	self, err := os.Executable()
	console.Must(t, err)
	home = t.TempDir()
	t.Chdir(home)
	cmd = exec.Command(self, args...)
	cmd.Env = append(os.Environ(), appVariable+"="+traits, "HOME="+home, "LocalAppData="+home, "XDG_STATE_HOME=",
		"GORACE=atexit_sleep_ms=0")
	return cmd, home
}

// globalApp is the main function of a program in cobra's usual style, whose state outlives a command.
func globalApp(has func(trait string) bool) {
	log.SetFlags(0)
	var profile, dir, region string
	var tags []string
	var verbosity int
	var json, yaml bool
	root := &cobra.Command{Use: "app", TraverseChildren: has("traverse"), SilenceUsage: true}
	flags := root.PersistentFlags()
	flags.StringVarP(&profile, "profile", "p", "none", "whose settings")
	flags.StringVarP(&dir, "dir", "C", "", "go there first")
	flags.StringArrayVar(&tags, "tag", nil, "may be repeated")
	flags.CountVarP(&verbosity, "verbose", "v", "say more")
	flags.BoolVar(&json, "json", false, "print JSON")
	flags.BoolVar(&yaml, "yaml", false, "print YAML")
	root.MarkFlagsMutuallyExclusive("json", "yaml")
	root.Flags().StringVar(&region, "region", "", "of the root alone")
	if has("required") {
		cobra.CheckErr(root.MarkPersistentFlagRequired("profile"))
	}
	cobra.OnInitialize(func() { initialize(has, profile, dir) })
	if has("noisy") {
		root.PersistentPreRun = func(cmd *cobra.Command, _ []string) { fmt.Fprint(cmd.OutOrStdout(), "before ", cmd.Name(), "\n") }
		root.PersistentPostRun = func(cmd *cobra.Command, _ []string) { fmt.Fprint(cmd.OutOrStdout(), "after\n:1\n") }
	}
	if has("default") {
		root.Run = func(_ *cobra.Command, args []string) { fmt.Println("default", args) }
	}

	show := &cobra.Command{Use: "show", Run: func(_ *cobra.Command, args []string) {
		fmt.Printf("%q %s %q %d %v %v %s.\n", args, profile, tags, verbosity, json, yaml, region)
	}}
	show.ValidArgsFunction = func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		return []string{strings.Join(append([]string{profile, os.Getenv("LOADED")}, args...), "+")}, cobra.ShellCompDirectiveNoFileComp
	}
	own := &cobra.Command{Use: "own", Run: func(cmd *cobra.Command, _ []string) { fmt.Println(cmd.Flag("profile").Value, profile) }}
	own.Flags().String("profile", "", "hides the root's")
	tools := &cobra.Command{Use: "tools"}
	kit := tools.PersistentFlags().Bool("kit", false, "of the tools alone")
	tools.AddCommand(&cobra.Command{Use: "list", Run: func(*cobra.Command, []string) { fmt.Println("kit", *kit) }})
	root.AddCommand(show, own, tools)
	root.AddCommand(troublesomeCommands()...)

	parent := root
	if has("nested") {
		parent = tools
	}
	opts := cobrashell.Options{HistoryFile: os.Getenv("APP_HISTORY")}
	parent.AddCommand(cobrashell.Command(opts))

	ctx := context.Background()
	if has("handler") {
		var stop func()
		ctx, stop = signal.NotifyContext(ctx, os.Interrupt)
		defer stop()
	}
	if _, _, err := root.Find(os.Args[1:]); err != nil && has("default") {
		root.Args = cobra.ArbitraryArgs
	}
	if err := root.ExecuteContext(ctx); err != nil {
		status := 1
		if exit, ok := errors.AsType[*exec.ExitError](err); ok {
			status = exit.ExitCode()
		}
		defer os.Exit(status)
	}
}

// initialize loads a profile into the environment, unless one is there, as readers of .env files do.
func initialize(has func(string) bool, profile, dir string) {
	if has("noisy") {
		fmt.Println("loading")
		log.Println("warning")
	}
	if profile == "broken" {
		log.Fatal("no such profile")
	}
	if os.Getenv("LOADED") == "" {
		cobra.CheckErr(os.Setenv("LOADED", profile))
	}
	if dir != "" {
		cobra.CheckErr(os.Chdir(dir))
	}
}

func troublesomeCommands() []*cobra.Command {
	hang := func() {
		cobra.CheckErr(os.WriteFile("pid.new", []byte(strconv.Itoa(os.Getpid())), 0o600))
		cobra.CheckErr(os.Rename("pid.new", "pid"))
		time.Sleep(time.Minute)
	}
	picky := &cobra.Command{Use: "picky", Run: func(*cobra.Command, []string) {}, Args: func(*cobra.Command, []string) error {
		log.Fatal("bad arguments")
		return nil
	}}
	picky.AddCommand(&cobra.Command{Use: "child", Run: func(*cobra.Command, []string) {}})
	return []*cobra.Command{
		picky,
		{
			Use: "die", Run: func(*cobra.Command, []string) { log.Print("dying"); os.Exit(3) },
			ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) { panic("out of luck") },
		},
		{
			Use: "hang", Run: func(*cobra.Command, []string) { hang() },
			ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) { hang(); return nil, 0 },
		},
		{Use: "wait", Run: func(cmd *cobra.Command, _ []string) {
			fmt.Println("waiting")
			<-cmd.Context().Done()
			fmt.Println("stopped")
		}},
		{Use: "raw", RunE: func(*cobra.Command, []string) error {
			_, err := term.MakeRaw(int(os.Stdin.Fd()))
			return err
		}},
		{Use: "ask", Run: func(*cobra.Command, []string) {
			line, _ := bufio.NewReader(iotest.OneByteReader(os.Stdin)).ReadString('\n')
			fmt.Print("got ", line)
		}},
		{Use: "cat", RunE: func(_ *cobra.Command, args []string) error {
			text, err := os.ReadFile(args[0])
			fmt.Println(string(text), os.Getenv("LOADED"))
			return err
		}},
	}
}
