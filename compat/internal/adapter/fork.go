package adapter

// A Fork is how a fork of chzyer/readline differs from it, for a package that is built on compat/chzyer.
type Fork struct {
	// Defaults are init-file lines that follow those of compat/chzyer.
	Defaults string
	// Keys are the keys that the filter and the Listener know by other runes.
	Keys []NamedKey
	// SkipsLastKey keeps from the Listener the key that ends a read.
	SkipsLastKey bool
	// SharesHistory has a Config take over the history of the one before it.
	SharesHistory bool
	// Rows gives the height of a terminal that cannot be asked.
	Rows func() int
}

// A NamedKey is a sequence that a filter and a Listener know by a rune.
type NamedKey struct {
	Rune      rune
	Sequences []string
	Command   string // for a negative Rune, whose sequence may mean something else in vi
}
