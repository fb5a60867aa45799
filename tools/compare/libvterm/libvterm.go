// Package libvterm is a terminal emulator that this project did not write, to judge what the probes draw.
package libvterm

/*
#cgo LDFLAGS: -lvterm
#if !__has_include(<vterm.h>)
#error "libvterm is missing: install the Debian package libvterm-dev"
#endif
#include <stdlib.h>
#include <vterm.h>

static int on_bell(void *count) { ++*(int *)count; return 1; }
static const VTermScreenCallbacks callbacks = {.bell = on_bell};

static VTerm *open_screen(int rows, int cols, int *bells) {
	VTerm *vt = vterm_new(rows, cols);
	vterm_set_utf8(vt, 1);
	VTermScreen *s = vterm_obtain_screen(vt);
	vterm_screen_set_callbacks(s, &callbacks, bells);
	vterm_screen_reset(s, 1);
	return vt;
}

typedef struct { uint32_t chars[VTERM_MAX_CHARS_PER_CELL]; int width, bold, reverse, underline, fg, bg; } cell;

static int color(VTermColor c) {
	if (VTERM_COLOR_IS_DEFAULT_FG(&c) || VTERM_COLOR_IS_DEFAULT_BG(&c)) return -1;
	return VTERM_COLOR_IS_INDEXED(&c) ? c.indexed.idx : 1 << 24 | c.rgb.red << 16 | c.rgb.green << 8 | c.rgb.blue;
}

static void read_cells(VTerm *vt, int rows, int cols, cell *out) {
	for (int r = 0; r < rows; r++)
		for (int c = 0; c < cols; c++, out++) {
			VTermScreenCell v = {0};
			vterm_screen_get_cell(vterm_obtain_screen(vt), (VTermPos){r, c}, &v);
			*out = (cell){{0}, v.width, v.attrs.bold, v.attrs.reverse, v.attrs.underline, color(v.fg), color(v.bg)};
			for (int i = 0; i < VTERM_MAX_CHARS_PER_CELL && v.chars[i]; i++) out->chars[i] = v.chars[i];
		}
}
*/
import "C"

import (
	"fmt"
	"strings"
	"unsafe"
)

// A Screen is a libvterm terminal.
type Screen struct {
	vt         *C.VTerm
	bells      *C.int
	rows, cols int
	cells      []C.cell
}

// New returns a blank screen, which the caller must close. It fails only in a build without cgo.
func New(cols, rows int) (*Screen, error) {
	bells := (*C.int)(C.calloc(1, C.sizeof_int))
	return &Screen{C.open_screen(C.int(rows), C.int(cols), bells), bells, rows, cols, make([]C.cell, rows*cols)}, nil
}

// Close frees the screen.
func (s *Screen) Close() {
	C.vterm_free(s.vt)
	C.free(unsafe.Pointer(s.bells))
}

// Feed shows p, which must not be empty, and returns the terminal's answers to any queries in it.
func (s *Screen) Feed(p []byte) []byte {
	C.vterm_input_write(s.vt, (*C.char)(unsafe.Pointer(&p[0])), C.size_t(len(p)))
	if C.vterm_output_get_buffer_current(s.vt) == 0 {
		return nil
	}
	reply := make([]byte, 4096)
	return reply[:C.vterm_output_read(s.vt, (*C.char)(unsafe.Pointer(&reply[0])), C.size_t(len(reply)))]
}

// Snapshot renders the text, its styles as «style», the cursor as ▏, and whether the bell rang since the last call.
func (s *Screen) Snapshot() string {
	C.read_cells(s.vt, C.int(s.rows), C.int(s.cols), &s.cells[0])
	var cursor C.VTermPos
	C.vterm_state_get_cursorpos(C.vterm_obtain_state(s.vt), &cursor)
	rows := make([]string, s.rows)
	for r := range rows {
		var b strings.Builder
		current := ""
		for c := 0; c < s.cols; c++ {
			cell := &s.cells[r*s.cols+c]
			if r == int(cursor.row) && c == int(cursor.col) {
				b.WriteString("▏")
			}
			if cell.chars[0] == 0xffffffff { // the right half of a wide character
				continue
			}
			style := styleOf(cell)
			if style != current {
				current = style
				b.WriteString("«" + style + "»")
			}
			if cell.chars[0] == 0 {
				b.WriteByte(' ')
			}
			for i := 0; i < len(cell.chars) && cell.chars[i] != 0; i++ {
				b.WriteRune(rune(cell.chars[i]))
			}
		}
		rows[r] = strings.TrimRight(b.String(), " ")
	}
	text := strings.TrimRight(strings.Join(rows, "\n"), "\n")
	if *s.bells > 0 {
		*s.bells = 0
		text += "\n(bell)"
	}
	return text
}

// styleOf names what is visible of a cell's style: a blank shows neither weight nor foreground.
func styleOf(c *C.cell) string {
	var parts []string
	inked := c.chars[0] != 0 && c.chars[0] != ' ' || c.reverse != 0
	if inked && c.bold != 0 {
		parts = append(parts, "bold")
	}
	if inked && c.fg >= 0 {
		parts = append(parts, fmt.Sprint("fg", c.fg))
	}
	if c.reverse != 0 {
		parts = append(parts, "reverse")
	}
	if c.underline != 0 {
		parts = append(parts, "underline")
	}
	if c.bg >= 0 {
		parts = append(parts, fmt.Sprint("bg", c.bg))
	}
	return strings.Join(parts, " ")
}
