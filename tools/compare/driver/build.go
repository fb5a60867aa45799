package driver

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// The names of the reference's probe and this library's.
const (
	GNU  = "gnu"
	Ours = "ours"
)

// Names returns the probes that [Builder.Build] knows.
func Names() []string { return []string{GNU, Ours, "chzyer", "liner", "reeflective"} }

// A Builder builds probes from the project at Root into the directory Out.
type Builder struct{ Root, Out string }

// Build builds the named probe. A name with a slash is the path of a probe that is already built.
func (b Builder) Build(name string) (Probe, error) {
	if strings.Contains(name, "/") {
		path, err := filepath.Abs(name)
		if err == nil {
			_, err = exec.LookPath(path)
		}
		return Probe{filepath.Base(name), path}, err
	}
	if !slices.Contains(Names(), name) {
		return Probe{}, fmt.Errorf("no probe %q: choose from %s, or give a path", name, strings.Join(Names(), ", "))
	}
	probe := Probe{name, filepath.Join(b.Out, name)}
	dir := filepath.Join(b.Root, "tools", "compare", "probes", name)
	if name != GNU {
		return probe, GoBuild(dir, ".", probe.Path)
	}
	return probe, b.compileGNU(probe)
}

// BuildGNUFrom builds GNU Readline's probe with the library that is installed under prefix.
func (b Builder) BuildGNUFrom(prefix string) (Probe, error) {
	probe := Probe{"newer", filepath.Join(b.Out, "newer")}
	lib, err := filepath.Abs(filepath.Join(prefix, "lib"))
	if err != nil {
		return probe, err
	}
	// The library is named by its path, or a wrong prefix would give the system's without a word.
	return probe, b.compileGNU(probe, "-I"+filepath.Join(prefix, "include"), filepath.Join(lib, "libreadline.so"), "-Wl,-rpath,"+lib)
}

func (b Builder) compileGNU(probe Probe, flags ...string) error {
	if _, err := exec.LookPath("cc"); err != nil {
		return fmt.Errorf("install the Debian packages gcc and libreadline-dev: %w", err)
	}
	source := filepath.Join(b.Root, "tools", "compare", "probes", GNU, "gnu.c")
	return run(exec.Command("cc", slices.Concat([]string{"-O2", "-o", probe.Path, source}, flags, []string{"-lreadline"})...))
}

// GoBuild builds source, a package or a file, in the module that holds dir, without cgo.
func GoBuild(dir, source, out string) error {
	cmd := exec.Command("go", "build", "-C", dir, "-buildvcs=false", "-o", out, source)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0")
	return run(cmd)
}

func run(cmd *exec.Cmd) error {
	output, err := cmd.CombinedOutput()
	if err != nil {
		return fmt.Errorf("%v: %w\n%s", cmd, err, bytes.TrimSpace(output))
	}
	return nil
}
