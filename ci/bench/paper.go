//go:build unix

package main

import (
	"errors"
	"fmt"
	"path/filepath"
)

// paper measures the paper's certificates, beside the peer and the baseline.
func (b *bench) paper() error {
	peer := b.script("peer.gp")
	certify, check := b.pair(current)
	oldCertify, oldCheck := b.pair(baseline)
	if err := measure(b.rounds, peer, oldCertify, certify, oldCheck, check); err != nil {
		return err
	}
	peer.row()
	rowBesideBaseline(certify, oldCertify, certify.beside(peer, "the peer"))
	rowBesideBaseline(check, oldCheck, check.beside(peer, "the peer"))
	b.comparisons = append(b.comparisons, func() error { return agree(peer.stdout, certify.writes, paperLines) })
	return nil
}

func rowBesideBaseline(j, old *job, comparisons ...string) {
	j.row(append(comparisons, j.beside(old, baseline))...)
}

// hardCase has six prime factors, so 32 P matrices a class, and more classes than its like.
const hardCase = 994_840

// large measures the polarizations of two prime discriminants, and of the hard case beside the baseline.
func (b *bench) large() error {
	small, big := b.discriminant(current, 99_991), b.discriminant(current, 999_983)
	hard, old := b.discriminant(current, hardCase), b.discriminant(baseline, hardCase)
	err := errors.Join(
		measure(b.rounds, small[0], big[0], small[1], big[1]),
		measure(b.slowRounds(), old[0], hard[0], old[1], hard[1]))
	if err != nil {
		return err
	}
	for i := range 2 {
		small[i].row()
		big[i].row(fmt.Sprintf("%.1f times as long as the row above", median(big[i].wall)/median(small[i].wall)))
		rowBesideBaseline(hard[i], old[i])
	}
	return nil
}

// discriminant returns the jobs that write and check the one certificate of −n.
func (b *bench) discriminant(version string, n int, flags ...string) [2]*job {
	certify, check := b.pair(version, append(flags, "-D", fmt.Sprint(-n))...)
	file := fmt.Sprintf("disc-%04d.yaml", n)
	check.name, check.argv[1] = "`check "+file+"`", filepath.Join(certify.writes, file)
	return [2]*job{certify, check}
}
