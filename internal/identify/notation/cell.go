package notation

import (
	"regexp"
	"strings"
)

// The separators, the least likely to be anything else first. The row of a list has commas, inside its brackets.
const (
	separators   = "\t[|&;,_: "
	listed, wide = '[', '_' // the second is two or more spaces
)

// A cell is a part of a line, without the spaces and quotes around it.
type cell struct {
	text string
	at   int
}

// split divides a line at the separators outside brackets and quotes. Unlike encoding/csv it keeps
// [f, h] together, which people do not quote, and says where each cell stands.
func split(line string, separator byte) (cells []cell) {
	from, depth, quote, inList := 0, 0, byte(0), separator == listed
	if inList {
		line, from = strings.TrimRight(line, " \t,;\\"), len(line)-len(strings.TrimLeft(line, " \t"))
		if from+2 > len(line) || strings.IndexByte("[(<{", line[from]) < 0 || strings.IndexByte("])>}", line[len(line)-1]) < 0 {
			return nil
		}
		line, from, separator = strings.TrimSuffix(line[:len(line)-1], "*"), from+1, ','
		if strings.HasPrefix(line[from:], "*") {
			from++
		}
	} else if separator == '&' {
		line, _, _ = strings.Cut(line, `\\`)
	}
	for i := from; i <= len(line); i++ {
		switch b := byteAt(line, i); {
		case i < len(line) && quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '"' || b == '\'' && strings.TrimSpace(line[from:i]) == "":
			quote = b
		case b == '[' && byteAt(line, i-1) == '\x1b': // a terminal's colour
		case b == '(' || b == '[' || b == '{':
			depth++
		case b == ')' || b == ']' || b == '}':
			if depth--; depth < 0 && inList {
				return nil
			}
		case i == len(line) || (depth <= 0 || separator == '\t') && divides(line, i, separator):
			text := strings.TrimSpace(line[from:i])
			c := cell{text, from + strings.Index(line[from:i], text)}
			if n := len(text); n > 1 && (text[0] == '"' || text[0] == '\'') && text[n-1] == text[0] {
				c = cell{text[1 : n-1], c.at + 1}
			}
			if from = i + 1; text != "" || separator != ' ' && separator != wide {
				cells = append(cells, c)
			}
		}
	}
	return cells
}

func byteAt(s string, i int) byte {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i]
}

// divides reports whether a separator stands at i. Spaces next to an operator are none.
func divides(line string, i int, separator byte) bool {
	if separator != ' ' && separator != wide {
		return line[i] == separator && byteAt(line, i-1) != '\\'
	}
	if line[i] != ' ' || byteAt(line, i-1) == ' ' || separator == wide && byteAt(line, i+1) != ' ' {
		return false
	}
	rest := strings.TrimLeft(line[i:], " ")
	signed := separator == wide && len(rest) > 1 && rest[0] == '-' && rest[1] != ' '
	return strings.IndexByte("+-*/^=,", byteAt(line, i-1)) < 0 && (signed || strings.IndexByte("+-*/^=", byteAt(rest, 0)) < 0)
}

var (
	polynomialText = regexp.MustCompile(`(^|[^\pL_])[a-zXYT𝑥𝑦](_?[0-9])? ?(\^|\*\*|[²³⁴⁵⁶])|[-+*(] ?[0-9]*x\b|\b[0-9]*x ?[-+*]`)
	curveText      = regexp.MustCompile(`\pL(_?[0-9])?(\^\{?|\*\*)[56]|[⁵⁶]|[yY𝑦](\^\{?2|\*\*2|²)|\[([^][,]*[0-9][^][,]*,){5}`)
	makesCurves    = regexp.MustCompile(`[hH]yperelliptic_?[cC]urve|genus2(red|igusa)`)
)

// hasPolynomial and mayBeCurve judge a text by its looks, readable or not.
func hasPolynomial(text string) bool {
	return strings.Contains(text, "x^") || strings.ContainsAny(text, "^*+-(²³⁴⁵⁶") && polynomialText.MatchString(text)
}

func mayBeCurve(text string) bool {
	return strings.Contains(text, "x^6") || strings.Contains(text, "x^5") || curveText.MatchString(text)
}

// What a cell may hold, by its looks.
const (
	noCurve          = iota
	someCoefficients // as many numbers as f has
	onePolynomial
	aWholeCurve
)

func rank(text string) int {
	switch commas := strings.Count(text, ","); {
	case len(text) < 3:
	case text[0] == '[' && strings.Count(text, "[") == 3 && commas >= 4 && strings.HasPrefix(strings.TrimLeft(text[1:], "* "), "["):
		return aWholeCurve
	case strings.Contains(text, "urve("), commas > 0 && isOneOf(text[:1], "[(<") && isOneOf(text[len(text)-1:], "])>") && hasPolynomial(text):
		return aWholeCurve
	case strings.Contains(text, "=") && hasPolynomial(text) && (strings.ContainsAny(text, "xX𝑥") || strings.HasPrefix(text[1:], "^2 =") && mayBeCurve(text)):
		return aWholeCurve
	case hasPolynomial(text) || strings.HasPrefix(text, "Pol") && commas > 4:
		return onePolynomial
	case text[0] == '[' && strings.Count(text, "[") == 1 && (commas == 5 || commas == 6):
		return someCoefficients
	}
	return noCurve
}
