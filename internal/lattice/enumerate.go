package lattice

import (
	"math/big"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/normeq"
)

// A Class is a congruence class of forms.
type Class struct {
	Form          Form // reduced
	Decomposable  bool
	Automorphisms []quadratic.Matrix // in increasing order
}

// Classes returns the result of Algorithm 3.9, sorted by Compare, in time about
// linear in |Δ|. It reads the counting identity of docs/believing/proofs.md forwards.
//
// Every form has a vector of length at most μ = ⌊√(|Δ|/2)⌋, by Hermite's bound.
// A shortest vector has length a·N𝔟, where its content 𝔟 has the least norm in
// its ideal class, and it is enough to try one of 𝔟 and 𝔟̄, as M̄ is congruent to M
// (Lemma 3.15). The form is decomposable exactly when it turns up with a = 1.
//
// Classes calls advance, concurrently, with shares of its work that add up to 1.
func Classes(o *quadratic.Order, group quadratic.ClassGroup, advance func(share float64)) []*Class {
	mu := integer.New(int64(-o.Discriminant / 2)).Sqrt().Int64()
	var contents []content
	for _, b := range group.UpToInverse {
		contents = append(contents, newContent(o, b))
	}
	classes := slices.Concat(parallel.Map(int(mu), func(i int) (found []*Class) {
		a := int64(i + 1)
		defer advance(float64(2*a) / float64(mu*(mu+1))) // there are about a residues
		residues := normeq.MinusOne(o, a)
		for _, c := range contents {
			length := a * c.norm.Int64()
			if length > mu {
				break
			}
			for _, h := range c.forms(integer.New(a), residues) {
				l := New(c.module, h, c.norm.Mul(c.norm))
				if a == 1 || l.reduced.FirstLength() >= length { // or else it turns up for a shorter vector
					r := l.Reduce()
					found = append(found, &Class{r.Form, a == 1, r.Automorphisms()})
				}
			}
		}
		return found
	})...)
	// Of equal forms the one with the least a stays.
	slices.SortStableFunc(classes, func(c, d *Class) int { return Compare(c.Form, d.Form) })
	return slices.CompactFunc(classes, func(c, d *Class) bool { return Compare(c.Form, d.Form) == 0 })
}

// A content is an ideal 𝔟 of norm n, known by its square and by the module
// 𝔟 × 𝔟̄, in which the vector (n, 0) has content 𝔟̄.
type content struct {
	ideal, square quadratic.Ideal
	norm          integer.Int
	module        *Module
}

func newContent(o *quadratic.Order, b quadratic.Ideal) content {
	return content{b, o.MulIdeals(b, b), b.Norm(), NewModule(o, b, o.ConjIdeal(b))}
}

// forms returns n² times the forms on 𝔟 × 𝔟̄ in which (n, 0) has length an.
// They are [[an, γ], [γ̄, dn]], with γ in 𝔟² modulo a𝔟² and ad − N(γ)/n² = 1.
// If t generates 𝔟 at the primes of a, and N(t) = nm, then γ = t²b/m runs
// through these as b runs through the residues modulo a of norm −1.
func (c content) forms(a integer.Int, residues []quadratic.Element) []Form {
	o, n := c.module.o, c.norm
	t, m := o.LocalGenerator(c.ideal, a)
	modulus := c.square.Scale(a)
	factor := modulus.Residue(o.Mul(t, t).Scale(integer.FromBig(new(big.Int).ModInverse(m.Big(), a.Big()))))
	selfConjugate := c.square.N.Cmp(n) == 0 // 𝔟² = nO, and then ±γ̄ give the class of γ again
	forms := make([]Form, 0, len(residues))
	repeats := map[quadratic.Element]bool{}
	for _, b := range residues {
		gamma := modulus.Residue(o.Mul(factor, b))
		if repeats[gamma] {
			continue
		}
		if selfConjugate {
			repeats[modulus.Residue(o.Conj(gamma))], repeats[modulus.Residue(o.Conj(gamma).Neg())] = true, true
		}
		forms = append(forms, Form{o, a.Mul(n), gamma, o.Norm(gamma).Add(n.Mul(n)).Div(a.Mul(n))})
	}
	return forms
}
