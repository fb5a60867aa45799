package conformance

import "strings"

// These families try each feature with every key or command that may meet it.
//
// Readline 8.3 has not played them, so they mostly steer round what would only show 8.2's defects and hide the rest of a
// case: an incremental search begun on multi-byte text, a non-incremental one that fails on a line with text, and moves
// through the history after one that succeeds. The basic families have all three.

// emacsCommands lacks only the commands that dump settings, which differ on purpose, and those that change the mode.
const emacsCommands = `abort accept-line backward-byte backward-char backward-delete-char backward-kill-line
	backward-kill-word backward-word beginning-of-history beginning-of-line call-last-kbd-macro capitalize-word
	character-search character-search-backward clear-display clear-screen complete copy-backward-word copy-forward-word
	copy-region-as-kill delete-char delete-char-or-list delete-horizontal-space downcase-word end-kbd-macro end-of-history
	end-of-line exchange-point-and-mark fetch-history forward-backward-delete-char forward-byte forward-char
	forward-search-history forward-word history-search-backward history-search-forward history-substring-search-backward
	history-substring-search-forward insert-comment insert-completions kill-line kill-region kill-whole-line kill-word
	menu-complete menu-complete-backward next-history next-screen-line non-incremental-forward-search-history
	non-incremental-forward-search-history-again non-incremental-reverse-search-history
	non-incremental-reverse-search-history-again old-menu-complete operate-and-get-next overwrite-mode
	possible-completions previous-history previous-screen-line print-last-kbd-macro quoted-insert re-read-init-file
	redraw-current-line reverse-search-history revert-line set-mark start-kbd-macro tab-insert tilde-expand transpose-chars
	transpose-words undo unix-filename-rubout unix-line-discard unix-word-rubout upcase-word yank yank-last-arg
	yank-nth-arg yank-pop`

const fewWords = `select selection session set users user_id print printf echo`

// anyCommand runs a command, and types what it goes on to read.
func (g *generator) anyCommand() {
	name := g.field(emacsCommands)
	g.press("@" + name)
	switch name {
	case "character-search", "character-search-backward", "quoted-insert":
		g.press(g.one("e", "o", " "))
	case "forward-search-history", "reverse-search-history":
		g.press(g.field(needles), "C-j")
	case "non-incremental-forward-search-history", "non-incremental-reverse-search-history":
		g.press(g.field(needles), "RET")
	case "yank", "yank-last-arg":
		g.times(0, 1, func() { g.chord(`M-y M-. M--,M-. M--,M-y`) })
	}
}

func (g *generator) arguments() {
	g.pastLines()
	g.Words = strings.Fields(fewWords)
	g.Inputrc = []string{`"\C-u": universal-argument`}
	g.press(g.sentence(4, 7))
	g.times(0, 3, func() { g.chord(`M-b M-b,M-b C-b C-w M-DEL C-@ C-p SPC,se`) })
	g.times(1, 3, func() {
		// C-u after digits closes the argument, so that a digit can be its command.
		g.chord(`M-- M-- M--,1 M--,2 M--,M-3 M--,2,0 M--,0 M--,M-- M-0 M-1 M-2 M-3 M-2,0 M-2,-
			C-u C-u,C-u C-u,- C-u,-,2 C-u,3 C-u,2,C-u M-3,C-u C-u,-,2,C-u M--,C-u`)
		if g.chance(8) {
			g.chord(`z 7 - é SPC DEL C-g`)
		} else {
			g.anyCommand()
		}
	})
	g.press("%")
}

