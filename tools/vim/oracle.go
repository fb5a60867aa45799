package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// script types each trial into a new buffer. Vim cannot forget its last change, so one that does nothing takes its place.
const script = `
set encoding=utf-8 shiftwidth=4 expandtab nojoinspaces noswapfile belloff=all
function Nothing(kind)
endfunction
set operatorfunc=Nothing
let trials = json_decode(join(readfile('trials.json')))
for trial in trials
  enew!
  setlocal bufhidden=wipe undolevels=-1
  let head = split(split(trial.before, '|', 1)[0], "\n", 1)
  call setline(1, 'x')
  call feedkeys('g@l', 'ntx')
  call setline(1, split(substitute(trial.before, '|', '', ''), "\n", 1))
  setlocal undolevels=1000
  call cursor(len(head), len(head[-1]) + 1)
  silent! call feedkeys('` + prelude + `', 'ntx')
  let trial.after = []
  for keys in trial.commands
    silent! call feedkeys(keys, 'ntx')
    let lines = getline(1, '$')
    let lines[line('.') - 1] = strpart(getline('.'), 0, col('.') - 1) . '|' . strpart(getline('.'), col('.') - 1)
    call add(trial.after, join(lines, "\n"))
  endfor
endfor
call writefile([json_encode(trials)], 'answers.json')
qall!
`

// askVim fills in what Vim shows after each command.
func askVim(trials []trial) (err error) {
	dir, err := os.MkdirTemp("", "vim")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	data, _ := json.Marshal(trials) // strings always encode
	for name, content := range map[string][]byte{"trials.json": data, "script.vim": []byte(script)} {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o600); err != nil {
			return err
		}
	}
	vim := exec.Command("vim", "-N", "-u", "NONE", "-i", "NONE", "-es", "-S", "script.vim")
	vim.Dir = dir
	vimErr := vim.Run() // a command that fails, as some are meant to, sets the exit status
	data, err = os.ReadFile(filepath.Join(dir, "answers.json"))
	if err != nil {
		return fmt.Errorf("vim gave no answers: %w", cmp.Or(vimErr, err))
	}
	if err := json.Unmarshal(data, &trials); err != nil {
		return err
	}
	for _, t := range trials {
		if len(t.After) != len(t.Commands) {
			return fmt.Errorf("vim stopped at %q on %q", t.Commands, t.Before)
		}
	}
	return nil
}
