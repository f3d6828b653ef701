package certfile

import (
	"math/big"
	"strings"
	"testing"

	"cmsquares/internal/cert"
)

var elements = map[string]string{
	"1+w": "1+w", "w + 1": "1+w", "2w": "2*w", "2 * w": "2*w", "w*2": "2*w", "-w*2+3": "3-2*w", "ω": "w", "−ω + 1": "1-w",
	"+5": "5", "-0": "0", "0+0*w": "0", "1\u00a0−\u00a03·ω": "1-3*w", "1*w": "w", "-1-1w": "-1-w",
	"-9223372036854775808+9223372036854775808w": "-9223372036854775808+9223372036854775808*w",
}

func TestElements(t *testing.T) {
	for text, want := range elements {
		if x, err := parseElement(text); err != nil || x.String() != want {
			t.Errorf("%q reads as %v, %v; want %s", text, x, err, want)
		}
	}
	for _, text := range []string{"", "+", "1+", "w+w", "1+2", "1 2", "2*", "w*", "w2", "2w*3", "ww", "1+-w", "--1", "2.0", "1e3", "0x10", "1_0", "010", "1+01w", "1/1", "x", "１"} {
		if x, err := parseElement(text); err == nil {
			t.Errorf("%q reads as %v", text, x)
		}
	}
}

func TestFractions(t *testing.T) {
	for text, want := range map[string]string{"-3/4": "-3/4", "− 6 / 8": "-3/4", "7": "7", "0/5": "0"} {
		if x, err := parseFraction(text, 3); err != nil || x.RatString() != want {
			t.Errorf("%q reads as %v, %v; want %s", text, x, err, want)
		}
	}
	for _, text := range []string{"", "1/0", "1/", "/2", "1/-2", "1/2/3", "0.5", "1/02", "1000", "1/1000", "w"} {
		if x, err := parseFraction(text, 3); err == nil {
			t.Errorf("%q reads as %v", text, x)
		}
	}
}

func FuzzElement(f *testing.F) {
	for text := range elements {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if x, err := parseElement(text); err == nil {
			if y, err := parseElement(x.String()); err != nil || y.String() != x.String() {
				t.Errorf("%q reads as %v, and that as %v, %v", text, x, y, err)
			}
		}
	})
}

// What we accept, math/big reads as the same number.
func FuzzNumber(f *testing.F) {
	for _, text := range []string{"0", "-12", "− 6 / 8", "010", "2.9", "18446744073709551616/3"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		x, err := parseFraction(text, cert.MaxDigits)
		n, intErr := parseInt(text)
		if intErr == nil && (err != nil || x.RatString() != n.String()) {
			t.Fatalf("%q is the integer %v and the fraction %v", text, n, x)
		}
		if err != nil {
			return
		}
		if y, ok := new(big.Rat).SetString(strings.ReplaceAll(strings.Join(strings.Fields(text), ""), "−", "-")); !ok || x.Cmp(y) != 0 {
			t.Errorf("%q reads as %v, and in math/big as %v", text, x, y)
		}
	})
}
