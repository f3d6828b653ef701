package notation

import (
	"fmt"
	"slices"
	"strings"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/input/formula"
	"cmsquares/internal/lattice"
)

const wantForm = "want a form: [[a, b], [b̄, d]], [a, b; b̄, d] or [a, d, b]"

// A formReader collects the forms of one text, and its errors.
type formReader struct {
	*scope
	order *quadratic.Order
	forms []lattice.Form
	errs  []error
	in    input
}

// Forms reads forms, one after another or in bracketed lists. Each is a matrix, as any
// of the systems writes or displays it, or the triple [a, d, b]. If any is wrong, it
// returns an error for each that is.
func Forms(o *quadratic.Order, source string) ([]lattice.Form, []error) {
	s := script{about: someForms}
	r := formReader{scope: newScope(new(attempt)), order: o, in: input{line: 1, inFile: true, typed: source, text: source}}
	r.field.Choose = r.choose
	s.add(&r.in)
	var subjects []formula.Node
	e := s.selection()
	for i, c := range s.open {
		if !e.isSilent(c) && !e.isPassedOver(i) {
			subjects = append(subjects, c.Node)
		}
	}
	r.list(subjects, 0)
	if r.forms == nil && r.errs == nil {
		return nil, []error{fmt.Errorf("there is no form in the input; %s", wantForm)}
	}
	if r.errs != nil {
		return nil, r.errs
	}
	return r.forms, nil
}

// list reads forms and lists of them. Two rows in succession are a matrix.
func (r *formReader) list(items []formula.Node, depth int) {
	for i := 0; i < len(items); i++ {
		r.budget = formula.Budget{}
		n, err := r.resolve(items[i])
		switch {
		case err != nil:
		case isRow(n) && i+1 < len(items) && isRow(items[i+1]) && r.stacked(n, items[i+1], len(items)):
			i++
			err = r.form(formula.Span{Start: n.Start, End: items[i].End}, slices.Concat(n.Args, items[i].Args))
		case n.Kind == formula.List && n.Text != formula.Rows && depth < 2 && len(n.Args) > 0 && holdsMatrices(n):
			r.list(n.Args, depth+1)
		case n.Kind == formula.List && len(n.Args) == 0 && depth == 0: // an empty list
		default:
			err = r.matrix(n)
		}
		if err != nil {
			r.errs = append(r.errs, r.in.explain(n.Place(err).Span, err.Error()))
		}
	}
}

// stacked reports whether two rows belong together. Sage displays the matrices of a list side by side.
func (r *formReader) stacked(first, second formula.Node, rows int) bool {
	return rows == 2 || first.End <= second.Start && strings.ContainsAny(r.in.text[first.End:second.Start], "\r\n")
}

func isRow(n formula.Node) bool { return n.IsFlat() && len(n.Args) == 2 && !holdsMatrices(n) }

func holdsMatrices(n formula.Node) bool {
	return slices.ContainsFunc(n.Args, func(m formula.Node) bool { return m.Kind == formula.List || isMatrixCall(m) })
}

func isMatrixCall(n formula.Node) bool {
	return n.Kind == formula.Call && slices.Contains([]string{"Matrix", "matrix", "Mat"}, n.Args[0].Text) && n.Args[1].Kind == formula.List
}

// matrix reads one form.
func (r *formReader) matrix(n formula.Node) (err error) {
	if err := n.Err(); err != nil {
		return err
	}
	whole, square := n.Span, n.Kind == formula.Call
	if square {
		if n, err = r.entries(n); err != nil {
			return err
		}
	}
	switch {
	case n.Kind == formula.List && len(n.Args) == 2 && isRow(n.Args[0]) && isRow(n.Args[1]):
		return r.form(whole, slices.Concat(n.Args[0].Args, n.Args[1].Args))
	case n.IsFlat() && (square && len(n.Args) == 4 || !square && len(n.Args) == 3 && n.Text != formula.Spaces):
		return r.form(whole, n.Args)
	}
	return whole.Errorf(wantForm)
}

// entries returns the list in Matrix(K, 2, 2, […]) or in MatrixRing(K, 2)![…].
func (r *formReader) entries(n formula.Node) (formula.Node, error) {
	args := n.Args[1].Args
	if !isMatrixCall(n) {
		space, err := r.ring(n.Args[0])
		if err != nil || space.kind != matrices {
			return n, n.Errorf(wantForm)
		}
		if n.Text == "!" {
			args = n.Args[1:]
		}
	}
	if len(args) == 0 || len(args) > 4 {
		return n, n.Errorf(wantForm)
	}
	for i, arg := range args[:len(args)-1] {
		if i == 0 && arg.Kind != formula.Number {
			if _, err := r.ring(arg); err != nil {
				return n, err
			}
		} else if arg.Kind != formula.Number || arg.Text != "2" {
			return n, arg.Errorf("want 2 rows and 2 columns")
		}
	}
	return r.resolve(args[len(args)-1])
}
