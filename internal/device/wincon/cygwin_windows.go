package wincon

import (
	"encoding/binary"
	"os"
	"unicode/utf16"

	"golang.org/x/sys/windows"

	"github.com/readline/readline/internal/device"
)

// isCygwinTerminal reports whether file is one of the named pipes that stand for a terminal in Cygwin and MSYS2,
// as under Git Bash's mintty where it does not use ConPTY.
func isCygwinTerminal(file *os.File) bool {
	fd, ok := device.Descriptor(file)
	if !ok {
		return false
	}
	kind, err := windows.GetFileType(windows.Handle(fd))
	if err != nil || kind != windows.FILE_TYPE_PIPE {
		return false
	}
	// FILE_NAME_INFO is a length in bytes and then the name in UTF-16.
	info := make([]byte, 4+2*windows.MAX_PATH)
	if windows.GetFileInformationByHandleEx(windows.Handle(fd), windows.FileNameInfo, &info[0], uint32(len(info))) != nil {
		return false
	}
	name := make([]uint16, min(binary.LittleEndian.Uint32(info)/2, windows.MAX_PATH))
	for i := range name {
		name[i] = binary.LittleEndian.Uint16(info[4+2*i:])
	}
	return isCygwinPipeName(string(utf16.Decode(name)))
}

// cygwinTerminal is the driver when the input is such a pipe. Cygwin's driver edits and echoes the line,
// and only a Cygwin program can change its modes.
type cygwinTerminal struct{ screen }

func (cygwinTerminal) Attended() bool { return true }
