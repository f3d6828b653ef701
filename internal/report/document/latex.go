package document

import (
	"fmt"
	"strings"
	"unicode"
)

// latexSymbols spells, in text mode, what is special to TeX or is mathematics.
var latexSymbols = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `$<$`, '>': `$>$`, '|': `$|$`, '[': `{[}`, ']': `{]}`,
	'*': `{*}`, '-': `-{}`, '/': `/\allowbreak{}`, '`': `\textasciigrave{}`, '"': `\texttt{"}`,
	'Δ': `$\Delta$`, 'Σ': `$\Sigma$`, 'γ': `$\gamma$`, 'φ': `$\varphi$`, '≤': `$\le$`, '·': `$\cdot$`, '×': `$\times$`,
	'−': `$-$`, '–': `--`, '√': `$\surd$`, '§': `\S{}`, '̄': `\llap{$\overline{\phantom{M}}$}`,
	'²': `$^2$`, '³': `$^3$`, '⁶': `$^6$`, '⁷': `$^7$`, '₀': `$_0$`, '₁': `$_1$`, '₂': `$_2$`, '₃': `$_3$`, '₄': `$_4$`, '₆': `$_6$`,
}

// escapeLaTeX makes any text stay text. A character that pdflatex may lack is given by its code.
func escapeLaTeX(text string) string {
	var b strings.Builder
	for _, r := range text {
		if symbol, ok := latexSymbols[r]; ok {
			b.WriteString(symbol)
		} else if r < unicode.MaxASCII && unicode.IsPrint(r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "(%U)", r)
		}
	}
	return b.String()
}
