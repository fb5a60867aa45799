package main

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"
	"unsafe"

	"modernc.org/libc"
	sqlite "modernc.org/sqlite/lib"
)

// A database is a connection through SQLite's own API. The database/sql driver does not suit a console:
// it cannot interrupt a query after its first row, and it rewrites the text of DATE columns.
type database struct {
	mu     sync.Mutex // the completer runs in a goroutine of its own
	tls    *libc.TLS
	handle uintptr
}

type cell struct {
	text   string
	number bool
}

// A page is a part of a result, so that one without end fills the screen and not the memory.
type page struct {
	columns []string
	rows    [][]cell
}

const (
	pageRows    = 1000
	pointerSize = int(unsafe.Sizeof(uintptr(0)))
)

func open(path string) (*database, error) {
	name, err := libc.CString(path)
	if err != nil {
		return nil, err
	}
	db := &database{tls: libc.NewTLS()}
	out := db.tls.Alloc(pointerSize)
	err = db.check(sqlite.Xsqlite3_open(db.tls, name, out))
	db.handle = pointerAt(out)
	db.tls.Free(pointerSize)
	libc.Xfree(db.tls, name)
	if err == nil { // SQLite does not look at the file until it must
		_, err = db.query(context.Background(), "PRAGMA schema_version")
	}
	if err != nil {
		db.close()
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return db, nil
}

func (db *database) close() {
	db.mu.Lock()
	defer db.mu.Unlock()
	sqlite.Xsqlite3_close_v2(db.tls, db.handle)
	db.tls.Close()
	db.handle = 0
}

// query returns all the rows that a script yields.
func (db *database) query(ctx context.Context, script string) (rows [][]cell, err error) {
	err = db.run(ctx, script, func(p page) error {
		rows = append(rows, p.rows...)
		return nil
	})
	return rows, err
}

// run executes the statements of a script up to the first that fails, and gives their results to show.
func (db *database) run(ctx context.Context, script string, show func(page) error) error {
	db.mu.Lock()
	defer db.mu.Unlock()
	switch {
	case db.handle == 0:
		return errors.New("the database is closed")
	case strings.Contains(script, "\x00"):
		return errors.New("SQL cannot hold a NUL byte")
	}
	text, err := libc.CString(script)
	if err != nil {
		return err
	}
	defer libc.Xfree(db.tls, text)
	statement := db.tls.Alloc(2 * pointerSize)
	defer db.tls.Free(2 * pointerSize)
	tail := statement + uintptr(pointerSize)
	defer db.interruptWhenDone(ctx)()
	for rest := text; err == nil && rest < text+uintptr(len(script)); rest = pointerAt(tail) {
		err = ctx.Err()
		if err == nil {
			err = db.check(sqlite.Xsqlite3_prepare_v2(db.tls, db.handle, rest, -1, statement, tail))
		}
		if err == nil && pointerAt(statement) != 0 { // a comment compiles to nothing
			err = db.step(pointerAt(statement), show)
		}
	}
	return err
}

// compile returns what SQLite finds wrong with a statement, if anything, and at which byte or -1. It runs nothing.
func (db *database) compile(statement string) (message string, offset int) {
	db.mu.Lock()
	defer db.mu.Unlock()
	text, err := libc.CString(statement)
	if err != nil {
		return err.Error(), -1
	}
	defer libc.Xfree(db.tls, text)
	out := db.tls.Alloc(pointerSize)
	defer db.tls.Free(pointerSize)
	code := sqlite.Xsqlite3_prepare_v2(db.tls, db.handle, text, -1, out, 0)
	defer sqlite.Xsqlite3_finalize(db.tls, pointerAt(out))
	if code != sqlite.SQLITE_ERROR { // a locked file, say, is no error in the statement
		return "", -1
	}
	return db.check(code).Error(), int(sqlite.Xsqlite3_error_offset(db.tls, db.handle))
}

func (db *database) step(statement uintptr, show func(page) error) error {
	defer sqlite.Xsqlite3_finalize(db.tls, statement)
	code := sqlite.Xsqlite3_step(db.tls, statement)
	var columns []string
	for i := range sqlite.Xsqlite3_column_count(db.tls, statement) {
		columns = append(columns, libc.GoString(sqlite.Xsqlite3_column_name(db.tls, statement, i)))
	}
	for {
		p := page{columns: columns}
		for ; code == sqlite.SQLITE_ROW && len(p.rows) < pageRows; code = sqlite.Xsqlite3_step(db.tls, statement) {
			row := make([]cell, len(columns))
			for i := range row {
				row[i] = db.cell(statement, int32(i))
			}
			p.rows = append(p.rows, row)
		}
		if err := db.check(code); err != nil || columns == nil {
			return err
		}
		if err := show(p); err != nil || code == sqlite.SQLITE_DONE {
			return err
		}
	}
}

func (db *database) cell(statement uintptr, i int32) cell {
	kind := sqlite.Xsqlite3_column_type(db.tls, statement, i)
	data := sqlite.Xsqlite3_column_blob(db.tls, statement, i)
	if kind != sqlite.SQLITE_BLOB {
		data = sqlite.Xsqlite3_column_text(db.tls, statement, i)
	}
	text := string(libc.GoBytes(data, int(sqlite.Xsqlite3_column_bytes(db.tls, statement, i))))
	switch kind {
	case sqlite.SQLITE_NULL:
		text = "NULL"
	case sqlite.SQLITE_BLOB:
		text = fmt.Sprintf("x'%x'", text)
	}
	return cell{text, kind == sqlite.SQLITE_INTEGER || kind == sqlite.SQLITE_FLOAT}
}

// interruptWhenDone stops whatever runs once ctx has ended, until stop is called.
func (db *database) interruptWhenDone(ctx context.Context) (stop func()) {
	stopped, ended := make(chan struct{}), make(chan struct{})
	forget := context.AfterFunc(ctx, func() {
		defer close(ended)
		tls := libc.NewTLS()
		defer tls.Close()
		for { // SQLite forgets an interrupt that comes just before a statement starts
			sqlite.Xsqlite3_interrupt(tls, db.handle)
			select {
			case <-stopped:
				return
			case <-time.After(10 * time.Millisecond):
			}
		}
	})
	return func() {
		close(stopped)
		if !forget() {
			<-ended
		}
	}
}

func (db *database) check(code int32) error {
	switch {
	case code == sqlite.SQLITE_OK || code == sqlite.SQLITE_ROW || code == sqlite.SQLITE_DONE:
		return nil
	case code == sqlite.SQLITE_INTERRUPT:
		return context.Canceled
	case db.handle == 0:
		return errors.New(libc.GoString(sqlite.Xsqlite3_errstr(db.tls, code)))
	}
	return errors.New(libc.GoString(sqlite.Xsqlite3_errmsg(db.tls, db.handle)))
}

// endsStatement reports whether text ends in a semicolon that is outside any string, comment or trigger.
func endsStatement(text string) bool {
	c, err := libc.CString(strings.ReplaceAll(text, "\x00", " ") + "\n") // the newline ends a -- comment
	if err != nil {
		return true // running it will tell of the lack of memory
	}
	tls := libc.NewTLS()
	defer tls.Close()
	defer libc.Xfree(tls, c)
	return sqlite.Xsqlite3_complete(tls, c) != 0
}

// keywords is the set of SQLite's keywords, in upper case.
var keywords = sync.OnceValue(func() map[string]bool {
	tls := libc.NewTLS()
	defer tls.Close()
	name := tls.Alloc(2 * pointerSize)
	defer tls.Free(2 * pointerSize)
	length, set := name+uintptr(pointerSize), map[string]bool{}
	for i := range sqlite.Xsqlite3_keyword_count(tls) {
		sqlite.Xsqlite3_keyword_name(tls, i, name, length)
		n := binary.NativeEndian.Uint32(libc.GoBytes(length, 4))
		set[string(libc.GoBytes(pointerAt(name), int(n)))] = true
	}
	return set
})

func pointerAt(address uintptr) uintptr { return libc.AtomicLoadPUintptr(address) }
