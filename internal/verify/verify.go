// Package verify proves that a certificate of polarizations is true. With the
// packages below it and internal/cert, it is the trusted base. It shares no
// arithmetic with the generator and uses no floating point.
//
// The argument, in reading order; each package imports only earlier ones:
//
//	rule, exact    failures; integers and fractions
//	field          O, O² and M₂(O)
//	ideals         class groups, Table 1, the listed ideals
//	short          the short vectors of a lattice
//	forms          reduced forms and their automorphisms
//	completeness   no class is missing
//	conjugates     P matrices and fields of moduli
//	ball           enclosures of complex numbers
//	theta          period matrices and theta constants
//	invariants     the denominator bound; enclosures become equalities
//	models         equations over Q, or no model over R
//	product        the formula for the denominators
//	verify         this package: all that, for one certificate
//	claims         the table of all claims; a set of files, held against the paper
//	surfaces       a branch for the classification of all surfaces
//	maps           a branch for the maps to the elliptic curves
//	theorems       all the kinds in one verdict
//
// No verdict on the paper alone rests on the last three.
package verify

import (
	"iter"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/verify/completeness"
	"cmsquares/internal/verify/conjugates"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/invariants"
	"cmsquares/internal/verify/product"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/theta"
)

// Proved is a certificate of which every statement has been proved.
type Proved struct {
	*cert.Polarizations               // as it was given, so perhaps without its classes
	theta.CM                          // the order and its class group
	Forms               []cert.Matrix // of the classes, in order
	Decomposable        int           // the number of such classes
	Indecomposable      int
	LeastDegree         int // of a field of moduli
	Curves              []Curve
}

// A Curve is an indecomposable class with field of moduli Q.
type Curve struct {
	cert.Class
	Of      *Proved // its certificate
	Proof   *invariants.Proof
	Product *product.Product
}

// batchSize is the number of classes that are proved at once, and then forgotten. Only tests change it.
var batchSize = 512

// Polarizations establishes all that a certificate says, given its head and its
// classes, which it reads to their end. It returns either what is proved or
// the failures, never both.
func Polarizations(head *cert.Polarizations, classes iter.Seq[cert.Class]) (*Proved, rule.Log) {
	o, failure := field.NewOrder(head.Discriminant)
	if failure != nil {
		classes(func(cert.Class) bool { return true })
		return nil, rule.Log{failure.At(head.Lines.Discriminant)}
	}
	group := ideals.ClassGroup(head.Discriminant)
	p := &Proved{Polarizations: head, CM: theta.CM{Order: o, Group: group}, LeastDegree: len(group)}
	list, log := ideals.Check(o, group, head)
	pr := prover{Proved: p, tally: completeness.NewTally(o), log: log}
	if len(log) == 0 {
		pr.galois = conjugates.New(o, len(group), list)
	}
	for batch := range parallel.Batches(classes, batchSize) {
		pr.prove(batch)
	}
	if log = pr.finish(); len(log) > 0 {
		return nil, log
	}
	return p, nil
}

// A prover holds what the classes so far have left to be settled.
type prover struct {
	*Proved
	galois *conjugates.Galois  // nil if the ideals are wrong
	tally  *completeness.Tally // nil once a form is not reduced or not in its place
	log    rule.Log
}

// prove establishes what the certificate says about its next classes, but for
// those conjugates that name a class still to come.
func (pr *prover) prove(batch []cert.Class) {
	ids := make([]int, len(batch)) // their positions
	for i := range batch {
		pr.Forms = append(pr.Forms, batch[i].Form)
		ids[i] = len(pr.Forms)
	}
	for i, r := range parallel.Map(len(batch), func(i int) classResult { return pr.class(ids[i], &batch[i]) }) {
		c := &batch[i]
		for _, failure := range r.log {
			pr.log.Add(failure.In("class", c.ID))
		}
		if r.census == nil {
			pr.tally = nil
		} else if pr.tally != nil {
			pr.tally.Add(r.census)
		}
		if r.proof != nil {
			pr.Curves = append(pr.Curves, Curve{*c, pr.Proved, r.proof, r.product})
		}
		if c.Decomposable {
			pr.Decomposable++
		} else {
			pr.Indecomposable++
		}
		pr.LeastDegree = min(pr.LeastDegree, c.FieldOfModuli.Degree)
		if pr.galois != nil {
			pr.galois.Postpone(ids[i], c, len(pr.Forms))
		}
	}
	if pr.galois != nil {
		pr.log.Add(pr.galois.Settle(ids, pr.Forms)...)
	}
}

// finish establishes that no conjugate is left waiting, and that no class is missing.
func (pr *prover) finish() rule.Log {
	if pr.galois != nil {
		pr.log.Add(pr.galois.Settle(pr.galois.Waiting(), pr.Forms)...)
	}
	slices.SortStableFunc(pr.log, func(f, g *rule.Failure) int { return f.Line - g.Line })
	if pr.tally != nil { // else the log already says why
		pr.log.Add(pr.tally.Check().At(pr.Lines.Classes))
	}
	return pr.log
}
