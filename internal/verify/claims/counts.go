package claims

import (
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/rule"
)

// corollary34 establishes that there are (h + t)/2 decomposable classes, where
// t counts the ideal classes of order at most 2.
func (v *Verdict) corollary34() (log rule.Log) {
	for _, p := range v.Proved {
		if h, t := len(p.Group), len(p.Ideals); 2*p.Decomposable != h+t {
			log.Add(rule.Broken("paper/corollary-3.4", "Δ = %d has %d decomposable classes, want (%d + %d)/2", p.Discriminant, p.Decomposable, h, t))
		}
	}
	return log
}

// hayashida establishes that his formula counts the indecomposable classes.
func (v *Verdict) hayashida() (log rule.Log) {
	for _, p := range v.Proved {
		if want := hayashidaCount(p.Discriminant, int64(len(p.Group))); !want.Equal(exact.Q(int64(p.Indecomposable), 1)) {
			log.Add(rule.Broken("paper/hayashida", "Δ = %d has %d indecomposable classes, but the formula gives %v", p.Discriminant, p.Indecomposable, want))
		}
	}
	return log
}

// hayashidaCount is the formula for K = Q(√−m), with the paper's correction.
func hayashidaCount(d int, h int64) exact.Rat {
	m := exact.Squarefree(-d)
	A, B, genera := int64(1), int64(1), int64(1) // genera = 2ᵗ⁻¹, for t primes dividing Δ
	for _, p := range exact.Primes(m) {
		if p != 2 {
			A *= int64(p + exact.Kronecker(-1, p))
			B *= int64(1 + exact.Kronecker(-1, p)*exact.Kronecker(p, 3))
			genera *= 2
		}
	}
	if d%2 != 0 {
		genera /= 2
	}
	q, sum := exact.Q, exact.Sum[exact.Rat]
	switch {
	case m <= 3:
		return q(int64(1-m%2), 1)
	case m%8 == 3:
		return sum(q(A, 24), q(B, 6), q(h, 2), q(-genera, 4))
	case m%8 == 7:
		return sum(q(A, 24), q(B, 6), q(-genera, 4))
	case m%4 == 1:
		return sum(q(A, 8), q(h, 4), q(-genera, 8))
	case m%8 == 2:
		return sum(q(7*A, 24), q(B, 3), q(h, 4), q(-genera, 8))
	default:
		return sum(q(3*A, 8), q(h, 4), q(-genera, 8))
	}
}
