package history_test

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/readline/readline/history"
)

const (
	children   = 4
	perChild   = 100
	childLimit = children*perChild + 10
)

// child returns a command that runs this test binary in one of runChild's roles.
func child(t testing.TB, role, path, name string) *exec.Cmd {
	if runtime.GOARCH == "wasm" || runtime.GOOS == "plan9" || runtime.GOOS == "aix" {
		t.Skip("no processes or no locks here")
	}
	self, err := os.Executable()
	check(t, err)
	cmd := exec.Command(self, path, name)
	cmd.Env = append(os.Environ(), childRole+"="+role)
	cmd.Stderr = os.Stderr
	return cmd
}

func runChild(role, path, name string) {
	must := func(err error) {
		if err != nil {
			log.Fatal(err)
		}
	}
	must(restrict(role))
	opts := history.Options{Limit: childLimit, Shared: strings.HasPrefix(role, "shared"), Records: strings.HasSuffix(role, "records")}
	if role == "status" {
		opts.Limit = 0
	}
	h, err := history.OpenWith(path, opts)
	if err != nil {
		fmt.Println(err)
		return
	}
	switch role {
	case "shared", "alone", "shared records":
		for i := range perChild {
			entry := fmt.Sprintf("%s\n%d", name, i)
			must(h.Add(entry))
			must(h.Finish(entry, nil))
			if i%10 == 0 && role == "alone" {
				must(h.Add("mistake"))
				must(h.Delete(h.Len() - 1))
			}
			must(h.Sync())
		}
		must(h.Close())
	case "status":
		fmt.Println(h.Len())
		status, err := os.ReadFile("/proc/self/status")
		must(err)
		fmt.Print(string(status))
	case "full disk, then short":
		fmt.Println(h.Add(name))
		fmt.Println(h.Add("x"))
	case "endless", "endless records":
		for i := 0; ; i++ {
			must(h.Add(strconv.Itoa(i)))
			fmt.Println(i)
			must(h.Finish(strconv.Itoa(i), nil))
		}
	default:
		fmt.Println(h.Add(name))
		fmt.Println(entriesOf(h), h.Close())
	}
}

// The file starts at its limit, so the children trim it again and again, but only of old entries.
func TestProcessesLoseNoEntry(t *testing.T) {
	path := fileWith(t, strings.Repeat("old\n", childLimit))
	var running []*exec.Cmd
	for i := range children {
		cmd := child(t, [children]string{"shared records", "alone", "shared", "alone"}[i], path, strconv.Itoa(i))
		check(t, cmd.Start())
		running = append(running, cmd)
	}
	for _, cmd := range running {
		check(t, cmd.Wait())
	}
	h := open(t, path, history.Options{})
	next := map[string]int{}
	for i, entry := range h.All() {
		name, number, isNew := strings.Cut(entry, "\n")
		if isNew && number != strconv.Itoa(next[name]) || !isNew && entry != "old" {
			t.Fatalf("found %q after %d entries of that child", entry, next[name])
		}
		if finished := h.Record(i).Outcome == history.Succeeded; finished != (name == "0") {
			t.Fatalf("found %+v", h.Record(i))
		}
		next[name]++
	}
	for i := range children {
		if got := next[strconv.Itoa(i)]; got != perChild {
			t.Errorf("child %d has %d entries, want %d", i, got, perChild)
		}
	}
	if h.Len() > childLimit {
		t.Errorf("%d entries, over the limit of %d", h.Len(), childLimit)
	}
}

func TestKillLosesNoEntry(t *testing.T) {
	for _, role := range []string{"endless", "endless records"} {
		t.Run(role, func(t *testing.T) { killWhileAdding(t, role) })
	}
}

func killWhileAdding(t *testing.T, role string) {
	const acknowledged = 2 * childLimit
	path := newPath(t)
	cmd := child(t, role, path, "")
	out, err := cmd.StdoutPipe()
	check(t, err)
	check(t, cmd.Start())
	lines, n := bufio.NewScanner(out), 0
	for lines.Scan() {
		if n++; n == acknowledged {
			check(t, cmd.Process.Kill())
		}
	}
	if err := cmd.Wait(); err == nil || n < acknowledged {
		t.Fatalf("the child ended after %d entries: %v", n, err)
	}
	h := open(t, path, history.Options{})
	first, err := strconv.Atoi(h.At(0))
	check(t, err)
	for i, entry := range h.All() {
		if entry != strconv.Itoa(first+i) {
			t.Fatalf("entry %d is %q, want %d", i, entry, first+i)
		}
	}
	if h.Len() < childLimit || first+h.Len() < n {
		t.Errorf("the file has %d entries from %d on, after %d were added", h.Len(), first, n)
	}
	add(t, h, "the lock died with its holder")
}
