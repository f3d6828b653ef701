package maps

import (
	"math/big"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/maps/algebra"
	"cmsquares/internal/verify/rule"
)

// checkShapes establishes that F is a ring other than 0, that each list has its length, and that the maps are in order.
func checkShapes(s *surface, c *cert.MappedCurve) (log rule.Log) {
	d := len(c.NumberField) - 1
	if d < 1 || d > cert.MaxFieldDegree || c.NumberField[d].Cmp(big.NewRat(1, 1)) != 0 {
		return rule.Log{rule.Broken("maps/ring", "number_field must have degree 1 to %d, and end in the coefficient 1", cert.MaxFieldDegree).At(c.Lines.NumberField)}
	}
	elements := func(key string, list ...cert.Algebraic) *rule.Failure {
		if i := slices.IndexFunc(list, func(x cert.Algebraic) bool { return len(x) != d }); i >= 0 {
			return rule.Broken("maps/element", "%s has an element with %d coefficients, want %d, the degree of number_field", key, len(list[i]), d)
		}
		return nil
	}
	log.Add(checkModelShape(c.Model).At(c.Lines.Model))
	log.Add(elements("w", c.W).At(c.Lines.W))
	if (len(c.ModelW) == 0) != overQ(c.Model) {
		log.Add(rule.Broken("maps/present", "model_w must be present exactly when the field of the model is not 1").At(c.Lines.Model))
	} else if !overQ(c.Model) {
		log.Add(elements("model_w", c.ModelW).At(c.Lines.ModelW))
	}
	log.Add(elements("elliptic_curve", c.EllipticCurve[:]...).At(c.Lines.EllipticCurve))
	for i, m := range c.Maps {
		log.Add(checkLength(s, m).At(m.Lines.Vector).In("map", i+1))
		log.Add(elements("differential", m.Differential[:]...).At(m.Lines.Differential).In("map", i+1))
		log.Add(elements("numerator", m.Numerator...).At(m.Lines.Numerator).In("map", i+1))
		log.Add(elements("denominator", m.Denominator...).At(m.Lines.Denominator).In("map", i+1))
	}
	if len(log) == 0 && !slices.IsSortedFunc(c.Maps, func(a, b cert.Map) int { return len(a.Numerator) - len(b.Numerator) }) {
		log.Add(rule.Broken("maps/sorted", "the maps are not listed by increasing degree").At(c.Lines.Maps))
	}
	return log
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

// A formula is an element of F[x].
type formula = *algebra.Formula

// A witness is the entry of a curve, read into F. A list of formulas has the coefficients of a polynomial.
type witness struct {
	F               *algebra.Ring
	w, modelW, A, B formula
	f               []formula
	maps            []morphism
	entry           *cert.MappedCurve
}

// A morphism is X = U/V, Y = y·(U′V − UV′)/(ℓ·V²), and stands for the vector v.
type morphism struct {
	v       exact.Vector
	ℓ, U, V []formula
}

// newWitness reads an entry whose shapes are right.
func newWitness(c *cert.MappedCurve) *witness {
	F := algebra.NewRing(c.NumberField)
	read := func(list []cert.Algebraic) (elements []formula) {
		for _, x := range list {
			elements = append(elements, F.Element(x))
		}
		return elements
	}
	k := &witness{F: F, w: F.Element(c.W), modelW: F.Element(c.ModelW), A: F.Element(c.EllipticCurve[0]), B: F.Element(c.EllipticCurve[1]), entry: c}
	for _, x := range c.Model.F {
		k.f = append(k.f, k.linear(exact.Int(x.U), exact.Int(x.V), k.modelW))
	}
	for _, m := range c.Maps {
		k.maps = append(k.maps, morphism{vector(m), read(m.Differential[:]), read(m.Numerator), read(m.Denominator)})
	}
	return k
}

// linear returns u + v·w.
func (k *witness) linear(u, v exact.Int, w formula) formula {
	if v.Is(0) {
		return k.F.Int(u)
	}
	return k.F.Int(u).Add(k.F.Int(v).Mul(w))
}

// derivative returns the coefficients of P′, which are also those of ∂P/∂x for the binary form P(x, z).
func derivative(P []formula) (list []formula) {
	for i := 1; i < len(P); i++ {
		list = append(list, P[i].Times(i))
	}
	return list
}

// partials returns the coefficients of ∂P/∂x and ∂P/∂z, for the binary form P = Σ P[i]·xⁱzⁿ⁻ⁱ.
func partials(P []formula) (byX, byZ []formula) {
	for i, n := 0, len(P)-1; i < n; i++ {
		byZ = append(byZ, P[i].Times(n-i))
	}
	return derivative(P), byZ
}

// monomials returns xⁱzⁿ⁻ⁱ, for i = 0, …, n.
func (k *witness) monomials(x, z formula, n int) (list []formula) {
	one := k.F.Int(exact.N(1))
	xs, zs := []formula{one}, []formula{one}
	for i := range n {
		xs, zs = append(xs, xs[i].Mul(x)), append(zs, zs[i].Mul(z))
	}
	for i := range xs {
		list = append(list, xs[i].Mul(zs[n-i]))
	}
	return list
}

// dot returns Σ a[i]·b[i], for lists of one length that are not empty.
func dot(a, b []formula) formula {
	if half := len(a) / 2; half > 0 { // by halves, since each sum adds a bit to the bound
		return dot(a[:half], b[:half]).Add(dot(a[half:], b[half:]))
	}
	return a[0].Mul(b[0])
}
