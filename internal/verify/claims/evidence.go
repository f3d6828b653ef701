package claims

import (
	"crypto/sha256"
	"errors"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/strict"
	"cmsquares/internal/verify"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// Evidence is what a set of files proves.
type Evidence struct {
	Files  []File
	List   *cert.Discriminants // nil unless proved
	Proved []*verify.Proved    // by increasing |Δ|
	log    rule.Log
}

// A File is one input, read once: the bytes hashed are the bytes checked.
type File struct {
	Path             string
	SHA256           []byte // nil if there were no bytes to hash
	Unreadable       bool
	Verified         bool
	cert.Certificate     // as read, true or not
	subject          int // Δ, or theList
	proved           *verify.Proved
	log              rule.Log
}

// theList is the subject of the list of discriminants. No certificate can have it as Δ.
const theList = cert.MaxDiscriminant + 1

// gather checks each file by itself. Unless told to keep them, it drops the
// classes of certificates that have no part in the paper, to bound memory.
func gather(paths []string, keep bool) (e Evidence) {
	e.Files = parallel.Map(len(paths), func(i int) File {
		f := check(paths[len(paths)-1-i]) // the largest come last, and must not be left to one processor
		if p := f.proved; p != nil && !keep && beyondPaper(p) {
			p.Classes = nil
		}
		return f
	})
	slices.Reverse(e.Files)
	seen := map[int]string{}
	for i := range e.Files {
		f := &e.Files[i]
		if twin, ok := seen[f.subject]; ok && !f.Unreadable {
			f.log.Add(rule.Broken("files/duplicate", "it is a second certificate for the subject of %s", twin))
		}
		seen[f.subject], f.Verified = f.Path, len(f.log) == 0
		e.log = append(e.log, f.log.InFile(f.Path)...)
		if f.Verified && f.Discriminants != nil {
			e.List = f.Discriminants
		} else if f.Verified {
			e.Proved = append(e.Proved, f.proved)
		}
	}
	slices.SortFunc(e.Proved, func(p, q *verify.Proved) int { return q.Discriminant - p.Discriminant })
	return e
}

func check(path string) File {
	f := File{Path: path}
	data, err := strict.ReadFile(path)
	if err == nil {
		hash := sha256.Sum256(data)
		f.SHA256 = hash[:]
		f.Certificate, err = certfile.Read(path, data)
	}
	switch {
	case err != nil:
		placed := &strict.Error{Cause: err.Error()}
		errors.As(err, &placed)
		f.Unreadable, f.log = true, rule.Log{rule.Broken("files/unreadable", "%s", placed.Cause).At(placed.Line)}
	case f.Discriminants != nil:
		f.subject, f.log = theList, ideals.CheckDiscriminants(f.Discriminants)
	default:
		f.subject = f.Polarizations.Discriminant
		f.proved, f.log = verify.Polarizations(f.Polarizations)
	}
	return f
}

// requirePaper establishes that there is a file for the list of discriminants,
// and one for each discriminant on it. Failing a proved list, it takes Table 1.
func (e *Evidence) requirePaper(dir string, printed *Printed) {
	has := func(subject int) bool {
		return slices.ContainsFunc(e.Files, func(f File) bool { return f.subject == subject })
	}
	var log rule.Log
	if !has(theList) {
		log.Add(rule.Broken("files/missing", "no readable file has kind: discriminants"))
	}
	list := printed.Table1
	if e.List != nil {
		list = e.List.List
	}
	var missing []int
	for _, entry := range list {
		if !has(entry.Discriminant) {
			missing = append(missing, entry.Discriminant)
		}
	}
	if len(missing) > 0 {
		log.Add(rule.Broken("files/missing", "there is no readable certificate for Δ in %d", missing))
	}
	e.log = append(e.log, log.InFile(dir)...)
}

// Paper returns what is proved about the discriminants of exponent at most 2.
func (e *Evidence) Paper() []*verify.Proved {
	return slices.DeleteFunc(slices.Clone(e.Proved), beyondPaper)
}

func beyondPaper(p *verify.Proved) bool { return len(p.Ideals) < len(p.Group) }

// Curves returns every proved curve.
func (e *Evidence) Curves() (curves []verify.Curve) {
	for _, p := range e.Proved {
		curves = append(curves, p.Curves...)
	}
	return curves
}
