module github.com/readline/readline/tools/compare

go 1.26.0

require (
	github.com/chzyer/readline v1.5.1
	github.com/creack/pty v1.1.24
	github.com/peterh/liner v1.2.3
	github.com/reeflective/readline v1.3.0
	github.com/readline/readline v0.0.0
	golang.org/x/sys v0.51.0
)

require (
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	github.com/mattn/go-runewidth v0.0.33 // indirect
	github.com/rivo/uniseg v0.4.7 // indirect
	github.com/xo/terminfo v1.3.1 // indirect
	golang.org/x/term v0.49.0 // indirect
)

replace github.com/readline/readline => ../..
