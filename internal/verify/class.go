package verify

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/verify/completeness"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/product"
	"cmsquares/internal/verify/rule"
)

type classResult struct {
	log     rule.Log
	census  *completeness.Census // if the form is reduced and in its place
	proof   *invariants.Proof    // if there is a curve
	product *product.Product     // likewise
}

// class establishes what the certificate says about the class in position id. A
// step is left out only when an earlier one, on which it rests, has failed.
func (pr *prover) class(id int, c *cert.Class) (r classResult) {
	if c.ID != id {
		r.log.Add(rule.Broken("forms/id", "its position in the list is %d", id).At(c.Lines.ID))
	}
	lattice, group, failure := pr.form(id)
	if failure != nil {
		r.log.Add(failure.At(c.Lines.Form))
		return r
	}
	r.log.Add(forms.CheckAutomorphisms(pr.Order, group, c.Automorphisms).At(c.Lines.Automorphisms))
	r.census = completeness.Take(lattice.Lattice, len(group))
	r.log.Add(r.census.CheckDecomposable(c.Decomposable).At(c.Lines.Decomposable))
	if pr.galois == nil {
		return r
	}
	r.log.Add(pr.galois.Check(id, c, pr.Forms)...)
	if len(r.log) == 0 {
		r.proof, r.log = pr.curve(c, lattice.Form)
	}
	if r.proof != nil {
		r.product = product.OfForm(lattice.Form)
	}
	return r
}

// form establishes that the form in position id is reduced and is above the one
// before it, and returns its automorphisms. So no two forms are equal, and as
// they are reduced, no two are congruent.
func (p *Proved) form(id int) (*forms.Lattice, []field.Matrix, *rule.Failure) {
	f, failure := forms.New(p.Order.ReadMatrix(p.Forms[id-1]))
	if failure != nil {
		return nil, nil, failure
	}
	if id > 1 {
		previous, failure := forms.New(p.Order.ReadMatrix(p.Forms[id-2]))
		if failure == nil && previous.Compare(f) >= 0 { // a failure is reported for that class
			return nil, nil, rule.Broken("forms/sorted", "%v repeats the form before it or is out of order", f.Matrix())
		}
	}
	lattice := forms.NewLattice(f)
	group, failure := lattice.Automorphisms()
	return lattice, group, failure
}
