// Package diff compares two sets of certificates by what they say. It needs
// neither to be true, and matches classes by their forms, or by T and polarization, never by their ids.
package diff

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"cmsquares/internal/cert"
)

// Compare compares two files, directories or REV:path arguments. A file
// against a directory is compared with its namesake by subject only.
func Compare(oldArg, newArg string) (*Result, error) {
	var objects repository
	defer objects.close()
	var sources [2]source
	for i, arg := range []string{oldArg, newArg} {
		var err error
		if sources[i], err = open(arg, &objects); err != nil {
			return nil, err
		}
	}
	if len(sources[0].files)+len(sources[1].files) == 0 {
		return nil, fmt.Errorf("neither %s nor %s holds a certificate", oldArg, newArg)
	}
	return compare(sources)
}

func compare(sources [2]source) (*Result, error) {
	known := shelf{}
	var sides [2]map[cert.Subject]cert.Certificate
	for i, s := range sources {
		var err error
		if sides[i], err = known.certificates(s); err != nil {
			return nil, err
		}
	}
	for i, s := range sources {
		if !s.directory && len(s.files) == 1 {
			maps.DeleteFunc(sides[1-i], func(key cert.Subject, _ cert.Certificate) bool {
				return sources[1-i].directory && sides[i][key] == cert.Certificate{}
			})
		}
	}
	subjects := slices.Concat(slices.Collect(maps.Keys(sides[0])), slices.Collect(maps.Keys(sides[1])))
	kinds := []string{"discriminants", "polarizations", "orders", "surfaces", "maps"}
	slices.SortFunc(subjects, func(s, t cert.Subject) int {
		return cmp.Or(slices.Index(kinds, s.Kind)-slices.Index(kinds, t.Kind), cmp.Compare(t.Discriminant, s.Discriminant))
	})
	r := &Result{Same: true, Changes: []Change{}}
	for _, key := range slices.Compact(subjects) {
		if before, after := sides[0][key], sides[1][key]; before != after { // else they are one value from the shelf
			r.compare(nil, factsOf(before), factsOf(after))
		}
	}
	return r, nil
}

// compare matches two lists of facts by name. A fact that one side lacks is
// one change, however much lies below it.
func (r *Result) compare(path []string, before, after []*fact) {
	unmatched := map[string][]*fact{}
	for _, f := range after {
		unmatched[f.name] = append(unmatched[f.name], f)
	}
	for _, f := range before {
		if twins := unmatched[f.name]; len(twins) > 0 {
			f.twin, twins[0].twin, unmatched[f.name] = twins[0], f, twins[1:]
		}
	}
	for _, f := range before {
		if f.twin != nil {
			r.compareValues(path, f, f.twin)
			r.compare(append(slices.Clip(path), f.name), f.below(), f.twin.below())
		} else if f.missed() {
			r.add("removed", path, f, f.value, "", "removed"+f.caveat())
		}
	}
	for _, f := range after {
		if f.missed() {
			r.add("added", path, f, "", f.value, "added"+f.caveat())
		}
	}
}

func (r *Result) compareValues(path []string, before, after *fact) {
	arrow := before.value + " → " + after.value
	if before.value == after.value {
		arrow = "is still " + before.value
	}
	switch {
	case before.value == after.value && before.context == after.context:
	case before.pointsAway() || after.pointsAway(): // follows from a class that is reported as removed or added
	case before.holds == nil:
		r.add("changed", path, before, before.value, after.value, arrow)
	case !after.holds():
		r.add("changed", path, before, before.value, after.value, arrow+" (the new one is false)")
	case !before.holds():
		r.add("changed", path, before, before.value, after.value, arrow+" (the old one was false)")
	case before.value != after.value:
		r.add("witness", path, before, before.value, after.value, arrow+" (another witness for the same fact)")
	}
}

func (r *Result) add(kind string, path []string, f *fact, before, after, what string) {
	text := f.name + " " + what
	if (kind == "added" || kind == "removed") && f.value != "" {
		text += ": " + f.value
	}
	if len(path) > 0 {
		text = strings.Join(path, ", ") + ": " + text
	}
	r.Changes = append(r.Changes, Change{kind, append(slices.Clone(path), f.name), before, after, text})
	r.Same = r.Same && kind == "witness"
}
