package algebra

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/exact"
)

// An expansion is a polynomial in x and t, by the coefficient of each xⁱtʲ.
type expansion map[[2]int]*big.Rat

func (e expansion) add(i, j int, c *big.Rat) {
	if e[[2]int{i, j}] == nil {
		e[[2]int{i, j}] = new(big.Rat)
	}
	e[[2]int{i, j}].Add(e[[2]int{i, j}], c)
}

// addReduced adds c·xⁱtʲ modulo m.
func (e expansion) addReduced(m []*big.Rat, i, j int, c *big.Rat) {
	d := len(m) - 1
	if j < d {
		e.add(i, j, c)
		return
	}
	for k := range d {
		e.addReduced(m, i, j-d+k, new(big.Rat).Neg(new(big.Rat).Mul(c, m[k])))
	}
}

func fractions(n int) *rapid.Generator[[]*big.Rat] {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) *big.Rat {
		below := rapid.SampledFrom([]int64{1, 1, 1, 2, 15, 1 << 40, int64(primeAbove(1 << primeBits))}).Draw(t, "denominator")
		return new(big.Rat).SetFrac(fixture.Integers().Draw(t, "numerator"), big.NewInt(below))
	}), n, n)
}

// draw returns a formula, and what it is when multiplied out.
func draw(t *rapid.T, r *Ring, m []*big.Rat, depth int) (*Formula, expansion) {
	e := expansion{}
	if depth == 0 {
		c := make([]*Formula, rapid.IntRange(1, 3).Draw(t, "length"))
		for i := range c {
			list := fractions(len(m)-1).Draw(t, "coefficient")
			c[i] = r.Element(list...)
			for j := range list {
				e.add(i, j, list[j])
			}
		}
		return Polynomial(c), e
	}
	f, a := draw(t, r, m, depth-1)
	g, b := draw(t, r, m, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	if rapid.Bool().Draw(t, "product") {
		for p, x := range a {
			for q, y := range b {
				e.addReduced(m, p[0]+q[0], p[1]+q[1], new(big.Rat).Mul(x, y))
			}
		}
		return f.Mul(g), e
	}
	n := rapid.IntRange(-7000, 7000).Draw(t, "factor")
	for q, y := range b {
		a.add(q[0], q[1], new(big.Rat).Mul(y, big.NewRat(int64(-n), 1)))
	}
	return minus(f, g.Times(n)), a
}

func (e expansion) formula(r *Ring, degree int) *Formula {
	var c []*Formula
	for i := range degree + 1 {
		var list []*big.Rat
		for j := range r.d {
			e.add(i, j, new(big.Rat))
			list = append(list, new(big.Rat).Set(e[[2]int{i, j}]))
		}
		c = append(c, r.Element(list...))
	}
	return Polynomial(c)
}

func TestAFormulaIsItsExpansionAndKeepsItsBounds(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		d := rapid.IntRange(1, 3).Draw(t, "d")
		m := append(fractions(d).Draw(t, "m"), big.NewRat(1, 1))
		r := NewRing(m)
		r.steps = plenty
		f, e := draw(t, r, m, rapid.IntRange(0, 2).Draw(t, "depth"))
		size, zero, denominator := new(big.Rat), true, f.denominator
		for range f.inT - d + 1 {
			denominator = denominator.Mul(r.top.denominator)
		}
		for at, c := range e {
			if at[0] > f.inX || !new(big.Rat).Mul(c, new(big.Rat).SetInt(denominator.ToBig())).IsInt() {
				t.Fatalf("%v at %v is past the degree %d or the denominator %v", c, at, f.inX, denominator)
			}
			size.Add(size, new(big.Rat).Mul(new(big.Rat).Abs(c), power(int64(at[1])*r.logρ)))
			zero = zero && c.Sign() == 0
		}
		if size.Cmp(power(f.size)) > 0 || r.Vanish(f) != zero || !r.Vanish(minus(f, e.formula(r, f.inX))) {
			t.Fatalf("the formula of size 2^%d is not %v", f.size, e)
		}
		e.add(rapid.IntRange(0, f.inX).Draw(t, "i"), rapid.IntRange(0, d-1).Draw(t, "j"), new(big.Rat).SetInt(primorial(3).ToBig()))
		if r.Vanish(minus(f, e.formula(r, f.inX))) {
			t.Fatal("it equals another polynomial too")
		}
	})
}

