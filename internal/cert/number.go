package cert

import (
	"math/big"
	"strconv"
	"strings"
)

// An Int stores an integer of any size. Big is nil, and Small is the value,
// whenever the value fits an int64. The zero value is 0.
type Int struct {
	Small int64
	Big   *big.Int
}

// FromBig stores n, which the caller must not change afterwards.
func FromBig(n *big.Int) Int {
	if n.IsInt64() {
		return Int{Small: n.Int64()}
	}
	return Int{Big: n}
}

// ToBig returns the value, which the caller must not change.
func (n Int) ToBig() *big.Int {
	if n.Big != nil {
		return n.Big
	}
	return big.NewInt(n.Small)
}

// An Element is U + V·w, where w = √Δ/2 for even Δ and (1+√Δ)/2 for odd Δ.
type Element struct{ U, V Int }

// A Matrix is a 2×2 matrix over O, by rows.
type Matrix [2][2]Element

func (n Int) String() string     { return string(n.appendTo(nil)) }
func (x Element) String() string { return strings.Trim(string(x.appendTo(nil)), `"`) }
func (m Matrix) String() string  { return strings.ReplaceAll(string(m.appendTo(nil)), `"`, "") }

func (n Int) appendTo(b []byte) []byte {
	if n.Big != nil {
		return n.Big.Append(b, 10)
	}
	return strconv.AppendInt(b, n.Small, 10)
}

// appendScalar writes an integer that stands alone. Above 2⁵³ in absolute value it
// has quotes, without which the YAML tools of JavaScript and Go round it.
func (n Int) appendScalar(b []byte) []byte {
	if n.Big != nil || n.Small > 1<<53 || n.Small < -1<<53 {
		return append(n.appendTo(append(b, '"')), '"')
	}
	return n.appendTo(b)
}

// appendTo writes u+v*w without a zero term or a coefficient 1.
func (x Element) appendTo(b []byte) []byte {
	if x.V == (Int{}) {
		return x.U.appendScalar(b)
	}
	if x.U != (Int{}) {
		b = x.U.appendTo(b)
		if x.V.Small > 0 || x.V.Big != nil && x.V.Big.Sign() > 0 {
			b = append(b, '+')
		}
	}
	switch x.V {
	case Int{Small: 1}:
		return append(b, 'w')
	case Int{Small: -1}:
		return append(b, "-w"...)
	}
	return append(x.V.appendTo(b), "*w"...)
}

func (m Matrix) appendTo(b []byte) []byte {
	b = m[0][0].appendTo(append(b, "[["...))
	b = m[0][1].appendTo(append(b, ", "...))
	b = m[1][0].appendTo(append(b, "], ["...))
	b = m[1][1].appendTo(append(b, ", "...))
	return append(b, "]]"...)
}
