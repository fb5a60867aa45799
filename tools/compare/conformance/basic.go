package conformance

import (
	"fmt"
	"strings"
)

const (
	emacsMoves = `C-a C-e C-f C-b M-f M-b M-b Left Right Home End C-],e M-C-],o`
	emacsEdits = `DEL C-h Delete C-k C-u C-w M-d M-DEL C-y C-y C-t M-t M-u M-l M-c C-_ C-x,C-u M-\ C-x,DEL`
	emacsRarer = `C-y,M-y M-r C-@ C-x,C-x C-v,C-a C-v,TAB M-TAB C-g C-l M-F @kill-whole-line @kill-region
		@copy-region-as-kill @copy-backward-word @copy-forward-word @unix-filename-rubout
		@forward-backward-delete-char @overwrite-mode`
	arguments = `M-2 M-3 M-- M--,2 M-1,1 M-0 @universal-argument`
)

func (g *generator) emacsStep() {
	switch n := g.IntN(12); {
	case n < 4:
		g.chord(emacsMoves)
	case n < 8:
		g.chord(emacsEdits)
	case n < 9:
		g.chord(emacsRarer)
	case n < 10:
		g.chord(arguments)
		g.chord(g.one(emacsMoves, emacsEdits, "z"))
	default:
		g.press(g.field(plainWords) + g.one("", " "))
	}
}

func (g *generator) emacs() {
	g.press(g.sentence(3, 7))
	g.times(3, 10, g.emacsStep)
	switch g.IntN(8) {
	case 0:
		g.press("C-x", "(")
		g.times(1, 3, func() { g.chord(emacsMoves + " z DEL M-u") })
		g.press("C-x", ")", "C-x", "e")
	case 1:
		g.press(g.one("RET", "M-#"), g.sentence(1, 2))
		g.times(1, 4, g.emacsStep)
	}
	g.press("%")
}

const needles = `s se e o fo us 4 x zz é 世 pr`

func (g *generator) history() {
	g.pastLines()
	g.maybeSet(5, "history-preserve-point on", "revert-all-at-newline on", "mark-modified-lines on",
		"history-size 4", "enable-active-region off", `isearch-terminators "\C-j;"`)
	g.times(2, 7, func() {
		switch g.IntN(10) {
		case 0, 1, 2:
			g.chord(`C-p C-p Up Up C-n Down M-< M-> M-2,C-p M-2,@fetch-history`)
		case 3, 4:
			g.press(g.one("C-r", "C-r", "C-r", "C-s"), g.field(needles))
			g.times(0, 3, func() { g.chord(`C-r C-r C-s DEL e C-w`) })
			g.chord(`C-j C-g C-e C-a Left RET ESC,C-a`)
		case 5:
			g.press(g.one("M-p", "M-p", "M-n"), g.field(needles), "RET")
		case 6:
			g.press(g.field(needles))
			kind := g.one("@history-search-", "@history-substring-search-")
			g.times(1, 3, func() { g.press(kind + g.one("backward", "backward", "forward")) })
		case 7:
			g.chord(`M-. M-.,M-. M-_ M-C-y M-2,M-C-y M-0,M-. C-p,C-o M-r`)
		default:
			g.chord(`z DEL C-w M-b C-k C-_ RET`)
		}
	})
	g.press("%")
}

const viMotions = `h l w b e W B E 0 ^ $ % | SPC f,e F,o t,s T,e ;`

func (g *generator) viStep() {
	if g.chance(5) {
		g.press(g.one("2", "3"))
	}
	text := g.field(plainWords)
	switch g.IntN(12) {
	case 0, 1, 2:
		g.chord(viMotions)
	case 3, 4:
		g.press(g.one("d", "d", "y"))
		g.chord(viMotions + " 2,w 2,b")
	case 5:
		g.press("c", g.field(`w w e b W $ 0 l c`), text, "ESC")
	case 6:
		g.press(g.field(`i a I A s S C R`), text)
		g.times(0, 1, func() { g.chord(`DEL C-w C-u Left`) })
		g.press("ESC")
	case 7, 8:
		g.chord(`x X D p P ~ r,z d,d y,y Y`)
	default:
		g.press(strings.Split(g.field(". . u u U , m+a `+a p"), "+")...)
	}
}

