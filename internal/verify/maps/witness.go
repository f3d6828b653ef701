package maps

import (
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/maps/algebra"
	"cmsquares/internal/verify/rule"
)

// A formula is an element of F[x]. A list of them has the coefficients of a polynomial.
type formula = *algebra.Formula

// A witness is the entry of a curve, read into F.
type witness struct {
	F               *algebra.Ring
	w, modelW, A, B formula
	f               []formula
	maps            []morphism
}

// A morphism is X = U/V, Y = y·(U′V − UV′)/(ℓ·V²), and stands for the vector v.
type morphism struct {
	v       exact.Vector
	ℓ, U, V []formula
}

// newWitness establishes that F is a ring other than 0, that each list has its length, and that the maps are in order.
func newWitness(s *surface, c *cert.MappedCurve) (_ *witness, log rule.Log) {
	d := len(c.NumberField) - 1
	if d < 1 || d > cert.MaxFieldDegree || c.NumberField[d].Cmp(big.NewRat(1, 1)) != 0 {
		return nil, rule.Log{rule.Broken("maps/ring", "number_field must have degree 1 to %d, and end in the coefficient 1", cert.MaxFieldDegree).At(c.Lines.NumberField)}
	}
	k := &witness{F: algebra.NewRing(c.NumberField)}
	read := func(key string, line int, list ...cert.Algebraic) (elements []formula) {
		if i := slices.IndexFunc(list, func(x cert.Algebraic) bool { return len(x) != d }); i >= 0 {
			log.Add(rule.Broken("maps/element", "%s has an element with %d coefficients, want %d, the degree of number_field", key, len(list[i]), d).At(line))
		}
		for _, x := range list {
			k.F.Earn(x...)
			elements = append(elements, k.F.Element(x...))
		}
		return elements
	}
	k.w, k.modelW = read("w", c.Lines.W, c.W)[0], k.F.Element()
	if (len(c.ModelW) == 0) != overQ(c.Model) {
		log.Add(rule.Broken("maps/present", "model_w must be present exactly when the field of the model is not 1").At(c.Lines.Model))
	} else if !overQ(c.Model) {
		k.modelW = read("model_w", c.Lines.ModelW, c.ModelW)[0]
	}
	for _, x := range c.Model.F {
		k.f = append(k.f, k.linear(exact.Int(x.U), exact.Int(x.V), k.modelW))
	}
	AB := read("elliptic_curve", c.Lines.EllipticCurve, c.EllipticCurve[:]...)
	k.A, k.B = AB[0], AB[1]
	for i, m := range c.Maps {
		log.Add(checkLength(s, m).At(m.Lines.Vector).In("map", i+1))
		k.maps = append(k.maps, morphism{
			vector(m), read("differential", m.Lines.Differential, m.Differential[:]...),
			read("numerator", m.Lines.Numerator, m.Numerator...), read("denominator", m.Lines.Denominator, m.Denominator...),
		})
	}
	if len(log) == 0 && !slices.IsSortedFunc(k.maps, func(φ, ψ morphism) int { return len(φ.U) - len(ψ.U) }) {
		log.Add(rule.Broken("maps/sorted", "the maps are not listed by increasing degree").At(c.Lines.Maps))
	}
	return k, log
}

// checkLength establishes that v ≠ 0, and that U and V are binary forms of degree Q(v).
func checkLength(s *surface, m cert.Map) *rule.Failure {
	n := s.pair(vector(m), vector(m)).U
	if n.Sign() <= 0 || n.Cmp(exact.N(cert.MaxMapDegree)) > 0 {
		return rule.Broken("maps/length", "the vector has Q(v) = %v, want 1 to %d", n, cert.MaxMapDegree)
	}
	if !n.Is(len(m.Numerator)-1) || !n.Is(len(m.Denominator)-1) {
		return rule.Broken("maps/length", "the vector has Q(v) = %v, so U and V need %d coefficients, but they have %d and %d", n, n.Small+1, len(m.Numerator), len(m.Denominator))
	}
	return nil
}

// linear returns u + v·w.
func (k *witness) linear(u, v exact.Int, w formula) formula {
	return algebra.Sum(k.F.Int(u), k.F.Int(v).Mul(w))
}

// partials returns the coefficients of ∂P/∂x, which is P′, and of ∂P/∂z, for the binary form P = Σ P[i]·xⁱzⁿ⁻ⁱ.
func partials(P []formula) (byX, byZ []formula) {
	for i, n := 0, len(P)-1; i < n; i++ {
		byX, byZ = append(byX, P[i+1].Times(i+1)), append(byZ, P[i].Times(n-i))
	}
	return byX, byZ
}

// product returns the coefficients of ℓ·P, for a linear ℓ.
func product(ℓ, P []formula) []formula {
	list := []formula{ℓ[0].Mul(P[0])}
	for i := 1; i < len(P); i++ {
		list = append(list, algebra.Sum(ℓ[0].Mul(P[i]), ℓ[1].Mul(P[i-1])))
	}
	return append(list, ℓ[1].Mul(P[len(P)-1]))
}

// monomials returns xⁱzⁿ⁻ⁱ, for i = 0, …, n.
func (k *witness) monomials(x, z formula, n int) (list []formula) {
	xs, zs := []formula{k.F.One}, []formula{k.F.One}
	for i := range n {
		xs, zs = append(xs, xs[i].Mul(x)), append(zs, zs[i].Mul(z))
	}
	for i := range xs {
		list = append(list, xs[i].Mul(zs[n-i]))
	}
	return list
}

// dot returns Σ a[i]·b[i], for lists of one length.
func dot(a, b []formula) formula {
	var terms []formula
	for i := range a {
		terms = append(terms, a[i].Mul(b[i]))
	}
	return algebra.Sum(terms...)
}
