package equation

import (
	"fmt"
	"slices"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
)

// withPrimesOf returns, in increasing order, the known primes and those that divide the
// numbers, none of which is 0. It gives up on a number that trial division does not factor.
func withPrimesOf(known []int64, numbers ...integer.Int) ([]int64, error) {
	primes := slices.Clone(known)
	for _, n := range numbers {
		small, rest := n.SmallPrimes()
		primes = append(primes, small...)
		if rest.Cmp(integer.New(integer.SmallPrimeBound*integer.SmallPrimeBound)) >= 0 {
			return nil, fmt.Errorf("%v would have to be factored, and has no prime factor below %d", rest, integer.SmallPrimeBound)
		}
		if !rest.Is(1) {
			primes = append(primes, rest.Int64())
		}
	}
	slices.Sort(primes)
	return slices.Compact(primes), nil
}

// cleared returns the numbers times the least common multiple of their denominators.
func cleared(numbers ...rational.Q) []integer.Int {
	multiple := integer.New(1)
	for _, x := range numbers {
		multiple = multiple.Mul(x.Denom().Div(integer.GCD(multiple, x.Denom())))
	}
	integers := make([]integer.Int, len(numbers))
	for i, x := range numbers {
		integers[i] = x.Num().Mul(multiple.Div(x.Denom()))
	}
	return integers
}

// leastRoot returns the least m for which the part of n at the given primes divides mᵏ.
func leastRoot(n integer.Int, k int, primes []int64) integer.Int {
	m := integer.New(1)
	for _, p := range primes {
		exponent, _ := n.Valuation(p)
		m = m.Mul(integer.New(p).Pow((exponent + k - 1) / k))
	}
	return m
}
