package conformance

import "slices"

// A family is a kind of generated case.
type family struct {
	name  string
	build func(*generator)
}

// A suite is a set of families with one row of agreement. Its targets are the least percentages of cases that must
// return the same lines, and show the same screen after every key.
type suite struct {
	name                 string
	minLines, minScreens float64
	families             []family
}

// Published figures rest on what these generate, so add a family rather than change one.
var suites = []suite{
	{"basic", 99.5, 98, []family{
		{"emacs", (*generator).emacs}, {"history", (*generator).history}, {"vi", (*generator).vi},
		{"vi-history", (*generator).viHistory}, {"words", (*generator).words}, {"files", (*generator).files},
		{"display", (*generator).display}, {"bindings", (*generator).bindings},
	}},
	{"broad", 97, 93, []family{
		{"shell", (*generator).shell}, {"sql", (*generator).sql}, {"arguments", (*generator).arguments},
		{"macros", (*generator).macros}, {"isearch", (*generator).isearch}, {"line-search", (*generator).lineSearch},
		{"vi-lines", (*generator).viLines}, {"odd-history", (*generator).oddHistory}, {"pastes", (*generator).pastes},
		{"menus", (*generator).menus},
	}},
}

// Suites returns the names that stand for several families in [Generate].
func Suites() (names []string) {
	for _, s := range suites {
		names = append(names, s.name)
	}
	return names
}

// Families returns the names of the kinds of case that [Generate] knows.
func Families() (names []string) {
	for _, f := range familiesNamed(Suites()...) {
		names = append(names, f.name)
	}
	return names
}

// familiesNamed returns the families that are among names, or whose suite is.
func familiesNamed(names ...string) (found []family) {
	for _, s := range suites {
		for _, f := range s.families {
			if slices.Contains(names, s.name) || slices.Contains(names, f.name) {
				found = append(found, f)
			}
		}
	}
	return found
}

// suiteOf returns the index of a family's suite. Cases of no known family are held to the first, which is the strictest.
func suiteOf(name string) int {
	return max(0, slices.IndexFunc(suites, func(s suite) bool {
		return slices.ContainsFunc(s.families, func(f family) bool { return f.name == name })
	}))
}
