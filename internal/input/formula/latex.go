package formula

import (
	"regexp"
	"strings"
)

// latex is what the lexer must remember of LaTeX.
type latex struct {
	inMatrix, inDisplay bool   // there \\ and & divide entries, or are only layout
	fonts               uint64 // a bit for each open brace, the last lowest: 1 if it is that of a \text{…}
}

var (
	command     = regexp.MustCompile(`^\\([A-Za-z]+|[^A-Za-z]|$)`)
	environment = regexp.MustCompile(`^\\(begin|end)\s*\{([A-Za-z]+)\*?\}`)
	columns     = regexp.MustCompile(`^\s*\{[lcr| ]*\}`)
	font        = regexp.MustCompile(`^\\(text|textrm|mbox|mathrm|mathit|mathbb|mathbf|mathcal|Bold|operatorname|boxed|(text)?color\{\w+\})\s*\{`)
	tag         = regexp.MustCompile(`^\\(tag|label|color)\{[^{}]*\}`)
	colored     = regexp.MustCompile(`^\{\s*\\color\{\w+\}`)
	greek       = regexp.MustCompile(`^\\zeta_(\{[0-9]+\}|[0-9])`)

	takesArgument = regexp.MustCompile(`([\]}^_]|frac|sqrt|bar|overline)\s*$`)

	// These commands are only layout.
	spacing = regexp.MustCompile(`^([,;:!()\[\]\s]?|left|right|[bB]igg?[lr]?|q?quad|(display|text)style|nonumber|notag|allowbreak)$`)

	commandSymbols = map[string]string{
		"cdot": "*", "times": "*", "*": "*", "div": "/", "sqrt": `\sqrt`, "frac": `\frac`, "dfrac": `\frac`, "tfrac": `\frac`, "over": `\over`,
		"bar": `\bar`, "overline": `\bar`, "{": "{", "}": "}", "langle": "<", "rangle": ">", "lbrack": "[", "rbrack": "]",
		"colon": ":", "coloneqq": ":=", "cr": ";", "pmatrix": `\pmatrix`,
	}
	commandNames = map[string]string{
		"omega": "w", "alpha": "α", "beta": "β", "theta": "θ", "phi": "φ", "varphi": "φ", "nu": "ν", "Q": "Q", "QQ": "Q",
		"gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε", "zeta": "ζ", "eta": "η", "kappa": "κ", "lambda": "λ", "mu": "μ", "xi": "ξ", "pi": "π",
		"rho": "ρ", "sigma": "σ", "tau": "τ", "chi": "χ", "psi": "ψ", "exp": "exp",
	}
)

// backslash scans a command of LaTeX, a comment of gp, or the continuation of a line.
func (l *lexer) backslash(s string) (kind Kind, text string, length int) {
	if m := environment.FindStringSubmatch(s); m != nil {
		return l.environment(m[1] == "begin", m[2], s, len(m[0]))
	}
	if m := font.FindString(s); m != "" {
		l.fonts = l.fonts<<1 | 1
		return blank, "", len(m)
	}
	if m := tag.FindString(s); m != "" {
		return blank, "", len(m)
	}
	if m := greek.FindString(s); m != "" {
		return Name, subscripted(m[1:]), len(m)
	}
	whole := command.FindString(s)
	switch name := whole[1:]; {
	case name == `\` && l.inMatrix:
		return Symbol, ";", 2
	case name == `\` && l.inDisplay:
		return blank, "", 2
	case name == `\` && l.operand && goesOn.MatchString(s):
		return Bad, `\\ is ambiguous: in LaTeX it breaks a line, and in gp it starts a comment; leave it out, or write #`, 2
	case name == `\`:
		return comment(s)
	case strings.HasPrefix(s, "\\\r\n"):
		return blank, "", 3
	case spacing.MatchString(name):
		return blank, "", len(whole)
	case commandSymbols[name] != "":
		l.inMatrix = l.inMatrix || name == "pmatrix"
		return Symbol, commandSymbols[name], len(whole)
	case commandNames[name] != "":
		return Name, commandNames[name], len(whole)
	}
	return Bad, "this command of LaTeX is not known", len(whole)
}

func (l *lexer) environment(begin bool, name, s string, length int) (Kind, string, int) {
	switch name {
	case "matrix", "pmatrix", "bmatrix", "smallmatrix", "psmallmatrix", "bsmallmatrix", "array":
		if l.inMatrix = begin; !begin {
			return Symbol, `\end`, length
		}
		if name == "array" {
			length += len(columns.FindString(s[length:]))
		}
		return Symbol, `\begin`, length
	case "equation", "displaymath", "math", "align", "aligned", "split", "multline", "gather", "eqnarray":
		l.inDisplay = begin
		return blank, "", length
	}
	return Bad, "this environment of LaTeX is not known", length
}

// layout follows the braces, and scans an & or a } that means nothing.
func (l *lexer) layout(r rune) (kind Kind, text string, length int) {
	endsFont := r == '}' && l.fonts&1 == 1
	switch r {
	case '{':
		l.fonts <<= 1
		// The braces of {\color{red} a + b} are no parentheses, unless they hold an argument.
		if colored.MatchString(l.source[l.at:]) && !takesArgument.MatchString(l.source[max(l.at-12, 0):l.at]) {
			l.fonts++
			return blank, "", 1
		}
	case '}':
		l.fonts >>= 1
	}
	if endsFont || r == '&' && !l.inMatrix && (l.inDisplay || !l.midline || strings.HasPrefix(strings.TrimLeft(l.source[l.at+1:], " "), "=")) {
		return blank, "", 1
	}
	return End, "", 0
}
