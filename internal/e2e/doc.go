// Package e2e holds the tests that use the library as an application does, through its public API and a terminal.
package e2e
