package verify

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

// A mutant that passes must differ from the original only in a witness, and
// that witness must be true in the plain arithmetic of this file.
func TestMutantsAreRejected(t *testing.T) {
	discriminants := []int{0, -3, -4, -8, -11, -19, -23, -40, -120, -163}
	if testing.Short() {
		discriminants = []int{-8}
	}
	for _, d := range discriminants {
		t.Run(fixture.Name(d), func(t *testing.T) {
			t.Parallel()
			falseOnes := 0
			for _, m := range fixture.Mutants(t, fixture.Source(t, d), uint64(-d)) {
				c, err := certfile.Read("mutant", []byte(m.Text))
				if err != nil {
					continue
				}
				if len(check(c)) > 0 {
					falseOnes++
				} else if !sameButForWitnesses(t, fixture.Certificate(t, d), c) {
					t.Errorf("%s is accepted:\n%s", m.Kind, m.Text)
				}
			}
			if falseOnes < 10 {
				t.Errorf("only %d mutants got as far as the mathematics", falseOnes)
			}
		})
	}
}

// sameButForWitnesses puts each true witness of the mutant in the original, and compares the two.
func sameButForWitnesses(t *testing.T, original, mutant cert.Certificate) bool {
	if o, m := original.Discriminants, mutant.Discriminants; o != nil && m.Bound == o.Bound+1 && m.Bound%4 == 1 {
		o.Bound = m.Bound // −m.Bound is no discriminant
	}
	if o, m := original.Polarizations, mutant.Polarizations; o != nil && len(o.Ideals) == len(m.Ideals) && len(o.Classes) == len(m.Classes) {
		k := plain{int64(o.Discriminant)}
		for i, a := range o.Ideals {
			if b := m.Ideals[i]; k.spans(a, b.Generators[:]...) && k.spans(b, a.Generators[:]...) {
				o.Ideals[i].Generators = b.Generators
			}
		}
		for i := range o.Classes {
			k.adopt(o, &o.Classes[i], m.Classes[i])
		}
	}
	return fixture.Canonical(t, original) == fixture.Canonical(t, mutant)
}

func (k plain) adopt(p *cert.Polarizations, c *cert.Class, m cert.Class) {
	byText := func(x, y cert.Matrix) int { return strings.Compare(x.String(), y.String()) }
	slices.SortFunc(c.Automorphisms, byText)
	slices.SortFunc(m.Automorphisms, byText)
	for i, j := range c.Conjugates[:min(len(c.Conjugates), len(m.Conjugates))] {
		a, other, target := p.Ideals[i], m.Conjugates[i].P, p.Classes[j.To-1].Form
		norm := cert.Matrix{{{U: a.Norm}, {}}, {{}, {U: a.Norm}}}
		identity := cert.Matrix{{{U: cert.Int{Small: 1}}, {}}, {{}, {U: cert.Int{Small: 1}}}}
		if k.spans(a, slices.Concat(other[0][:], other[1][:])...) && fmt.Sprint(k.gram(other, c.Form, other)) == fmt.Sprint(k.gram(identity, target, norm)) {
			c.Conjugates[i].P = other
		}
	}
	if c.Curve == nil || m.Curve == nil {
		return
	}
	// E(x, y) is twice the coefficient of √Δ in x* M y.
	ω1, ω2 := m.Curve.Omega1, m.Curve.Omega2
	e, f, ef := k.gram(ω1, c.Form, ω1), k.gram(ω2, c.Form, ω2), k.gram(ω1, c.Form, ω2)
	if fmt.Sprint(e[0][1][1], f[0][1][1], ef[0][0][1], ef[0][1][1], ef[1][0][1], ef[1][1][1]) == "0/1 0/1 1/2 0/1 0/1 1/2" {
		c.Curve.Omega1, c.Curve.Omega2 = ω1, ω2
	}
}

// plain computes in K with pairs (a, b) for a + b√Δ.
type plain struct{ d int64 }

type pair [2]*big.Rat

func times(x *big.Rat, factors ...*big.Rat) *big.Rat {
	z := new(big.Rat).Set(x)
	for _, y := range factors {
		z.Mul(z, y)
	}
	return z
}

func (k plain) pair(x cert.Element) pair {
	b := new(big.Rat).SetFrac(x.V.ToBig(), big.NewInt(2))
	return pair{new(big.Rat).Add(new(big.Rat).SetInt(x.U.ToBig()), times(b, big.NewRat(k.d&1, 1))), b}
}

func (k plain) mul(x, y pair) pair {
	a, b := times(x[0], y[0]), times(x[0], y[1])
	return pair{a.Add(a, times(x[1], y[1], big.NewRat(k.d, 1))), b.Add(b, times(x[1], y[0]))}
}

func (k plain) conj(x cert.Element) pair {
	z := k.pair(x)
	return pair{z[0], z[1].Neg(z[1])}
}

// gram returns X* M Y.
func (k plain) gram(x, m, y cert.Matrix) (g [2][2]pair) {
	for i := range 4 {
		sum := pair{new(big.Rat), new(big.Rat)}
		for j := range 4 {
			term := k.mul(k.mul(k.conj(x[j/2][i/2]), k.pair(m[j/2][j%2])), k.pair(y[j%2][i%2]))
			sum = pair{sum[0].Add(sum[0], term[0]), sum[1].Add(sum[1], term[1])}
		}
		g[i/2][i%2] = sum
	}
	return g
}

// spans reports whether the elements are in the Z-span of the generators.
func (k plain) spans(a cert.Ideal, elements ...cert.Element) bool {
	area := func(x, y cert.Element) *big.Rat { return k.mul(k.conj(x), k.pair(y))[1] }
	whole := area(a.Generators[0], a.Generators[1])
	return whole.Sign() != 0 && !slices.ContainsFunc(elements, func(z cert.Element) bool {
		return !new(big.Rat).Quo(area(a.Generators[0], z), whole).IsInt() || !new(big.Rat).Quo(area(z, a.Generators[1]), whole).IsInt()
	})
}
