//go:build proof && linux

package proof

import "testing"

func TestIshell(t *testing.T) {
	builds := program{
		module: "github.com/abiosoft/ishell/v2@v2.0.2", command: "./example", name: "ishell",
		peer: "github.com/abiosoft/readline", compat: "chzyer",
	}.pair(t)
	const prompt = ">>> ▏"
	// command types a line at the prompt, and waits for its output.
	command := func(s session, output string, typed ...string) {
		s.t.Helper()
		s.answer(prompt, append(typed, "RET")...)
		s.Await(output)
	}
	leave := func(s session) string {
		s.t.Helper()
		s.answer(prompt, "exit", "RET")
		s.exits(0)
		return s.transcript()
	}

	builds.agree(t, "completion and history", nil, func(s session) string {
		command(s, "Hello (Ada)\n", "gree", "TAB", " (Ada)")
		command(s, "Hello (Ada) again\n", "Up", "End", " again")
		return leave(s)
	})
	builds.agree(t, "a login", nil, func(s session) string {
		s.answer(prompt, "login", "RET")
		s.answer("Username: ▏", "ada", "RET")
		s.answer("Password: ▏", "se(same", "RET")
		s.Await("Your inputs were ada and se(same.")
		return leave(s)
	})
	builds.agree(t, "a default and several lines", nil, func(s session) string {
		s.answer(prompt, "default draft", "RET")
		s.answer("input: draft▏", "DEL", "RET")
		s.Await("you modified input to 'draf'")
		s.answer(prompt, "multi", "RET")
		s.answer("';'.\n", "one", "RET")
		s.answer("... ▏", "two;", "RET")
		s.Await("You wrote:\none\ntwo;\n")
		return leave(s)
	})
	// ishell draws its menus from another goroutine, so only their results are compared.
	builds.agree(t, "menus", nil, func(s session) string {
		s.answer(prompt, "choice", "RET")
		s.answer("❯ Golangers", "Down", "Down", "Down")
		s.answer("❯ Goers", "Up")
		s.answer("❯ Gophers", "RET")
		s.Await("You got it!")
		s.answer(prompt, "checklist", "RET")
		s.answer("❯⬡ Python", "Down", "SPC", "Down", "Down", "SPC")
		s.answer("❯⬢ Rust", "RET")
		s.Await("Your choices are Go, Rust\n")
		leave(s)
		return s.after("Your choices")
	})
	builds.agree(t, "C-c twice", nil, func(s session) string {
		s.answer(prompt, "half")
		s.step("Input Ctrl-c once more to exit\n", "C-c")
		s.answer(prompt, "C-c")
		s.exits(1)
		return s.transcript()
	})
}
