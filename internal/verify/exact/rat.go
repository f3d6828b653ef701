package exact

import "math/big"

// A Rat is a rational number. The zero value is not one: start from Q or Fraction.
type Rat struct{ Big *big.Rat }

// Q returns p/q, for q ≠ 0.
func Q(p, q int64) Rat { return Rat{big.NewRat(p, q)} }

// Fraction returns p/q, for q ≠ 0.
func Fraction(p, q Int) Rat { return Rat{new(big.Rat).SetFrac(p.ToBig(), q.ToBig())} }

// Rats wraps each number of a list.
func Rats(list []*big.Rat) []Rat {
	rats := make([]Rat, len(list))
	for i, x := range list {
		rats[i] = Rat{x}
	}
	return rats
}

// Add returns x + y.
func (x Rat) Add(y Rat) Rat { return Rat{new(big.Rat).Add(x.Big, y.Big)} }

// Mul returns xy.
func (x Rat) Mul(y Rat) Rat { return Rat{new(big.Rat).Mul(x.Big, y.Big)} }

// Scale returns x·p/q, for q > 0.
func (x Rat) Scale(p, q int64) Rat { return x.Mul(Q(p, q)) }

// Inv returns 1/x, or false if x = 0.
func (x Rat) Inv() (Rat, bool) {
	if x.Sign() == 0 {
		return Rat{}, false
	}
	return Rat{new(big.Rat).Inv(x.Big)}, true
}

// Sign returns −1, 0 or 1.
func (x Rat) Sign() int { return x.Big.Sign() }

// Equal reports whether x = y.
func (x Rat) Equal(y Rat) bool { return x.Big.Cmp(y.Big) == 0 }

// Is reports whether x = r.
func (x Rat) Is(r *big.Rat) bool { return x.Big.Cmp(r) == 0 }

func (x Rat) String() string { return x.Big.RatString() }

// A Number is an element of a Q-algebra, or an enclosure of one. A formula
// written for Numbers serves for fractions, balls and radicals alike.
type Number[T any] interface {
	Add(T) T
	Mul(T) T
	Scale(p, q int64) T
}

// Term returns c times the product of its other arguments.
func Term[T Number[T]](c int64, x T, factors ...T) T {
	for _, y := range factors {
		x = x.Mul(y)
	}
	return x.Scale(c, 1)
}

// Sum returns the sum of its arguments.
func Sum[T Number[T]](x T, terms ...T) T {
	for _, y := range terms {
		x = x.Add(y)
	}
	return x
}
