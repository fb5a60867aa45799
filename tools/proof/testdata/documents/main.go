// This program prints what the parts of go-prompt that need no terminal make of random ASCII input.
// Each line begins with the name of what it has called.
package main

import (
	"fmt"
	"math/rand"
	"os"
	"reflect"

	prompt "github.com/c-bata/go-prompt"
	"github.com/c-bata/go-prompt/completer"
)

var random = rand.New(rand.NewSource(1))

func text(alphabet string, limit int) string {
	out := make([]byte, random.Intn(limit))
	for i := range out {
		out[i] = alphabet[random.Intn(len(alphabet))]
	}
	return string(out)
}

func buffer(before, after string) *prompt.Buffer {
	b := prompt.NewBuffer()
	b.InsertText(before, false, true)
	b.InsertText(after, false, false)
	return b
}

func split(b *prompt.Buffer) string {
	return fmt.Sprintf("%q", b.Document().TextBeforeCursor()+"|"+b.Document().TextAfterCursor())
}

// call runs a method with random arguments. Those of a Buffer also print what they leave.
func call(receiver reflect.Value, i int, given string, left func() string) {
	method := receiver.Method(i)
	var in []reflect.Value
	for j := 0; j < method.Type().NumIn(); j++ {
		choices := map[reflect.Kind]interface{}{reflect.Int: random.Intn(4), reflect.Bool: random.Intn(2) == 0, reflect.String: text("/ ", 3)}
		in = append(in, reflect.ValueOf(choices[method.Type().In(j).Kind()]))
	}
	name := receiver.Type().Method(i).Name
	// Two faults of the original are not copied: it takes text for the margin, and makes up places past the end.
	if name == "NewLine" && in[0].Bool() || name == "TranslateIndexToPosition" && int(in[0].Int()) > len(receiver.Elem().Field(0).String()) {
		return
	}
	fmt.Printf("%s %s %q: ", name, given, fmt.Sprint(plain(in)))
	defer func() {
		if recover() != nil {
			fmt.Println("panic")
		}
	}()
	fmt.Printf("%q %s\n", fmt.Sprint(plain(method.Call(in))), left())
}

func plain(values []reflect.Value) (all []interface{}) {
	for _, value := range values {
		if value.Kind() != reflect.Ptr {
			all = append(all, value.Interface())
		}
	}
	return all
}

func documents() {
	before, after := text("ab /\n", 9), text("ab /\n", 9)
	b := buffer(before, after)
	given := split(b)
	for d, i := reflect.ValueOf(b.Document()), 0; i < d.NumMethod(); i++ {
		call(d, i, given, func() string { return "" })
	}
	for i := 0; i < reflect.TypeOf(b).NumMethod(); i++ {
		b := buffer(before, after)
		call(reflect.ValueOf(b), i, given, func() string { return split(b) })
	}
	for i, edit := range []prompt.KeyBindFunc{
		prompt.GoLineBeginning, prompt.GoLineEnd, prompt.GoLeftChar, prompt.GoRightChar, prompt.GoLeftWord, prompt.GoRightWord,
		prompt.DeleteChar, prompt.DeleteBeforeChar, prompt.DeleteWord,
	} {
		b := buffer(before, after)
		edit(b)
		fmt.Printf("KeyBindFunc%d %s: %s\n", i, given, split(b))
	}
}

func lists() {
	all := []prompt.Suggest{{Text: text("abA", 5)}, {Text: text("abA", 5)}, {Text: text("abA", 5)}}
	word, fold := text("abA", 3), random.Intn(2) == 0
	for i, filter := range []prompt.Filter{prompt.FilterHasPrefix, prompt.FilterHasSuffix, prompt.FilterContains, prompt.FilterFuzzy} {
		fmt.Printf("Filter%d %v %q %v: %#v\n", i, all, word, fold, filter(all, word, fold))
	}
	manager := prompt.NewCompletionManager(func(prompt.Document) []prompt.Suggest { return all }, 2)
	manager.Update(prompt.Document{})
	history, b, steps := prompt.NewHistory(), prompt.NewBuffer(), text("nnpp+", 12)
	for i, step := range steps {
		changed := false
		switch step {
		case 'n':
			manager.Next()
			b, changed = history.Newer(b)
		case 'p':
			manager.Previous()
			b, changed = history.Older(b)
		default:
			manager.Reset()
			history.Add(fmt.Sprint(i))
		}
		selected, ok := manager.GetSelectedSuggestion()
		fmt.Println("CompletionManager", steps[:i+1]+":", selected, ok, manager.Completing())
		fmt.Println("History", steps[:i+1]+":", split(b), changed)
		b.InsertText("x", false, true)
	}
}

func files() {
	folders := completer.FilePathCompleter{IgnoreCase: true, Filter: func(info os.FileInfo) bool { return info.IsDir() }}
	for _, line := range []string{"", "cat .", "cat ./", "cat s", "cat S", "cat sub", "cat sub/", "cat sub/i", "cat $PWD/sub/", "cat none/", "cat ../"} {
		d := *buffer(line, "").Document()
		fmt.Printf("FilePathCompleter %q: %v %v\n", line, new(completer.FilePathCompleter).Complete(d), folders.Complete(d))
	}
}

func main() {
	for i := 0; i < 500; i++ {
		documents()
		lists()
	}
	files()
	for key := prompt.Escape; key <= prompt.NotDefined+1; key++ {
		fmt.Printf("Key %d: %v\n", key, key)
	}
	for code := byte(0); code < 128; code++ {
		fmt.Printf("GetKey %d: %v\n", code, prompt.GetKey([]byte{code}))
	}
	writer := prompt.NewStdoutWriter()
	for color := prompt.DefaultColor; color <= prompt.White; color++ {
		writer.WriteStr("SetColor \x1b: ")
		writer.SetColor(color, prompt.White-color, color%2 == 0)
		writer.WriteRawStr("\n")
	}
	writer.Flush()
}
