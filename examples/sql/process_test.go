package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// TestMain lets the test binary stand in for the program.
func TestMain(m *testing.M) {
	if os.Getenv("RUN_SQL_CONSOLE") != "" {
		main()
		return
	}
	m.Run()
}

func program(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // turns a hang into a failure
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, os.Args[0], append([]string{"-history", os.DevNull}, args...)...)
	cmd.Env = append(os.Environ(), "RUN_SQL_CONSOLE=1", "TERM=xterm", "LC_ALL=C.UTF-8", "INPUTRC="+os.DevNull)
	return cmd
}

func wantScript(t *testing.T, script, stdout, stderr string, args ...string) {
	t.Helper()
	var out, errs strings.Builder
	cmd := program(t, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(script), &out, &errs
	err := cmd.Run()
	if out.String() != stdout || errs.String() != stderr || cmd.ProcessState.ExitCode() != min(len(stderr), 1) {
		t.Errorf("%q gave %q and %q (%v), want %q and %q", script, &out, &errs, err, stdout, stderr)
	}
}

func TestScripts(t *testing.T) {
	for name, c := range map[string]struct{ script, stdout, stderr string }{
		"no last semicolon": {"select 1 a; select\n2 b", "a\n─\n1\nb\n─\n2\n", ""},
		"BOM and CRLF":      {"\ufeff-- one\r\nselect\r\n1 a;\r\n.quit\r\nselect 2;", "a\n─\n1\n", ""},
		"UTF-16":            {"\xff\xfe" + strings.Join(strings.Split("select 1 a;\n", ""), "\x00") + "\x00", "a\n─\n1\n", ""},
		"stops at an error": {"select\n1 a;\nselect * from stars;\nselect 2;", "a\n─\n1\n", "sql: line 3: no such table: stars\n"},
		"open string":       {"select 'a;", "", "sql: line 1: unrecognized token: \"'a;\"\n"},
		"NUL":               {"delete from moons\x00 where 0;", "", "sql: line 1: SQL cannot hold a NUL byte\n"},
		"unknown command":   {".stars", "", "sql: line 1: no such command: .stars (try .help)\n"},
		"no rows":           {"select name from moons where 0;", "name\n────\n", ""},
		"values as stored":  {"create table t(d date); insert into t values ('1969-07-20'), (null), (x'00ff'), (x''), (''); select d from t;", "d\n──────────\n1969-07-20\nNULL\nx'00ff'\nx''\n\n", ""},
		"escapes in values": {"select char(27, 155, 10, 0, 8238) || cast(x'9b' as text) \"\x1b\";", "^[\n" + strings.Repeat("─", 22) + "\n" + `^[<009b>^J^@<202e>\233` + "\n", ""},
		"escapes in errors": {"select * from \"\x1b[2J\";", "", `sql: line 1: no such table: ^[[2J` + "\n"},
		"escapes in schema": {"drop table moons; drop table planets; create table t(\"\x1b\");\n.schema", `CREATE TABLE t("^[");` + "\n", ""},
		"trigger":           {"create trigger t after delete on planets begin\ndelete from moons;\nend;\ndelete from planets;\nselect count(*) n from moons;", "n\n─\n0\n", ""},
	} {
		t.Run(name, func(t *testing.T) { wantScript(t, c.script, c.stdout, c.stderr) })
	}
}

func TestALongResultLosesNoRow(t *testing.T) {
	const header = "a\n─\n"
	full := header + strings.Repeat("7\n", pageRows)
	wantScript(t, "with recursive c(a) as (select 7 union all select a from c limit 2001) select a from c;", full+full+header+"7\n", "")
}

func TestDatabaseFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "stars.db")
	wantScript(t, "create table stars(name);", "", "", path)
	wantScript(t, ".tables", "name  │ type  │ columns\n──────┼───────┼────────\nstars │ table │       1\n", "", path)
	wantScript(t, "", "", "sql: sample.sql: file is not a database\n", "sample.sql")
	wantScript(t, "", "", "sql: "+dir+": unable to open database file\n", dir)
}