func (g *generator) vi() {
	g.Inputrc = []string{"set editing-mode vi"}
	g.maybeSet(4, "show-mode-in-prompt on")
	g.press(g.sentence(3, 7), "ESC")
	g.chord(`0 b 3,b 2,B`)
	g.times(2, 7, g.viStep)
	g.press("i", "%")
}

func (g *generator) viHistory() {
	g.Inputrc = []string{"set editing-mode vi"}
	g.pastLines()
	g.press(g.one("", "se"), "ESC")
	g.times(2, 6, func() {
		switch g.IntN(6) {
		case 0, 1, 2:
			g.chord(`k k k j - + 2,k G 2,G Up Down _,ESC`)
		case 3:
			g.press(g.one("/", "/", "?"), g.field(needles), "RET")
			g.times(0, 2, func() { g.chord(`n N`) })
		case 4:
			g.chord(`x d,w u U w $`)
		default:
			g.press(g.one("RET", "#"), "ESC")
		}
	})
	g.press("i", "%")
}

func (g *generator) complete(stems string) {
	g.Cols = 40 + 20*g.IntN(3)
	g.maybeSet(5, "show-all-if-ambiguous on", "show-all-if-unmodified on", "completion-ignore-case on",
		"completion-map-case on", "print-completions-horizontally on", "completion-prefix-display-length 2",
		"completion-display-width "+g.one("0", "30"), "menu-complete-display-prefix on", "skip-completed-text on",
		"colored-completion-prefix on", "bell-style none")
	g.maybeSet(30, "disable-completion on")
	g.times(1, 3, func() {
		g.press(g.field(stems))
		g.times(0, 1, func() { g.chord(`C-b C-f`) })
		g.chord(`TAB TAB TAB,TAB TAB,TAB TAB,TAB,TAB M-? M-= M-* @menu-complete @menu-complete,@menu-complete
			@menu-complete,@menu-complete,@menu-complete,@menu-complete @menu-complete-backward
			@menu-complete,@menu-complete-backward TAB,C-_ @delete-char-or-list`)
		g.press(g.one("%", "% ", " "))
	})
}

func (g *generator) words() {
	g.Words = strings.Fields(`select selection session set Settings show shutdown break breakpoints backtrace
		step-in step-out step_over stepi print printf café cafés 日本 日本語 quit`)
	if !g.chance(6) {
		g.complete(`s se sel SEL set sh b br breakp step step- step_ pri q caf 日 zz x=pr (qu "sh`)
		return
	}
	for i := range 30 + g.IntN(150) {
		g.Words = append(g.Words, fmt.Sprintf("table_%03d", i))
	}
	g.Cols, g.Rows = 40, 10
	g.maybeSet(3, "completion-query-items "+g.one("0", "20"), "page-completions off")
	g.press("tab", "TAB", "M-?")
	g.times(1, 4, func() { g.chord(`y y SPC SPC n q`) })
	g.press("q", "n", "%")
}

func (g *generator) files() {
	if g.chance(2) {
		g.Env = []string{"LS_COLORS=di=01;34:ln=01;36:or=31:ex=01;32:so=35:*.tar=01;31"}
	}
	g.maybeSet(4, "colored-stats on", "visible-stats on", "mark-directories off", "mark-symlinked-directories on",
		"match-hidden-files off", "expand-tilde on")
	g.complete(`m ma make make- Make main_ d do docs/ docs/g src/c src/core/ link link-d link-dir . .pro ./ ~/ ~/do ré 日 READ em empty/ zz`)
}

