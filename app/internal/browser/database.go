package browser

import (
	"errors"
	"fmt"
	"strings"
	"sync"
)

// Table is an object store of the app's IndexedDB database. Its keys and its
// values are strings. Its methods block.
//
// go-indexeddb has no getAll, and a cursor costs a round trip for each row, so
// this speaks to IndexedDB itself.
type Table string

// The tables.
const (
	Runs    Table = "runs"
	Entries Table = "entries"
)

const databaseName = "snug"

// ErrFull means that the browser has no more room for the app.
var ErrFull = errors.New("the phone's storage is full")

var database struct {
	sync.Mutex
	connection value
}

// finish blocks until a request or a transaction sends one of two events.
func (v value) finish(success, failure string) error {
	if v.err != nil {
		return v.err
	}
	done := make(chan bool, 2)
	for event, ok := range map[string]bool{success: true, failure: false} {
		listener, release := callback(func(value) { done <- ok })
		defer release()
		v.set("on"+event, listener)
		defer v.set("on"+event, nil)
	}
	if <-done {
		return nil
	}
	if name := v.get("error").get("name").text(); name == "QuotaExceededError" {
		return ErrFull
	}
	return errorOf(v.get("error"))
}

func connect() value {
	database.Lock()
	defer database.Unlock()
	if database.connection.truthy() {
		return database.connection
	}
	// With no version given, a database that a newer Snug has upgraded opens as it is.
	request := global().guarded("indexedDB").call("open", databaseName)
	create, release := callback(func(value) {
		for _, table := range []Table{Runs, Entries} {
			request.get("result").call("createObjectStore", string(table))
		}
	})
	defer release()
	request.set("onupgradeneeded", create)
	if err := request.finish("success", "error"); err != nil {
		return value{err: fmt.Errorf("the browser blocks storage (%w)", err)}
	}
	connection := request.get("result")
	connection.on("versionchange", func(value) { connection.call("close") })
	database.connection = connection
	return connection
}

func (t Table) transact(mode string, work func(store value) value) (value, error) {
	begin := func() value { return connect().call("transaction", string(t), mode, object{"durability": "strict"}) }
	transaction := begin()
	if transaction.err != nil {
		// The browser closes an idle connection, and one whose data is cleared.
		database.connection = value{}
		transaction = begin()
	}
	last := work(transaction.call("objectStore", string(t)))
	if last.err != nil {
		transaction.call("abort")
		return last, last.err
	}
	return last, transaction.finish("complete", "abort")
}

// All returns every value, in the order of the keys. A value that is no string
// is returned as JSON.
func (t Table) All() ([]string, error) {
	request, err := t.transact("readonly", func(store value) value { return store.call("getAll") })
	if err != nil {
		return nil, err
	}
	// One long string crosses into Go far faster than many short ones.
	joined := boot().call("joinRows", request.get("result"))
	if text := joined.text(); text != "" {
		return strings.Split(text, "\x00"), nil
	}
	return nil, joined.err
}

// Row is a key and its value.
type Row struct{ Key, Value string }

// Put writes all of its rows, or none. They are on disk when it returns.
func (t Table) Put(rows ...Row) error {
	return t.write(func(store value) value {
		for _, row := range rows {
			if request := store.call("put", row.Value, row.Key); request.err != nil {
				return request
			}
		}
		return store
	})
}

// Delete removes a row.
func (t Table) Delete(key string) error {
	return t.write(func(store value) value { return store.call("delete", key) })
}

func (t Table) write(work func(store value) value) error {
	_, err := t.transact("readwrite", work)
	if err == nil {
		channel().call("postMessage", string(t))
	}
	return err
}

var channel = sync.OnceValue(func() value { return global().get("BroadcastChannel").construct(databaseName) })

// OnChange calls f when another tab has written to the table.
func (t Table) OnChange(f func()) {
	channel().on("message", func(event value) {
		if event.get("data").text() == string(t) {
			f()
		}
	})
}

// Persist asks the browser not to evict the app's data, and reports whether it
// agrees. It blocks.
func Persist() bool { return navigator().get("storage").call("persist").await().truthy() }
