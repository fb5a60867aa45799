package conformance

import "strings"

// A trade is the text of one kind of console.
type trade struct {
	prompts, lines []string
	words          string // what TAB completes from; file names if empty
	stems          string
}

func (g *generator) shell() {
	g.everyday(trade{
		prompts: []string{"$ ", "me@box:~/src$ ", "\x01\x1b[32m\x02me@box\x01\x1b[0m\x02 ~/src\n$ ", "\x01\x1b[1;34m\x02~/src\n$\x01\x1b[0m\x02 "},
		lines: []string{
			`ls -la docs/`, `cd ~/src/core`, `git status`, `git push origin main`, `git commit -m "fix the build"`,
			`grep -rn 'TODO' src/ | wc -l`, `make test && echo ok`, `cp notes.txt /tmp/notes.bak`, `tar xzf a.tar.gz -C /opt`,
			`for f in *.go; do gofmt -l $f; done`, `export PATH=$HOME/bin:$PATH`, `cat log 2>&1 >out.txt`,
			`echo "today is $(date +%F)"`, `find . -name '*.o' -delete`, `mv résumé.pdf docs/`, `sleep 5 &`,
		},
		stems: `m ma Make d do docs/ docs/g src/ src/c READ ./ ~/ li zz`,
	})
}

func (g *generator) sql() {
	g.everyday(trade{
		prompts: []string{"db=> ", "sqlite> ", "\x01\x1b[1m\x02shop\x01\x1b[0m\x02=# "},
		lines: []string{
			`select * from users;`, `select id, name`, `  from orders o`, `  where o.total > 100`, `  order by 2 desc;`,
			`SELECT count(*) FROM order_items;`, `update users set name = 'O''Hara' where id = 7;`, `begin;`, `commit;`,
			`insert into cities (id, name) values (1, 'Zürich'), (2, '東京');`, `\d users`, `.tables`, `-- check this`,
			`select u.name, sum(o.total) from users u join orders o on o.user_id = u.id group by u.name having sum(o.total) > 10;`,
		},
		words: `select SELECT set from where update users user_id user_roles orders order order_items insert into commit`,
		stems: `s sel SEL fr u us user user_ ord order_ in o.us (sel zz`,
	})
}

// commonSettings gives the case an init file of the kind that people keep. It returns the keys that it binds.
func (g *generator) commonSettings() (bound string) {
	g.maybeSet(3, "completion-ignore-case on", "show-all-if-ambiguous on", "colored-stats on", "mark-symlinked-directories on")
	g.maybeSet(6, "bell-style none", "colored-completion-prefix on", "visible-stats on", "menu-complete-display-prefix on",
		"skip-completed-text on", "show-mode-in-prompt on", "history-preserve-point on", "revert-all-at-newline on",
		"completion-map-case on", "match-hidden-files off", "page-completions off", "echo-control-characters off",
		"mark-modified-lines on", "input-meta on", "output-meta on", "convert-meta off")
	for _, setting := range []struct{ lines, keys string }{
		{`"\e[A": history-search-backward|"\e[B": history-search-forward`, `Up Up,Up Up,Down`},
		{`"\C-p": history-substring-search-backward|"\C-n": history-substring-search-forward`, `C-p C-p,C-p C-p,C-n`},
		{`TAB: menu-complete|"\e[Z": menu-complete-backward`, `TAB,S-TAB`},
		{`"\e[1;5C": forward-word|"\e[1;5D": backward-word`, "raw:\x1b[1;5D raw:\x1b[1;5C"},
		{`"\e[5~": beginning-of-history|"\e[6~": end-of-history`, `PageUp PageDown`},
		{`"\C-xs": "\C-asudo \C-e"|"\C-xq": "\eb\"\ef\""`, `C-x,s C-x,q`},
	} {
		if g.chance(3) {
			g.Inputrc = append(g.Inputrc, strings.Split(setting.lines, "|")...)
			bound += " " + setting.keys
		}
	}
	return bound
}

// everyday enters several lines, each typed, recalled or searched for, and then corrected.
func (g *generator) everyday(t trade) {
	vi := g.chance(4)
	if vi {
		g.Inputrc = []string{"set editing-mode vi"}
	}
	bound := g.commonSettings()
	g.Prompt, g.Words, g.Cols, g.Rows = g.one(t.prompts...), strings.Fields(t.words), 60+20*g.IntN(3), 50
	g.times(0, 6, func() { g.History = append(g.History, g.one(t.lines...)) })
	g.times(2, 4, func() {
		g.beginLine(t, vi)
		g.times(0, 3, func() { g.correctLine(t, vi, bound) })
		g.press("RET")
	})
}

func (g *generator) beginLine(t trade, vi bool) {
	line := g.one(t.lines...)
	if len(g.History) > 0 && g.chance(2) {
		line = g.one(g.History...)
	}
	switch g.IntN(8) {
	case 0, 1:
		g.times(1, 3, func() { g.chord(`Up Up Up Down`) })
	case 2:
		g.press(strings.Fields(line)[0], "Up")
	case 3, 4:
		if vi {
			g.press("ESC", "/", g.field(line), "RET", g.one("A", "i"))
			return
		}
		g.press("C-r", g.field(line))
		g.times(0, 2, func() { g.press("C-r") })
		g.chord(`C-e C-a Right Left C-j C-g`)
	default:
		g.press(line)
	}
}

func (g *generator) correctLine(t trade, vi bool, bound string) {
	switch n := g.IntN(6); {
	case n == 0:
		g.press(" " + g.field(t.stems))
		g.chord(`TAB TAB TAB,TAB`)
	case n == 1:
		g.press(" " + g.field(g.one(t.lines...)))
	case n == 2:
		g.chord(`DEL DEL,DEL Left,Left Home End C-w C-u` + bound)
	case vi:
		g.press("ESC")
		g.times(1, 3, func() { g.chord(`b b w 0 $ x d,w d,b D u k j p . ~`) })
		g.chord(`i a A I c,w`)
	default:
		g.chord(`M-b M-b,M-d M-DEL C-a C-a,C-k C-e C-y C-t C-_ SPC,M-. SPC,M-.,M-. C-l C-a,M-f M-#` + bound)
	}
}
