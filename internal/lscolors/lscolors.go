// Package lscolors reads the LS_COLORS environment variable.
package lscolors

import (
	"io/fs"
	"slices"
	"strings"

	"github.com/readline/readline/style"
)

const defaults = "di=01;34:ln=01;36:pi=33:so=01;35:bd=01;33:cd=01;33:ex=01;32:su=37;41:sg=30;43:st=37;44:ow=34;42:tw=30;42:"

// A Palette gives files their colours.
type Palette struct {
	kinds    map[string]style.Style
	suffixes []suffix
}

type suffix struct {
	text  string
	style style.Style
}

// Parse returns the default palette as changed by spec. It passes over what it cannot read.
func Parse(spec string) Palette {
	p := Palette{kinds: map[string]style.Style{}}
	for entry := range strings.SplitSeq(defaults+spec, ":") {
		key, params, ok := strings.Cut(entry, "=")
		attrs := style.Style(params + ";")
		if strings.Trim(params, "0") == "" || attrs.Sequence() == "" {
			attrs = ""
		}
		if text, isSuffix := strings.CutPrefix(key, "*"); ok && isSuffix {
			p.suffixes = append(p.suffixes, suffix{text, attrs})
		} else if ok {
			p.kinds[key] = attrs
		}
	}
	return p
}

// Prefix returns the style of the start that listed candidates share.
func (p Palette) Prefix() style.Style {
	for _, s := range slices.Backward(p.suffixes) {
		if strings.TrimPrefix(s.text, ".") == "readline-colored-completion-prefix" {
			return s.style
		}
	}
	return p.kinds["so"]
}

// File returns the style of a file; broken says that it is a link to nothing.
func (p Palette) File(name string, mode fs.FileMode, broken bool) style.Style {
	shared, sticky := mode.IsDir() && mode&0o002 != 0, mode.IsDir() && mode&fs.ModeSticky != 0
	for _, rule := range []struct {
		kind  string
		holds bool
	}{
		{"or", broken},
		{"ln", mode&fs.ModeSymlink != 0},
		{"tw", shared && sticky},
		{"ow", shared},
		{"st", sticky},
		{"di", mode.IsDir()},
		{"pi", mode&fs.ModeNamedPipe != 0},
		{"so", mode&fs.ModeSocket != 0},
		{"cd", mode&fs.ModeCharDevice != 0},
		{"bd", mode&fs.ModeDevice != 0},
		{"su", mode.IsRegular() && mode&fs.ModeSetuid != 0},
		{"sg", mode.IsRegular() && mode&fs.ModeSetgid != 0},
		{"ex", mode.IsRegular() && mode&0o111 != 0},
	} {
		if rule.holds && p.kinds[rule.kind] != "" {
			return p.kinds[rule.kind]
		}
	}
	if !mode.IsRegular() {
		return ""
	}
	for _, s := range slices.Backward(p.suffixes) {
		if strings.HasSuffix(name, s.text) {
			return s.style
		}
	}
	return p.kinds["fi"]
}