func (g *generator) macros() {
	g.asciiOnly = true
	g.pastLines()
	g.Words = strings.Fields(fewWords)
	record := func() {
		g.times(0, 4, func() {
			if g.chance(3) {
				g.chord(`C-p Up M-. TAB RET C-r,e,C-j M-2,z C-g C-x,e C-x,( é paste:in C-v,C-a`)
			} else {
				g.emacsStep()
			}
		})
		g.press("C-x", ")")
	}
	g.press(g.sentence(3, 6))
	g.times(0, 1, func() { g.chord(`C-a M-b C-x,e C-x,) @print-last-kbd-macro`) })
	g.press("C-x", "(")
	record()
	g.times(1, 4, func() {
		switch g.IntN(8) {
		case 0:
			g.chord(`C-x,( M-1,C-x,(`)
			record()
		case 1:
			g.press("RET", g.sentence(1, 3))
		case 2:
			g.chord(`C-_ C-_,C-_ C-a C-y @print-last-kbd-macro`)
		default:
			g.chord(`C-x,e C-x,e C-x,E M-2,C-x,e M-3,C-x,e M-0,C-x,e M--,C-x,e`)
		}
	})
	g.press("%")
}

// anyKey presses a key of any kind, but none that sends a signal or stops the terminal's output.
func (g *generator) anyKey() {
	g.chord(g.one(
		`C-@ C-a C-b C-d C-e C-f C-g C-h TAB C-j C-k C-l RET C-n C-o C-p C-r C-s C-t C-u C-v,a C-v,C-a C-w C-y C-],e C-_ DEL`,
		`ESC Up Down Left Right Home End Delete M-b M-f M-d M-DEL M-. M-< M-> M-2 M-- M-u M-r M-y M-# M-p C-x,C-x C-x,C-u C-x,DEL`,
		`e s SPC é 世 E ^ * ; paste:se paste:e DEL DEL C-w C-y C-u`))
}

func (g *generator) isearch() {
	search := func() {
		g.press(g.one("C-r", "C-r", "C-r", "C-s"))
		g.times(0, 2, func() { g.chord(g.one(needles, needles, `C-r C-s`)) })
		g.times(1, 2, g.anyKey)
		g.chord(`C-j C-g C-e`)
	}
	g.asciiOnly = !g.chance(3)
	g.pastLines()
	g.maybeSet(6, "editing-mode vi", `isearch-terminators ";\C-j"`, "enable-active-region off", "mark-modified-lines on")
	if g.asciiOnly {
		g.times(0, 1, func() { g.press(g.sentence(1, 3)) })
		g.times(0, 2, func() { g.chord(`Up Up Left`) })
		g.times(0, 1, search)
	}
	search()
	g.press("%")
}

// lineSearch tries the searches that read their whole text first, in emacs and vi mode.
func (g *generator) lineSearch() {
	g.pastLines()
	vi := g.chance(2)
	backward, forward := `M-p`, `M-n`
	again := `@non-incremental-reverse-search-history-again @non-incremental-reverse-search-history-again C-e C-k C-_`
	if vi {
		g.Inputrc = []string{"set editing-mode vi"}
		backward, forward, again = `ESC,/`, `ESC,?`, `n n 2,n $ x u`
	}
	if g.chance(3) {
		g.press(g.one(g.sentence(1, 3), "Up"))
		g.chord(backward)
		g.press(g.field(g.History[0]))
	} else {
		g.chord(g.one(backward, backward, backward, forward))
		g.times(0, 1, func() { g.press(g.field(needles + ` ^s ^e s*e e?s [fp]r e$ \* foo.bar`)) })
		g.times(0, 2, g.anyKey)
	}
	g.press("RET")
	g.times(0, 3, func() { g.chord(again) })
	if vi {
		g.press("i")
	}
	g.press("%")
}

// viLines carries vi's repeat, marks, searches and yanks from one line to the next.
func (g *generator) viLines() {
	g.Inputrc = []string{"set editing-mode vi"}
	g.Words = strings.Fields(fewWords)
	g.pastLines()
	g.times(2, 3, func() {
		if g.chance(3) {
			g.press("ESC", "k")
		} else {
			g.press(g.sentence(2, 5), "ESC")
		}
		g.times(0, 1, func() { g.chord(`0 b 2,b`) })
		g.times(1, 3, func() {
			switch g.IntN(6) {
			case 0, 1:
				g.viStep()
			case 2:
				g.chord(`. . . 2,. .,. .,u`)
			case 3:
				g.chord("m,a m,a m,b `,a `,a `,b d,`,a y,`,a m,1 `,1")
			case 4:
				g.chord(`_,ESC _,ESC 1,_,ESC 2,_,ESC 9,_,ESC *,ESC \,ESC =,ESC &,ESC`)
			default:
				g.chord(`k j ; p P u`)
			}
		})
		g.press("RET")
	})
}

