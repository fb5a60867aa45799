package config

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/textfile"
	"github.com/readline/readline/keymap"
)

// maxDiagnostics keeps a file that is no init file from filling memory with complaints.
const maxDiagnostics = 200

// maxKeys is the longest key sequence that can be bound, in bytes.
const maxKeys = 4 << 10

const indentation = blanks + "\ufeff\u00a0"

// A reader applies an init file and those that it includes.
type reader struct {
	*Config
	open  []fs.FileInfo // the files being read, outermost first
	files int
	found []Diagnostic
}

func (r *reader) report(file string, line int, err error) {
	if err != nil && len(r.found) < maxDiagnostics {
		r.found = append(r.found, Diagnostic{file, line, err.Error()})
	}
}

func (r *reader) text(name, text string) {
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	var branches branches
	number := 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimLeft(strings.TrimRight(line, "\r\n"), indentation)
		if branches.taken() && !strings.HasPrefix(line, "#") && !isInclude(line) { // a path is bytes
			line = strings.TrimLeft(r.recode(name, number, line), indentation)
		}
		switch {
		case line == "" || line[0] == '#' || line == "\x1a":
		case line[0] == '$':
			r.report(name, number, r.directive(&branches, name, number, strings.Trim(line[1:], blanks)))
		case branches.taken():
			r.report(name, number, r.statement(line))
		}
	}
	for _, b := range branches {
		r.report(name, b.line, errors.New("$if has no $endif"))
	}
	r.revision.Add(1)
}

func isInclude(line string) bool { return strings.EqualFold(firstWord(line), "$include") }

// recode reads a line of a file that is not UTF-8, for an editor whose text is. It assumes Windows-1252, of which
// Latin-1 is a part, and says so unless the bytes in question can only be in a comment.
func (r *reader) recode(file string, number int, line string) string {
	if utf8.ValidString(line) || len(r.open) == 0 || r.On("byte-oriented") || cluster.MayBeLegacy(cluster.Locale(r.Getenv)) {
		return line
	}
	beforeComment, _, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " #")
	if !utf8.ValidString(beforeComment) || strings.Count(beforeComment, `"`)%2 == 1 || strings.Count(beforeComment, "'")%2 == 1 {
		r.report(file, number, errors.New("the line is not UTF-8, and was read as Windows-1252; save the file as UTF-8"))
	}
	return textfile.FromWindows1252(line)
}

func (r *reader) directive(b *branches, file string, line int, text string) error {
	word, rest := cutWord(text)
	switch strings.ToLower(word) {
	case "if":
		if !b.taken() {
			b.open(line, false)
			return nil
		}
		holds, err := r.test(rest)
		b.open(line, holds)
		return err
	case "else":
		return b.otherwise()
	case "endif":
		return b.close()
	case "include":
		if !b.taken() {
			return nil
		}
		path, _, _ := strings.Cut(rest, " #")
		err := r.include(file, unquote(strings.TrimRight(path, blanks), `"'`))
		if err != nil {
			return fmt.Errorf("$include %s: %w", path, err)
		}
		return nil
	}
	return fmt.Errorf("no directive is named %q", "$"+word)
}

func (r *reader) statement(line string) error {
	word, rest := cutWord(strings.ReplaceAll(line, "\u00a0", " "))
	if strings.EqualFold(word, "set") {
		return r.Set(cutWord(rest))
	}
	keys, action, keysErr := r.keySequence(line)
	if keys == "" {
		return keysErr
	}
	binding, err := r.action(action)
	if errors.Is(err, errOpenMacro) {
		return err
	}
	// As in GNU Readline, keys bound to an unknown command lose what they did.
	name, prefix := keymapName(r.Text("keymap"))
	r.keymaps[name].Bind(prefix+keys, binding)
	if err != nil {
		return err
	}
	return keysErr
}

// keySequence reads the left side of a binding. It may return keys and a warning about them.
func (r *reader) keySequence(line string) (keys, action string, err error) {
	from := 1 // a colon can be the key
	if line[0] == '"' {
		from = closingQuote(line)
		if from == len(line) {
			return "", "", errors.New("the key sequence has no closing quote")
		}
	}
	end := strings.IndexAny(line[from:], ":"+blanks)
	if end < 0 {
		return "", "", errors.New("neither a setting nor a binding: no colon follows the key")
	}
	action = strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(line[from+end:], blanks), ":"), blanks+"\u00a0")
	if line[0] != '"' {
		keys, err = keymap.ParseName(line[:from+end], r.meta())
		return keys, action, err
	}
	keys = keymap.Unescape(line[1:from], r.meta())
	switch {
	case keys == "":
		return "", "", errors.New("the key sequence is empty")
	case len(keys) > maxKeys:
		return "", "", errors.New("the key sequence is longer than the limit of 4 KiB")
	case r.On("convert-meta") && (r.On("byte-oriented") || !utf8.ValidString(keys)):
		keys = metaToPrefix(keys)
	}
	return keys, action, nil
}

func metaToPrefix(keys string) string {
	var converted []byte
	for _, b := range []byte(keys) {
		if b >= 0x80 {
			converted = append(converted, 0x1b)
		}
		converted = append(converted, b&0x7f)
	}
	return string(converted)
}

var errOpenMacro = errors.New("the macro has no closing quote")

// action reads the right side of a binding.
func (r *reader) action(text string) (keymap.Binding, error) {
	if startsWithAny(text, `"'`) {
		end := closingQuote(text)
		if end == len(text) {
			return keymap.Binding{}, errOpenMacro
		}
		// People leave inner quotes bare, so a macro runs on to the next blank.
		body := strings.TrimSuffix(text[1:end]+firstWord(text[end:]), text[:1])
		return keymap.Binding{Macro: keymap.Unescape(body, r.meta()), IsMacro: true}, r.checkQuotedCommand(body)
	}
	name := firstWord(text)
	command, ok := r.Command(name)
	if !ok && name != "" && name[0] != '#' {
		return keymap.Binding{}, fmt.Errorf("no command is named %q, so the key is now unbound", name)
	}
	return keymap.Binding{Command: command}, nil
}

// checkQuotedCommand warns a user who has put a command's name in quotes. One word, such as "yank", may well be meant.
func (r *reader) checkQuotedCommand(macro string) error {
	if len(r.open) == 0 || !strings.Contains(macro, "-") || strings.ContainsAny(macro, blanks+`\`) {
		return nil
	}
	if _, isCommand := r.Command(macro); isCommand {
		return fmt.Errorf("%q is in quotes, so the key types that text; remove them to bind the command", macro)
	}
	return nil
}
