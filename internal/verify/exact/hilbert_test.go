package exact

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
)

// solvable reports whether z² = ax² + by² has a solution modulo m = pᵏ in which p does not divide both x and y.
func solvable(a, b, p, m int) bool {
	squares := map[int]bool{}
	for z := range m {
		squares[z*z%m] = true
	}
	for i := range m * m {
		if x, y := i%m, i/m; (x%p != 0 || y%p != 0) && squares[((a*x*x+b*y*y)%m+m)%m] {
			return true
		}
	}
	return false
}

// If p² divides neither a nor b, a solution modulo p³, or 2⁵, lifts by Hensel's lemma.
func TestHilbertAgainstASearch(t *testing.T) {
	for p, m := range map[int]int{2: 32, 3: 27, 5: 125, 7: 343} {
		for i := range 29 * 29 {
			a, b := i%29-14, i/29-14
			if a%(p*p) == 0 || b%(p*p) == 0 {
				continue
			}
			got := Hilbert(N(a), N(b), p)
			if (got == 1) != solvable(a, b, p, m) || got*got != 1 || Hilbert(N(a*p*p), N(b*p*p*p*p), p) != got {
				t.Errorf("(%d, %d) at %d is %d, or squares change it", a, b, p, got)
			}
		}
	}
}

func TestHilbertAgainstPARI(t *testing.T) {
	var script, want strings.Builder
	random := rand.New(rand.NewPCG(1, 0))
	for _, p := range []int{2, 2, 2, 3, 5, 13, 1499, 1<<31 - 1} {
		draw := func() Int {
			n := N(2*random.IntN(2) - 1).Mul(Int{Small: 1 + random.Int64N(1<<62)}).Mul(Int{Small: 1 + random.Int64N(1<<(62*random.IntN(2)))})
			return n.Mul(Int(cert.FromBig(new(big.Int).Exp(big.NewInt(int64(p)), big.NewInt(random.Int64N(6)), nil))))
		}
		for range 200 {
			a, b := draw(), draw()
			fmt.Fprintf(&script, "print(hilbert(%v, %v, %d));\n", a, b, p)
			fmt.Fprintln(&want, Hilbert(a, b, p))
		}
	}
	out, err := fixture.GP(t, script.String())
	if fixture.Must(t, err); out != want.String() {
		t.Errorf("PARI has\n%v\nand we have\n%v", strings.Fields(out), strings.Fields(want.String()))
	}
}

func TestValuationOfAHighPower(t *testing.T) {
	for _, e := range []int{0, 1, 2, 3, 6, 7, 8, 40, 41, 1_000_003} {
		power := new(big.Int).Exp(big.NewInt(3), big.NewInt(int64(e)), nil)
		if exponent, unit := Int(cert.FromBig(power)).Mul(N(-10)).Valuation(3); exponent != e || !unit.Is(-10) {
			t.Errorf("−10·3^%d has the exponent %d", e, exponent)
		}
	}
}
