package pattern

import "errors"

// Glob reads a shell's pattern, which matches anywhere in a text unless ^ comes first. A [ that is never closed is itself.
func Glob(glob string, ignoreCase bool) (*Pattern, error) {
	r := &reader{rest: glob, ignoreCase: ignoreCase, shell: true}
	var program []step
	if r.skip("^") {
		program = append(program, place(atStart))
	}
	for r.rest != "" {
		steps, literal, err := r.globPart()
		if err != nil {
			return nil, err
		}
		program = append(program, steps...)
		r.noteLiteral(literal)
	}
	return newPattern(program, r.needed), nil
}

func (r *reader) globPart() (steps []step, literal string, err error) {
	start := r.rest
	switch {
	case r.skip("*"):
		return anyNumber([]step{{takes: anyRune}}, false), "", nil
	case r.skip("?"):
		return []step{{takes: anyRune}}, "", nil
	case r.skip("["):
		class, err := r.class()
		if !errors.Is(err, errOpenClass) {
			return []step{class}, "", err
		}
		r.rest = start
	}
	return r.single()
}

// single reads a character that stands for itself, or a class that a backslash names.
func (r *reader) single() (steps []step, literal string, err error) {
	set, err := r.character()
	if isOne(set) {
		literal = set[:len(set)/2]
	}
	return []step{r.taking(set, false)}, literal, err
}
