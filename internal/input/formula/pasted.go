package formula

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// pasted scans what a plain formula cannot have: comments, quotes and LaTeX. The
// length is 0 if s, which starts with r, starts with none of these.
func (l *lexer) pasted(s string, r rune) (kind Kind, text string, length int) {
	if closer := CommentCloser(s); closer != "" {
		if end := strings.Index(s[2:], closer); end >= 0 {
			return blank, "", 2 + end + len(closer)
		}
		return Bad, "a comment is never closed by " + closer, len(s)
	}
	switch r {
	case '#':
		if !l.midline || !count.MatchString(s) || strings.HasSuffix(strings.TrimRight(l.source[:l.at], " "), ";") {
			return comment(s)
		}
	case '%': // gp numbers its results as %1
		if m := maxima.FindString(s); m != "" {
			return Name, m[1:], len(m)
		}
		if !l.midline && (len(s) == 1 || !isDigit(s[1])) && !magic.MatchString(s) {
			return comment(s)
		}
	case '/':
		return l.slash(s)
	case '\\':
		return l.backslash(s)
	case '"', '\'', '“', '‘', '„':
		return l.quoted(s, r)
	case '$':
		if len(s) > 2 && s[1] == '.' && isDigit(s[2]) {
			return Name, s[:3], 3
		}
		return blank, "\n", 1 // like the end of a line, it keeps two formulas from being a product
	case '`':
		if fence.MatchString(s) && !l.midline {
			return comment(s)
		}
		return blank, "", 1
	case '~': // after a bracket, gp's transpose
		if !strings.HasSuffix(l.source[:l.at], "]") {
			return blank, "", 1
		}
	case '&', '{', '}':
		return l.layout(r)
	}
	return End, "", 0
}

// CommentCloser returns what ends the comment at the start of s, if it is one that can have many lines.
func CommentCloser(s string) string {
	switch {
	case len(s) < 2 || s[1] != '*' && s[1] != '=' && s[1] != s[0]:
	case s[:2] == "/*":
		return "*/"
	case strings.HasPrefix(s, "(* "):
		return "*)"
	case s == "#=" || strings.HasPrefix(s, "#= ") || strings.HasPrefix(s, "#=\n"):
		return "=#"
	case strings.HasPrefix(s, `"""`) || strings.HasPrefix(s, "'''"):
		return s[:3]
	}
	return ""
}

// count matches Magma's #L in a statement.
var count = regexp.MustCompile(`^#[\pL\[(][^\r\n]*(;|\bdo\b|\bthen\b)`)

// magic matches the commands of Sage's prompt that run code.
var magic = regexp.MustCompile(`^%(run|time|load|attach)`)

var maxima = regexp.MustCompile(`^%(i|pi|e)\b`)

var fence = regexp.MustCompile("^```[a-z]*[ \t]*([\r\n]|$)")

func comment(s string) (kind Kind, text string, length int) {
	if length = strings.IndexAny(s, "\r\n\u2028"); length < 0 {
		length = len(s)
	}
	return blank, "", length
}

// goesOn matches the text after // or \\ if it could be more of the formula.
var goesOn = regexp.MustCompile(`^..[ \t]*([0-9(√&\\{]|[-+−][ \t]*([0-9(√\\]|[a-z]\b)|(sqrt|[xyw])\b)`)

// slash tells Oscar's fractions, such as 1//4, from Magma's comments.
func (l *lexer) slash(s string) (kind Kind, text string, length int) {
	switch {
	case !strings.HasPrefix(s, "//"):
		return End, "", 0
	case !l.operand:
		return comment(s)
	}
	before, _ := utf8.DecodeLastRuneInString(l.source[:l.at])
	tight := !unicode.IsSpace(before) && len(s) > 2 && s[2] > ' '
	switch more := goesOn.MatchString(s); {
	case more && tight:
		return Symbol, "/", 2
	case more || tight && oneLetter.MatchString(s[2:]) || divisor.MatchString(s[2:]):
		return Bad, "// is ambiguous: in Oscar it divides, and in Magma it starts a comment; write / or #", 2
	}
	return comment(s)
}

var oneLetter = regexp.MustCompile(`^\pL($|[^\pL0-9 ])`)

// divisor matches the rest of Sage's f //= g and f // g.
var divisor = regexp.MustCompile(`^(=[^=]|[ \t]*([a-z]{1,2}[0-9]?[ \t]*($|[\r\n;)*^])|gcd\())`)

var closingQuotes = map[rune]string{'"': `"`, '\'': "'", '“': "”", '‘': "’", '„': "“"}

func (l *lexer) quoted(s string, open rune) (kind Kind, text string, length int) {
	size, closing := utf8.RuneLen(open), closingQuotes[open]
	end := size + strings.IndexAny(s[size:], closing+"\r\n")
	for open == '"' && end > size && s[end-1:end+1] == `\"` && strings.Contains(s[end+1:], closing) {
		end += 1 + strings.IndexAny(s[end+1:], closing+"\r\n")
	}
	closed := end >= size && strings.HasPrefix(s[end:], closing)
	if open == '\'' && !l.operand && startsWithLetter(s[size:]) && (!closed || startsWithLetter(s[end+1:])) {
		return blank, "", size // gp's 'x is the variable x
	}
	if !closed {
		_, _, length = comment(s)
		return Bad, fmt.Sprintf("a quote is never closed by %s", closing), length
	}
	return Quoted, s[size:end], end + len(closing)
}

func startsWithLetter(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLetter(r)
}
