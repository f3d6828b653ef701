package formula

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Token is a number, a name or a symbol. Its Text is in one spelling, whichever was typed.
type Token struct {
	Kind Kind
	Text string
	Span
	Spaced, Newline bool // what stands before it
}

// A lexer is a place in a text. A copy of it looks ahead.
type lexer struct {
	source   string
	at, base int  // base is where the source starts in the whole text
	plain    bool // no comments, quotes or LaTeX, and each letter is a name
	operand  bool // the last token is on this line, and an operator could follow it
	midline  bool // there was a token on this line
	latex
}

var symbols = map[rune]string{
	'−': "-", '–': "-", '‐': "-", '‑': "-", '—': "-", '·': "*", '⋅': "*", '×': "*", '∗': "*", '∙': "*", '\u2062': "*",
	'÷': "/", '⁄': "/", '∕': "/", 'ˆ': "^", '⟨': "<", '⟩': ">", '≔': ":=",
}

var pairs = map[string]string{"**": "^", "==": "=", ":=": ":=", "[*": "[", "*]": "]"}

func (l *lexer) next() (t Token) {
	for {
		t.Start = l.base + l.at
		var length int
		t.Kind, t.Text, length = l.scan(l.source[l.at:])
		l.at += length
		if t.Kind != blank {
			t.End = l.base + l.at
			l.midline = true
			l.operand = t.Kind == Number || t.Kind == Name || t.Kind == superscript || t.Text == ")" || t.Text == "}"
			return t
		}
		if t.Spaced = true; t.Text == "\n" {
			t.Newline, l.midline = true, false
			l.operand = false
		}
	}
}

// scan returns the token at the start of s, and its length in s.
func (l *lexer) scan(s string) (kind Kind, text string, length int) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case s == "":
		return End, "", 0
	case isDigit(s[0]):
		return l.number(s)
	case r == '\n' || r == '\r' || r == '\u2028':
		return blank, "\n", size
	case unicode.IsSpace(r) || r == '\u200B' || r == '\u2060' || r == '\u2061' || r == '\uFEFF':
		return blank, "", size
	case r == utf8.RuneError || r == 0:
		return Bad, "not UTF-8 or UTF-16 text: save the file as UTF-8", size
	case r >= utf8.RuneSelf && strings.ContainsRune(raised, r):
		rest := strings.TrimLeft(s, raised)
		return superscript, lowered.Replace(s[:len(s)-len(rest)]), len(s) - len(rest)
	case r >= utf8.RuneSelf && symbols[r] != "":
		return Symbol, symbols[r], size
	case unicode.IsLetter(r) || r == '_' && !l.plain:
		return l.name(s)
	}
	if brace := strings.IndexRune("{}", r); l.plain && brace >= 0 {
		return Symbol, "()"[brace : brace+1], 1
	}
	if !l.plain {
		if kind, text, length = l.pasted(s, r); length > 0 {
			return kind, text, length
		}
	}
	if len(s) > 1 && (s[1] == '*' || s[1] == '=' || s[0] == '*') && pairs[s[:2]] != "" {
		return Symbol, pairs[s[:2]], 2
	}
	return Symbol, s[:size], size
}

const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"

var lowered = strings.NewReplacer("⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9", "⁻", "-",
	"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9", "ζ", "zeta", "_", "", "{", "", "}", "")

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

var (
	label   = regexp.MustCompile(`^[0-9]+\.[a-z]+[0-9]*(\.[0-9]+\.[0-9]+)?\b`)
	decimal = regexp.MustCompile(`^[0-9]+(\.[0-9]+([eE][-+]?[0-9]+)?|\.?[eE][-+]?[0-9]+)`)
	// Magma breaks a long number with a backslash at the end of the line.
	broken = regexp.MustCompile(`^[0-9]+(\\[ \t]*(\r\n?|\n)[ \t]*[0-9]+)*`)
)

func (l *lexer) number(s string) (kind Kind, text string, length int) {
	for length < len(s) && isDigit(s[length]) {
		length++
	}
	text = s[:length]
	if length < len(s) && strings.IndexByte(`.eE\`, s[length]) >= 0 {
		if m := decimal.FindString(s); m != "" {
			return Bad, "a decimal point or an exponent of ten is not exact: write a fraction such as 5/2, or 10^6", len(m)
		}
		if m := label.FindString(s); m != "" && !l.plain {
			return Label, m, len(m)
		}
		if m := broken.FindString(s); !l.plain {
			text, length = strings.Join(strings.Fields(strings.ReplaceAll(m, `\`, "")), ""), len(m)
		}
	}
	return Number, text, length
}

var (
	// A name may have a subscript, or be a generator or an attribute, such as Magma's K.1 and s`Model, or Sage's K.gen().
	longName = regexp.MustCompile(`^(\$\.[0-9]|[A-Z][A-Za-z]*\.([0-9]\b|gen\(\))|\w+(\x60\w+)+|_\w*|` +
		`[A-Za-z]+[0-9]+[A-Z][a-z]\w*|[A-Za-z]{2,}[0-9]+_?[a-z]{2}\w*|([A-Za-z]+|\pL)(_\{[-A-Za-z0-9,]+\}|_?[0-9₀-₉]+|_[A-Za-z][A-Za-z0-9_]*)?)`)
	// These letters are a product when they stand together, as in xy.
	factors = regexp.MustCompile(`^([aiwxyzXY][aiwxyzXYZ]+|Z[XY])$`)
)

// plainName returns the letters at the start of s, and the digits after them.
func plainName(s string) string {
	i := 0
	for i < len(s) && 'a' <= s[i]|0x20 && s[i]|0x20 <= 'z' {
		i++
	}
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	return s[:i]
}

func (l *lexer) name(s string) (kind Kind, text string, length int) {
	r, size := utf8.DecodeRuneInString(s)
	if alone := size == len(s) || s[size] <= '-' || s[size] == '^' || s[size] == ']'; !alone && !l.plain {
		if module, _, _ := strings.Cut(s[:min(len(s), 6)], "."); module == "sp" || module == "sympy" { // sp.sqrt(2)
			if rest := s[len(module):]; strings.HasPrefix(rest, ".") && startsWithLetter(rest[1:]) {
				kind, text, length = l.name(rest[1:])
				return kind, text, len(module) + 1 + length
			}
		}
		m := plainName(s)
		if next := s[len(m):]; next != "" && strings.IndexByte(" ()[],;:=+-*/^!", next[0]) < 0 { // else that is the name
			m = longName.FindString(s)
		}
		if len(m) > size && (strings.IndexByte("aiwxyzXYZ", m[0]) < 0 || !factors.MatchString(m[:min(len(m), 6)])) {
			return Name, subscripted(m), len(m)
		}
	}
	switch {
	case r == 'ω':
		return Name, "w", size
	case '𝑎' <= r && r <= '𝑧': // as copied from a typeset page
		return Name, string(r - '𝑎' + 'a'), size
	}
	return Name, s[:size], size
}

// subscripted writes I_2, I_{2} and I₂ as I2.
func subscripted(name string) string {
	if last, _ := utf8.DecodeLastRuneInString(name); unicode.IsLetter(last) || name[0] == '_' || last <= '9' && !strings.ContainsAny(name, "_ζ") {
		return name
	}
	return lowered.Replace(name)
}
