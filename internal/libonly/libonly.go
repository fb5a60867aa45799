// Package libonly holds the types that mark a method of a public package as the library's own. A signature that
// names one is not part of the API.
package libonly

type (
	// A Variable is the name of an init file's variable.
	Variable string
	// A Warning tells of something amiss that has stopped nothing.
	Warning error
	// A Length counts bytes.
	Length int
)

// CursorReport is the term.EventKind that says that the terminal has answered a query for the cursor's place.
// Only a session makes such a query, so no application meets it.
const CursorReport = 11