func (g *generator) oddHistory() {
	odd := []string{"x", "x", "same", "same", " ", "  lead", "trail  ", "a\tb", "#note", "#1700000000", `"open quote`, `a\ b c\`,
		"a|b&&c;d", "f 2>&1 <in >>out", "$(a b) `c d`", `'a b' "c d"`, "!! !$", "(a) {b}", "é", "日本語", strings.Repeat("long ", 30)}
	if !g.chance(3) {
		g.times(1, 3, func() { g.History = append(g.History, g.one(odd...)) })
	}
	g.maybeSet(8, "history-size "+g.one("0", "1", "2", "-1"), "history-preserve-point on", "mark-modified-lines on", "revert-all-at-newline on")
	vi := g.chance(4)
	moves := `Up Up Down C-p C-n M-< M-> M-9,C-p M-9,C-n M-. M-.,M-. M-C-y M-0,M-. M-2,M-. C-o C-r,a,C-j C-r,C-r,C-j C-s,x,C-j
		M-r @history-search-backward @history-search-forward @history-substring-search-backward
		@fetch-history M-9,@fetch-history z DEL C-u RET SPC,RET`
	searches := `M-p,a,RET M-p,RET M-n,x,RET`
	if vi {
		g.Inputrc = append(g.Inputrc, "set editing-mode vi")
		searches = `ESC,/,a,RET,i ESC,/,RET,i ESC,?,x,RET,i`
		moves = `k k j Up Down 9,k 9,j G 1,G 9,G _,ESC 2,_,ESC n N x U RET,ESC`
	}
	g.times(0, 1, func() { g.chord(g.one(`a sa draft`, `a sa draft`, searches)) })
	if vi {
		g.press("ESC")
	}
	g.times(1, 5, func() { g.chord(moves) })
	if vi {
		g.press("i")
	}
	g.press("%")
}

func (g *generator) pastes() {
	g.pastLines()
	g.Cols, g.Rows = 40+20*g.IntN(3), 50
	g.maybeSet(6, "editing-mode vi", "enable-active-region off", "show-mode-in-prompt on")
	g.times(0, 1, func() { g.press(g.sentence(1, 3)) })
	g.times(1, 2, func() {
		g.times(0, 1, func() { g.chord(`Left Home Up M-2 C-r C-@ @overwrite-mode`) })
		text := g.sentence(0, 4)
		if g.chance(2) {
			text += g.one("\n", "\r", "\r\n", "\n\n", "\t", "\n  ", " ") + g.sentence(0, 3)
		}
		g.press("paste:" + text + g.one("", "", "", "\n"))
		g.times(0, 2, func() {
			g.chord(`z DEL Left Home End C-a C-e C-k C-u C-w C-y C-_ M-b M-DEL C-x,C-x C-l C-t Up RET RET,Up @kill-region`)
		})
	})
}

func (g *generator) menus() {
	stems := `s se sel set us pri e zz SE (se`
	if g.chance(2) {
		g.Words = strings.Fields(fewWords)
	} else {
		stems = `m ma Make d docs/ docs/g src/ src/c link ./ ~/ ré em empty/ zz`
	}
	g.maybeSet(5, "show-all-if-ambiguous on", "menu-complete-display-prefix on", "completion-ignore-case on",
		"mark-directories off", "completion-query-items 3", "skip-completed-text on")
	command := g.one("@old-menu-complete", "@old-menu-complete", "@menu-complete")
	g.times(1, 2, func() {
		g.press(g.field(stems))
		g.times(0, 1, func() { g.chord(`C-b C-f`) })
		g.times(1, 6, func() {
			if g.chance(5) {
				g.chord(`M-- M-2 M--,2 M-9 M-0 @menu-complete-backward C-_ DEL TAB C-g`)
			}
			g.press(command)
		})
		g.press(g.one("% ", " "))
	})
}
