package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
)

const listTables = `SELECT name, type, ncol AS columns FROM pragma_table_list
	WHERE name NOT LIKE 'sqlite\_%' ESCAPE '\' AND type != 'shadow' ORDER BY name`

// beforeTable are the keywords that the name of a table follows.
var beforeTable = []string{"FROM", "JOIN", "INTO", "UPDATE", "TABLE", "VIEW"}

// complete offers what can stand at the cursor. It asks for the schema each time, so it is never out of date.
func (db *database) complete(ctx context.Context, req completion.Request) (completion.Result, error) {
	if isDotCommand(req.Text) {
		return req.Select(dotCommands...), nil
	}
	at := locate(req.Text, req.Point)
	if at.word.kind != name && at.word.kind != keyword {
		return completion.Result{}, nil
	}
	tables, err := db.query(ctx, listTables)
	if err != nil {
		return completion.Result{}, err
	}
	req.Word = token{text: req.Text[at.word.start:req.Point]}.identifier()
	result := completion.Result{Start: at.word.start, End: req.Point, Ordered: true}
	offer := func(identifier, group, description string, doc *completion.Doc) {
		if req.Matches(identifier) {
			result.Candidates = append(result.Candidates, completion.Candidate{Text: quote(identifier), Group: group, Description: description, Doc: doc})
		}
	}
	previous := strings.ToUpper(at.before(1).text)
	wantsTable := slices.Contains(beforeTable, previous)
	if !wantsTable && previous != "" {
		for _, table := range at.inScope(tables) {
			// A view whose table is gone fails here, and must not hide the others.
			columns, _ := db.query(ctx, fmt.Sprintf("PRAGMA table_xinfo(%s)", quote(table)))
			for _, column := range columns {
				offer(column[1].text, "columns of "+table, describeColumn(column), nil)
			}
		}
	}
	if previous != "." && previous != "" {
		for _, table := range tables {
			offer(table[0].text, "tables", fmt.Sprintf("%s, %s columns", table[1].text, table[2].text), db.columnsOf(table[0].text))
		}
	}
	if previous == "" || req.Word != "" && previous != "." && !wantsTable && len(result.Candidates) == 0 {
		result.Candidates, result.Ordered = keywordsLike(req.Word), false
	}
	return result, nil
}

// columnsOf returns a table's documentation, which is read only if the table is selected in the menu.
func (db *database) columnsOf(table string) *completion.Doc {
	return &completion.Doc{Fetch: func(ctx context.Context) (string, error) {
		columns, err := db.query(ctx, fmt.Sprintf("PRAGMA table_xinfo(%s)", quote(table)))
		var doc strings.Builder
		for _, column := range columns {
			fmt.Fprintln(&doc, quote(column[1].text), describeColumn(column))
		}
		return doc.String(), err
	}}
}

// describeColumn is given a row of table_xinfo: cid, name, type, notnull, dflt_value, pk.
func describeColumn(row []cell) string {
	text := strings.ToLower(row[2].text)
	if row[5].text != "0" {
		text += ", primary key"
	} else if row[3].text != "0" {
		text += ", not null"
	}
	return strings.TrimPrefix(text, ", ")
}

// keywordsLike follows the case in which word was begun.
func keywordsLike(word string) (found []completion.Candidate) {
	for k := range keywords() {
		if strings.HasPrefix(k, strings.ToUpper(word)) {
			if word != strings.ToUpper(word) {
				k = strings.ToLower(k)
			}
			found = append(found, completion.Candidate{Text: k, Group: "keywords"})
		}
	}
	return found
}

// A place is where the cursor stands in its statement.
type place struct {
	word        token // the one being typed, which may be an empty name
	left, right []token
}

func locate(text string, point int) place {
	at := place{word: token{kind: name, start: point}}
	for t := range tokens(text) {
		closedComment := t.kind == comment && !t.open && t.end() == point
		switch {
		case t.start < point && point <= t.end() && t.kind != punctuation && !closedComment:
			at.word = t
		case t.kind == comment:
		case t.text == ";" && t.start < point:
			at.left = nil
		case t.text == ";":
			return at
		case t.start < point:
			at.left = append(at.left, t)
		default:
			at.right = append(at.right, t)
		}
	}
	return at
}

// before returns the nth token before the word, if there is one.
func (p place) before(n int) token {
	if n > len(p.left) {
		return token{}
	}
	return p.left[len(p.left)-n]
}

// inScope returns the tables whose columns fit: the one before a dot, or those that the statement names, or all.
func (p place) inScope(tables [][]cell) []string {
	statement := slices.Concat(p.left, p.right)
	qualified, qualifier := p.before(1).text == ".", p.before(2).identifier()
	var all, named []string
	for _, row := range tables {
		table := row[0].text
		all = append(all, table)
		for i, t := range statement {
			if t.kind != name || !strings.EqualFold(t.identifier(), table) {
				continue
			}
			if !qualified || strings.EqualFold(qualifier, table) || strings.EqualFold(qualifier, alias(statement[i+1:])) {
				named = append(named, table)
				break
			}
		}
	}
	if named == nil && !qualified {
		return all
	}
	return named
}

// alias returns the name that the tokens after a table give it.
func alias(after []token) string {
	if len(after) > 0 && strings.EqualFold(after[0].text, "AS") {
		after = after[1:]
	}
	if len(after) > 0 && after[0].kind == name {
		return after[0].identifier()
	}
	return ""
}
