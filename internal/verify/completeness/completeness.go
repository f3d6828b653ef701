// Package completeness proves that no class of forms is missing, by the
// counting identity of docs/believing/proofs.md: for each n ≥ 1, over all classes M,
//
//	Σ_M r_M(n)/|Aut M|  =  (1/u) Σ_{a | n} ρ(a)·i(n/a).
//
// r_M(n) counts the vectors of length n, u the units, and i(k) the ideals of
// norm k; ρ(a) counts the b in O/aO with N(b) ≡ −1 mod a.
package completeness

import (
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/short"
)

// A Census is what the vectors of length at most μ say about one class.
type Census struct {
	lengths       []int // M(v) for one of each pair ±v
	automorphisms int
	decomposable  bool
}

// Take counts the short vectors of a form that has the given number of automorphisms.
func Take(l *short.Lattice, automorphisms int) *Census {
	lengths, decomposable := l.Census()
	return &Census{lengths, automorphisms, decomposable}
}

// CheckDecomposable establishes that the flag is right.
func (c *Census) CheckDecomposable(stated bool) *rule.Failure {
	if stated != c.decomposable {
		return rule.Broken("forms/decomposable", "decomposable is %t, but its short vectors show that it is %t", stated, c.decomposable)
	}
	return nil
}

// A Tally adds up the censuses of distinct classes.
type Tally struct {
	discriminant, μ, units int
	pairs                  map[int][]int64 // pairs[|Aut|][n] is the sum of r_M(n)/2 over the classes with that |Aut|
}

// NewTally returns the tally of no class.
func NewTally(o *field.Order) *Tally {
	return &Tally{o.Discriminant, short.Hermite(o.Discriminant), len(o.Units), map[int][]int64{}}
}

// Add counts one more class.
func (t *Tally) Add(c *Census) {
	if t.pairs[c.automorphisms] == nil {
		t.pairs[c.automorphisms] = make([]int64, t.μ+1)
	}
	for _, n := range c.lengths {
		t.pairs[c.automorphisms][n]++
	}
}

// Check establishes that the classes are all the classes of forms.
func (t *Tally) Check() *rule.Failure {
	return t.CheckAgainst(rightSide(t.discriminant, t.μ), int64(t.units))
}

// CheckAgainst establishes that no class is missing, given that the sum over all of them is
// right[n]/u. A missing one would have a vector of some length n ≤ μ, and leave the left side short there.
func (t *Tally) CheckAgainst(right []int64, u int64) *rule.Failure {
	for n := 1; n <= t.μ; n++ {
		left := exact.Q(0, 1)
		for order, count := range t.pairs {
			left = left.Add(exact.Q(2*count[n], int64(order)))
		}
		if want := exact.Q(right[n], u); !left.Equal(want) {
			return rule.Broken("completeness/identity", "a class is missing: Σ r_M(%d)/|Aut M| is %v over the list, want %v", n, left, want)
		}
	}
	return nil
}

// rightSide returns Σ_{a | n} ρ(a)·i(n/a) for each n ≤ μ, where i(k) = Σ_{e | k} (Δ/e).
// As ρ(a) ≤ a², and μ < 1000 for |Δ| ≤ cert.MaxDiscriminant, nothing here comes near 2⁶³.
func rightSide(d, μ int) []int64 {
	χ := make([]int64, μ+1)
	for e := 1; e <= μ; e++ {
		χ[e] = int64(exact.Kronecker(d, e))
	}
	sums := make([]int64, μ+1)
	for a := 1; a <= μ; a++ {
		ρ := residues(int64(d), int64(a))
		for e := 1; a*e <= μ; e++ {
			for n := a * e; n <= μ; n += a * e {
				sums[n] += ρ * χ[e]
			}
		}
	}
	return sums
}

// residues returns ρ(a). Write b = (t + v√Δ)/2, with v mod a and t mod 2a. Then
// N(b) ≡ −1 mod a says t² ≡ Δv² − 4 mod 4a, which also gives t its right parity.
func residues(d, a int64) (ρ int64) {
	roots := make([]int64, 4*a)
	for t := range 2 * a {
		roots[(t*t+4)%(4*a)]++
	}
	for v := range a {
		ρ += roots[(d*v*v%(4*a)+4*a)%(4*a)]
	}
	return ρ
}