const plenty = 1 << 32

func minus(f, g *Formula) *Formula { return Sum(f, g.Times(-1)) }

func power(k int64) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(k))) }

// primorial returns the product of the first n primes that Vanish tries.
func primorial(n int) exact.Int {
	product := exact.N(1)
	for p := uint64(1 << primeBits); n > 0; n-- {
		p = primeAbove(p)
		product = product.Mul(exact.Int{Small: int64(p)})
	}
	return product
}

func ring(m ...int64) *Ring {
	var list []*big.Rat
	for _, c := range append(m, 1) {
		list = append(list, big.NewRat(c, 1))
	}
	r := NewRing(list)
	r.steps = plenty
	return r
}

func constants(r *Ring, values ...int) (list []*Formula) {
	for _, n := range values {
		list = append(list, r.Int(exact.N(n)))
	}
	return list
}

// Each of these is 0 at every test but the last.
func TestWhatOnlyLooksLikeZero(t *testing.T) {
	r := ring(1, 0)
	falling := r.Int(exact.N(1))
	for n := range 40 {
		P := primorial(n).ToBig()
		tiny := new(big.Rat).SetFrac(P, new(big.Int).Lsh(big.NewInt(1), 4000))
		falling = falling.Mul(Polynomial(constants(r, -n, 1)))
		for name, f := range map[string]*Formula{
			"a product of the primes": r.Int(primorial(n)), "that, made small": r.Element(new(big.Rat), tiny),
			"its inverse": r.Element(new(big.Rat).SetFrac(big.NewInt(1), P)), "x(x − 1)…": falling,
		} {
			if r.Vanish(f) || r.Vanish(f.Times(0), f) || !r.Vanish(minus(f, f)) {
				t.Errorf("%s, for n = %d", name, n)
			}
		}
	}
}

// With −1 in every place each sum is as large as it can be. The square of −Σ tʲ is d·Σ tʲ, modulo tᵈ − 1.
func TestTheLargestRing(t *testing.T) {
	const d = cert.MaxFieldDegree
	m := make([]int64, d)
	m[0] = -1
	r := ring(m...)
	a := r.Element(slices.Repeat([]*big.Rat{big.NewRat(-1, 1)}, d)...)
	squares := Sum(slices.Repeat([]*Formula{a.Mul(a)}, 255)...)
	if !r.Vanish(Sum(squares, a.Times(255*d))) || r.Vanish(Sum(squares, a.Times(255*d-1))) {
		t.Error("the square is wrong")
	}
}

func TestAnExhaustedRingProvesNothing(t *testing.T) {
	for name, exhaust := range map[string]func(*Ring) bool{
		"too many bits": func(r *Ring) bool {
			a := r.Element(power(MaxBits))
			return r.Vanish(minus(a, a))
		},
		"too much work": func(r *Ring) bool {
			a := r.Element(power(1000))
			r.steps = 100
			return r.Vanish(minus(a, a))
		},
	} {
		r := ring(1, 0)
		exhausted := !exhaust(r)
		r.Earn(power(9000))
		if !exhausted || r.Vanish(r.Element(power(9000)).Times(0)) || r.Vanish() || !r.Exhausted() {
			t.Error(name)
		}
	}
}

func TestCoprime(t *testing.T) {
	for _, c := range []struct {
		U, V []int
		want bool
	}{
		{[]int{1, 0}, []int{0, 1}, true},
		{[]int{1, 0, 0}, []int{0, 0, 6}, true},
		{[]int{1, 2, 3, 4}, []int{4, 3, 2, 2}, true},
		{[]int{1, 0, 0}, []int{0, 1, 0}, false},   // at ∞
		{[]int{0, 1, 1}, []int{0, 1, 2}, false},   // at 0
		{[]int{-1, 0, 1}, []int{2, -3, 1}, false}, // at 1
		{[]int{1, 1, 1, 1}, []int{2, 0, 2, 0}, false},
		{[]int{0, 0}, []int{1, 1}, false},
		{[]int{0, 0}, []int{0, 0}, false},
	} {
		r := ring(-2, 0, 0)
		U, V := constants(r, c.U...), constants(r, c.V...)
		if r.AtSomePlace(func(v Place) bool { return v.Coprime(U, V) }) != c.want || r.AtSomePlace(func(v Place) bool { return v.Coprime(V, U) }) != c.want {
			t.Errorf("%v and %v: want %t", c.U, c.V, c.want)
		}
	}
}

