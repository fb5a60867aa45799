package term

import "os"

// Files returns the input and the output for a child process to inherit, if they are files on this machine.
func (t *Terminal) Files() (in, out *os.File, ok bool) {
	in, isFile := t.in.(*os.File)
	out, ok = t.out.w.(*os.File)
	return in, out, ok && isFile && !t.remote
}

// TakeHeld gives up waiting for the rest of a key, and returns the held bytes as keys of one character each.
func (t *Terminal) TakeHeld() (keys []string) {
	for t.decoder.flush(); t.decoder.flushed > 0; {
		key, _ := t.decoder.nextKey()
		keys = append(keys, key)
	}
	return keys
}
