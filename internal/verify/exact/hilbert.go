package exact

// Valuation returns the exponent of the prime p in x ≠ 0, and the rest of x.
func (x Int) Valuation(p int) (exponent int, unit Int) { return x.without(N(p)) }

// without returns e and x/qᵉ for the greatest power qᵉ that divides x ≠ 0, where q > 1.
// Taking out q² first makes that about log e divisions, and not e.
func (x Int) without(q Int) (e int, rest Int) {
	if !x.Mod(q).Is(0) {
		return 0, x
	}
	if e, rest = x.without(q.Mul(q)); rest.Mod(q).Is(0) {
		return 2*e + 1, rest.Div(q)
	}
	return 2 * e, rest
}

// Hilbert returns the symbol (a, b)ₚ of two integers other than 0, at a prime: 1 if
// z² = ax² + by² has a solution other than 0 over Qₚ, and otherwise −1.
//
// For a = pᵅu and b = pᵝv it is ε·(u/p)ᵝ·(v/p)ᵅ. For odd p the sign ε is (−1/p)^(αβ).
// For p = 2 it is −1 exactly when u ≡ v ≡ 3 mod 4, and the symbols are Kronecker's.
func Hilbert(a, b Int, p int) int {
	α, u := a.Valuation(p)
	β, v := b.Valuation(p)
	character := func(x Int, power int) int {
		switch {
		case power%2 == 0:
			return 1
		case p == 2:
			return Kronecker(int(x.Mod(N(8)).Small), 2)
		}
		return Kronecker(int(x.Mod(N(p)).Small), p)
	}
	ε := character(N(-1), α%2*β) // 1 for p = 2
	if p == 2 && u.Mod(N(4)).Is(3) && v.Mod(N(4)).Is(3) {
		ε = -1
	}
	return ε * character(u, β) * character(v, α)
}
