//go:build !linux && !darwin && !freebsd

package history_test

// restrict has nothing to do here: only the tests of unix_test.go use restricted roles.
func restrict(string) error { return nil }
