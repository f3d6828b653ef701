package product

import (
	"maps"
	"testing"

	"cmsquares/internal/verify/exact"
)

// The H of the definition, by a plain search of a box that holds them all.
func TestDeterminantsByDefinition(t *testing.T) {
	for _, c := range []struct{ Δ, α, β, γ, a, d, x, y int }{
		{-8, 1, 0, 2, 2, 2, 1, 1}, {-40, 1, 0, 10, 3, 4, 1, 1}, {-163, 1, 1, 41, 6, 7, 0, 1}, {-15, 2, 1, 2, 2, 2, 1, -1}, {-35, 3, 1, 3, 2, 2, 1, 0}, {-91, 5, 3, 5, 2, 4, 1, -1},
	} {
		T := func(x, y int) int { return c.α*x*x + c.β*x*y + c.γ*y*y }
		if c.a*c.d-T(c.x, c.y) != 1 {
			t.Fatalf("%v is no surface", c)
		}
		want := map[int]int{}
		for i := range c.a * c.d * 201 * 201 {
			n1, n2, x, y := i%c.a, i/c.a%c.d, i/(c.a*c.d)%201-100, i/(c.a*c.d*201)-100
			if n := -c.Δ*n1*n2 - T(x, y); n > 0 && c.d*n1+c.a*n2-(c.x*y-c.y*x) == 1 {
				want[n]++
			}
		}
		N := exact.N
		if got := (Surface{N(c.α), N(c.β), N(c.γ), N(c.a), N(c.d), N(c.x), N(c.y)}).determinants(c.Δ); !maps.Equal(got, want) || len(want) == 0 {
			t.Errorf("%v: the values of n are %v, want %v", c, got, want)
		}
	}
}

func TestContributions(t *testing.T) {
	for _, c := range [][4]int{
		{-40, 10, 2, 4}, // 2 and 5 divide both
		{-40, 6, 3, 4},  // 3 is inert
		{-163, 6, 0, 0}, // 2, 3 and 163 are all obstructed
		{-163, 8, 2, 4},
	} {
		if p, exponent := contribution(c[0], exact.N(1), c[1]); p != c[2] || exponent != c[3] {
			t.Errorf("Δ = %d, n = %d gives %d^%d, want %d^%d", c[0], c[1], p, exponent, c[2], c[3])
		}
	}
}
