package history_test

import (
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"strings"

	"github.com/readline/readline/history"
)

func ExampleOpenWith() {
	dir, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	h, err := history.OpenWith(filepath.Join(dir, "sql_history"), history.Options{
		Limit:       1000,
		SkipRepeats: true,
		Filter:      func(entry string) bool { return !strings.Contains(entry, "password") },
	})
	if err != nil {
		log.Print(err)
		return
	}
	for _, line := range []string{"select 1;", "select 1;", "set password = 'x';", "select 2;"} {
		if err := h.Add(line); err != nil {
			log.Print(err) // the entry is still in memory
		}
	}
	for i, entry := range h.All() {
		fmt.Println(i+1, entry)
	}
	if err := h.Close(); err != nil {
		log.Print(err)
	}
	// Output:
	// 1 select 1;
	// 2 select 2;
}

func ExampleHistory_Search() {
	h := history.New() // in memory, where Add cannot fail
	_ = h.Add("make test")
	_ = h.Add("git status")
	_ = h.Add("Make install")

	q := history.Query{Text: "make", IgnoreCase: true, Backward: true}
	for i, ok := h.Search(q, math.MaxInt); ok; i, ok = h.Search(q, i-1) {
		fmt.Println(i, h.At(i))
	}
	// Output:
	// 2 Make install
	// 0 make test
}

func ExampleHistory_Expand() {
	h := history.New()
	_ = h.Add("cat /etc/hosts")

	for _, line := range []string{"sudo !!", "ls !$:h", "^cat^less", "!vi"} {
		fmt.Println(h.Expand(line))
	}
	// Output:
	// sudo cat /etc/hosts <nil>
	// ls /etc <nil>
	// less /etc/hosts <nil>
	// !vi !vi: event not found
}

func ExampleWords() {
	fmt.Printf("%q\n", history.Words(`grep 'a b' $(ls -t) 2>&1|less`))
	// Output: ["grep" "'a b'" "$(ls -t)" "2>&1" "|" "less"]
}

func ExampleHistory_Finish() {
	database := "shop"
	hist := history.NewWith(history.Options{
		Records: true,
		Labels:  func() map[string]string { return map[string]string{"database": database} },
	})
	run := func(string) error { return os.ErrPermission }

	const line = "drop table orders;"
	_ = hist.Add(line) // an editor does this
	if err := hist.Finish(line, run(line)); err != nil {
		log.Print(err)
	}
	r := hist.Record(0)
	fmt.Println(r.Text, r.Labels, r.Outcome == history.Failed)
	// Output: drop table orders; map[database:shop] true
}

func ExampleHistory_ForgetFunc() {
	h := history.New()
	for _, line := range []string{"login hunter2", "status", "login hunter2 --again"} {
		_ = h.Add(line)
	}
	err := h.ForgetFunc(func(r history.Record) bool { return strings.Contains(r.Text, "hunter2") })
	fmt.Println(h.Len(), h.At(0), err)
	// Output: 1 status <nil>
}
