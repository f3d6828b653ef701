package quadratic

import "slices"

// GRHBound is Louboutin's bound, under GRH, on |Δ| for a class group of exponent at most 2.
const GRHBound = 20_000_000

// SearchExponentTwo returns the fundamental Δ with |Δ| ≤ bound whose class group
// has exponent at most 2, by increasing |Δ|. Up to GRHBound this is Table 1.
func SearchExponentTwo(bound int) []int {
	return slices.DeleteFunc(candidates(bound), func(d int) bool { return !IsFundamental(d) || !hasExponentTwo(d) })
}

func hasExponentTwo(discriminant int) bool {
	for f := range binaryForms(discriminant) {
		if !f.ambiguous() {
			return false
		}
	}
	return true
}

// candidates sieves the integers from −1 down to −bound. If a prime p splits and
// 4p² < |Δ|, an ideal above p has order above 2, so Δ may be dropped.
func candidates(bound int) []int {
	// The first primes are a wheel, so that most integers are never visited.
	// It drops those for which p splits even if |Δ| ≤ 4p², so all of these are put back.
	survivors, period, p := []int{-3, -4, -8}, 8, 3 // 2 does not split
	for ; period <= bound; p = nextPrime(p) {
		var next []int
		splits := splitting(p)
		for shift := 0; shift <= bound && shift/period < p; shift += period {
			for _, d := range survivors {
				if d -= shift; -d <= bound && !splits(d) {
					next = append(next, d)
				}
			}
		}
		survivors, period = next, int(min(int64(period)*int64(p), int64(bound)+1))
	}
	var list []int
	for d := -1; -d <= min(4*p*p, bound); d-- {
		list = append(list, d)
	}
	settled := -len(list)
	for {
		for ; len(survivors) > 0 && -survivors[0] <= 4*p*p; survivors = survivors[1:] {
			if survivors[0] < settled && -survivors[0] <= bound {
				list = append(list, survivors[0])
			}
		}
		if len(survivors) == 0 {
			return list
		}
		survivors, p = slices.DeleteFunc(survivors, splitting(p)), nextPrime(p)
	}
}

// splitting returns the test of whether the odd prime p splits in Q(√d), for d < 0.
func splitting(p int) func(d int) bool {
	minusSquare := make([]bool, p)
	for x := 1; x < p; x++ {
		minusSquare[p-x*x%p] = true
	}
	return func(d int) bool { return minusSquare[uint32(-d)%uint32(p)] }
}

func nextPrime(p int) int {
	for q := p + 2; ; q += 2 {
		divisor := 3
		for q%divisor != 0 {
			divisor += 2
		}
		if divisor == q {
			return q
		}
	}
}
