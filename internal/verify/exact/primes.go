package exact

// Primes returns the prime factors of n ≥ 1 in increasing order, with repeats.
func Primes(n int) (primes []int) {
	for p := 2; p <= n/p; p++ {
		for ; n%p == 0; n /= p {
			primes = append(primes, p)
		}
	}
	if n > 1 {
		primes = append(primes, n)
	}
	return primes
}

// Squarefree returns n ≥ 1 divided by its largest square factor.
func Squarefree(n int) int {
	part := 1
	for _, p := range Primes(n) {
		if part%p == 0 {
			part /= p
		} else {
			part *= p
		}
	}
	return part
}

// Kronecker returns the symbol (d/n), for n ≥ 1, by quadratic reciprocity.
func Kronecker(d, n int) int {
	symbol := 1
	for {
		for ; n%2 == 0; n /= 2 {
			symbol *= [8]int{0, 1, 0, -1, 0, -1, 0, 1}[d&7]
		}
		if n == 1 {
			return symbol
		}
		// n is odd, so d counts only modulo n, and (d/n) = ±(n/d) for d > 0.
		if d %= n; d == 0 {
			return 0
		} else if d < 0 {
			d += n
		}
		if odd := d / (d & -d); odd%4 == 3 && n%4 == 3 {
			symbol = -symbol
		}
		d, n = n, d
	}
}
