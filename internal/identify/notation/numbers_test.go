package notation

import (
	"fmt"
	"strings"
	"testing"

	"cmsquares/internal/arith/algebraic"
	"cmsquares/internal/testkit/fixture"
)

var tuples = []string{
	"10, -5, -5, 1/4", "[10, -5, -5, 1//4]", "[10,\n-5,\n-5,\n1//4\n]", "(10 : -5 : -5 : 1/4)", "10:-5:-5:1/4", "[ 10, -5, -5, 1/4 ];", "[* 10, -5, -5, 1/4 *]",
	"<2 * 5 * 19^0, -5, -5^2 * 5^-1, 2^-2>", "(2*5), (-5), -5, (1/4)", "['10', '-5', '-5', '1/4']", `"10, -5, -5, 1/4"`, "{10, -5, -5, 1/4}",
	"10 -5 -5 1/4", "10\t-5\t-5\t1/4", "10\n-5\n-5\n1/4\n", "10; -5; -5; 1/4", "[10; -5; -5; 1/4]", "%3 = [10, -5, -5, 1/4]~", "[Rationals() | 10, -5, -5, 1/4]",
	"QQFieldElem[10, -5, -5, 1//4]", "4-element Vector{QQFieldElem}:\n 10\n -5\n -5\n 1//4", "vector([10, -5, -5, 1/4])", "invariants: [10, -5, -5, 1/4]",
	"[10, // I2\n-5, # I4\n-5, \\\\ I6\n1/4 // I10\n]", "[1\\\n0, -5, -5, 1/4]", `\left(10,\,-5,\,-5,\,\frac{1}{4}\right)`, `$[10 : -5 : -5 : 2^{-2}]$`,
	"I2 = 10, I4 = -5, I6 = -5, I10 = 1/4", "I_2 = 2 · 5\nI_4 = −5\nI₆ = −5\nI_{10} = 1/4",
}

var igusaClebsch = Reader{Invariants: []string{"I2", "I4", "I6", "I10"}, Flag: "igusa-clebsch"}

func numbersOf(text string) ([]algebraic.Number, []string, *Error) {
	r, err := read(igusaClebsch, text)
	return r.Numbers, r.Names, err
}

func TestEachSpellingOfNumbers(t *testing.T) {
	for _, text := range tuples {
		x, names, err := numbersOf(text)
		if err != nil || fmt.Sprint(x) != "[10 -5 -5 1/4]" {
			t.Errorf("%q reads as %v, %v", text, x, err)
		}
		if named := strings.HasPrefix(text, "I"); named != (fmt.Sprint(names) == "[I2 I4 I6 I10]") || !named && names != nil {
			t.Errorf("%q has the names %q", text, names)
		}
	}
}

func TestWhatAreNoNumbers(t *testing.T) {
	for text, cause := range map[string]string{
		"1, 2,, 3": "one comma", "1,5; 2": "one comma", "1, 2 3": "an operator", "50,000, 1": "leading zero", "1, x, 3": "not x", "[1, [2], 3]": "not a list",
		"[1, 2, 3] [4]": "not a list", "[10,\n1 // 4\n]": "ambiguous", "1, 2, 3/0": "division by zero", "[GF(7) | 1, 2, 3]": "want Q", "[1, 2; 3, 4]": "not a list",
	} {
		_, _, err := numbersOf(text)
		fixture.Contains(t, fmt.Sprint(text, ": ", err), cause)
	}
}

func FuzzNumbers(f *testing.F) {
	for _, text := range tuples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		x, _, err := numbersOf(text)
		if err != nil {
			pointsIntoItsQuote(t, err)
			return
		}
		printed := strings.ReplaceAll(fmt.Sprint(x), " ", ", ")
		if again, _, err := numbersOf(printed); len(printed) < 2000 && fmt.Sprint(again) != fmt.Sprint(x) {
			t.Errorf("%q reads as %v, and that as %v, %v", text, x, again, err)
		}
	})
}
