package main

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"
	"github.com/readline/readline/style"
)

// maxPadding keeps one long value from widening every row of its column.
const maxPadding = 60

// table lays the page out in columns, with numbers to the right. The editor passes escape sequences on,
// so each value is made visible.
func (p page) table() string {
	header := make([]cell, len(p.columns))
	for i, column := range p.columns {
		header[i] = cell{column, len(p.rows) > 0 && p.rows[0][i].number}
	}
	rows, widths := slices.Concat([][]cell{header}, p.rows), make([]int, len(header))
	for _, row := range rows {
		for i, c := range row {
			widths[i] = max(widths[i], min(uniseg.StringWidth(style.Visible(c.text)), maxPadding))
		}
	}
	var b strings.Builder
	fields := make([]string, len(header))
	for n, row := range rows {
		for i, c := range row {
			fields[i] = style.Visible(c.text)
			padding := strings.Repeat(" ", max(widths[i]-uniseg.StringWidth(fields[i]), 0))
			if c.number {
				fields[i] = padding + fields[i]
			} else if i < len(row)-1 {
				fields[i] += padding
			}
		}
		b.WriteString(strings.Join(fields, " │ ") + "\n")
		if n == 0 {
			for i, width := range widths {
				fields[i] = strings.Repeat("─", width)
			}
			b.WriteString(strings.Join(fields, "─┼─") + "\n")
		}
	}
	return b.String()
}
