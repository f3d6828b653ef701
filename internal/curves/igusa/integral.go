package igusa

import (
	"sync"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
)

// OfIntegers returns J₂, J₄, J₆ and J₁₀ of a sextic 4f + h², for f and h over Z. They
// are those of OfSextic, and are integers. It forms the same transvectants but
// divides only at the end, so that a file of many curves is quick.
func OfIntegers(sextic [7]integer.Int) [4]integer.Int {
	var i, delta [5]integer.Int
	var y1, y2, y3 [3]integer.Int
	var a, b, c, d [1]integer.Int
	f, t := sextic[:], tables()
	t.ff4.apply(i[:], f, f)
	t.ii2.apply(delta[:], i[:], i[:])
	t.fi4.apply(y1[:], f, i[:])
	t.iy2.apply(y2[:], i[:], y1[:])
	t.iy2.apply(y3[:], i[:], y2[:])
	t.ff6.apply(a[:], f, f)
	t.ii4.apply(b[:], i[:], i[:])
	t.ii4.apply(c[:], i[:], delta[:])
	t.yy2.apply(d[:], y3[:], y1[:])
	return fromMultiples(a[0], b[0], c[0], d[0])
}

// fromMultiples does what IgusaClebsch and Igusa do, for the multiples of Clebsch's invariants that the tables give.
func fromMultiples(a, b, c, d integer.Int) [4]integer.Int {
	n, dot := integer.New, integer.Dot
	aa := a.Mul(a)
	// 5760a³b − 27648a⁵ + 160a²c − 240ab² − 8bc − 3d
	j10 := dot(a, dot(aa, dot(b, n(720), aa, n(-3456)), b, b.Mul(n(-30))), c, dot(aa, n(20), b, n(-1)))
	return [4]integer.Int{
		a.Div(n(-4)),
		integer.DotQuo(aa, n(18), b, n(-1), n(3840)),
		integer.DotQuo(a, dot(aa, n(108), b, n(-18)), c, n(-1), n(2764800)),
		integer.DotQuo(j10, n(8), d, n(-3), n(1415577600000)),
	}
}

// A table is a positive multiple of a transvectant, with coprime whole weights. It has a form for each coefficient.
type table []integer.Bilinear

var tables = sync.OnceValue(func() (t struct{ ff4, ii2, fi4, iy2, ff6, ii4, yy2 table }) {
	t.ff4, t.ii2, t.fi4, t.iy2 = newTable(6, 6, 4), newTable(4, 4, 2), newTable(6, 4, 4), newTable(4, 2, 2)
	t.ff6, t.ii4, t.yy2 = newTable(6, 6, 6), newTable(4, 4, 4), newTable(2, 2, 2)
	return t
})

// newTable reads the weights of (f, g)ₖ, for degrees m and n, off its values on monomials.
func newTable(m, n, k int) table {
	monomial := func(degree, i int) []rational.Q {
		f := make([]rational.Q, degree+1)
		for j := range f {
			f[j] = rational.New(0)
		}
		f[i] = rational.New(falling(degree, k))
		return f
	}
	var content int64
	weights := map[[2]int]int64{}
	for i := range m + 1 {
		for j := max(0, k-i); j <= min(n, m+n-k-i); j++ {
			weight := transvectant(monomial(m, i), monomial(n, j), k)[i+j-k].Num().Int64()
			weights[[2]int{i, j}], content = weight, integer.GCD64(content, weight)
		}
	}
	t := make(table, m+n-2*k+1)
	for at, weight := range weights {
		if i, j := at[0], at[1]; weight != 0 {
			t[i+j-k] = append(t[i+j-k], integer.Term{Weight: int16(weight / content), I: uint8(i), J: uint8(j)})
		}
	}
	return t
}

func (t table) apply(h, f, g []integer.Int) {
	for degree, form := range t {
		h[degree] = form.At(f, g)
	}
}
