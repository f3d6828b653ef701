package binary

import (
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/curves/equation/ring"
)

// maxSearch is the size of the largest residue field that is searched for roots.
const maxSearch = 1 << 14

// Zooms returns a matrix of determinant π for each root of f modulo π that has at
// least the given multiplicity: x ↦ πx + ρy for a root ρ, and y ↦ πy for ∞. Where
// several finite roots qualify and there are over maxSearch residues, it leaves
// them out. The prime must not divide f.
func (f Form) Zooms(r *ring.Ring, p ring.Prime, multiplicity int) (zooms []quadratic.Matrix) {
	zero, one := ring.Element{}, ring.Int(1)
	reduced := f.Map(p.Residue).trim()
	if len(f)-len(reduced) >= multiplicity {
		zooms = append(zooms, quadratic.ByRows(one, zero, zero, p.Pi))
	}
	// Hasse's derivatives f⁽ᵏ⁾/k! show multiplicities in every characteristic.
	common, derivative := reduced, reduced
	for k := 1; k < multiplicity && len(common) > 1; k++ {
		derivative = derivative.derivative().Map(func(c ring.Element) ring.Element { return c.Quo(integer.New(int64(k))) })
		common = gcd(r, p, common, derivative.Map(p.Residue).trim())
	}
	for _, root := range common.roots(r, p) {
		zooms = append(zooms, quadratic.ByRows(p.Pi, root, zero, one))
	}
	return zooms
}

// trim drops leading zeros, so that f is a polynomial in x of its true degree.
func (f Form) trim() Form {
	for len(f) > 0 && ring.IsZero(f[len(f)-1]) {
		f = f[:len(f)-1]
	}
	return f
}

// derivative returns ∂f/∂x.
func (f Form) derivative() Form {
	var g Form
	for i := 1; i < len(f); i++ {
		g = append(g, f[i].Scale(integer.New(int64(i))))
	}
	return g
}

// gcd returns a greatest common divisor of two trimmed polynomials of residues.
func gcd(r *ring.Ring, p ring.Prime, f, g Form) Form {
	for f, g = slices.Clone(f), slices.Clone(g); len(g) > 0; f, g = g, f {
		for ; len(f) >= len(g); f = f.trim() {
			shift, lead := len(f)-len(g), f[len(f)-1].Neg()
			for i := range f {
				f[i] = r.Mul(f[i], g[len(g)-1])
				if i >= shift {
					f[i] = r.AddMul(f[i], lead, g[i-shift])
				}
				f[i] = p.Residue(f[i])
			}
		}
	}
	return f
}

// roots returns the roots of a trimmed polynomial of residues that is a quadratic
// or, unless the characteristic is at most 5, a power of a linear one.
func (f Form) roots(r *ring.Ring, p ring.Prime) (roots []ring.Element) {
	degree := len(f) - 1
	if degree < 1 {
		return nil
	}
	vanishes := func(x ring.Element) bool {
		var value ring.Element
		for _, c := range slices.Backward(f) {
			value = p.Residue(r.AddMul(c, value, x))
		}
		return ring.IsZero(value)
	}
	if p.P > 5 {
		if mean := p.Quo(f[degree-1].Neg(), f[degree].Scale(integer.New(int64(degree)))); vanishes(mean) {
			return []ring.Element{mean}
		}
	}
	if p.Size() <= maxSearch {
		for x := range p.Residues() {
			if vanishes(x) {
				roots = append(roots, x)
			}
		}
	}
	return roots
}
