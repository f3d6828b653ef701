package certfile

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/strict"
)

var (
	errInteger  = errors.New("want an integer in decimal digits")
	errFraction = errors.New("want an integer or a fraction p/q with q > 0")
	errElement  = errors.New("want u+v*w with integers u and v")
	errOctal    = errors.New("a leading zero means octal to some readers and not to others")
)

// A scanner consumes the text of a scalar. Spaces may stand between tokens.
type scanner struct {
	rest string
	err  error // why a number was refused
}

// accept consumes a token, given in each of its spellings.
func (s *scanner) accept(spellings ...string) bool {
	s.rest = strings.TrimSpace(s.rest)
	for _, token := range spellings {
		if rest, ok := strings.CutPrefix(s.rest, token); ok {
			s.rest = rest
			return true
		}
	}
	return false
}

// sign consumes a sign, and returns 1 if there is none.
func (s *scanner) sign() (sign int64, found bool) {
	if s.accept("-", "−") {
		return -1, true
	}
	return 1, s.accept("+")
}

// number consumes at most limit digits, and returns their value times sign.
func (s *scanner) number(sign int64, limit int) (n cert.Int, found bool) {
	s.rest = strings.TrimSpace(s.rest)
	end := 0
	for end < len(s.rest) && '0' <= s.rest[end] && s.rest[end] <= '9' {
		end++
	}
	digits := s.rest[:end]
	s.rest = s.rest[end:]
	switch {
	case end > limit:
		s.err = fmt.Errorf("longer than the limit of %d digits", limit)
	case end > 1 && digits[0] == '0':
		s.err = errOctal
	case end > 18:
		value, _ := new(big.Int).SetString(digits, 10) // digits are a number
		n = cert.FromBig(value.Mul(value, big.NewInt(sign)))
	case end > 0:
		value, _ := strconv.ParseInt(digits, 10, 64) // 18 digits fit
		n = cert.Int{Small: sign * value}
	}
	return n, end > 0
}

// finish requires that the text was well formed and is used up.
func (s *scanner) finish(wellFormed bool, otherwise error) error {
	if s.err == nil && (!wellFormed || strings.TrimSpace(s.rest) != "") {
		return otherwise
	}
	return s.err
}

func parseInt(text string) (cert.Int, error) { return parseDigits(text, cert.MaxDigits) }

func parseDigits(text string, digits int) (cert.Int, error) {
	s := scanner{rest: text}
	sign, _ := s.sign()
	n, ok := s.number(sign, digits)
	return n, s.finish(ok, errInteger)
}

func parseFraction(text string, digits int) (*big.Rat, error) {
	s := scanner{rest: text}
	sign, _ := s.sign()
	p, ok := s.number(sign, digits)
	q := cert.Int{Small: 1}
	if s.accept("/") {
		q, _ = s.number(1, digits) // 0 if absent
	}
	if err := s.finish(ok && q != (cert.Int{}), errFraction); err != nil {
		return nil, err
	}
	return new(big.Rat).SetFrac(p.ToBig(), q.ToBig()), nil
}

func parseElement(text string) (cert.Element, error) { return parseElementWithin(text, cert.MaxDigits) }

// parseElementWithin reads an integer, a multiple of w, or one of each in either
// order. A multiple of w is written w, 2*w, 2w or w*2, and ω may stand for w.
func parseElementWithin(text string, digits int) (x cert.Element, err error) {
	s := scanner{rest: text}
	var hasU, hasV bool
	for sign, _ := s.sign(); ; {
		n, hasNumber := s.number(sign, digits)
		times := hasNumber && s.accept("*", "·")
		var ok bool
		if s.accept("w", "ω") {
			x.V, ok, hasV = n, !hasV, true
			if !hasNumber && s.accept("*", "·") {
				x.V, hasNumber = s.number(sign, digits)
				ok = ok && hasNumber
			} else if !hasNumber {
				x.V = cert.Int{Small: sign}
			}
		} else {
			x.U, ok, hasU = n, hasNumber && !times && !hasU, true
		}
		var more bool
		if sign, more = s.sign(); !ok || !more {
			return x, s.finish(ok, errElement)
		}
	}
}

// parseBool takes the spellings on which YAML 1.1 and 1.2 agree.
func parseBool(text string) (bool, error) {
	switch text {
	case "true", "True", "TRUE":
		return true, nil
	case "false", "False", "FALSE":
		return false, nil
	}
	return false, errors.New("want true or false")
}

// ReadCount reads an integer that fits an int on every machine.
func ReadCount(n strict.Node) int { return readWithin(n, 1<<31-1) }

func readWithin(n strict.Node, limit int64) int {
	value := strict.Scalar(n, parseInt)
	if value.Big != nil || value.Small > limit || value.Small < -limit {
		n.Fail("%v is past the limit of %d in absolute value", value, limit)
		return 0
	}
	return int(value.Small)
}

func readInvariants(n strict.Node) (g [3]*big.Rat) {
	for i := range g {
		g[i] = strict.Scalar(n.At(i, len(g)), func(s string) (*big.Rat, error) { return parseFraction(s, cert.MaxInvariantDigits) })
	}
	return g
}

func readFraction(n strict.Node) *big.Rat {
	return strict.Scalar(n, func(s string) (*big.Rat, error) { return parseFraction(s, cert.MaxDigits) })
}

func readFractions(n strict.Node) []*big.Rat { return strict.List(n, readFraction) }

func readElement(n strict.Node) cert.Element { return strict.Scalar(n, parseElement) }

func readPair(n strict.Node) [2]cert.Element {
	return [2]cert.Element{readElement(n.At(0, 2)), readElement(n.At(1, 2))}
}

// ReadMatrix reads a 2×2 matrix over O.
func ReadMatrix(n strict.Node) cert.Matrix {
	return cert.Matrix{readPair(n.At(0, 2)), readPair(n.At(1, 2))}
}
