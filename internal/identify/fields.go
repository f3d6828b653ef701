package identify

import "fmt"

// A field is one line of an answer.
type field struct {
	name  string
	value any
}

// appendFields appends "name: value" lines.
func appendFields(b []byte, fields ...field) []byte {
	for _, f := range fields {
		b = fmt.Appendf(b, "%s: %v\n", f.name, f.value)
	}
	return b
}
