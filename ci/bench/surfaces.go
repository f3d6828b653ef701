//go:build unix

package main

import (
	"errors"
	"fmt"
	"strings"
)

// surfaces measures the whole classification, beside its peer and the baseline.
func (b *bench) surfaces() error {
	peer := b.script("surfaces.gp", "DISCRIMINANTS=")
	certify, check := b.pair(current, "--surfaces")
	oldCertify, oldCheck := b.pair(baseline, "--surfaces")
	check.name, oldCheck.name = "`check certs/surfaces`", "`check certs/surfaces`"
	if err := errors.Join(measure(1, peer), measure(b.rounds, oldCertify, certify, oldCheck, check)); err != nil {
		return err
	}
	peer.row()
	rowBesideBaseline(certify, oldCertify, certify.beside(peer, "the peer"))
	rowBesideBaseline(check, oldCheck, check.beside(peer, "the peer"))
	b.comparisons = append(b.comparisons, func() error { return agree(peer.stdout, certify.writes, surfaceLines) })
	return nil
}

// Near |D| = 2,000 and 20,000 these orders have unusually many classes: h is 60 and 208.
const smallOrder, largeOrder = 2_159, 19_631

// growth measures how the cost of one order grows with its number of classes.
func (b *bench) growth() error {
	small, large := b.discriminant(current, smallOrder, "--surfaces"), b.discriminant(current, largeOrder, "--surfaces")
	if err := errors.Join(measure(b.rounds, small[:]...), measure(b.slowRounds(), large[:]...)); err != nil {
		return err
	}
	few, errFew := countClasses(small[1].argv[1])
	many, errMany := countClasses(large[1].argv[1])
	if err := errors.Join(errFew, errMany); err != nil {
		return err
	}
	for i := range 2 {
		ratio := median(large[i].wall) / float64(many) / (median(small[i].wall) / float64(few))
		small[i].row(fmt.Sprintf("%d classes", few))
		large[i].row(fmt.Sprintf("%d classes", many), fmt.Sprintf("%.2f times as long a class as the row above", ratio))
	}
	return nil
}

// countClasses counts the entries of a canonical certificate, without holding it in memory.
func countClasses(path string) (n int, err error) {
	err = eachLine(path, func(line string) error {
		if strings.HasPrefix(line, "  - id: ") {
			n++
		}
		return nil
	})
	return n, err
}
