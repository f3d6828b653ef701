package strict

import (
	"errors"
	"fmt"
	"io/fs"
)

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
