// Package theorems judges certificates of all kinds together. It says which
// questions a run of each scope must answer, and which claims make up each theorem.
package theorems

import (
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/maps"
	"cmsquares/internal/verify/rule"
	"cmsquares/internal/verify/surfaces/classification"
)

// Prove proves one certificate of a kind that is not the paper's, as claims.Options asks.
func Prove(s cert.Stream) (proved any, log rule.Log) {
	if s.Head.Maps != nil {
		return maps.Prove(s.Head.Maps, s.MappedCurves)
	}
	return classification.Prove(s)
}

// Kinds says of which kinds some file was read, true or not.
type Kinds struct{ Paper, Surfaces, Maps bool }

// KindsOf returns the kinds of the files.
func KindsOf(e *claims.Evidence) (k Kinds) {
	for _, f := range e.Files {
		k.Paper = k.Paper || f.Discriminants != nil || f.Polarizations != nil
		k.Surfaces = k.Surfaces || f.Orders != nil || f.Surfaces != nil
		k.Maps = k.Maps || f.Maps != nil
	}
	return k
}

// JudgeFiles says what each certificate proves by itself, and nothing of either theorem.
func JudgeFiles(e claims.Evidence) *claims.Verdict {
	return judge(&claims.Verdict{Evidence: e, Scope: claims.Files})
}

// ScopeOf returns what a directory stands for: the maps if it has no other kind, the
// classification if it has surfaces and nothing of the paper, and otherwise the paper.
func ScopeOf(e *claims.Evidence) claims.Scope {
	switch k := KindsOf(e); {
	case k == Kinds{Maps: true}:
		return claims.Maps
	case k.Surfaces && !k.Paper:
		return claims.Surfaces
	}
	return claims.Paper
}

// Folders names the directories in which the files of each kind are missed.
type Folders struct{ Paper, Surfaces, Maps string }

// Judge requires the files to be all that the scope needs, and proves any others as extras.
func Judge(e claims.Evidence, scope claims.Scope, in Folders, printed *claims.Printed) *claims.Verdict {
	v := &claims.Verdict{Evidence: e, Scope: scope}
	if scope != claims.Maps {
		v.Printed = printed
	}
	if scope == claims.Paper || scope == claims.All {
		v.RequirePaper(in.Paper)
	}
	if scope == claims.Surfaces || scope == claims.All {
		classification.Require(v, in.Surfaces)
	}
	if scope == claims.All {
		requireMaps(&v.Evidence, in.Maps)
	}
	return judge(v)
}

// judge asks each question on which the run bears.
func judge(v *claims.Verdict) *claims.Verdict {
	var questions []claims.Question
	k := KindsOf(&v.Evidence)
	if k.Paper || v.Scope == claims.Paper || v.Scope == claims.All || k == (Kinds{}) && v.Scope == claims.Files {
		questions = v.OnThePaper()
	}
	if k.Surfaces || v.Scope == claims.Surfaces || v.Scope == claims.All {
		questions = append(questions, classification.Questions(v)...)
	}
	if k.Maps || v.Scope == claims.All {
		questions = append(questions, claims.Ask("maps", true, nil))
	}
	if v.Scope == claims.All {
		questions = append(questions, claims.Ask("maps-complete", true, func() rule.Log { return complete(&v.Evidence) }))
	}
	return v.Judge(questions...)
}

// A Theorem is a group of claims.
type Theorem struct {
	ID       claims.Scope // that of the run which proves it alone
	Verified bool         // whether each of its claims is
	Assumes  []claims.Assumption
}

// Of returns the paper's theorem and ours, for a verdict of the scope All. The maps belong to both.
func Of(v *claims.Verdict) []Theorem {
	theorem := func(id claims.Scope, rows []claims.Basis) Theorem {
		rows = slices.Concat(rows, claims.OfMaps)
		own := slices.DeleteFunc(slices.Clone(v.Claims), func(c claims.Claim) bool {
			return !slices.ContainsFunc(rows, func(b claims.Basis) bool { return b.ID == c.ID })
		})
		lacking := slices.ContainsFunc(own, func(c claims.Claim) bool { return c.Status != claims.Verified })
		return Theorem{id, len(own) == len(rows) && !lacking, claims.Assumed(own)}
	}
	return []Theorem{theorem(claims.Paper, claims.OfPaper), theorem(claims.Surfaces, claims.OfSurfaces)}
}
