package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/readlinetest"
)

const greeting = "End with ; or type .help"

func session(t *testing.T, set settings, inputrc string, test func(t *testing.T, s *readlinetest.Session)) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "inputrc")
	if err := os.WriteFile(path, []byte(inputrc), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("INPUTRC", path)
	t.Setenv("LC_ALL", "C.UTF-8")
	t.Setenv("NO_COLOR", "")
	if set.history == "" {
		set.history = os.DevNull
	}
	readlinetest.Run(t, 80, 24, func(t *testing.T, s *readlinetest.Session) {
		set.terminal = s.Terminal()
		s.Go(func(ctx context.Context) {
			if err := run(ctx, set); err != nil && !errors.Is(err, context.Canceled) {
				t.Error(err)
			}
		})
		test(t, s)
	})
}

// wantEnding checks the last lines of the transcript.
func wantEnding(t *testing.T, s *readlinetest.Session, want ...string) {
	t.Helper()
	got := s.Transcript()
	for i := range got {
		got[i] = strings.TrimRight(got[i], " ")
	}
	if !slices.Equal(got[max(len(got)-len(want), 0):], want) {
		t.Errorf("the terminal shows\n%s\nand should end in\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestAStatementRunsAtItsSemicolon(t *testing.T) {
	session(t, settings{}, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("select japanese, radius_km, ';' s -- ;", "RET", "from planets where distance_au > 9;", "RET")
		wantEnding(t, s,
			"sql> select japanese, radius_km, ';' s -- ;",
			"...> from planets where distance_au > 9;",
			"japanese │ radius_km │ s",
			"─────────┼───────────┼──",
			"土星     │     58232 │ ;",
			"天王星   │     25362 │ ;",
			"海王星   │     24622 │ ;",
			"sql>")
	})
}

func TestHighlighting(t *testing.T) {
	session(t, settings{}, "", func(_ *testing.T, s *readlinetest.Session) {
		s.Type("select 1.5, 'it''s', name /*from*/")
		s.WantScreen(greeting, "sql> «bold fg32»select«» «fg5»1.5«», «fg28»'it''s'«», name «dim»/*from*/▏«»")
	})
}

func TestTheMenuDescribesTheLiveSchema(t *testing.T) {
	session(t, settings{}, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("create table comets(name text primary key, period real);", "RET", "select * from com", "TAB", "where ", "TAB")
		wantEnding(t, s,
			"sql> select * from comets where",
			"columns of comets",
			"name    -- text, primary key",
			"period  -- real",
			"tables",
			"comets  -- table, 2 columns",
			"moons   -- table, 4 columns",
			"planets -- table, 5 columns")
	})
}

func TestHistoryIsKeptAndSuggested(t *testing.T) {
	set := settings{history: filepath.Join(t.TempDir(), "history")}
	session(t, set, "", func(_ *testing.T, s *readlinetest.Session) { s.Type("select(6*7)x;", "RET", "C-d") })
	session(t, set, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("se")
		s.WantScreen(greeting, "sql> se▏«fg242»lect(6*7)x;«»")
		s.Type("Right", "RET")
		wantEnding(t, s, " x", "──", "42", "sql>")
	})
}

func TestATableIsDocumentedByItsColumns(t *testing.T) {
	session(t, settings{}, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("create table comets(name text primary key, period real);", "RET", "select * from ", "TAB", "TAB")
		wantEnding(t, s, "planets -- table, 5 columns", "│ name text, primary key", "│ period real")
	})
}