func TestPlaces(t *testing.T) {
	one, zero := big.NewRat(1, 1), new(big.Rat)
	nonzero := func(r *Ring, all ...*Formula) bool {
		return r.AtSomePlace(func(v Place) bool { return !slices.ContainsFunc(all, func(f *Formula) bool { return !v.Nonzero(f) }) })
	}
	r := ring(0, -1) // t² = t
	e := r.Element(zero, one)
	if other := minus(r.One, e); !nonzero(r, e) || !nonzero(r, other) || nonzero(r, e, other) {
		t.Error("t and 1 − t are each not 0 at a place, but not at the same")
	}
	if r = ring(0, 0); nonzero(r, r.Element(zero, one)) {
		t.Error("a nilpotent is 0 at every place")
	}
	// Modulo 2 the half has no residue. If it were taken for 0, then 2·(1/2) − 1 would seem to be 1.
	if r = ring(0); nonzero(r, minus(r.Element(big.NewRat(1, 2)).Times(2), r.One)) {
		t.Error("a prime in a denominator is used")
	}
	// The 97th cyclotomic polynomial has a root only modulo 97, and the primes 389, 971, … that are 1 modulo 97.
	if r = ring(slices.Repeat([]int64{1}, 96)...); !nonzero(r, r.Int(exact.N(97*389*971))) {
		t.Error("no place is found in degree 96")
	}
}

func TestASearchInVainEndsWithTheBudget(t *testing.T) {
	r, tried := ring(0), 0 // t has the root 0 modulo every prime
	r.steps = 100_000
	if r.AtSomePlace(func(Place) bool { tried++; return false }) || !r.Exhausted() || tried == 0 || tried > 100 {
		t.Errorf("%d places were tried, and %d steps are left", tried, r.steps)
	}
}

// Reduction modulo m brings in its denominator, though the formula has none.
func TestTheDenominatorOfTheModulusCounts(t *testing.T) {
	zero, one := new(big.Rat), big.NewRat(1, 1)
	r := NewRing([]*big.Rat{new(big.Rat).SetFrac(primorial(5).ToBig(), power(400).Num()), zero, one})
	if x := r.Element(zero, one); r.Vanish(x.Mul(x)) || r.Exhausted() {
		t.Error("t² is small, and 0 modulo five primes, but it is not 0")
	}
}

// Two forms that are products of linear ones are coprime exactly when they share none of those.
func TestCoprimeOnProducts(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		n, r := rapid.IntRange(1, 5).Draw(t, "n"), ring(0)
		var forms [2][]*Formula
		var zeros [2][]int // 6 stands for ∞
		for k := range forms {
			P := make([]int, n+1)
			P[0], zeros[k] = 1, rapid.SliceOfN(rapid.IntRange(-6, 6), n, n).Draw(t, "zeros")
			for _, z := range slices.DeleteFunc(slices.Clone(zeros[k]), func(z int) bool { return z == 6 }) {
				for i := n; i > 0; i-- {
					P[i] = P[i-1] - z*P[i]
				}
				P[0] *= -z
			}
			forms[k] = constants(r, P...)
		}
		r.steps = 1 << 18
		shared := slices.ContainsFunc(zeros[0], func(z int) bool { return slices.Contains(zeros[1], z) })
		if r.AtSomePlace(func(v Place) bool { return v.Coprime(forms[0], forms[1]) }) == shared {
			t.Fatalf("the zeros are %v", zeros)
		}
	})
}

// Each word of 2ᵏ − 1 is as large as it can be.
func TestLongIntegersModuloAPrime(t *testing.T) {
	for _, p := range []uint64{2, 3, primeAbove(1 << primeBits), primeAbove(1<<(primeBits+1) - 1000)} {
		for _, k := range []int64{0, 1, 64, 64 * 128, 64*128 + 1, 200_000} {
			n := new(big.Int).Sub(power(k).Num(), big.NewInt(1))
			for _, n := range []*big.Int{n, new(big.Int).Neg(n)} {
				if got := ring(0).modulo(p).integer(n); got != new(big.Int).Mod(n, new(big.Int).SetUint64(p)).Uint64() {
					t.Errorf("±(2^%d − 1) is %d modulo %d", k, got, p)
				}
			}
		}
	}
}
