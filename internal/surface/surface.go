// Package surface classifies the principally polarized abelian surfaces that are
// isogenous to the square of a CM elliptic curve: for each order Z[w], maximal or
// not, those whose endomorphisms have exactly that centre, and their conjugates.
// The notation is that of docs/format/certificates.md.
//
// All arithmetic but LLL's is in int64, which suits |D| ≤ cert.MaxSurfaceDiscriminant. A
// sum of products is exact even if a term wraps, so only the values that are compared or
// divided have to fit. Those belong to a reduced surface or to an LLL-reduced basis, and
// are of the order of D² or not much more: near the limit, about 35 bits.
package surface

import (
	"cmp"
	"fmt"

	"cmsquares/internal/arith/quadratic"
)

// A Surface is given by a positive form T of discriminant D, and by a, d > 0 and
// b = (x, y) with ad − T(b) = 1.
type Surface struct {
	T          quadratic.BinaryForm
	A, D, X, Y int64
}

func (s Surface) String() string {
	return fmt.Sprintf("(%d,%d,%d; %d,%d; %d,%d)", s.T.Alpha, s.T.Beta, s.T.Gamma, s.A, s.D, s.X, s.Y)
}

// trace returns 2αx + βy, which for the principal T is Tr b.
func (s Surface) trace() int64 { return 2*s.T.Alpha*s.X + s.T.Beta*s.Y }

// Compare orders surfaces as a certificate does: by (α, β, a, d, 2αx + βy, y).
func Compare(s, t Surface) int {
	if c := cmp.Or(cmp.Compare(s.T.Alpha, t.T.Alpha), cmp.Compare(s.T.Beta, t.T.Beta), cmp.Compare(s.A, t.A)); c != 0 {
		return c
	}
	return cmp.Or(cmp.Compare(s.D, t.D), cmp.Compare(s.trace(), t.trace()), cmp.Compare(s.Y, t.Y))
}

// action returns V_f, by which w acts on a plane so that det(v, V_f·v) = f(v).
func action(f quadratic.BinaryForm) block {
	return block{{-(f.Beta >> 1), -f.Gamma}, {f.Alpha, (f.Beta + 1) >> 1}}
}

// pairing returns the block B of E. Its rows are r = (−y, x) and r·(t − V_T).
func (s Surface) pairing() block {
	bar := action(s.T).adjugate()
	return block{{-s.Y, s.X}, {s.X*bar[1][0] - s.Y*bar[0][0], s.X*bar[1][1] - s.Y*bar[0][1]}}
}

// Lattice returns E = [[aJ, B], [−Bᵀ, dJ]] and W = diag(V₀, V_T).
func (s Surface) Lattice() Lattice {
	return Lattice{
		E: alternating(s.A, s.pairing(), s.D),
		W: triangular(action(quadratic.Principal(s.T.Discriminant())), block{}, action(s.T)),
	}
}
