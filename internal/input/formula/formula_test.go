package formula

import (
	"fmt"
	"strings"
	"testing"
)

func show(f Plain) string {
	var terms []string
	for j := range f.Degree(1) + 1 {
		for i := range f.Degree(0) + 1 {
			if c := f.Coefficient(i, j); c.Sign() != 0 {
				terms = append(terms, fmt.Sprintf("%s*x^%d*y^%d", c.RatString(), i, j))
			}
		}
	}
	return "0+(" + strings.Join(append(terms, "0"), ")+(") + ")"
}

var spelled = map[string]string{
	"x^5 + 5x³ − 3·2 x":  "0+(-6*x^1*y^0)+(5*x^3*y^0)+(1*x^5*y^0)+(0)",
	"(x+1)(x-1) + 1":     "0+(1*x^2*y^0)+(0)",
	"-2^2":               "0+(-4*x^0*y^0)+(0)",
	"-19^2*47 / (2^5*2)": "0+(-16967/64*x^0*y^0)+(0)",
	"1/2*x + x/2 - x":    "0+(0)",
	"x**2 y + x^{2}y":    "0+(2*x^2*y^1)+(0)",
	"12/2/3":             "0+(2*x^0*y^0)+(0)",
}

func TestParse(t *testing.T) {
	for text, want := range spelled {
		if f, err := new(Budget).Parse(text, "x", "y"); err != nil || show(f) != want {
			t.Errorf("%q reads as %s, %v; want %s", text, show(f), err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for text, cause := range map[string]string{
		"": "ends where", "x +": "ends where", "(x": "never closed", "x)": "an operator", "z": "a number or x or y",
		"010": "octal", "2.5": "decimal point", "2 3": "an operator", "1/2x": "ambiguous", "2^3^2": "ambiguous", "x2": "an operator",
		"1/0": "division by zero", "1/x": "by a variable", "x^-1": "exponent", "2*-3": "a number", "2*+3": "a number", "x^99999999999": "exponent", "x^25": "degree",
		"1//4": "a number", "1 # 2": "an operator", "[1]": "a number", "(1, 2)": "a number or x or y", `\frac12`: "a number", "4^(1/2)": "a number or x or y",
		"8^(1/3)": "whole exponent", "2^x": "whole exponent", "_": "a number", "%i": "a number", "∛8": "a number", "(* 1 *) 2": "a number",
		"9^32767":                                 "limit of 10000 digits",
		"(9^999*x+7^999*y+5^999/3^999)^24":        "too much work",
		strings.Repeat("(", 51) + "1":             "nest deeper",
		strings.Repeat("1", MaxDigits+1):          "digits",
		strings.Repeat("1+", MaxLength/2) + "1":   "bytes",
		strings.Repeat("(x+y+1)^24+", 1000) + "1": "too much work",
	} {
		if _, err := new(Budget).Parse(text, "x", "y"); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%.40q gives the error %v, want one with %q", text, err, cause)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range spelled {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := new(Budget).Parse(text, "x", "y")
		if bits, terms := p.size(); err != nil || bits > 500 || terms > 50 {
			return
		}
		if again, err := new(Budget).Parse(show(p), "x", "y"); err != nil || show(again) != show(p) {
			t.Errorf("%q reads as %s, and that as %s, %v", text, show(p), show(again), err)
		}
	})
}
