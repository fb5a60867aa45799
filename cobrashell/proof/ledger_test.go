//go:build unix

package main

import (
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

func TestLedger(t *testing.T) {
	executable := published{
		name: "ledger", module: "github.com/howeyc/ledger@v1.17.0", command: "./ledger",
		file: "ledger/cmd/root.go", before: "cobra.OnInitialize(",
	}.build(t)
	s := open(t, executable, map[string]string{
		"home.dat": "2024/01/05 Grocer\n    Expenses:Food  12.50\n    Assets:Cash\n\n2024/02/01 Landlord\n    Expenses:Rent  700\n    Assets:Bank\n",
		"work.dat": "2024/03/01 Client\n    Assets:Bank  99\n    Income:Fees\n",
	}, "-f", "home.dat", "shell")

	s.wantAsAlone("balance", "-f", "home.dat", "balance")
	s.wantAsAlone("balance --depth 1 --payee Grocer", "-f", "home.dat", "balance", "--depth", "1", "--payee", "Grocer")
	s.wantAsAlone("balance", "-f", "home.dat", "balance")
	s.wantAsAlone("register -f ~/work.dat", "-f", "work.dat", "register")
	s.wantAsAlone("register", "-f", "home.dat", "register")
	s.wantPrinted("balance -f missing.dat", "no such file") // by log.Fatal

	s.press("web --localhost --port 0", "RET") // which never looks at a context
	s.Await("Listening on port")
	s.Type("C-c")
	s.Await("^C\nledger> ▏")

	s.wantCompleted("bal", "balance ")
	s.wantCompleted("balance --dep", "balance --depth ")
	s.wantCompleted("balance --fi", "balance --file ")
	s.wantCompleted("balance -f ~/w", "balance -f ~/work.dat ")
	console.Equal(t, strings.Split(s.leave(), "\n")[3], "register -f ~/work.dat")
}