func (g *generator) display() {
	g.Cols = 16 + g.IntN(25)
	g.Rows = 50
	g.Prompt = g.one("> ", "sql=> ", "\x01\x1b[1;32m\x02db\x01\x1b[0m\x02> ", "first line\n$ ", "日本> ")
	if g.chance(4) {
		g.Inputrc = []string{"set horizontal-scroll-mode on"}
		g.Prompt, g.asciiOnly = g.one("> ", "sql=> "), true // the reference scrolls by bytes, not by columns
	}
	g.pastLines()
	g.maybeSet(4, "show-mode-in-prompt on", "mark-modified-lines on", "bell-style none",
		`emacs-mode-string \1\e[33m\2E\1\e[0m\2:`, "enable-active-region off")
	if g.chance(4) {
		g.Inputrc = append(g.Inputrc, `set active-region-start-color \e[01;33m`, `set active-region-end-color \e[0m`)
	}
	g.press(g.sentence(2, 8))
	g.times(3, 9, func() {
		switch g.IntN(8) {
		case 0:
			g.press("paste:" + g.sentence(1, 4))
		case 1:
			g.press(g.sentence(1, 3))
		case 2:
			g.chord(`C-p C-n C-l C-v,C-a C-x,C-x @redraw-current-line`)
		default:
			g.chord(emacsMoves + ` DEL C-k C-u C-w M-d C-y C-_`)
		}
	})
	g.press("%")
}

func (g *generator) bindings() {
	g.pastLines()
	keys := [][]string{
		{`Control-o`, "C-o"}, {`C-t`, "C-t"}, {`"\C-xq"`, "C-x", "q"}, {`"\ez"`, "M-z"}, {`TAB`, "TAB"},
		{`"\e[11~"`, "raw:\x1b[11~"}, {`"\033[1;3D"`, "raw:\x1b[1;3D"}, {`"\x18\\"`, "C-x", `\`}, {`"\e\C-w"`, "M-C-w"},
		{`"jk"`, "raw:jk"}, {`"jk"`, "j", "raw:"}, {`"jk"`, "raw:jx"}, {`"é"`, "é"}, {`Rubout`, "DEL"},
	}
	actions := []string{`backward-word`, `Kill-Whole-Line`, `upcase-word  # a note`, `"> output"`, `'it\'s'`, `"\C-a(\C-e)"`,
		`"\eb\"\ef\""`, `"\\"`, `"\101\x42"`, `"done\r"`, `no-such-command`, `previous-history`}
	tests := []string{`mode=emacs`, `mode=vi`, `term=xterm`, `term=xterm-256color`, `term=rxvt`, `probe`, `PROBE`, `Bash`,
		`version >= 7.0`, `version < 6`, `editing-mode == emacs`, `bell-style != audible`}
	var bound [][]string
	bind := func(conditional bool) {
		key, action := keys[g.IntN(len(keys))], g.one(actions...)
		// The reference inserts the tail of an unbound function key, so those are pressed only when surely bound.
		for strings.HasPrefix(key[1], "raw:\x1b") && (conditional || action == "no-such-command") {
			key = keys[g.IntN(len(keys))]
		}
		bound = append(bound, key[1:])
		g.Inputrc = append(g.Inputrc, key[0]+g.one(": ", ": ", ":\t", ":  ")+action)
	}
	g.times(1, 4, func() {
		if !g.chance(3) {
			bind(false)
			return
		}
		g.Inputrc = append(g.Inputrc, "$if "+g.one(tests...))
		bind(true)
		if g.chance(2) {
			g.Inputrc = append(g.Inputrc, "$else")
			bind(true)
		}
		g.Inputrc = append(g.Inputrc, "$endif")
	})
	g.Words = []string{"select", "session"}
	g.press("one two three")
	g.times(2, 5, func() {
		g.press(bound[g.IntN(len(bound))]...)
		g.times(0, 1, func() { g.chord(`M-b C-a z C-_`) })
	})
	g.press("%")
}
