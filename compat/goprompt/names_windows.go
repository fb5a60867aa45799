package prompt

// WindowsParser is go-prompt's name for PosixParser on Windows.
type WindowsParser = PosixParser

// WindowsWriter is go-prompt's name for PosixWriter on Windows.
type WindowsWriter = PosixWriter
