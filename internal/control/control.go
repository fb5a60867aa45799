// Package control holds what the editor's loop and the commands' engine tell each other beyond the exported API.
// It travels on a commands.Engine, as a hidden.Field.
package control

// Engine joins the two.
type Engine struct {
	// Visit is the engine's. It runs f as a command once no completer is awaited. If f changes nothing,
	// a search or a menu goes on as it was.
	Visit func(f func())

	// InputWaits is the loop's, and may be nil. It reports whether more input has come already.
	InputWaits func() bool
}
