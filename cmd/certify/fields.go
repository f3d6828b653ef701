package main

import (
	"fmt"
	"io"
)

// A field is one line of an answer.
type field struct {
	name  string
	value any
}

// printFields writes "name: value" lines. Package cli reports a failed write.
func printFields(to io.Writer, fields ...field) {
	var text []byte
	for _, f := range fields {
		text = fmt.Appendf(text, "%s: %v\n", f.name, f.value)
	}
	fmt.Fprintf(to, "%s", text)
}
