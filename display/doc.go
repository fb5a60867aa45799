// Package display draws a view.View. It lays the view out as a frame of cells, and sends the terminal the difference
// from the last frame. It never reads from the terminal.
//
// An application that reads lines with readline.Editor needs nothing here. One that draws a prompt of its own makes a
// [Painter] with [New], gives it the size with Resize, calls Paint for each change and Finish at the end, and sends the
// result with Flush.
//
// Geometry, Keep, Reflow and Render are for the library alone. They take or return internal types, and may change.
package display
