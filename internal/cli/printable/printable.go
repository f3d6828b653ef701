// Package printable makes a user's text safe to show. It is apart from package
// cli so that the web page, which has no command line, need not link one.
package printable

import (
	"strconv"
	"strings"
	"unicode"
)

// Text escapes control characters, so that a file name cannot start a
// line of its own or speak to the terminal.
func Text(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return b.String()
}
