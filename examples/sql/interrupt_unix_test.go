//go:build unix

package main

import (
	"bufio"
	"fmt"
	"strings"
	"testing"

	"github.com/creack/pty"
)

func TestInterruptCancelsOnlyTheQuery(t *testing.T) {
	cmd := program(t)
	tty, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 200, Rows: 24})
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = tty.Close() }()
	output := bufio.NewReader(tty)
	await := func(want string) {
		t.Helper()
		for seen := ""; !strings.HasSuffix(seen, want); {
			b, err := output.ReadByte()
			if err != nil {
				t.Fatalf("no %q in %q: %v", want, seen, err)
			}
			seen += string([]byte{b})
		}
	}
	await("sql> ")
	fmt.Fprint(tty, "create table kept as select 6 * 7;\r")
	for _, endless := range []string{"select count(*) from c", "select x from c where x = 1", "select x from c"} {
		fmt.Fprintf(tty, "select upper('begun'); with recursive c(x) as (select 1 union all select x + 1 from c) %s;\r", endless)
		await("BEGUN")
		fmt.Fprint(tty, "select 'typed' || ' ahead';\r\x03")
		await("cancelled")
		await("typed ahead")
		await("sql> ")
	}
	fmt.Fprint(tty, "select * from kept;\r")
	await(" 42\r\n")
	await("sql> ")
	fmt.Fprint(tty, "\x04")
	await("\n")
	if err := cmd.Wait(); err != nil {
		t.Error(err)
	}
}
