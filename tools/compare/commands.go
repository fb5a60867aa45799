package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/readline/readline/tools/compare/bench"
	"github.com/readline/readline/tools/compare/conformance"
	"github.com/readline/readline/tools/compare/driver"
)

func subjectFlag(flags *flag.FlagSet, name string) *string {
	return flags.String("subject", name, "the `probe`: "+strings.Join(driver.Names(), ", ")+", or a path")
}

func showFlag(flags *flag.FlagSet) *uint { return flags.Uint("show", 5, "failures to print") }

// referenceFlag returns what builds the reference once the flags are parsed.
func referenceFlag(flags *flag.FlagSet) func(driver.Builder) (*conformance.Reference, error) {
	prefix := flags.String("newer", "", "the `prefix` under which a later GNU Readline is installed")
	return func(b driver.Builder) (*conformance.Reference, error) {
		gnu, err := b.Build(driver.GNU)
		if err != nil || *prefix == "" {
			return &conformance.Reference{System: gnu}, err
		}
		newer, err := b.BuildGNUFrom(*prefix)
		return &conformance.Reference{System: gnu, Newer: &newer}, err
	}
}

// playing returns the action of a command that plays chosen cases on a chosen probe.
func playing(flags *flag.FlagSet, subject string, play func(driver.Builder, driver.Probe, []conformance.Case) (bool, error)) action {
	chosen, name := caseFlags(flags), subjectFlag(flags, subject)
	return func(b driver.Builder) (bool, error) {
		cases, err := chosen()
		if err != nil {
			return false, err
		}
		probe, err := b.Build(*name)
		if err != nil {
			return false, err
		}
		return play(b, probe, cases)
	}
}

func compareCommand(flags *flag.FlagSet) action {
	show, buildReference := showFlag(flags), referenceFlag(flags)
	return playing(flags, driver.Ours, func(b driver.Builder, probe driver.Probe, cases []conformance.Case) (bool, error) {
		reference, err := buildReference(b)
		if err != nil {
			return false, err
		}
		return reference.Compare(os.Stdout, probe, cases, int(*show))
	})
}

func askCommand(flags *flag.FlagSet) action {
	return playing(flags, driver.GNU, func(_ driver.Builder, probe driver.Probe, cases []conformance.Case) (bool, error) {
		return true, conformance.Ask(os.Stdout, probe, cases)
	})
}

func emulatorCommand(flags *flag.FlagSet) action {
	show := showFlag(flags)
	return playing(flags, driver.GNU, func(_ driver.Builder, probe driver.Probe, cases []conformance.Case) (bool, error) {
		return conformance.CompareEmulators(os.Stdout, probe, cases, int(*show))
	})
}

func recordCommand(flags *flag.FlagSet) action {
	chosen, buildReference := caseFlags(flags), referenceFlag(flags)
	return func(b driver.Builder) (bool, error) {
		cases, err := chosen()
		if err != nil {
			return false, err
		}
		reference, err := buildReference(b)
		if err != nil {
			return false, err
		}
		recordings, err := reference.Record(cases)
		if err != nil {
			return false, err
		}
		for _, r := range recordings {
			if r.Ended {
				fmt.Fprintf(os.Stderr, "%s: left out, the reference exited or hung\n", r.Name)
			} else if _, err := fmt.Println(r); err != nil {
				return false, err
			}
		}
		return true, nil
	}
}

func inputrcCommand(flags *flag.FlagSet) action {
	name, show := subjectFlag(flags, driver.Ours), showFlag(flags)
	return func(b driver.Builder) (bool, error) {
		if flags.NArg() == 0 {
			return false, errors.New("inputrc needs at least one init file")
		}
		probes, err := buildAfterGNU(b, []string{*name})
		if err != nil {
			return false, err
		}
		return conformance.CompareInputrc(os.Stdout, probes[0], probes[1], flags.Args(), int(*show))
	}
}

func benchCommand(flags *flag.FlagSet) action {
	opts := bench.Options{Scale: 1, Progress: os.Stderr}
	names := flags.String("subjects", strings.Join(driver.Names()[1:], ","), "`probes` to set beside GNU Readline, by name or path")
	scale := flags.Bool("scale", false, "multiply the workloads' sizes by ten")
	flags.StringVar(&opts.Only, "only", "", "run the workloads with this `text` in their name")
	flags.IntVar(&opts.Rounds, "rounds", 5, "runs of each workload")
	flags.DurationVar(&opts.Patience, "patience", 30*time.Second, "time for one step of a workload")
	return func(b driver.Builder) (bool, error) {
		if opts.Rounds < 1 || opts.Patience <= 0 {
			return false, errors.New("-rounds and -patience must be above zero")
		}
		if *scale {
			opts.Scale = 10
		}
		probes, err := buildAfterGNU(b, strings.Split(*names, ","))
		if err != nil {
			return false, err
		}
		opts.GNU, opts.Subjects = probes[0], probes[1:]
		return bench.Run(os.Stdout, opts)
	}
}

func footprintCommand(flags *flag.FlagSet) action {
	rounds := flags.Int("rounds", 51, "runs of each program")
	return func(b driver.Builder) (bool, error) {
		if *rounds < 1 {
			return false, errors.New("-rounds must be above zero")
		}
		return bench.Footprint(os.Stdout, b, *rounds)
	}
}

// buildAfterGNU builds GNU Readline's probe, then the named ones.
func buildAfterGNU(b driver.Builder, names []string) (probes []driver.Probe, err error) {
	for _, name := range append([]string{driver.GNU}, names...) {
		probe, err := b.Build(name)
		if err != nil {
			return nil, err
		}
		probes = append(probes, probe)
	}
	return probes, nil
}
