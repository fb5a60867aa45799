package keymap

import (
	"iter"
	"strings"
)

// tables returns a keymap's defaults: GNU Readline's, and ours on keys that it leaves free.
// A table has a line for each command: its name, then its key sequences.
func tables(name string) (gnu, extensions string) {
	switch name {
	case Emacs:
		return terminalKeys + emacsKeys, emacsExtensions
	case ViInsert:
		return terminalKeys + viInsertKeys, controlBackspace
	case ViCommand:
		return terminalKeys + viCommandKeys, viCommandExtensions
	case ViVisual:
		return "", textObjectKeys + viVisualKeys
	case ViOperator:
		return "", textObjectKeys + viOperatorKeys
	case MenuSelect:
		return "", menuKeys
	case Secret:
		return "", secretKeys
	}
	return "", ""
}

func entries(table string) iter.Seq2[string, string] {
	return func(yield func(keys, command string) bool) {
		for line := range strings.Lines(table) {
			command, sequences, _ := strings.Cut(line, " ")
			for keys := range strings.FieldsSeq(sequences) {
				if !yield(Unescape(keys, MetaPrefix), command) {
					return
				}
			}
		}
	}
}

const cursorKeys = `
backward-char \e[D \eOD
backward-word \e[1;3D \e[1;5D
beginning-of-line \e[H \eOH
end-of-line \e[F \eOF
forward-char \e[C \eOC
forward-word \e[1;3C \e[1;5C
kill-word \e[3;5~
next-history \e[B \eOB
previous-history \e[A \eOA
`

const terminalKeys = cursorKeys + `
accept-line \C-j \C-m
delete-char \e[3~
forward-search-history \C-s
history-search-backward \e[5~
history-search-forward \e[6~
overwrite-mode \e[2~
quoted-insert \C-v
reverse-search-history \C-r
transpose-chars \C-t
unix-line-discard \C-u
yank \C-y
`

const emacsKeys = `
abort \C-g \C-x\C-g \e\C-g
backward-char \C-b
backward-delete-char \C-h \C-?
backward-kill-line \C-x\C-?
backward-kill-word \e\C-h \e\C-?
backward-word \eb
beginning-of-history \e<
beginning-of-line \C-a
bracketed-paste-begin \e[200~
call-last-kbd-macro \C-xe
capitalize-word \ec
character-search \C-]
character-search-backward \e\C-]
clear-display \e\C-l
clear-screen \C-l
complete \C-i \e\e
delete-char \C-d
delete-horizontal-space \e\\
digit-argument \e- \e0 \e1 \e2 \e3 \e4 \e5 \e6 \e7 \e8 \e9
do-lowercase-version \C-xA \C-xB \C-xC \C-xD \C-xE \C-xF \C-xG \C-xH \C-xI \C-xJ \C-xK \C-xL \C-xM
do-lowercase-version \C-xN \C-xO \C-xP \C-xQ \C-xR \C-xS \C-xT \C-xU \C-xV \C-xW \C-xX \C-xY \C-xZ
do-lowercase-version \eA \eB \eC \eD \eE \eF \eG \eH \eI \eJ \eK \eL \eM \eN \eP \eQ \eR \eS \eT \eU \eV \eW \eX \eY \eZ
downcase-word \el
end-kbd-macro \C-x)
end-of-history \e>
end-of-line \C-e
exchange-point-and-mark \C-x\C-x
execute-named-command \ex
forward-char \C-f
forward-word \ef
insert-comment \e#
insert-completions \e*
kill-line \C-k
kill-word \ed
next-history \C-n
non-incremental-forward-search-history \en
non-incremental-reverse-search-history \ep
operate-and-get-next \C-o
possible-completions \e= \e?
previous-history \C-p
quoted-insert \C-q
re-read-init-file \C-x\C-r
revert-line \e\C-r \er
set-mark \C-@ \e\040
start-kbd-macro \C-x(
tab-insert \e\C-i
tilde-expand \e& \e~
transpose-words \et
undo \C-x\C-u \C-_
unix-word-rubout \C-w
upcase-word \eu
vi-editing-mode \e\C-j \e\C-m
yank-last-arg \e. \e_
yank-nth-arg \e\C-y
yank-pop \ey
`

