package strict

import (
	"strings"
	"testing"
)

func TestByteOrderMarkOnlyAtTheStart(t *testing.T) {
	if text, err := Text([]byte("\uFEFFa: 1\n")); err != nil || string(text) != "a: 1\n" {
		t.Errorf("a mark at the start gives %q, %v", text, err)
	}
	if _, err := Text([]byte("a: 1\n# \uFEFF\nb: 2\n")); err == nil || !strings.Contains(err.Error(), "line 2: U+FEFF") {
		t.Errorf("a mark in a comment gives %v", err)
	}
}
