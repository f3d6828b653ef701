package quick

import (
	"math/big"

	"cmsquares/internal/cert"
)

// wordDigits is how many digits always fit an int64.
const wordDigits = 18

// digits reads a number of at most limit digits, with no leading zero, and returns it times sign.
func (r *reader) digits(sign int64, limit int) cert.Int {
	text, end, value := r.rest, 0, int64(0)
	for ; end < len(text) && text[end]-'0' <= 9; end++ {
		value = 10*value + int64(text[end]-'0')
	}
	if end == 0 || end > limit || text[0] == '0' && (end > 1 || sign < 0) {
		r.require(false)
		return cert.Int{}
	}
	if r.rest = text[end:]; end <= wordDigits {
		return cert.Int{Small: sign * value}
	}
	n, _ := new(big.Int).SetString(string(text[:end]), 10) // digits are a number
	if sign < 0 {
		n.Neg(n)
	}
	return cert.FromBig(n)
}

func (r *reader) sign() int64 {
	if r.accept("-") {
		return -1
	}
	return 1
}

// integer reads an integer that stands alone, and so may have quotes.
func (r *reader) integer(limit int) cert.Int {
	quoted := r.accept(`"`)
	n := r.digits(r.sign(), limit)
	r.require(!quoted || r.accept(`"`))
	return n
}

func (r *reader) within(limit int64) int {
	n := r.digits(r.sign(), wordDigits).Small
	r.require(-limit <= n && n <= limit)
	return int(n)
}

// count reads an integer that fits an int on every machine.
func (r *reader) count() int { return r.within(1<<31 - 1) }

// countOr reads a count, or the word that stands for the special value.
func (r *reader) countOr(word string, special int) int {
	if r.accept(word) {
		return special
	}
	return r.count()
}

func (r *reader) flag() bool {
	if r.accept("true") {
		return true
	}
	r.after("false")
	return false
}

func (r *reader) fractionWithin(limit int) *big.Rat {
	x := new(big.Rat).SetInt(r.integer(limit).ToBig())
	if r.accept("/") {
		q := r.digits(1, limit)
		if r.require(q != cert.Int{}); !r.stopped {
			x.SetFrac(x.Num(), q.ToBig())
		}
	}
	return x
}

func (r *reader) invariant() *big.Rat { return r.fractionWithin(cert.MaxInvariantDigits) }

func (r *reader) fraction() *big.Rat { return r.fractionWithin(cert.MaxDigits) }

func (r *reader) fractions() []*big.Rat { return flow(r, (*reader).fraction) }

func (r *reader) element() cert.Element { return r.elementWithin(cert.MaxDigits) }

// elementWithin reads u, v*w or u+v*w, where a v of ±1 is just its sign.
func (r *reader) elementWithin(limit int) (x cert.Element) {
	if r.sees(`"`) {
		return cert.Element{U: r.integer(limit)}
	}
	sign := r.sign()
	if r.accept("w") {
		return cert.Element{V: cert.Int{Small: sign}}
	}
	x.U = r.digits(sign, limit)
	if r.accept("*w") {
		return cert.Element{V: x.U}
	}
	if sign = r.sign(); sign > 0 && !r.accept("+") {
		return x
	}
	if x.V.Small = sign; !r.accept("w") {
		x.V = r.digits(sign, limit)
		r.after("*w")
	}
	return x
}

func (r *reader) matrix() (m cert.Matrix) {
	m[0][0] = r.after("[[").element()
	m[0][1] = r.after(", ").element()
	m[1][0] = r.after("], [").element()
	m[1][1] = r.after(", ").element()
	r.after("]]")
	return m
}

func (r *reader) entry() int64 { return r.integer(wordDigits).Small }

func (r *reader) row() (row [4]int64) {
	fill(r, row[:], (*reader).entry)
	return row
}

func (r *reader) matrix4() (m cert.Matrix4) {
	fill(r, m[:], (*reader).row)
	return m
}
