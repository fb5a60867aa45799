// Package hidden lets the library's packages pass each other a value on an exported type without adding a name
// to the API. The type embeds a Field under an unexported alias, and only importers of this package can reach it.
package hidden

// A Field holds the value.
type Field[T any] struct{ value T }

func (f *Field[T]) hiddenValue() *T { return &f.value }

// Of returns the value of the Field that owner embeds.
func Of[T any](owner interface{ hiddenValue() *T }) *T { return owner.hiddenValue() }
