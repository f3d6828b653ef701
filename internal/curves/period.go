package curves

import (
	"math"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/lattice"
)

// A periodMatrix is τ = X + iY, exactly: X = x/(2·det) and Y = y·√|Δ|/(2·det).
// Both list their entries 11, 12 and 22.
type periodMatrix struct {
	discriminant int
	x, y         [3]int64
	det          int64
}

// imaginaryPart returns Y.
func (tau periodMatrix) imaginaryPart() (y11, y12, y22 float64) {
	unit := math.Sqrt(float64(-tau.discriminant)) / float64(2*tau.det)
	return float64(tau.y[0]) * unit, float64(tau.y[1]) * unit, float64(tau.y[2]) * unit
}

// A symplecticBasis has the columns e₁, e₂ of Ω₁ and f₁, f₂ of Ω₂, and τ = Ω₁⁻¹Ω₂.
// The alternating form E(x, y) is the w-coefficient of x* M y.
type symplecticBasis struct {
	omega1, omega2 quadratic.Matrix
	tau            periodMatrix
}

// siegelBasis returns the least symplectic basis whose τ lies in Siegel's closed
// fundamental domain.
//
// G = Ω₁* M Ω₁ is an integer matrix and Y = G⁻¹·√|Δ|/2. So Ω₁ alone decides that
// det Y is greatest and that Y is reduced, and Ω₂ is left to bring X near 0.
func siegelBasis(m lattice.Form) symplecticBasis {
	l := m.Lattice()
	omega1 := slices.MinFunc(firstHalves(m, l), quadratic.Compare)
	return slices.MinFunc(completions(m, l, omega1), func(a, b symplecticBasis) int {
		return quadratic.Compare(a.omega2, b.omega2)
	})
}

// firstHalves returns the Ω₁ with E(e₁, e₂) = 0 and 0 ≤ −2G₁₂ ≤ G₂₂ ≤ G₁₁ whose
// det G is least. In the fundamental domain Y₁₁ ≥ √3/2, whence G₁₁² ≤ 16|Δ|/27.
func firstHalves(m lattice.Form, l *lattice.Lattice) (halves []quadratic.Matrix) {
	vectors := l.ShortVectors(integer.New(-16 * int64(m.O.Discriminant) / 27).Sqrt().Int64())
	least := int64(math.MaxInt64)
	for _, e1 := range vectors {
		for _, e2 := range vectors {
			if !m.Inner(e1, e2).V.Is(0) {
				continue
			}
			omega1 := quadratic.Matrix{X: e1, Y: e2}
			g11, g12, g22 := gram(m, omega1)
			det := g11*g22 - g12*g12
			if g12 > 0 || -2*g12 > g22 || g22 > g11 || det > least {
				continue
			}
			if det < least {
				least, halves = det, nil
			}
			halves = append(halves, omega1)
		}
	}
	return halves
}

func gram(m lattice.Form, omega1 quadratic.Matrix) (g11, g12, g22 int64) {
	g := m.Pullback(omega1)
	return g.A.Int64(), g.B.U.Int64(), g.D.Int64()
}

// completions returns the symplectic bases that start with Ω₁ and have |Xᵢⱼ| ≤ 1/2.
// Any two differ by Ω₂ ↦ Ω₂ + Ω₁S, which adds the symmetric integer matrix S to X.
func completions(m lattice.Form, l *lattice.Lattice, omega1 quadratic.Matrix) (bases []symplecticBasis) {
	e1, e2 := omega1.X, omega1.Y
	dual := func(e, other quadratic.Vector) quadratic.Vector {
		// There is a preimage: a plane of least determinant is a direct summand, and E is unimodular.
		f, _ := l.PreimageOfOne(func(z quadratic.Vector) quadratic.Element {
			return quadratic.Element{U: m.Inner(e, z).V, V: m.Inner(other, z).V}
		})
		return f
	}
	f1, f2 := dual(e1, e2), dual(e2, e1)
	f2 = f2.AddMultiple(m.Inner(f1, f2).V, e1)

	tau := periods(m, omega1, quadratic.Matrix{X: f1, Y: f2})
	for _, s11 := range shifts(tau.x[0], tau.det) {
		for _, s12 := range shifts(tau.x[1], tau.det) {
			for _, s22 := range shifts(tau.x[2], tau.det) {
				omega2 := quadratic.Matrix{
					X: f1.AddMultiple(s11, e1).AddMultiple(s12, e2),
					Y: f2.AddMultiple(s12, e1).AddMultiple(s22, e2),
				}
				bases = append(bases, symplecticBasis{omega1, omega2, periods(m, omega1, omega2)})
			}
		}
	}
	return bases
}

// shifts returns the one or two integers s with |x/(2·det) + s| ≤ 1/2.
func shifts(x, det int64) []integer.Int {
	s := integer.New(det - x).Div(integer.New(2 * det))
	if (det-x)%(2*det) == 0 {
		return []integer.Int{s, s.Sub(integer.New(1))}
	}
	return []integer.Int{s}
}

// periods returns τ = Ω₁⁻¹Ω₂.
func periods(m lattice.Form, omega1, omega2 quadratic.Matrix) periodMatrix {
	inverse, det := m.O.Inverse(omega1)
	p := m.O.Compose(inverse, omega2)
	tau := periodMatrix{discriminant: m.O.Discriminant, det: det.Int64()}
	for i, entry := range []quadratic.Element{p.X.X1, p.Y.X1, p.Y.X2} {
		tau.x[i], tau.y[i] = m.O.Trace(entry).Int64(), entry.V.Int64()
	}
	return tau
}
