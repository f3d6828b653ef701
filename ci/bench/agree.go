//go:build unix

package main

import (
	"bufio"
	"errors"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
)

// agree requires the output of a peer to be, in some order, the lines that the
// certificates of a folder give.
func agree(output, folder string, lines func([]cert.Certificate) []string) error {
	theirs, errPeer := readLines(output)
	paths, err := certfile.Files(folder)
	if err := errors.Join(errPeer, err); err != nil {
		return err
	}
	certificates := make([]cert.Certificate, len(paths))
	for i, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		if certificates[i], err = certfile.Read(path, data); err != nil {
			return err
		}
	}
	ours := lines(certificates)
	slices.Sort(theirs)
	slices.Sort(ours)
	return sameLines(theirs, ours)
}

// paperLines returns what peer.gp should print.
func paperLines(certificates []cert.Certificate) (lines []string) {
	var discriminants, classes, automorphisms int
	for _, c := range certificates {
		if c.Polarizations == nil {
			continue
		}
		discriminants++
		for _, class := range c.Polarizations.Classes {
			classes++
			automorphisms += len(class.Automorphisms)
			if class.Curve != nil {
				lines = append(lines, triple(class.Curve.Invariants))
			}
		}
	}
	return append(lines, fmt.Sprintf("%d discriminants, %d classes, %d automorphisms", discriminants, classes, automorphisms))
}

// surfaceLines returns what surfaces.gp should print.
func surfaceLines(certificates []cert.Certificate) (lines []string) {
	var orders, curves int
	for _, c := range certificates {
		if c.Surfaces == nil {
			continue
		}
		orders++
		for _, s := range c.Surfaces.Classes {
			invariants, p := "[]", s.Polarization
			if s.Curve != nil {
				invariants = triple(s.Curve.Invariants)
				curves++
			}
			lines = append(lines, fmt.Sprintf("%d [%d, %d, %d] %d %d [%d, %d] %t %d %d %s", c.Surfaces.Discriminant,
				s.T[0], s.T[1], s.T[2], p.A, p.D, p.B[0], p.B[1], s.Decomposable, s.AutomorphismOrder, s.Degree, invariants))
		}
	}
	return append(lines, fmt.Sprintf("%d orders, %d classes, %d curves", orders, len(lines), curves))
}

func triple(g [3]*big.Rat) string {
	return fmt.Sprintf("[%s, %s, %s]", g[0].RatString(), g[1].RatString(), g[2].RatString())
}

// sameLines names the first line at which the peer and certify differ.
func sameLines(theirs, ours []string) error {
	for i := range min(len(theirs), len(ours)) {
		if theirs[i] != ours[i] {
			return fmt.Errorf("the peer has\n\t%s\nwhere certify has\n\t%s", theirs[i], ours[i])
		}
	}
	if len(theirs) != len(ours) {
		return fmt.Errorf("the peer has %d lines, and certify %d", len(theirs), len(ours))
	}
	return nil
}

func eachLine(path string, use func(line string) error) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // only read
	lines := bufio.NewScanner(file)
	for lines.Scan() {
		if err := use(lines.Text()); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	return lines.Err()
}

func readLines(path string) ([]string, error) {
	data, err := os.ReadFile(path)
	return strings.Split(strings.TrimSuffix(string(data), "\n"), "\n"), err
}
