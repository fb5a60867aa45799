// Package term connects a line editor to a terminal.
//
// Most programs never import it, since an editor uses the standard streams by default. Import it to edit lines
// somewhere else, and pass the [Terminal] as Options.Terminal:
//
//   - [New] is for other files of this machine, such as /dev/tty, or any reader that gives plain lines.
//   - [NewRemote] is for a user at the far end of SSH, a WebSocket or a serial line.
//   - [Standard] is the default. Call it to have the Terminal at hand.
//
// A Terminal holds nothing between reads, so there is nothing to close.
//
// # What an application calls
//
//   - [Terminal.Resize], when a remote user's window changes.
//   - [Terminal.Size], to fit its output to the screen.
//   - [Terminal.Interactive] and [Terminal.Attended], to tell an edited line, a person at a dumb terminal and a script apart.
//   - [Terminal.Read], to use the input between lines without losing what the editor has taken.
//   - [Terminal.Restore], just before exiting while another goroutine is in a read.
//
// # What the editor calls
//
// The methods marked "For the editor" are how an editor drives the terminal, with [Event], [Modes] and
// [SpecialKeys]. An application needs none of them, and must not call them while an editor reads.
//
// A read is bracketed by [Terminal.Acquire] and [Terminal.Release], with calls of [Terminal.Next] (keys) or
// [Terminal.ReadLine] (plain lines) in between. Outside that bracket the package holds no mode, signal or descriptor.
//
// # Platforms
//
// Lines are edited on Linux, macOS, the BSDs, Solaris and the Windows console. Elsewhere a local device gives plain
// lines. A remote terminal works anywhere. docs/platforms.md says what has run where, and docs/terminals.md lists the
// sequences sent.
package term
