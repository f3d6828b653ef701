package theta

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/ball"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/forms"
	"cmsquares/internal/verify/ideals"
)

// period returns (t₁₁, t₁₂, t₂₂)/n, each t as u and v.
func period(d, n int, t ...int) Period {
	o, _ := field.NewOrder(d)
	e := func(i int) field.Element { return o.Element(exact.N(t[i]), exact.N(t[i+1])) }
	return Period{e(0), e(2), e(4), exact.N(n)}
}

// periods returns those of some real curves, and the reduced one whose series is slowest.
func periods(t *testing.T) []Period {
	list := []Period{period(-3, 2, -1, 2, 0, 1, -1, 2)}
	for _, d := range []int{-8, -11, -120, -163} {
		o, _ := field.NewOrder(d)
		for _, c := range fixture.Certificate(t, d).Polarizations.Classes {
			if f, _ := forms.New(o.ReadMatrix(c.Form)); c.Curve != nil {
				τ, _ := NewPeriod(f, o.ReadMatrix(c.Curve.Omega1), o.ReadMatrix(c.Curve.Omega2))
				list = append(list, τ)
			}
		}
	}
	return list
}

func TestEachInequalityOfAPeriodCounts(t *testing.T) {
	if !period(-4, 10, 5, 9, -5, 4, 5, 9).reduced() || !period(-3, 2, -1, 2, 0, 1, -1, 2).reduced() {
		t.Error("a reduced matrix is refused")
	}
	for name, τ := range map[string]Period{
		"X₁₁":        period(-4, 10, 6, 9, 0, 4, 0, 9),
		"X₁₂":        period(-4, 10, 0, 9, -6, 4, 0, 9),
		"X₂₂":        period(-4, 10, 0, 9, 0, 4, 6, 9),
		"Y₁₂ ≥ 0":    period(-4, 10, 0, 9, 0, -1, 0, 9),
		"2Y₁₂ ≤ Y₁₁": period(-4, 10, 0, 9, 0, 5, 0, 20),
		"Y₁₁ ≤ Y₂₂":  period(-4, 10, 0, 10, 0, 4, 0, 9),
		"Y₁₁ ≥ √3/2": period(-4, 10, 0, 8, 0, 4, 0, 9),
		"Y > 0":      period(-4, 10, 0, -9, 0, 0, 0, 9),
	} {
		if τ.reduced() {
			t.Errorf("a matrix that breaks the condition on %s passes", name)
		}
	}
}

func TestTailAgainstAMuchLongerSum(t *testing.T) {
	const p = 1024
	upTo := func(q ball.Ball, last int) []ball.Ball {
		return squarePowers(p, q, func(n int, _ ball.Ball) bool { return n == last })
	}
	slowest := period(-3, 2, 0, 1, 0, 0, 0, 1).nomes(p)[0]
	θ2, θ3, θ4 := jacobi(p, upTo(slowest, 60))
	for last := 1; last < 10; last++ {
		if a, b, c := jacobi(p, upTo(slowest, last)); a.Sub(θ2).Nonzero() || b.Sub(θ3).Nonzero() || c.Sub(θ4).Nonzero() {
			t.Errorf("Jacobi's constants up to %d miss the long sum", last)
		}
	}
	for _, τ := range periods(t) {
		q := τ.nomes(p)
		long := secondOrder(p, upTo(q[0], 40), upTo(q[1], 40), upTo(q[2], 80))
		for _, box := range [][2]int{{1, 1}, {2, 9}, {9, 2}, {4, 4}, {7, 7}} {
			for c, short := range secondOrder(p, upTo(q[0], box[0]), upTo(q[1], box[1]), upTo(q[2], 20)) {
				if short.Sub(long[c]).Nonzero() {
					t.Errorf("τ = %v: Θ%d from the box %v misses the long sum", τ, c, box)
				}
			}
		}
	}
}

// near writes a PARI test that z is in the ball, and that the ball is small.
func near(b ball.Ball, z string) string {
	low, high := b.Interval()
	below, above := b.TimesI().Scale(-1, 1).Interval()
	width := new(big.Rat).Sub(high, low)
	return fmt.Sprintf("z = %s; print(%v <= real(z) && real(z) <= %v && %v <= imag(z) && imag(z) <= %v && %v < 1e-15);\n", z, low, high, below, above, width)
}

func TestAgainstPARI(t *testing.T) {
	const p = 200
	var tests []string
	for _, τ := range periods(t)[:6] {
		setup := fmt.Sprintf("w = quadgen(%d); T = [%v, %v; %[3]v, %v] / %v * 1.; ", -τ.absΔ().Small, τ.t11, τ.t12, τ.t22, τ.n)
		setup += "S = matrix(4, 4); for(m = -24, 24, for(n = -24, 24, S[m%4+1, n%4+1] += exp(I*Pi/4 * [m,n]*T*[m,n]~)));\n"
		s := τ.Squares(p)
		for _, k := range Even {
			tests = append(tests, setup+near(s[k], fmt.Sprintf("sum(m = 0, 3, sum(n = 0, 3, if(m%%2 + n%%2*2 == %d, S[m+1, n+1] * I^(m*%d + n*%d))))^2", k>>2, k&1, k>>1&1)))
			setup = ""
		}
	}
	for _, d := range []int{-3, -4, -23, -120, -163} {
		o, _ := field.NewOrder(d)
		values, _ := (&CM{Order: o, Group: ideals.ClassGroup(d)}).Values(2 * p)
		for i, f := range ideals.ClassGroup(d) {
			z := fmt.Sprintf("(%d + sqrt(%d))/%d", f.B, d, 2*f.A)
			tests = append(tests, near(values[i].J, "ellj("+z+")"), near(values[i].Petersson, "1/abs(eta("+z+", 1))^24/imag("+z+")^6"))
		}
	}
	out, err := fixture.GP(t, "default(realprecision, 200);\n"+strings.Join(tests, ""))
	if fixture.Must(t, err); out != strings.Repeat("1\n", len(tests)) {
		t.Errorf("a ball is wide, or misses PARI's value (0): %v", strings.Fields(out))
	}
}
