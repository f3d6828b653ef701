package cli

import (
	"strings"
	"testing"
	"time"
	"unicode/utf8"
)

func TestProgressFitsTheTerminalAndIsErased(t *testing.T) {
	for _, columns := range []int{12, 40, 80} {
		var screen strings.Builder
		advance, erase := progressBar(&screen, "9125 discriminants", 1<<40, func() int { return columns })
		time.Sleep(110 * time.Millisecond) // the bar is redrawn ten times a second
		advance(1 << 39)
		erase()
		advance(1)
		lines := strings.FieldsFunc(screen.String(), func(r rune) bool { return r == '\r' })
		for _, line := range lines {
			if utf8.RuneCountInString(line) >= columns {
				t.Errorf("%q does not fit %d columns", line, columns)
			}
		}
		if last := lines[len(lines)-1]; strings.TrimSpace(last) != "" || columns >= 40 && !strings.Contains(screen.String(), " 50%") {
			t.Errorf("in %d columns the bar is %q, want 50%% and then a blank", columns, &screen)
		}
	}
}

func TestNoProgressOffATerminal(t *testing.T) {
	var stderr strings.Builder
	advance, erase := Progress(&stderr, "files", 2)
	advance(1)
	erase()
	if stderr.Len() > 0 {
		t.Errorf("the error stream has %q", &stderr)
	}
}
