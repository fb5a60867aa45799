package main

import (
	"errors"
	"strings"
	"testing"

	"github.com/readline/readline"
)

func TestTheFaultIsMarkedAndNothingRuns(t *testing.T) {
	db, err := open(":memory:")
	if err != nil {
		t.Fatal(err)
	}
	defer db.close()
	if _, err := db.query(t.Context(), sample); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"", "-- a", ";", ".tables;", "select 1; -- a",
		"«selec» 1;",
		"select * from moons where«;»",
		"select '木星', «nam» from planets;",
		"select «m.nam» from moons m;",
		"select s from «stars» s;",
		"select 1;\nselect * from «[no stars]»;",
		"insert into moons(«mass») values (1);",
		"«insert» into moons values (1);",
		"delete from moons; select «nope»();",
		"select 1;\n  «.nothing»\nselect 2;",
		".tables\nselect «1x»;",
		"create table t(a); insert into t values (1);",
		"create table t(a); insert into t «value» (1);",
		"create trigger t after delete on planets begin delete from moons; end; «drip» table moons;",
		"pragma foreign_keys = on; «selec»;",
	} {
		got := strings.NewReplacer("«", "", "»", "").Replace(want)
		problem, refused := errors.AsType[*readline.Problem](db.validate(got))
		if refused {
			got = got[:problem.Start] + "«" + got[problem.Start:problem.End] + "»" + got[problem.End:]
		}
		if got != want {
			t.Errorf("got %q (%v), want %q", got, problem, want)
		}
	}
	rows, err := db.query(t.Context(), "select foreign_keys, (select count(*) > 0 from moons) from pragma_foreign_keys")
	if err != nil || rows[0][0].text != "0" || rows[0][1].text != "1" {
		t.Errorf("checking has changed the database: %v, %v", rows, err)
	}
}
