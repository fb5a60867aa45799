//go:build linux || darwin || freebsd

package e2e_test

import (
	"strings"
	"testing"
)

func TestAPasswordForASubstitution(t *testing.T) {
	for _, redirections := range []string{"", "2>/dev/null", "2>&1 </dev/tty"} {
		for _, name := range editedAndPlain {
			for keys, want := range map[string]string{"hunter\r": `[read "hunter", <nil>]`, "hun\x03": `[read "", interrupted]`} {
				p := openTTY(t)
				found := p.modes()
				p.play("secret", `x=$("$0" `+redirections+`); echo "[$x]"`, name)
				p.send(keys)
				p.await(want)
				p.awaitRestored(found)
				if shown, _, _ := strings.Cut(p.screen.Text(), "["); strings.Contains(shown, "hun") {
					t.Errorf("the screen shows\n%s", shown)
				}
			}
		}
	}
}

func TestEditingWhileTheOutputIsRedirected(t *testing.T) {
	for _, pipeline := range []string{`"$0" | tee log`, `"$0" 2>&1 | tee log`, `"$0" >log`} {
		p := openTTY(t)
		p.play("printing", pipeline+`; echo "[$(tr '\n' / <log)]"`)
		p.send("ac\x1b[Db")
		p.await("> ab▏c")
		p.send("\r")
		p.await(`[meanwhile/read "abc", <nil>/]`)
	}
}
