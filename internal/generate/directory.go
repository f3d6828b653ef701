package generate

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"sync"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/cli/atomicfile"
	"cmsquares/internal/endomorphism"
)

// A Tally counts what has been written.
type Tally struct{ Discriminants, Indecomposable, Decomposable, Curves int }

func (t *Tally) add(action *endomorphism.Action) {
	t.Discriminants++
	for i, class := range action.Classes {
		if class.Decomposable {
			t.Decomposable++
		} else {
			t.Indecomposable++
		}
		if hasCurve(action, i) {
			t.Curves++
		}
	}
}

// WriteDirectory writes the certificates of the discriminants into dir, and calls
// finished after each, never twice at once. It stops at the first error, or when
// the context is done, and keeps the files that the tally counts.
func WriteDirectory(ctx context.Context, dir string, discriminants []int, finished func()) (Tally, error) {
	var tally Tally
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return tally, err
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var lock sync.Mutex
	parallel.Map(len(discriminants), func(i int) (none struct{}) {
		if ctx.Err() != nil {
			return none
		}
		action := endomorphism.NewAction(discriminants[i])
		err := atomicfile.Write(filepath.Join(dir, FileName(discriminants[i])), func(to io.Writer) error {
			return WritePolarizations(ctx, to, action)
		})
		if err != nil {
			stop(err)
			return none
		}
		lock.Lock()
		defer lock.Unlock()
		tally.add(action)
		finished()
		return none
	})
	return tally, context.Cause(ctx)
}

// PaperDiscriminants searches for the discriminants of Table 1.
func PaperDiscriminants() []int { return quadratic.SearchExponentTwo(quadratic.GRHBound) }

// WriteList writes discriminants.yaml into dir, for the result of PaperDiscriminants.
func WriteList(dir string, discriminants []int) error {
	list := cert.Discriminants{Bound: quadratic.GRHBound}
	for _, d := range discriminants {
		list.List = append(list.List, cert.Discriminant{Discriminant: d, ClassNumber: quadratic.NewOrder(d).ClassGroup().Size})
	}
	return atomicfile.Write(filepath.Join(dir, "discriminants.yaml"), cert.Certificate{Discriminants: &list}.Write)
}
