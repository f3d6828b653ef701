// Package bridge joins a Go program in a worker to the page that started it.
// ci/page/web/protocol.js describes the same messages from the other side.
package bridge

// A Request is one task.
type Request struct {
	Job   string
	Text  string // what was typed
	As    string // the flag of a convention of invariants, or empty
	Files []File
}

// A File is one that the reader gave, or one inside the page.
type File struct {
	Path  string // with slashes
	Bytes []byte
}

// A Handler does a task. It may report the fraction that is done. The page gets its result as JSON.
type Handler func(r Request, progress func(fraction float64)) (result any, err error)
