package main

import (
	"errors"
	"path/filepath"
	"strings"

	"github.com/readline/readline/history"
)

// A scope is the part of the history that was typed at one database. All databases share a file.
type scope string

const databaseLabel = "database"

func scopeOf(database string) scope {
	if database == "" {
		return "sample"
	}
	if path, err := filepath.Abs(database); err == nil && database != ":memory:" {
		return scope(path)
	}
	return scope(database)
}

func (s scope) labels() map[string]string { return map[string]string{databaseLabel: string(s)} }

// includes passes an entry without a label too, as one from before the file had records.
func (s scope) includes(r history.Record) bool {
	database, labelled := r.Labels[databaseLabel]
	return !labelled || database == string(s)
}

// didNotFail keeps a failed statement out of the suggestions. Up still brings it back, to be mended.
func didNotFail(r history.Record) bool { return r.Outcome != history.Failed }

// forget deletes every entry that holds text, such as a password, and so the .forget command too.
func (c console) forget(text string) error {
	if text == "" {
		return errors.New("usage: .forget TEXT")
	}
	return c.entries.ForgetFunc(func(r history.Record) bool { return strings.Contains(r.Text, text) })
}
