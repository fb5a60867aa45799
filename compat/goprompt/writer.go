package prompt

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/readline/readline/style"
)

// A ConsoleWriter gathers output for a terminal until Flush. [VT100Writer] documents the methods.
type ConsoleWriter interface {
	WriteRaw(data []byte)
	Write(data []byte)
	WriteRawStr(data string)
	WriteStr(data string)
	Flush() error

	EraseScreen()
	EraseUp()
	EraseDown()
	EraseStartOfLine()
	EraseEndOfLine()
	EraseLine()

	ShowCursor()
	HideCursor()
	CursorGoTo(row, col int)
	CursorUp(n int)
	CursorDown(n int)
	CursorForward(n int)
	CursorBackward(n int)
	AskForCPR()
	SaveCursor()
	UnSaveCursor()

	ScrollDown()
	ScrollUp()

	SetTitle(title string)
	ClearTitle()

	SetColor(fg, bg Color, bold bool)
}

// A PosixWriter is the ConsoleWriter for a file. The zero PosixWriter writes to the standard output.
type PosixWriter struct {
	VT100Writer
	file *os.File
}

// NewStdoutWriter returns a ConsoleWriter for the standard output.
func NewStdoutWriter() ConsoleWriter { return &PosixWriter{file: os.Stdout} }

// NewStderrWriter returns a ConsoleWriter for the standard error.
func NewStderrWriter() ConsoleWriter { return &PosixWriter{file: os.Stderr} }

// NewStandardOutputWriter is another name for NewStdoutWriter.
//
// Deprecated: Use [NewStdoutWriter].
var NewStandardOutputWriter = NewStdoutWriter

func (w *PosixWriter) target() *os.File {
	if w.file == nil {
		return os.Stdout
	}
	return w.file
}

// Flush writes what has been gathered. What an error has kept back stays for the next call.
func (w *PosixWriter) Flush() error {
	n, err := w.target().Write(w.pending)
	w.pending = w.pending[n:]
	return err
}

// A VT100Writer gathers text and escape sequences. It is all of a ConsoleWriter but Flush.
type VT100Writer struct{ pending []byte }

// A DisplayAttribute is a style of text other than its colours.
type DisplayAttribute int

// The attributes. Each has the value of its parameter in SGR.
const (
	DisplayReset DisplayAttribute = iota
	DisplayBold
	DisplayLowIntensity
	DisplayItalic
	DisplayUnderline
	DisplayBlink
	DisplayRapidBlink
	DisplayReverse
	DisplayInvisible
	DisplayCrossedOut
	DisplayDefaultFont
)

func withoutEscapes(text string) string { return strings.ReplaceAll(text, "\x1b", "?") }

func titleSequence(title string) string { return "\x1b]2;" + style.Visible(title) + "\a" }

// WriteRaw adds data as it is.
func (w *VT100Writer) WriteRaw(data []byte) { w.pending = append(w.pending, data...) }

// WriteRawStr is WriteRaw for a string.
func (w *VT100Writer) WriteRawStr(data string) { w.pending = append(w.pending, data...) }

// Write adds data, with a question mark in place of each ESC.
func (w *VT100Writer) Write(data []byte) { w.WriteStr(string(data)) }

// WriteStr is Write for a string.
func (w *VT100Writer) WriteStr(data string) { w.WriteRawStr(withoutEscapes(data)) }

// EraseScreen blanks the screen.
func (w *VT100Writer) EraseScreen() { w.WriteRawStr(csi + "2J") }

// EraseUp blanks the screen up to the cursor.
func (w *VT100Writer) EraseUp() { w.WriteRawStr(csi + "1J") }

// EraseDown blanks the screen from the cursor on.
func (w *VT100Writer) EraseDown() { w.WriteRawStr(csi + "J") }

// EraseStartOfLine blanks the row up to the cursor.
func (w *VT100Writer) EraseStartOfLine() { w.WriteRawStr(csi + "1K") }

// EraseEndOfLine blanks the row from the cursor on.
func (w *VT100Writer) EraseEndOfLine() { w.WriteRawStr(csi + "K") }

// EraseLine blanks the row.
func (w *VT100Writer) EraseLine() { w.WriteRawStr(csi + "2K") }

// ShowCursor shows the cursor, and stops it blinking.
func (w *VT100Writer) ShowCursor() { w.WriteRawStr(csi + "?12l" + csi + "?25h") }

// HideCursor hides the cursor.
func (w *VT100Writer) HideCursor() { w.WriteRawStr(csi + "?25l") }

// AskForCPR asks the terminal where the cursor is.
func (w *VT100Writer) AskForCPR() { w.WriteRawStr(csi + "6n") }

// SaveCursor has the terminal remember where the cursor is.
func (w *VT100Writer) SaveCursor() { w.WriteRawStr(csi + "s") }

// UnSaveCursor moves the cursor back there.
func (w *VT100Writer) UnSaveCursor() { w.WriteRawStr(csi + "u") }

// ScrollDown moves the cursor down a row, and scrolls at the bottom.
func (w *VT100Writer) ScrollDown() { w.WriteRawStr("\x1bD") }

// ScrollUp moves the cursor up a row, and scrolls at the top.
func (w *VT100Writer) ScrollUp() { w.WriteRawStr("\x1bM") }

// ClearTitle empties the window's title.
func (w *VT100Writer) ClearTitle() { w.WriteRawStr(titleSequence("")) }

// CursorUp moves the cursor n rows up.
func (w *VT100Writer) CursorUp(n int) { w.move(n, "A", "B") }

// CursorDown moves the cursor n rows down.
func (w *VT100Writer) CursorDown(n int) { w.move(n, "B", "A") }

// CursorForward moves the cursor n columns to the right.
func (w *VT100Writer) CursorForward(n int) { w.move(n, "C", "D") }

// CursorBackward moves the cursor n columns to the left.
func (w *VT100Writer) CursorBackward(n int) { w.move(n, "D", "C") }

func (w *VT100Writer) move(n int, final, reversed string) {
	if n < 0 {
		n, final = -n, reversed
	}
	if n != 0 {
		w.WriteRawStr(csi + strconv.Itoa(n) + final)
	}
}

// CursorGoTo moves the cursor to a row and a column, counted from 1. With 0 for both it goes to the top left.
func (w *VT100Writer) CursorGoTo(row, col int) {
	if row == 0 && col == 0 {
		w.WriteRawStr(csi + "H")
		return
	}
	w.pending = fmt.Appendf(w.pending, "%s%d;%dH", csi, row, col)
}

// SetTitle names the terminal's window. Control characters in title are spelled out.
func (w *VT100Writer) SetTitle(title string) { w.WriteRawStr(titleSequence(title)) }

// SetColor sets the colours of the text that follows, and makes it bold or else plain.
func (w *VT100Writer) SetColor(fg, bg Color, bold bool) {
	attribute := DisplayReset
	if bold {
		attribute = DisplayBold
	}
	w.SetDisplayAttributes(fg, bg, attribute)
}

// SetDisplayAttributes sets the attributes and the colours of the text that follows.
func (w *VT100Writer) SetDisplayAttributes(fg, bg Color, attrs ...DisplayAttribute) {
	w.WriteRawStr(csi)
	for _, attribute := range attrs {
		if DisplayReset <= attribute && attribute <= DisplayDefaultFont {
			w.pending = fmt.Appendf(w.pending, "%d;", attribute)
		}
	}
	w.pending = fmt.Appendf(w.pending, "%d;%dm", fg.foreground(), bg.foreground()+toBackground)
}
