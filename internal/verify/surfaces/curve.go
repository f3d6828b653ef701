package surfaces

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/product"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// A Curve is an indecomposable class with field of moduli Q.
type Curve struct {
	cert.Surface
	Of      *Proved // its certificate
	Proof   *invariants.Proof
	Product *product.Product // nil unless D is fundamental
}

// OverQ reports whether the curve is defined over Q. If its model is not, it has a proved obstruction.
func (c Curve) OverQ() bool { return c.Curve.Model.Field == 1 }

// Fundamental reports whether the order is maximal.
func (p *Proved) Fundamental() bool { return field.Fundamental(p.Discriminant) == p.Discriminant }

// Form returns the paper's reduced matrix, if the curve is one of the paper's: if D is
// fundamental and T is principal. The surface is that of M̄, which is congruent to M (Lemma 3.15).
func (c Curve) Form() (m cert.Matrix, ok bool) {
	element := func(u, v int64) cert.Element { return cert.Element{U: cert.Int{Small: u}, V: cert.Int{Small: v}} }
	p := c.Polarization // it is reduced, so its entries are small
	b, bBar := element(p.B[0], p.B[1]), element(p.B[0]+c.T[1]*p.B[1], -p.B[1])
	return cert.Matrix{{element(p.A, 0), b}, {bBar, element(p.D, 0)}}, c.Of.Fundamental() && c.T[0] == 1
}

// proveCurves establishes that just the right classes have a curve, and all that is said of each.
func (p *prover) proveCurves() (log rule.Log) {
	for i := range p.classes {
		if c := &p.classes[i]; (c.Curve != nil) != (!c.Decomposable && c.Degree == 1) {
			log.Add(rule.Broken("surface-invariants/present", "curve must be present exactly when the class is indecomposable with field of moduli Q").At(c.Lines.ID).In("class", c.ID))
		} else if c.Curve != nil {
			p.Curves = append(p.Curves, Curve{Surface: *c, Of: p.Proved})
		}
	}
	for i, failures := range parallel.Map(len(p.Curves), func(i int) rule.Log { return p.Curves[i].prove() }) {
		for _, failure := range failures {
			log.Add(failure.In("class", p.Curves[i].ID))
		}
	}
	return log
}

// prove establishes the invariants of the curve, and then where it is defined.
func (c *Curve) prove() rule.Log {
	s, _ := New(c.Of.Order, c.T, c.Polarization) // it has passed
	τ, failure := s.Period(c.Curve.Basis)
	if failure != nil {
		return rule.Log{failure.Under("surface-invariants").At(c.Curve.Lines.Basis)}
	}
	// The lattice is the sum of Z[w] and the plane of T, whose order has discriminant D/e².
	second := &c.Of.CM
	if e := s.T.Content(); e > 1 {
		D := c.Of.Discriminant / (e * e)
		second = &theta.CM{Order: field.AnyOrder(D), Group: ideals.ClassGroup(D)}
	}
	if c.Proof, failure = invariants.Prove(τ, [2]*theta.CM{&c.Of.CM, second}, c.Curve.Invariants); failure != nil {
		return rule.Log{failure.Under("surface-invariants").At(c.Curve.Lines.Invariants)}
	}
	if c.Of.Fundamental() {
		c.Product = product.New(c.Of.Discriminant, product.Surface{
			Alpha: exact.N(s.T.A), Beta: exact.N(s.T.B), Gamma: exact.N(s.T.C), A: s.a, D: s.d, X: s.b[0], Y: s.b[1],
		})
	}
	return checkDefinition(c.Curve, c.Lines.ID)
}

// Period establishes that the columns are a symplectic basis, and that its period matrix is reduced.
// It puts the lattice into K² on the basis (1, 0), (w, 0), (0, α), (0, w − (t − β)/2), on which w is W.
func (s *Surface) Period(columns cert.Matrix4) (theta.Period, *rule.Failure) {
	P, α, shift := matrix(columns), s.W[3][2], s.W[2][2]
	var basis [4]field.Vector
	for i, x := range P.Transpose() {
		basis[i] = field.Vector{s.Order.Element(x[0], x[1]), s.Order.Element(α.Mul(x[2]).Sub(shift.Mul(x[3])), x[3])}
	}
	gram := P.Transpose().Mul(s.E).Mul(P)
	return theta.PeriodOf(basis, func(i, j int) exact.Int { return gram[i][j] })
}
