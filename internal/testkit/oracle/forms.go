package oracle

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/lattice"
)

// Reduce is Algorithm 3.6. In Step 8 it takes the least b with Tr b ≥ 0, as the
// paper's tables do.
func Reduce(m lattice.Form) lattice.Form {
	a := int64(1)
	for len(primitiveVectors(m, a)) == 0 {
		a++
	}
	xs := primitiveVectors(m, a)
	for d := a; ; d++ {
		var forms []lattice.Form
		for _, p := range bases(m.O, xs, primitiveVectors(m, d)) {
			if n := m.Pullback(p); m.O.Trace(n.B).Sign() >= 0 {
				forms = append(forms, n)
			}
		}
		if len(forms) > 0 {
			return slices.MinFunc(forms, lattice.Compare)
		}
	}
}

// Automorphisms is Algorithm 3.12.
func Automorphisms(m lattice.Form) []quadratic.Matrix {
	candidates := bases(m.O, primitiveVectors(m, m.A.Int64()), primitiveVectors(m, m.D.Int64()))
	return slices.DeleteFunc(candidates, func(p quadratic.Matrix) bool { return !m.Inner(p.X, p.Y).Equal(m.B) })
}

// Decomposable is the matrix of Corollary 3.5, for an ideal 𝔞 = (n, α) of norm n.
func Decomposable(o *quadratic.Order, a quadratic.Ideal) lattice.Form {
	n := a.Norm()
	alpha, cofactor := o.LocalGenerator(a, n)
	var bigX, bigY big.Int
	new(big.Int).GCD(&bigX, &bigY, n.Big(), cofactor.Neg().Big()) // xn² − y·N(α) = n
	x, y := integer.FromBig(&bigX), integer.FromBig(&bigY)
	return lattice.Form{O: o, A: n.Add(cofactor), B: alpha.Scale(x.Add(y)), D: integer.Dot(x.Mul(x), n, y.Mul(y), cofactor)}
}

// Polarizations is Algorithm 3.9.
func Polarizations(o *quadratic.Order) (decomposable, indecomposable []lattice.Form) {
	group := o.ClassGroup()
	count := Hayashida(o.Discriminant, group.Size)
	for _, a := range group.UpToInverse {
		decomposable = append(decomposable, Reduce(Decomposable(o, a)))
	}
	for p := int64(1); len(indecomposable) < count; p++ {
		for _, b := range OfNorm(o, p-1) {
			for a := int64(1); a <= p/a; a++ {
				if p%a != 0 {
					continue
				}
				m := Reduce(lattice.Form{O: o, A: integer.New(a), B: b, D: integer.New(p / a)})
				if !slices.Contains(decomposable, m) && !slices.Contains(indecomposable, m) {
					indecomposable = append(indecomposable, m)
				}
			}
		}
	}
	return decomposable, indecomposable
}

// Hayashida returns Hayashida's number of indecomposable classes, with the
// correction in the footnote of §3.2, for class number h.
func Hayashida(discriminant, h int) int {
	m := -discriminant
	if m%4 == 0 {
		m /= 4
	}
	if m <= 3 {
		return 1 - m%2
	}
	a, b, twoToT := 1, 1, 1
	for _, f := range integer.New(int64(discriminant)).Factor() {
		twoToT *= 2
		if p := f.Prime; p > 2 {
			minusOne, three := 2-p%4, (p+1)%3-1 // the symbols (−1/p) and (p/3)
			a, b = a*(p+minusOne), b*(1+minusOne*three)
		}
	}
	switch m % 8 { // each count times 48
	case 3:
		return (2*a + 8*b - 6*twoToT + 24*h) / 48
	case 7:
		return (2*a + 8*b - 6*twoToT) / 48
	case 2:
		return (14*a + 16*b + 12*h - 3*twoToT) / 48
	case 6:
		return (18*a + 12*h - 3*twoToT) / 48
	}
	return (6*a + 12*h - 3*twoToT) / 48
}