func TestTheHistoryKnowsItsDatabaseAndItsFailures(t *testing.T) {
	dir := t.TempDir()
	samples := settings{history: filepath.Join(dir, "history")}
	other := settings{history: samples.history, database: filepath.Join(dir, "other.db")}
	if err := os.WriteFile(samples.history, []byte(".help\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	session(t, other, "", func(_ *testing.T, s *readlinetest.Session) { s.Type("select 'other';", "RET", "C-d") })
	session(t, samples, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("select 1;", "RET", "select json('{');", "RET", "select 'secret';", "RET", ".forget secret", "RET")
		time.Sleep(2 * time.Hour)
		s.Type("C-r")
		wantEnding(t, s, "select json('{'); -- failed, 2 h ago", "select 1;         -- 2 h ago", ".help", "search:   1 of 3; S-Delete forgets")
		s.Type("C-g", "s")
		wantEnding(t, s, "sql> select 1;")
	})
	if saved, err := os.ReadFile(samples.history); err != nil || strings.Contains(string(saved), "secret") {
		t.Errorf("the file holds %q, %v", saved, err)
	}
}

func TestViModeAndAnError(t *testing.T) {
	session(t, settings{}, "$if sql\nset editing-mode vi\n$endif\n", func(t *testing.T, s *readlinetest.Session) {
		s.Type("select nothing_here x;", "RET")
		wantEnding(t, s, "sql> select nothing_here x;", "no such column: nothing_here")
		s.Type("ESC", "lcw7", "RET")
		wantEnding(t, s, "sql> select 7 x;", "x", "─", "7", "sql>")
	})
}

func TestIsComplete(t *testing.T) {
	const trigger = "create trigger t after insert on moons begin select case 1 when 1 then 2 end;"
	for text, want := range map[string]bool{
		"": true, " -- a": true, "/* a */": true, "/* a": false, ".tables": true,
		"select 1": false, "select 1;": true, "select 1; -- a": true, "select 1; select": false,
		"select ';": false, "select 'a'';": false, `select ";`: false, "select [;": false, "select `;": false,
		"select 1 -- ;": false, "select 1 /* ; */": false, "select 1; /* a": false,
		"select 1;\n/* a\n*/\n": true, "select (1;": true, "begin;": true, trigger: false, trigger + "\nend;": true,
	} {
		if got := isComplete(text); got != want {
			t.Errorf("isComplete(%q) = %v", text, got)
		}
	}
}

func TestCandidates(t *testing.T) {
	db, err := open(":memory:")
	if err != nil {
		t.Fatal(err)
	}
	defer db.close()
	if _, err := db.query(t.Context(), sample+`create table "star list"("order", "a""b"); create view broken as select * from gone;`); err != nil {
		t.Fatal(err)
	}
	for marked, want := range map[string]string{
		"sel▏":                              "select",
		"SEL▏":                              "SELECT",
		"select * from ▏":                   `broken moons planets "star list"`,
		"select * from MO▏":                 "moons",
		`select * from "star l▏`:            `"star list"`,
		"select * from moons wher▏":         "where",
		"select di▏":                        "discovered distance_au",
		"select di▏ from moons":             "discovered",
		"select * from moons; select dis▏":  "discovered distance_au",
		"select m.▏ from moons m, planets":  "name planet radius_km discovered",
		"select p.k▏ from planets as p":     "kind",
		"select planets.j▏":                 "japanese",
		`select s.▏ from [star list] s`:     `"order" "a""b"`,
		"select x.▏ from moons":             "",
		"select 'na▏":                       "",
		"select 1 -- na▏":                   "",
		"select -- a\n▏ from broken; moons": `broken moons planets "star list"`,
		".t▏":                               ".tables",
	} {
		req := completion.Syntax{}.Request(strings.Replace(marked, "▏", "", 1), strings.Index(marked, "▏"))
		req.IgnoreCase = true
		result, err := db.complete(t.Context(), req)
		var got []string
		for _, c := range result.Candidates {
			got = append(got, c.Text)
		}
		if strings.Join(got, " ") != want || err != nil {
			t.Errorf("%q offers %q, %v; want %s", marked, got, err, want)
		}
	}
}

func TestAPasteMayMixStatementsAndDotCommands(t *testing.T) {
	session(t, settings{}, "", func(t *testing.T, s *readlinetest.Session) {
		s.Type("paste:select length('\n.a') n;\n.help\nselect 2 b;\nselect json('{');\n", "RET")
		wantEnding(t, s, "C-c      drop the statement, or cancel it while it runs", "b", "─", "2", "error: malformed JSON", "sql>")
	})
}
