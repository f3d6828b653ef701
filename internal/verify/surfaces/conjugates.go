package surfaces

import (
	"cmsquares/internal/cert"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// An Ideal is an invertible ideal 𝔞 = (n, r + w) of norm n.
type Ideal struct {
	Class ideals.Binary // the reduced form of (n, 2r + t, N(r + w)/n)
	n, r  exact.Int
}

// NewIdeal establishes that n and r + w are a Z-basis of an invertible ideal.
func NewIdeal(o *field.Order, stated cert.Generator) (Ideal, *rule.Failure) {
	n, z := exact.N(stated.Norm), o.Element(exact.N(stated.R), exact.N(1))
	if n.Sign() <= 0 || !z.Norm().Mod(n).Is(0) {
		return Ideal{}, rule.Broken("surface-ideals/ideal", "the norm is %v, want a positive divisor of N(%v) = %v", n, z, z.Norm())
	}
	if content := n.GCD(z.Trace()).GCD(z.Norm().Div(n)); !content.Is(1) {
		return Ideal{}, rule.Broken("surface-ideals/invertible", "(%v, %v) is not invertible: its binary form is divisible by %v", n, z, content)
	}
	return Ideal{ideals.Reduce(n, z.Trace(), z.Norm().Div(n)), n, z.U}, nil
}

// isomorphism reports whether WP = PW′ and PᵀEP = nE′, for the target's W′ and E′. Then det P = n².
func isomorphism(P, E, W exact.Matrix, n exact.Int, target *Surface) bool {
	return W.Mul(P).Equal(P.Mul(target.W)) && P.Transpose().Mul(E).Mul(P).Equal(target.E.Times(n))
}

// CheckConjugate establishes that P is an isomorphism from the target to (𝔞L, E/n, W), the
// conjugate of s by 𝔞. As 𝔞𝔞̄ = (n), the x in 𝔞L are those with (r + W̄)x ≡ 0 mod n. They
// have index n² in L, so if the columns of P are among them, they are a basis.
func (s *Surface) CheckConjugate(a Ideal, P cert.Matrix4, target *Surface) *rule.Failure {
	for _, row := range s.conjugate(a.r).Mul(matrix(P)) {
		for _, entry := range row {
			if !entry.Mod(a.n).Is(0) {
				return rule.Broken("surface-fields/entries", "(r + t − W)P has the entry %v, want multiples of the norm %v", entry, a.n)
			}
		}
	}
	if !isomorphism(matrix(P), s.E, s.W, a.n, target) {
		return rule.Broken("surface-fields/equation", "P does not satisfy both WP = PW′ and PᵀEP = %v·E′, for the class that it names", a.n)
	}
	return nil
}

// CheckComplexConjugate establishes that P is an isomorphism from the target to (L, −E, W̄).
func (s *Surface) CheckComplexConjugate(P cert.Matrix4, target *Surface) *rule.Failure {
	if !isomorphism(matrix(P), s.E, s.conjugate(exact.N(0)), exact.N(-1), target) {
		return rule.Broken("surface-fields/complex", "P does not satisfy both (t − W)P = PW′ and PᵀEP = −E′, for the class that it names")
	}
	return nil
}

// checkConjugates establishes the conjugate of a class by each generator, and then by complex conjugation.
func (s *Surface) checkConjugates(c *cert.Surface, generators []Ideal, classes []cert.Surface) (log rule.Log) {
	if len(c.Conjugates) != len(generators)+1 {
		return rule.Log{rule.Broken("surface-fields/each-ideal", "there are %d conjugates, want %d: one for each ideal, and the complex one", len(c.Conjugates), len(generators)+1).At(c.Lines.Conjugates)}
	}
	for i, stated := range c.Conjugates {
		log.Add(s.checkStated(i, stated, generators, classes).At(stated.Line).In("conjugate", i+1))
	}
	return log
}

func (s *Surface) checkStated(i int, stated cert.SurfaceConjugate, generators []Ideal, classes []cert.Surface) *rule.Failure {
	last := i == len(generators)
	if last && stated.Ideal != cert.Complex || !last && stated.Ideal != i+1 {
		return rule.Broken("surface-fields/each-ideal", "it is out of place: want the ideals in order, and then complex")
	}
	if stated.To < 1 || stated.To > len(classes) {
		return rule.Broken("surface-fields/target", "there is no class %d", stated.To)
	}
	target, failure := New(s.Order, classes[stated.To-1].T, classes[stated.To-1].Polarization)
	switch {
	case failure != nil:
		return nil // it is reported for that class, so the certificate fails
	case last:
		return s.CheckComplexConjugate(stated.P, target)
	}
	return s.CheckConjugate(generators[i], stated.P, target)
}

// orbitSizes returns the size of the orbit of each class under the first n of its conjugates.
// Those are proved, and the classes are distinct, so each conjugation permutes a finite set.
func orbitSizes(classes []cert.Surface, n int) []int {
	sizes := make([]int, len(classes))
	for first := range classes {
		var orbit []int
		for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
			if i := queue[0]; sizes[i] == 0 {
				sizes[i], orbit = 1, append(orbit, i)
				for _, conjugate := range classes[i].Conjugates[:n] {
					queue = append(queue, conjugate.To-1)
				}
			}
		}
		for _, i := range orbit {
			sizes[i] = len(orbit)
		}
	}
	return sizes
}
