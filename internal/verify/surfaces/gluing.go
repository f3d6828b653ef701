package surfaces

import (
	"slices"

	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/ideals"
)

// weight is a common multiple of the numbers u_f of proper automorphs.
const weight = 12

// gluedExactly returns, for each n ≤ μ, weight² times Σ r_X(n)/|Aut X| over the surfaces
// whose centre has discriminant D. If it has D/e² instead, each length is e times as
// large as for that centre. So this is the Möbius inverse of glued.
func gluedExactly(D, μ int) []int64 {
	sums := make([]int64, μ+1)
	for e := 1; e <= μ; e++ {
		if D%(e*e) != 0 || (D/(e*e))&3 > 1 || exact.Squarefree(e) != e {
			continue
		}
		sign := int64(1 - len(exact.Primes(e))%2*2)
		for n, sum := range glued(D/(e*e), μ/e) {
			sums[n*e] += sign * sum
		}
	}
	return sums
}

// glued returns, for each n ≤ μ, weight² times the right side of the gluing identity,
//
//	Σ_{a | n} Σ_{f, g} r_f(n/a)·N_a(f, g)/(u_f·u_g),
//
// over the reduced forms f and g of discriminant D. N_a counts the ψ over Z/a with det ψ = −1
// and ψV_f = V_gψ. The matrix diag(1, −1) takes V_f to that of f′ = (−α, β, −γ). So N_a is
// the order of the stabiliser of f′ in SL₂(Z/a) if g is in its orbit, and otherwise 0.
//
// For |D| ≤ 20,000 we have a ≤ 100, so N_a < 10⁶, and no sum comes near 2⁶³.
func glued(D, μ int) []int64 {
	forms, sums := ideals.Forms(D), make([]int64, μ+1)
	values := make([][]int, len(forms))
	for i, f := range forms {
		values[i] = represented(f, μ)
	}
	for a := 1; a <= μ; a++ {
		action := action{a, map[residueForm]*orbit{}}
		for _, g := range forms {
			action.orbit(g.A, g.B, g.C).mass += share(g)
		}
		group := orderOfSL2(a)
		for i, f := range forms {
			o := action.orbit(-f.A, f.B, -f.C)
			for _, k := range values[i] {
				if a*k <= μ {
					sums[a*k] += share(f) * o.mass * (group / o.size)
				}
			}
		}
	}
	return sums
}

// share returns weight/u_f.
func share(f ideals.Binary) int64 {
	u, _ := automorphs(f)
	return int64(weight / u)
}

// represented returns f(x, y) wherever that is from 1 to μ. A reduced form is at least 3x²/4 and 3y²/4.
func represented(f ideals.Binary, μ int) (values []int) {
	reach := 0
	for 3*(reach+1)*(reach+1) <= 4*μ {
		reach++
	}
	for x := -reach; x <= reach; x++ {
		for y := -reach; y <= reach; y++ {
			if k := f.A*x*x + f.B*x*y + f.C*y*y; 1 <= k && k <= μ {
				values = append(values, k)
			}
		}
	}
	return values
}

// orderOfSL2 returns the order of SL₂(Z/a), which is a³·∏ (1 − 1/p²) over the primes p of a.
func orderOfSL2(a int) int64 {
	order := a * a * a
	for _, p := range slices.Compact(exact.Primes(a)) {
		order = order / (p * p) * (p*p - 1)
	}
	return int64(order)
}

// A residueForm is what V_f modulo a knows of f: α and γ modulo a, and β modulo 2a.
type residueForm struct{ α, β, γ int16 }

// An orbit has its number of residue forms, and the sum of the shares of the reduced forms in it.
type orbit struct{ size, mass int64 }

// An action is that of SL₂(Z/a) on residue forms, as far as it has been explored.
type action struct {
	a      int
	orbits map[residueForm]*orbit
}

// orbit returns the orbit of (α, β, γ). The substitutions (x, y) ↦ (−y, x) and
// (x + y, y) generate the group, and as it is finite their inverses are not needed.
func (g action) orbit(α, β, γ int) *orbit {
	start := g.residue(α, β, γ)
	if known := g.orbits[start]; known != nil {
		return known
	}
	o := new(orbit)
	for queue := []residueForm{start}; len(queue) > 0; queue = queue[1:] {
		if f := queue[0]; g.orbits[f] == nil {
			g.orbits[f] = o
			o.size++
			α, β, γ := int(f.α), int(f.β), int(f.γ)
			queue = append(queue, g.residue(γ, -β, α), g.residue(α, β+2*α, α+β+γ))
		}
	}
	return o
}

func (g action) residue(α, β, γ int) residueForm {
	mod := func(x, m int) int16 { return int16((x%m + m) % m) }
	return residueForm{mod(α, g.a), mod(β, 2*g.a), mod(γ, g.a)}
}
