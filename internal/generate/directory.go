package generate

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
	"cmsquares/internal/cli/atomicfile"
	"cmsquares/internal/input/quick"
)

// A Tally counts what has been written.
type Tally struct{ Discriminants, Indecomposable, Decomposable, Curves, Maps int }

func (t *Tally) count(decomposable, hasCurve bool) {
	if decomposable {
		t.Decomposable++
	} else {
		t.Indecomposable++
	}
	if hasCurve {
		t.Curves++
	}
}

func (t *Tally) addFile(one Tally) {
	*t = Tally{t.Discriminants + 1, t.Indecomposable + one.Indecomposable, t.Decomposable + one.Decomposable, t.Curves + one.Curves, t.Maps + one.Maps}
}

// WriteDirectory writes the certificates of the discriminants into dir, and calls
// advance, concurrently, with parts of their Work. It stops at the first error, or when
// the context is done, and keeps the files that the tally counts.
func (k Kind) WriteDirectory(ctx context.Context, dir string, discriminants []int, advance func(work int64)) (Tally, error) {
	var tally Tally
	if err := k.MayWrite(dir, discriminants); err != nil {
		return tally, err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return tally, err
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var lock sync.Mutex
	places := make(chan struct{}, k.atOnce(slices.Min(append([]int{-3}, discriminants...))))
	parallel.Map(len(discriminants), func(i int) (none struct{}) {
		places <- none
		defer func() { <-places }()
		if ctx.Err() != nil {
			return none
		}
		one, err := k.writeFile(ctx, dir, discriminants[i], advance)
		if err != nil {
			stop(err)
			return none
		}
		lock.Lock()
		defer lock.Unlock()
		tally.addFile(one)
		return none
	})
	return tally, context.Cause(ctx)
}

// MayWrite refuses to replace a certificate of another kind, since the kinds name their files alike.
func (k Kind) MayWrite(dir string, discriminants []int) error {
	for _, d := range discriminants {
		path, kind := filepath.Join(dir, FileName(d)), ""
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			_ = cert.Open(path, func(content io.ReaderAt, size int64) error { // what cannot be read has no kind
				kind = quick.Scan(io.NewSectionReader(content, 0, size)).Head.Subject().Kind
				return nil
			})
		}
		if kind != "" && kind != k.name {
			return fmt.Errorf("%s is a certificate of %s, which one of %s would replace: give each kind its own folder with --out", path, kind, k.name)
		}
	}
	return nil
}

func (k Kind) writeFile(ctx context.Context, dir string, discriminant int, advance func(int64)) (Tally, error) {
	m := meter{total: k.work(discriminant), advance: advance}
	l, err := k.classify(ctx, discriminant, m.phase(k.classifyShare))
	if err != nil {
		return Tally{}, err
	}
	err = atomicfile.Write(filepath.Join(dir, FileName(discriminant)), func(to io.Writer) error {
		return l.write(ctx, to, m.phase(1-k.classifyShare))
	})
	if err == nil {
		m.add(1) // whatever the phases left over
	}
	return l.tally, err
}

// WriteList writes the list of the discriminants into dir, for the result of Complete, if the kind has one.
func (k Kind) WriteList(dir string, discriminants []int) error {
	if k.list == nil {
		return nil
	}
	list := make([]cert.Discriminant, len(discriminants))
	for i, d := range discriminants {
		list[i] = cert.Discriminant{Discriminant: d, ClassNumber: len(quadratic.PrimitiveForms(d))}
	}
	return atomicfile.Write(filepath.Join(dir, k.listName), k.list(list).Write)
}
