package conic

import (
	"slices"

	"cmsquares/internal/arith/integer"
)

// minimise changes the lattice until p, which has the given exponent in the determinant, divides
// it at most once. For an odd p, it then divides it only if the conic has no point over Q_p.
func (c *Conic) minimise(p int64, exponent int) {
	for exponent > 0 {
		var residues Matrix
		for i, row := range c.gram {
			residues[i] = modulo(row, p)
		}
		switch row, kernel := firstNonzero(residues), firstNonzero(adjugate(residues, p)); {
		case row == vector{}: // rank 0
			c.rescale(p, 1)
			exponent -= 3
		case kernel == vector{}: // rank 1
			c.restrict(row, p)
			exponent--
		case exponent > 1: // rank 2, and p² divides the value at the kernel
			i := normalise(&kernel, p)
			j, k := (i+1)%3, (i+2)%3
			c.add(i, j, kernel[j])
			c.add(i, k, kernel[k])
			c.rescale(p, 2, j, k)
			exponent -= 2
		default: // two lines: keep one, if they are rational
			if line, ok := lineOf(residues, kernel, p); ok {
				c.restrict(line, p)
			}
			return
		}
	}
}

// rescale multiplies the named basis vectors by p, and divides the form by pᵉ.
func (c *Conic) rescale(p int64, e int, vectors ...int) {
	prime, powers := integer.New(p), [3]int{}
	for _, i := range vectors {
		powers[i] = 1
		for l, x := range c.basis[i] {
			c.basis[i][l] = x.Mul(prime)
		}
	}
	for i := range 3 {
		for j := range i + 1 {
			x := &c.gram[i][j]
			for range powers[i] + powers[j] - e {
				*x = x.Mul(prime)
			}
			for range e - powers[i] - powers[j] {
				*x = x.DivExact(prime)
			}
			c.gram[j][i] = c.gram[i][j]
		}
	}
}

// restrict passes to the vectors on a line modulo p, where p divides the form, and divides it by p.
func (c *Conic) restrict(line vector, p int64) {
	i := normalise(&line, p)
	j, k := (i+1)%3, (i+2)%3
	c.add(j, i, line[j].Neg())
	c.add(k, i, line[k].Neg())
	c.rescale(p, 1, i)
}

// lineOf returns a line on which a form of rank 2 modulo p vanishes: the tangent at any
// point but the kernel. It looks in a coordinate plane that misses the kernel.
func lineOf(form Matrix, kernel vector, p int64) (line vector, ok bool) {
	i := normalise(&kernel, p)
	for t := range p + 1 {
		var point vector
		point[(i+1)%3], point[(i+2)%3] = integer.New(max(t-1, 1-t)), integer.New(min(t, 1))
		if line = modulo(form.apply(point), p); dot(line, point).Mod(p) == 0 {
			return line, true
		}
	}
	return line, false
}

func modulo(v vector, p int64) vector {
	return vector{integer.New(v[0].Mod(p)), integer.New(v[1].Mod(p)), integer.New(v[2].Mod(p))}
}

func adjugate(m Matrix, p int64) (a Matrix) {
	for i := range 3 {
		a[i] = modulo(vector{m.cofactor(i, 0), m.cofactor(i, 1), m.cofactor(i, 2)}, p)
	}
	return a
}

// firstNonzero returns the first row of residues that is not 0, or else 0.
func firstNonzero(m Matrix) vector {
	for _, row := range m {
		if row != (vector{}) {
			return row
		}
	}
	return vector{}
}

// normalise scales residues v ≠ 0 so that the first that is not 0 is 1, and returns its index.
func normalise(v *vector, p int64) int {
	i := slices.IndexFunc(v[:], func(x integer.Int) bool { return !x.Is(0) })
	inverse := integer.New(integer.Inverse64(v[i].Int64(), p))
	*v = modulo(vector{v[0].Mul(inverse), v[1].Mul(inverse), v[2].Mul(inverse)}, p)
	return i
}
