package document

import (
	"fmt"
	"strings"
	"unicode"
)

// latexSymbols spells, in text mode, what is special to TeX or is beyond ASCII.
var latexSymbols = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `$<$`, '>': `$>$`, '|': `$|$`, '[': `{[}`, ']': `{]}`,
	'*': `{*}`, '-': `-{}`, '/': `/\allowbreak{}`, '`': `\textasciigrave{}`, '"': `\texttt{"}`,
	'–': `--`, '—': `---`, '…': `\dots{}`, '§': `\S{}`, '“': "``", '”': `''`, '‘': "`", '’': `'`, 'é': `\'e`, 'ö': `\"o`,
	'̄': `\llap{$\overline{\phantom{M}}$}`, '\u00a0': `~`,
}

// latexMathematics spells the rest in math mode.
var latexMathematics = func() map[rune]string {
	spelled := map[rune]string{'−': `-`, 'ℓ': `\ell`, '′': `{}'`, '𝔞': `\mathfrak a`, '𝔟': `\mathfrak b`, '𝔭': `\mathfrak p`}
	for _, family := range []struct{ format, characters, words string }{
		{`\%s`, "ΓΔΘΛΠΣΦΨΩαβγδεζηθκλμνξπρστφχψω", `Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega alpha beta gamma delta
			varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau varphi chi psi omega`},
		{`\%s`, "≤≥≠≡≅≈±·⋅×⋊⊗⊕√→↦∞∈∩⊂∂∏⌊⌋", `le ge ne equiv cong approx pm cdot cdot times rtimes otimes oplus
			surd to mapsto infty in cap subset partial prod lfloor rfloor`},
		{`^{%s}`, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵉʰⁱʲᵏⁿᵖˢᵗˣᵀ", "0 1 2 3 4 5 6 7 8 9 + - e h i j k n p s t x T"},
		{`_{%s}`, "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙₚₜ", "0 1 2 3 4 5 6 7 8 9 i j k n p t"},
	} {
		words := strings.Fields(family.words)
		for i, r := range []rune(family.characters) {
			spelled[r] = fmt.Sprintf(family.format, words[i])
		}
	}
	return spelled
}()

// escapeLaTeX makes any text stay text. A character that pdflatex may lack is given by its code.
func escapeLaTeX(text string) string {
	var b strings.Builder
	for _, r := range text {
		if symbol, ok := latexSymbols[r]; ok {
			b.WriteString(symbol)
		} else if symbol, ok := latexMathematics[r]; ok {
			b.WriteString("$" + symbol + "$")
		} else if r < unicode.MaxASCII && unicode.IsPrint(r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "(%U)", r)
		}
	}
	return b.String()
}

// folded breaks a gp script into lines that fit a page. Within braces gp reads over a line end, even inside a number.
func folded(script string) string {
	const width = 128
	var b strings.Builder
	for _, line := range strings.Split("{"+script+"}", "\n") {
		for ; len(line) > width; line = line[width:] {
			b.WriteString(line[:width] + "\n")
		}
		b.WriteString(line + "\n")
	}
	return b.String()
}
