package generate

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"cmsquares/internal/cert"
	"cmsquares/internal/cert/parallel"
)

// A Kind is a kind of certificate that has a file for each discriminant.
type Kind struct {
	// Complete returns the discriminants of the whole theorem, by increasing |Δ|.
	Complete func() []int
	// GCPercent, if it is not 0, suits a kind that makes much garbage and keeps only a few MB alive.
	GCPercent int

	name     string // as a certificate gives it
	listName string
	list     func([]cert.Discriminant) cert.Certificate
	// classify reports shares of its work that add up to at most 1, concurrently.
	classify      func(ctx context.Context, discriminant int, advance func(share float64)) (listing, error)
	classifyShare float64                      // of the whole work; writing takes the rest
	work          func(discriminant int) int64 // about in proportion to the time
	atOnce        func(discriminant int) int   // how many of this size to work on, however many processors there are
}

// A listing is a certificate whose entries are made only as they are written.
type listing struct {
	head         cert.Certificate
	tally        Tally
	bytesInEntry int // usually; to size a buffer by
	appendEntry  func(text []byte, index int) ([]byte, error)
}

// Classes are written in batches, each formatted in parallel, so that the text
// of a large discriminant is never all in memory.
const (
	classesInPiece = 32
	piecesInBatch  = 64
)

// write writes the certificate, and calls advance with the share of each batch. It
// stops with the context's error once that is done.
func (l listing) write(ctx context.Context, to io.Writer, advance func(share float64)) error {
	if _, err := to.Write(l.head.AppendHead(nil)); err != nil {
		return err
	}
	texts := make([][]byte, piecesInBatch)
	for start, total := 0, l.tally.Indecomposable+l.tally.Decomposable; start < total; start += piecesInBatch * classesInPiece {
		end := min(start+piecesInBatch*classesInPiece, total)
		pieces := (end - start + classesInPiece - 1) / classesInPiece
		errs := parallel.Map(pieces, func(k int) (err error) {
			first := start + k*classesInPiece
			texts[k], err = l.appendEntries(texts[k][:0], first, min(first+classesInPiece, end))
			return err
		})
		if err := errors.Join(append(errs, ctx.Err())...); err != nil {
			return err
		}
		for _, text := range texts[:pieces] {
			if _, err := to.Write(text); err != nil {
				return err
			}
		}
		advance(float64(end-start) / float64(total))
	}
	return nil
}

func (l listing) appendEntries(text []byte, first, end int) (_ []byte, err error) {
	text = slices.Grow(text, (end-first)*l.bytesInEntry)
	for i := first; i < end && err == nil; i++ {
		text, err = l.appendEntry(text, i)
	}
	return text, err
}

// FileName returns the name of the certificate of a discriminant.
func FileName(discriminant int) string { return fmt.Sprintf("disc-%04d.yaml", -discriminant) }
