package algebraic

import (
	"errors"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
)

// maxBits limits the polynomials that are factored: their degree over Q, squared, times the bits of a coefficient.
const maxBits = 1 << 15

var errWork = errors.New("too much work to tell how these roots are related: write the coefficients in fewer or shorter ones")

// factor returns the irreducible factors of the monic m over the field, by Trager's method. If θ
// generates the algebra K[t]/(m) over Q, they match those of the polynomial of θ over Q.
func (f *Field) factor(m polynomial[Number]) ([]polynomial[Number], error) {
	n := f.Degree() * m.degree()
	if m.degree() == 1 || n == 2 && m[1].IsZero() && !isSquare(m[0].Times(-1)) {
		return []polynomial[Number]{m}, nil
	}
	if n > 2*MaxDegree {
		return nil, errDegree
	}
	algebra := &floor{degree: n, modulus: m}
	for k := range int64(2 * MaxDegree) {
		theta, weight := algebra.generator().Add(One.Times(7)), One.Times(k+1) // the 7 breaks a symmetry that slows the search
		for _, fl := range f.floors {
			theta, weight = theta.Add(fl.generator().Mul(weight)), weight.Times(k+1).Add(One)
		}
		if length, _ := theta.Size(); n*n*length > maxBits {
			return nil, errWork
		} else if k == 0 && !m.isSquarefree() {
			return nil, errors.New("the polynomial has a repeated root")
		}
		powers := []Number{One}
		for i := range n {
			powers = append(powers, powers[i].Mul(theta))
		}
		if relation, ok := Express(powers[n].Times(-1), powers[:n]...); ok {
			factors, err := factorOverQ(append(relation, One.q))
			for i, g := range factors {
				factors[i] = algebra.commonFactor(g, powers)
			}
			return factors, err
		}
	}
	return nil, errWork
}

func isSquare(x Number) bool {
	_, ok := x.q.Sqrt()
	return ok
}

// commonFactor returns the greatest common divisor of the modulus and of g(θ), from the powers of θ.
func (f *floor) commonFactor(g polynomial[Number], powers []Number) polynomial[Number] {
	value := Zero
	for i, c := range g {
		value = value.Add(c.Mul(powers[i]))
	}
	if value.IsZero() {
		return f.modulus
	}
	d, _ := f.modulus.gcd(value.above.c)
	return d
}

// factorOverQ factors a monic squarefree polynomial, by the method of Zassenhaus.
func factorOverQ(m []rational.Q) (factors []polynomial[Number], err error) {
	// Multiplying the roots by the common denominator makes the coefficients integers.
	scale := integer.New(1)
	for _, c := range m {
		scale = scale.Mul(c.MulInt(scale).Denom())
	}
	f := scaleRoots(apply(m, Of), rational.FromInt(scale))
	length := 0
	for _, c := range f {
		length = max(length, c.q.Num().BitLen())
	}
	if len(f)*length > 8*maxBits {
		return nil, errWork
	}
	// By Mignotte's bound, twice a coefficient of a factor has fewer bits than this.
	search := recombination{f: f, pieces: factorModulo(f, length+len(f)+8), tries: 1 << 17}
	for size := 1; 2*size <= len(search.pieces) && search.tries > 0; {
		if g := search.find(nil, search.pieces[0][0].of(1), size); g != nil {
			factors = append(factors, scaleRoots(g, rational.Reciprocal(scale)))
		} else {
			size++
		}
	}
	if search.tries <= 0 {
		return nil, errDegree
	}
	return append(factors, scaleRoots(search.f, rational.Reciprocal(scale))), nil
}

func scaleRoots(f polynomial[Number], k rational.Q) polynomial[Number] {
	g, factor := slices.Clone(f), One
	for i := range slices.Backward(g) {
		g[i], factor = g[i].Mul(factor), factor.Mul(Of(k))
	}
	return g
}

// A recombination seeks the factors of f over Z among the products of its pieces modulo a prime power.
type recombination struct {
	f      polynomial[Number]
	pieces []polynomial[residue]
	tries  int
}

// find takes out a factor made of the chosen pieces, whose product has this constant term, and of some later ones.
func (r *recombination) find(chosen []int, constant residue, more int) polynomial[Number] {
	if more > 0 {
		for i := slices.Max(append([]int{-1}, chosen...)) + 1; i+more <= len(r.pieces) && r.tries > 0; i++ {
			if g := r.find(append(chosen, i), constant.Mul(r.pieces[i][0]), more-1); g != nil {
				return g
			}
		}
		return nil
	}
	r.tries--
	if c := constant.least(); !r.f[0].IsZero() && (c.IsZero() || !r.f[0].q.Num().Residue(c.q.Num().Abs()).Is(0)) {
		return nil
	}
	r.tries -= 200
	product := polynomial[residue]{constant.of(1)}
	for _, i := range chosen {
		product = product.times(r.pieces[i])
	}
	g := apply(product, residue.least)
	quotient, remainder := r.f.divide(g)
	if len(remainder) > 0 {
		return nil
	}
	for _, i := range slices.Backward(chosen) {
		r.pieces = slices.Delete(r.pieces, i, i+1)
	}
	r.f = quotient
	return g
}
