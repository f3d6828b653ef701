package strict

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// Text decodes UTF-8 or UTF-16 to UTF-8 with LF line ends and no byte-order mark.
// It refuses the characters with which a file can show one thing and hold another.
func Text(data []byte) ([]byte, error) {
	if len(data) >= 2 && (data[0] == 0xFF || data[1] == 0) {
		data = fromUTF16(data, binary.LittleEndian)
	} else if len(data) >= 2 && (data[0] == 0xFE || data[0] == 0) {
		data = fromUTF16(data, binary.BigEndian)
	}
	data = withLF(bytes.TrimPrefix(data, []byte("\uFEFF")))
	for i := 0; i < len(data); i++ {
		if c := data[i]; ' ' <= c && c <= '~' || c == '\n' || c == '\t' {
			continue
		}
		r, size := utf8.DecodeRune(data[i:])
		if cause := forbidden(r, size); cause != "" {
			return nil, &Error{Line: 1 + breaks(data[:i]), Cause: cause}
		}
		i += size - 1
	}
	return data, nil
}

// forbidden says why a character of that many bytes is refused, if it is.
func forbidden(r rune, size int) string {
	switch {
	case r == 0 || r == utf8.RuneError && size == 1:
		return "not UTF-8 or UTF-16 text: save the file as UTF-8"
	case r == '\uFEFF': // at a refill of its buffer, yaml.v3 drops the first character of the lines after one
		return "U+FEFF, a byte-order mark, is allowed only at the start of a file"
	case r == '\u0085' || r == '\u2028' || r == '\u2029':
		return fmt.Sprintf("%U ends a line in YAML 1.1 but not in YAML 1.2", r)
	case '\u202A' <= r && r <= '\u202E' || '\u2066' <= r && r <= '\u2069':
		return fmt.Sprintf("%U overrides the direction of text, so the file may not hold what it shows", r)
	case unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF:
		return fmt.Sprintf("%U is not a printable character", r)
	}
	return ""
}

func breaks(text []byte) int { return bytes.Count(text, []byte("\n")) }

func withLF(data []byte) []byte {
	if bytes.IndexByte(data, '\r') < 0 {
		return data
	}
	data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")) // a copy
	for i, c := range data {
		if c == '\r' {
			data[i] = '\n'
		}
	}
	return data
}

// fromUTF16 ends its result with a zero byte at the first thing that it cannot decode.
func fromUTF16(data []byte, order binary.ByteOrder) []byte {
	text := make([]byte, 0, len(data)/2+16)
	for ; len(data) >= 2; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			if len(data) < 4 || utf16.DecodeRune(r, rune(order.Uint16(data[2:]))) == utf8.RuneError {
				break
			}
			r, data = utf16.DecodeRune(r, rune(order.Uint16(data[2:]))), data[2:]
		}
		text = utf8.AppendRune(text, r)
	}
	if len(data) > 0 {
		text = append(text, 0)
	}
	return text
}
