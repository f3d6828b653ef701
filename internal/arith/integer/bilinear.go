package integer

// A Bilinear form is the sum of its terms, of which it has fewer than 2⁸.
type Bilinear []Term

// A Term is Weight·f[I]·g[J].
type Term struct {
	Weight int16
	I, J   uint8
}

// At returns the value of the form. It allocates only that, and only if it is big.
func (b Bilinear) At(f, g []Int) Int {
	const short = 1 << 40 // 2⁸ products of a weight, such a number and a small one fit a wide
	var sum wide
	for _, t := range b {
		x, y := f[t.I], g[t.J]
		if uint64(x.small+short) >= 2*short {
			x, y = y, x
		}
		if uint64(x.small+short) >= 2*short || y.big != nil {
			return b.viaBig(f, g)
		}
		sum = sum.add(product(x.small*int64(t.Weight), y.small))
	}
	if !sum.isSmall() {
		return b.viaBig(f, g)
	}
	return Int{small: int64(sum.lo)}
}

func (b Bilinear) viaBig(f, g []Int) Int {
	s := scratches.Get().(*scratch)
	s.result.SetInt64(0)
	for _, t := range b {
		s.z.Mul(f[t.I].in(&s.x), g[t.J].in(&s.y))
		s.result.Add(&s.result, s.product.Mul(&s.z, s.x.SetInt64(int64(t.Weight))))
	}
	return s.finish()
}
