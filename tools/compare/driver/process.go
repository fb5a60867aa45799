// Package driver runs a probe on a pseudo-terminal, types into it and watches what it does.
package driver

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"github.com/readline/readline/tools/compare/libvterm"
)

// A Probe is a program that puts one line editor behind the protocol in ../README.md.
type Probe struct {
	Name string
	Path string
}

// A Setup is a probe's terminal and files. The zero value is an 80x24 terminal, the prompt "> " and an empty init file.
type Setup struct {
	Cols, Rows int
	Prompt     string
	Env        []string
	Inputrc    []string
	History    iter.Seq[string]
	Words      iter.Seq[string]
	Patience   time.Duration // for each step; five seconds if zero
}

// WithDefaults fills in what is zero.
func (s Setup) WithDefaults() Setup {
	s.Cols, s.Rows, s.Prompt = cmp.Or(s.Cols, 80), cmp.Or(s.Rows, 24), cmp.Or(s.Prompt, "> ")
	s.Patience = cmp.Or(s.Patience, 5*time.Second)
	return s
}

// A Process is a running probe.
type Process struct {
	Started time.Time
	Output  []byte // what the probe wrote to the terminal; the caller may empty it

	cmd                    *exec.Cmd
	screen                 *libvterm.Screen
	dir                    string
	files                  []*os.File
	master, slave, results int32
	timeout                time.Duration
	buf                    []byte
	returned               []byte // accepted lines, each ended by NUL
	err                    error
}

// Start runs the probe. The caller must close the process.
func (probe Probe) Start(setup Setup) (*Process, error) {
	setup = setup.WithDefaults()
	p := &Process{cmd: exec.Command(probe.Path), timeout: setup.Patience, buf: make([]byte, 1<<16)}
	if err := p.start(setup); err != nil {
		p.Close()
		return nil, fmt.Errorf("starting the probe %s: %w", probe.Name, err)
	}
	return p, nil
}

func (p *Process) start(setup Setup) (err error) {
	p.screen, err = libvterm.New(setup.Cols, setup.Rows)
	if err != nil {
		return err
	}
	if err := p.prepareFiles(setup); err != nil {
		return err
	}
	if err := p.openTerminal(setup.Cols, setup.Rows); err != nil {
		return err
	}
	results, sink, err := os.Pipe()
	if err != nil {
		return err
	}
	p.files, p.results = append(p.files, results), int32(results.Fd())
	p.cmd.ExtraFiles = []*os.File{sink}
	p.Started = time.Now()
	return errors.Join(p.cmd.Start(), sink.Close())
}

func (p *Process) prepareFiles(setup Setup) (err error) {
	p.cmd.Dir, err = home()
	if err != nil {
		return err
	}
	p.dir, err = os.MkdirTemp("", "probe")
	if err != nil {
		return err
	}
	p.cmd.Env = append([]string{
		"TERM=xterm-256color", "LC_ALL=C.UTF-8", "HOME=" + p.cmd.Dir, "PATH=/usr/bin:/bin", "PROBE_PROMPT=" + setup.Prompt,
	}, setup.Env...)
	for variable, lines := range map[string]iter.Seq[string]{
		"INPUTRC": slices.Values(setup.Inputrc), "PROBE_HISTORY": setup.History, "PROBE_WORDS": setup.Words,
	} {
		if lines == nil {
			continue
		}
		path := filepath.Join(p.dir, variable)
		if err := writeLines(path, lines); err != nil {
			return err
		}
		p.cmd.Env = append(p.cmd.Env, variable+"="+path)
	}
	return nil
}

func writeLines(path string, lines iter.Seq[string]) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(f)
	for line := range lines {
		fmt.Fprintln(w, line)
	}
	return errors.Join(w.Flush(), f.Close())
}

func (p *Process) openTerminal(cols, rows int) error {
	master, slave, err := pty.Open()
	if err != nil {
		return err
	}
	p.files = append(p.files, master, slave)
	if err := pty.Setsize(master, &pty.Winsize{Cols: uint16(cols), Rows: uint16(rows)}); err != nil {
		return err
	}
	p.master, p.slave = int32(master.Fd()), int32(slave.Fd())
	p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr = slave, slave, slave
	p.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}

	mode, err := unix.IoctlGetTermios(int(p.slave), unix.TCGETS)
	if err != nil {
		return err
	}
	mode.Iflag &^= unix.IXON // as after stty -ixon, so that C-s reaches the editor
	return errors.Join(unix.IoctlSetTermios(int(p.slave), unix.TCSETS, mode), unix.SetNonblock(int(p.master), true))
}

// Close kills the probe and removes its files.
func (p *Process) Close() {
	if p.cmd.Process != nil {
		_ = p.cmd.Process.Kill()
		_ = p.cmd.Wait()
	}
	for _, f := range p.files {
		_ = f.Close()
	}
	if p.screen != nil {
		p.screen.Close()
	}
	_ = os.RemoveAll(p.dir)
}
