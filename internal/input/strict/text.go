package strict

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"unicode/utf16"
	"unicode/utf8"
)

// Text decodes UTF-8 or UTF-16 to UTF-8 with LF line ends and no byte-order mark.
func Text(data []byte) ([]byte, error) {
	if len(data) >= 2 && (data[0] == 0xFF || data[1] == 0) {
		data = fromUTF16(data, binary.LittleEndian)
	} else if len(data) >= 2 && (data[0] == 0xFE || data[0] == 0) {
		data = fromUTF16(data, binary.BigEndian)
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if bytes.ContainsRune(data, '\r') {
		data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	line := 1
	for rest := data; len(rest) > 0; {
		r, size := utf8.DecodeRune(rest)
		switch r {
		case '\n':
			line++
		case utf8.RuneError, 0:
			return nil, &Error{Line: line, Cause: "not UTF-8 or UTF-16 text: save the file as UTF-8"}
		case '\uFEFF': // at a refill of its buffer, yaml.v3 drops the first character of the lines after one
			return nil, &Error{Line: line, Cause: "U+FEFF, a byte-order mark, is allowed only at the start of a file"}
		case '\u0085', '\u2028', '\u2029':
			return nil, &Error{Line: line, Cause: fmt.Sprintf("%U ends a line in YAML 1.1 but not in YAML 1.2", r)}
		}
		rest = rest[size:]
	}
	return data, nil
}

// fromUTF16 turns what it cannot decode into utf8.RuneError.
func fromUTF16(data []byte, order binary.ByteOrder) []byte {
	units := make([]uint16, 0, len(data)/2+1)
	for ; len(data) >= 2; data = data[2:] {
		units = append(units, order.Uint16(data))
	}
	if len(data) > 0 {
		units = append(units, utf8.RuneError)
	}
	return []byte(string(utf16.Decode(units)))
}

// An Error says where input is unreadable, and why. Line is 0 if no one line is at fault.
type Error struct {
	File  string
	Line  int
	Cause string
}

func (e *Error) Error() string {
	switch {
	case e.File == "":
		return fmt.Sprintf("line %d: %s", e.Line, e.Cause)
	case e.Line == 0:
		return fmt.Sprintf("%s: %s", e.File, e.Cause)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause)
}

// InFile returns err as an *Error in the named file, or nil if err is nil.
func InFile(name string, err error) error {
	var placed *Error
	var system *fs.PathError
	switch {
	case err == nil:
		return nil
	case errors.As(err, &placed):
		return &Error{File: name, Line: placed.Line, Cause: placed.Cause}
	case errors.As(err, &system):
		err = system.Err
	}
	return &Error{File: name, Cause: err.Error()}
}
