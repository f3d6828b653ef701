package claims

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/verify"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// Evidence is what a set of files proves.
type Evidence struct {
	Files  []File
	List   *cert.Discriminants // nil unless proved
	Proved []*verify.Proved    // by increasing |Δ|
	Log    rule.Log            // all that is wrong with the files
}

// Gather checks each file by itself, and establishes that no two have one subject.
func Gather(paths []string, options Options) (e Evidence) {
	if options.Files == nil {
		options.Files = cert.Disk
	}
	e.Files = parallel.Map(len(paths), func(i int) File {
		f := options.check(paths[len(paths)-1-i]) // the largest come last, and must not be left to one processor
		if !options.Keep {
			f.forget()
		}
		return f
	})
	slices.Reverse(e.Files)
	seen := map[cert.Subject]string{}
	for i := range e.Files {
		f := &e.Files[i]
		if twin, ok := seen[f.Subject()]; ok && !f.Unreadable {
			f.log.Add(rule.Broken("files/duplicate", "it is a second certificate for the subject of %s", twin))
		}
		seen[f.Subject()], f.Verified = f.Path, len(f.log) == 0
		e.Log = append(e.Log, f.log.InFile(f.Path)...) // each file keeps its own first failures
		if f.Verified && f.Discriminants != nil {
			e.List = f.Discriminants
		} else if f.Verified && f.Polarizations != nil {
			e.Proved = append(e.Proved, f.proved)
		}
	}
	slices.SortFunc(e.Proved, func(p, q *verify.Proved) int { return q.Discriminant - p.Discriminant })
	return e
}

// forget drops what no claim needs, so that memory does not grow with the number of files.
func (f *File) forget() {
	f.Forget()
	if f.proved != nil && beyondPaper(f.proved) {
		f.proved.Forms = nil
	}
}

// Require establishes that the directory has a file for a list, and one of the
// given kind for each discriminant on that list.
func (e *Evidence) Require(dir, listKind, kind string, list []cert.Discriminant) {
	if !e.has(cert.Subject{Kind: listKind}) {
		e.miss(dir, rule.Broken("files/missing", "no readable file has kind: %s", listKind))
	}
	var discriminants []int
	for _, entry := range list {
		discriminants = append(discriminants, entry.Discriminant)
	}
	e.RequireEach(dir, kind, discriminants)
}

// RequireEach establishes that the directory has a file of the given kind for each discriminant.
func (e *Evidence) RequireEach(dir, kind string, discriminants []int) {
	missing := slices.DeleteFunc(slices.Clone(discriminants), func(d int) bool { return e.has(cert.Subject{Kind: kind, Discriminant: d}) })
	if len(missing) > 0 {
		e.miss(dir, rule.Broken("files/missing", "there is no readable certificate for Δ in %d, of the kind %s", missing, kind))
	}
}

func (e *Evidence) has(subject cert.Subject) bool {
	for i := range e.Files {
		if e.Files[i].Subject() == subject {
			return true
		}
	}
	return false
}

func (e *Evidence) miss(dir string, failure *rule.Failure) {
	if failure != nil {
		e.Log = append(e.Log, rule.Log{failure}.InFile(dir)...)
	}
}

// Paper returns what is proved about the fundamental discriminants of exponent at most 2.
func (e *Evidence) Paper() []*verify.Proved {
	return slices.DeleteFunc(slices.Clone(e.Proved), beyondPaper)
}

func beyondPaper(p *verify.Proved) bool { return !ideals.ExponentTwo(p.Group) }

// Curves returns every proved curve.
func (e *Evidence) Curves() (curves []verify.Curve) {
	for _, p := range e.Proved {
		curves = append(curves, p.Curves...)
	}
	return curves
}
