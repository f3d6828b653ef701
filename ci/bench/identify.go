//go:build unix

package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// lmfdbCurves is the number of lines in the LMFDB's download of genus-2 curves.
const lmfdbCurves = 66_158

// identify measures the answers for a file of curves, for a longer file, and for one curve.
func (b *bench) identify() error {
	file, errFile := b.curves(lmfdbCurves)
	longFile, errLong := b.curves(4 * lmfdbCurves)
	if err := errors.Join(errFile, errLong); err != nil {
		return err
	}
	peer := b.script("identify.gp", "CURVES="+file)
	text := b.command(current, "certify", "identify", "--surfaces", "-")
	long := b.command(current, "certify", "identify", "--surfaces", "-")
	asJSON := b.command(current, "certify", "identify", "--surfaces", "--format", "json", "-")
	one := b.command(current, "certify", "identify", "--surfaces", "y^2=x^6+1")
	oldText, oldOne := b.command(baseline, "certify", text.argv[1:]...), b.command(baseline, "certify", one.argv[1:]...)
	oldText.stdin, oldText.stdout = file, b.path("answers.txt")
	text.stdin, text.stdout = file, b.path("answers.txt")
	long.stdin, long.stdout = longFile, b.path("answers.txt")
	asJSON.stdin, asJSON.stdout = file, b.path("answers.json")
	if err := errors.Join(measure(1, peer), measure(b.slowRounds(), oldText, text, asJSON, long), measure(b.rounds, oldOne, one)); err != nil {
		return err
	}
	size := fmt.Sprintf("%d curves", lmfdbCurves)
	peer.row(size)
	rowBesideBaseline(text, oldText, size, text.beside(peer, "the peer"))
	asJSON.row(size, asJSON.beside(peer, "the peer"))
	long.row(fmt.Sprintf("%d curves", 4*lmfdbCurves))
	rowBesideBaseline(one, oldOne, "one curve")
	b.comparisons = append(b.comparisons, func() error { return sameInvariants(peer.stdout, asJSON.stdout) })
	return nil
}

// curves writes a file of n seeded curves, and returns its path.
func (b *bench) curves(n int) (string, error) {
	j := b.script("curves.gp", fmt.Sprintf("COUNT=%d", n))
	j.stdout = b.path(fmt.Sprintf("curves-%d.txt", n))
	return j.stdout, j.run()
}

// sameInvariants requires an answer for each curve, with the invariants that the peer printed.
func sameInvariants(peer, answers string) error {
	var ours []string
	err := eachLine(answers, func(line string) error {
		var answer struct{ Invariants []string }
		err := json.Unmarshal([]byte(line), &answer)
		ours = append(ours, "["+strings.Join(answer.Invariants, ", ")+"]")
		return err
	})
	theirs, errPeer := readLines(peer)
	if err := errors.Join(err, errPeer); err != nil {
		return err
	}
	if len(ours) != lmfdbCurves {
		return fmt.Errorf("certify answered %d of %d curves", len(ours), lmfdbCurves)
	}
	return sameLines(theirs, ours)
}
