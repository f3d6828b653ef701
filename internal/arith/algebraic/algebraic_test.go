package algebraic

import (
	"math/cmplx"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/testkit/fixture"
)

func whole(x ...int64) []Number { return apply(x, One.Times) }

func definite(t interface{ Fatal(...any) }) *Field {
	return &Field{Choose: func(int) int { t.Fatal("a choice is left open"); return 0 }}
}

func TestTheDegreesOfFields(t *testing.T) {
	for _, c := range []struct {
		radicals [][2]int64
		degree   int // or 0, past the limit
	}{
		{[][2]int64{{2, 2}, {8, 2}, {18, 2}, {49, 2}, {27, 3}}, 2},
		{[][2]int64{{2, 2}, {3, 2}, {6, 2}, {-1, 2}, {-1, 12}}, 8},
		{[][2]int64{{2, 2}, {3, 2}, {5, 2}, {7, 2}, {210, 2}}, 16},
		{[][2]int64{{2, 2}, {3, 2}, {5, 2}, {7, 2}, {-1, 2}}, 32},
		{[][2]int64{{2, 2}, {3, 2}, {5, 2}, {7, 2}, {-1, 2}, {11, 2}}, 0},
		{[][2]int64{{-4, 4}}, 2}, {[][2]int64{{2, 16}}, 16}, {[][2]int64{{2, 3}, {-2, 3}}, 6}, {[][2]int64{{5, 2}, {-1, 5}}, 4},
		{[][2]int64{{-1, 17}, {17, 2}}, 16}, {[][2]int64{{-1, 60}}, 32}, {[][2]int64{{-1, 37}}, 0}, {[][2]int64{{2, 67}}, 0},
	} {
		f, degree := definite(t), 0
		for _, r := range c.radicals {
			if _, err := f.Radical(One.Times(r[0]), int(r[1])); err == nil {
				degree = f.Degree()
			} else {
				degree = 0
			}
		}
		if degree != c.degree {
			t.Errorf("%v give the degree %d, want %d", c.radicals, degree, c.degree)
		}
	}
}

func TestARadicalIsThePrincipalRoot(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		f, x, z := definite(t), Zero, complex128(0)
		for range 3 {
			k, n := rapid.Int64Range(-9, 9).Draw(t, "k"), rapid.SampledFrom([]int{2, 2, 3, 4}).Draw(t, "n")
			if rapid.Bool().Draw(t, "afresh") || x.Degree() > 2 {
				x, z = Zero, 0
			}
			if x = x.Add(One.Times(k)); x.IsZero() || f.Degree()*n > 8 {
				return
			}
			root, err := f.Radical(x, n)
			if err != nil {
				t.Fatal(err)
			}
			if z += complex(float64(k), 0); imag(z)*imag(z) < 1e-20 {
				z = complex(real(z), 0)
			}
			z = cmplx.Pow(z, complex(1/float64(n), 0))
			for range n {
				x = x.Quo(root)
			}
			if d, _ := root.enclose(); !x.Equal(One) || !(cmplx.Abs(d.center-z) < 1e-6) {
				t.Fatalf("the root is %v, near %v; want %v", root, d.center, z)
			}
			x = root
		}
	})
}

func TestRootsThatAreNotConjugateAreAChoice(t *testing.T) {
	var got []string
	for choice := range 3 {
		f := Field{Choose: func(n int) int { return choice % n }}
		_, err := f.Radical(One.Times(2), 2)
		fixture.Must(t, err)
		a, err := f.Root("a", whole(6, 0, -3, -2, 0, 1)) // (t² − 2)(t³ − 3)
		fixture.Must(t, err)
		got = append(got, a.String()+" ")
	}
	fixture.Contains(t, " "+got[0]+got[1]+got[2], " sqrt(2) ", " -sqrt(2) ", " RootOf(")
	_, err := definite(t).Root("a", whole(1, 3, 3, 1))
	fixture.Contains(t, err.Error(), "repeated root")
}

func TestExpress(t *testing.T) {
	f := definite(t)
	a, _ := f.Radical(One.Times(2), 2)
	b, _ := f.Radical(One.Times(-3).Over(4), 2)
	x := a.Mul(b).Times(6).Sub(One)
	if c, ok := Express(x, One, a.Mul(b)); !ok || c[0].String() != "-1" || c[1].String() != "6" || x.String() != "-1+3*sqrt(2)*sqrt(-3)" {
		t.Errorf("%v has the coefficients %v", x, c)
	}
	for _, basis := range [][]Number{{One, a}, {One, x, a.Mul(b)}} {
		if c, ok := Express(x, basis...); ok {
			t.Errorf("%v has the coefficients %v on %v", x, c, basis)
		}
	}
}
