// Package diff compares two sets of certificates by what they say. It needs
// neither to be true, and matches classes by their forms, never by their ids.
package diff

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/report"
)

// A Change is one difference. Its JSON fields are a contract.
type Change struct {
	Kind string   `json:"kind"` // added, removed, changed, or witness: the same fact, shown in another way
	Path []string `json:"path"` // from the certificate down to the fact
	Old  string   `json:"old"`
	New  string   `json:"new"`
	Text string   `json:"text"`
}

// A Result lists the changes. Same means that all are of the kind witness.
type Result struct {
	Same    bool     `json:"same"`
	Changes []Change `json:"changes"`
}

// Compare compares two files, directories or REV:path arguments. A file
// against a directory is compared with its namesake by subject only.
func Compare(oldArg, newArg string) (*Result, error) {
	var sources [2]source
	var sides [2]map[subject]cert.Certificate
	for i, arg := range []string{oldArg, newArg} {
		var err error
		if sources[i], err = open(arg); err != nil {
			return nil, err
		}
		if sides[i], err = sources[i].certificates(); err != nil {
			return nil, err
		}
	}
	for i, s := range sources {
		if !s.directory && len(s.names) == 1 && sources[1-i].directory {
			maps.DeleteFunc(sides[1-i], func(key subject, _ cert.Certificate) bool { return sides[i][key] == cert.Certificate{} })
		}
	}
	subjects := slices.Concat(slices.Collect(maps.Keys(sides[0])), slices.Collect(maps.Keys(sides[1])))
	if len(subjects) == 0 {
		return nil, fmt.Errorf("neither %s nor %s holds a certificate", oldArg, newArg)
	}
	slices.SortFunc(subjects, func(s, t subject) int {
		return cmp.Or(cmp.Compare(t.discriminant, s.discriminant), strings.Compare(fmt.Sprint(t.list), fmt.Sprint(s.list)))
	})
	r := &Result{Same: true, Changes: []Change{}}
	for _, key := range slices.Compact(subjects) {
		r.compare(nil, factsOf(sides[0][key]), factsOf(sides[1][key]))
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
		if f.twin == nil {
			r.add("removed", path, f, f.value, "", "removed")
			continue
		}
		r.compareValues(path, f, f.twin)
		r.compare(append(slices.Clip(path), f.name), f.below(), f.twin.below())
	}
	for _, f := range after {
		if f.twin == nil {
			r.add("added", path, f, "", f.value, "added")
		}
	}
}

func (r *Result) compareValues(path []string, before, after *fact) {
	arrow := before.value + " → " + after.value
	switch {
	case before.value == after.value:
	case before.pointsAway() || after.pointsAway(): // follows from a class that is reported as removed or added
	case before.holds == nil:
		r.add("changed", path, before, before.value, after.value, arrow)
	case !after.holds():
		r.add("changed", path, before, before.value, after.value, arrow+" (the new one is false)")
	case !before.holds():
		r.add("changed", path, before, before.value, after.value, arrow+" (the old one was false)")
	default:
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

func (r *Result) split() (facts, witnesses []Change) {
	for _, c := range r.Changes {
		if c.Kind == "witness" {
			witnesses = append(witnesses, c)
		} else {
			facts = append(facts, c)
		}
	}
	return facts, witnesses
}

func (r *Result) conclusion() string {
	switch facts, witnesses := r.split(); {
	case len(facts) > 0:
		return "The facts differ: " + report.Count(len(facts), "change", "changes") + "."
	case len(witnesses) > 0:
		return "The same facts, with " + report.Count(len(witnesses), "other witness", "other witnesses") + "."
	default:
		return "The same facts."
	}
}

// Text writes a line for each change, and a conclusion.
func (r *Result) Text() string {
	var b strings.Builder
	for _, c := range r.Changes {
		fmt.Fprintln(&b, c.Text)
	}
	return b.String() + r.conclusion() + "\n"
}

// Markdown writes the first of them as a list, for a pull request. Changes of
// fact come first, so that no number of witnesses can hide one.
func (r *Result) Markdown() string {
	facts, witnesses := r.split()
	return "**" + r.conclusion() + "**\n\n" +
		report.FirstOf(append(facts, witnesses...), report.FewLines, func(c Change) string { return "- " + report.EscapeMarkdown(c.Text) + "\n" })
}
