//go:build proof && linux

package proof

import (
	"os"
	"testing"
)

func TestChzyerDemo(t *testing.T) {
	const history = "/tmp/readline.tmp" // the demo's own choice
	if _, err := os.Lstat(history); err != nil {
		t.Cleanup(func() { _ = os.Remove(history) })
	}
	p := program{module: chzyer + "@v1.5.1", command: "./example/readline-demo", name: "readline-demo", peer: chzyer, compat: "chzyer"}
	s := start(t, "", p.switched(t))
	const atPrompt = "\n» ▏"
	s.Await("» ▏")
	s.step("    ├────── -vvv\n    ├── test\n    sleep"+atPrompt, "help", "RET")

	s.step("» go install ▏", "go in", "TAB")
	s.step("» go install -v▏", "TAB")
	s.step("-vvv", "TAB")
	s.step("» go install -vv ▏", "TAB", "TAB", "RET")
	s.step("» go install -vv ^C"+atPrompt, "C-c")

	s.step("» mode vi"+atPrompt, "mode vi", "RET")
	s.step("current mode: vim"+atPrompt, "mode", "RET")
	s.step("» xmode emac▏s", "xmode emacs", "ESC")
	s.step("» mode emacs"+atPrompt, "0x", "RET")
	s.step("current mode: emacs"+atPrompt, "mode", "RET")

	s.step("please enter your password: ▏", "login", "RET")
	s.step("please enter your password:\nyou enter: \"sesame\""+atPrompt, "sesame", "RET")
	s.step("Enter password(0): ▏", "setpassword", "RET")
	s.step("Enter password(3): ▏", "abc")
	s.step("you set: \"abc\"", "RET")

	s.step("\nnew>▏", "setprompt new>", "RET")
	s.step("\nnew>setprompt new>▏", "Up")
	s.step("new>say hi\nnew>▏", "C-u", "say hi", "RET")
	s.step(" hi\nnew>typed▏", "typ", "C-z", "ed")
	s.exits(0, "C-u", "C-d")
}