// controlBackspace has the sequences of terminals that tell that key from C-h.
const controlBackspace = `
backward-kill-word \e[127;5u \e[8;5u
`

const emacsExtensions = controlBackspace + `
backward-word \e\e[D \e\eOD
edit-and-execute-command \C-x\C-e
forward-word \e\e[C \e\eOC
redo \e\C-_
restore-draft \C-xu
shell-backward-word \e\C-b
shell-forward-word \e\C-f
shell-kill-word \e\C-d
shell-transpose-words \e\C-t
`

const viInsertKeys = `
backward-delete-char \C-h \C-?
bracketed-paste-begin \e[200~
complete \C-i
menu-complete \C-n
menu-complete-backward \C-p
self-insert \C-a \C-b \C-c \C-e \C-f \C-g \C-k \C-l \C-o \C-q \C-x \C-z \C-\\ \C-] \C-^
vi-eof-maybe \C-d
vi-movement-mode \e
vi-undo \C-_
vi-unix-word-rubout \C-w
`

const viCommandKeys = `
abort \C-g
backward-char \C-h h
beginning-of-line 0
clear-screen \C-l
emacs-editing-mode \C-e
end-of-line $
forward-char \040 l
insert-comment #
kill-line \C-k
next-history \C-n + j
previous-history \C-p - k
quoted-insert \C-q
revert-line U
vi-append-eol A
vi-append-mode a
vi-arg-digit 1 2 3 4 5 6 7 8 9
vi-change-case ~
vi-change-char r
vi-change-to C c
vi-char-search , ; F T f t
vi-column |
vi-complete * = \\
vi-delete x
vi-delete-to D d
vi-end-word E e
vi-eof-maybe \C-d
vi-fetch-history G
vi-first-print ^
vi-goto-mark \140
vi-insert-beg I
vi-insertion-mode i
vi-match %
vi-next-word W w
vi-prev-word B b
vi-put P p
vi-redo .
vi-replace R
vi-rubout X
vi-search / ?
vi-search-again N n
vi-set-mark m
vi-subst S s
vi-tilde-expand &
vi-undo \C-_ u
vi-unix-word-rubout \C-w
vi-yank-arg _
vi-yank-to Y y
`

const viCommandExtensions = `
keyword-decrease \C-x
keyword-increase \C-a
macro-run @
macro-toggle-record q
vi-backward-end-bigword gE
vi-backward-end-word ge
vi-dedent <
vi-down-case gu
vi-first-line gg
vi-indent >
vi-join-lines J
vi-movement-mode \e
vi-next-paragraph }
vi-open-line-above O
vi-open-line-below o
vi-prev-paragraph {
vi-set-buffer "
vi-swap-case g~
vi-up-case gU
vi-visual-line-mode V
vi-visual-mode v
`

const textObjectKeys = `
select-a-blank-word aW
select-a-paragraph ap
select-a-shell-word aa
select-a-word aw
select-in-blank-word iW
select-in-paragraph ip
select-in-shell-word ia
select-in-word iw
vi-select-inside a" a' a\140 a( a) ab a[ a] a{ a} aB a< a> i" i' i\140 i( i) ib i[ i] i{ i} iB i< i>
`

const viVisualKeys = `
exchange-point-and-mark o O
vi-add-surround S
vi-change-to s
vi-delete-to x X
vi-down-case u
vi-swap-case ~
vi-up-case U
`

const viOperatorKeys = `
vi-select-surround s
`

const menuKeys = `
abort \C-g \e
accept-and-menu-complete \C-o
backward-char \C-b
forward-char \C-f
menu-complete \C-i
menu-complete-backward \e[Z
menu-forget-entry \e[3;2~
menu-incremental-search \C-s
menu-complete-next-tag \e[6~
menu-complete-prev-tag \e[5~
next-history \C-n \e[B \eOB
previous-history \C-p \e[A \eOA
`

const secretKeys = `
accept-line \C-j \C-m
backward-char \C-b \e[D \eOD
backward-delete-char \C-h \C-?
beginning-of-line \C-a \e[H \eOH
delete-char \C-d \e[3~
end-of-line \C-e \e[F \eOF
forward-char \C-f \e[C \eOC
kill-line \C-k
quoted-insert \C-v
self-insert \C-i
unix-line-discard \C-u
unix-word-rubout \C-w
`
