package readline

// SevenBit tells the scripts of a mode that no emulator can show.
func (e *Editor) SevenBit() bool { return e.modes().SevenBit }
