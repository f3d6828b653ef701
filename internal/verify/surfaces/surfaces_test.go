package surfaces

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"cmsquares/internal/cert"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/verify/exact"
	"cmsquares/internal/verify/field"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/invariants"
)

// varied has units, conductors that are powers and products, T with more automorphs, and a > μ (−112).
var varied = []int{-3, -4, -12, -16, -23, -27, -36, -48, -60, -64, -76, -108, -112}

func surfaceOf(t *testing.T, s certificate, c *cert.Surface) *Surface {
	t.Helper()
	x, failure := New(field.AnyOrder(s.Discriminant), c.T, c.Polarization)
	if failure != nil {
		t.Fatal(failure)
	}
	return x
}

// searchAutomorphisms tries every image of the first and of the third basis vector, which determine a map.
func searchAutomorphisms(s *Surface) (group []cert.Matrix4) {
	ofLength := func(n exact.Int) (list []exact.Vector) {
		s.lattice().Search(n, func(v exact.Vector, length exact.Int) {
			if length == n {
				list = append(list, v, exact.Vector{}.Plus(exact.N(-1), v))
			}
		})
		return list
	}
	α, thirds := exact.N(s.T.A), ofLength(s.d.Mul(exact.N(s.T.A)))
	for _, v := range ofLength(s.a) {
		for _, c := range thirds {
			var P cert.Matrix4
			Wv, last := s.W.Apply(&v), s.W.Apply(&c).Plus(s.W[2][2].Neg(), c)
			for i := range P {
				P[i] = [4]int64{v[i].Small, Wv[i].Small, c[i].Small, last[i].Div(α).Small}
			}
			if isomorphism(matrix(P), s.E, s.W, exact.N(1), s) {
				group = append(group, P)
			}
		}
	}
	return group
}

func TestEachClassIsASurfaceWithThatManyAutomorphisms(t *testing.T) {
	for _, D := range varied {
		file := edited(t, D)
		for _, c := range file.Classes {
			s := surfaceOf(t, file, &c)
			if !s.E.Transpose().Times(exact.N(-1)).Equal(s.E) || !s.W.Transpose().Mul(s.E).Equal(s.E.Mul(s.conjugate(exact.N(0)))) {
				t.Errorf("D = %d, class %d: E is not alternating, or W̄ is not the adjoint of W", D, c.ID)
			}
			E := s.E
			if pfaffian := E[0][1].Mul(E[2][3]).Sub(E[0][2].Mul(E[1][3])).Add(E[0][3].Mul(E[1][2])); !pfaffian.Is(1) {
				t.Errorf("D = %d, class %d: the Pfaffian is %v", D, c.ID, pfaffian)
			}
			if got, _ := s.automorphisms(s.lattice()); got != len(searchAutomorphisms(s)) {
				t.Errorf("D = %d, class %d: %d automorphisms, but a search finds %d", D, c.ID, got, len(searchAutomorphisms(s)))
			}
		}
	}
}

func TestOnlyTheListedPolarizationsAreReduced(t *testing.T) {
	const box = 12
	for _, D := range varied {
		var listed, reduced []string
		for _, c := range edited(t, D).Classes {
			if p := c.Polarization; p.A <= box {
				listed = append(listed, fmt.Sprint(c.T, p))
			}
		}
		for _, f := range ideals.Forms(D) {
			T := [3]int64{int64(f.A), int64(f.B), int64(f.C)}
			for i := range int64(box * 4 * box * box) {
				a, x, y := 1+i%box, i/box%(2*box)-box, i/(2*box*box)-box
				p := cert.Polarization{A: a, D: (T[0]*x*x + T[1]*x*y + T[2]*y*y + 1) / a, B: [2]int64{x, y}}
				if s, failure := New(field.AnyOrder(D), T, p); failure == nil {
					if _, failure := s.automorphisms(s.lattice()); failure == nil {
						reduced = append(reduced, fmt.Sprint(T, p))
					}
				}
			}
		}
		if slices.Sort(listed); !slices.Equal(listed, slices.Sorted(slices.Values(reduced))) {
			t.Errorf("D = %d: these pass as reduced: %v, want %v", D, reduced, listed)
		}
	}
}

// gluings is N_a(f, g), by trying every matrix.
func gluings(t, a int, f, g ideals.Binary) (count int64) {
	V := func(f ideals.Binary) [4]int { return [4]int{(t - f.B) / 2, -f.C, f.A, (t + f.B) / 2} }
	mul := func(x, y [4]int) (z [4]int) {
		for i := range z {
			z[i] = ((x[i&2]*y[i&1]+x[i|1]*y[i|2])%a + a) % a
		}
		return z
	}
	for i := range a * a * a * a {
		ψ := [4]int{i % a, i / a % a, i / (a * a) % a, i / (a * a * a)}
		if (ψ[0]*ψ[3]-ψ[1]*ψ[2]+1)%a == 0 && mul(ψ, V(f)) == mul(V(g), ψ) {
			count++
		}
	}
	return count
}

func TestGluedAgainstItsDefinition(t *testing.T) {
	const μ = 9
	for _, D := range varied {
		want := make([]int64, μ+1)
		for a := 1; a <= μ; a++ {
			for _, f := range ideals.Forms(D) {
				for _, g := range ideals.Forms(D) {
					term := gluings(D&1, a, f, g) * share(f) * share(g)
					for i := range 19 * 19 {
						if n := a * int(value(f, point{exact.N(i%19 - 9), exact.N(i/19 - 9)}).Small); 0 < n && n <= μ {
							want[n] += term
						}
					}
				}
			}
		}
		if got := glued(D, μ); !slices.Equal(got, want) {
			t.Errorf("D = %d: %v, want %v", D, got, want)
		}
	}
}

// The checker stops at μ. A true identity holds beyond, where no list could have been fitted to it.
func TestTheGluingIdentityHoldsPastHermitesBound(t *testing.T) {
	const far = 36
	for _, D := range varied {
		file, left := edited(t, D), slices.Repeat([]exact.Rat{exact.Q(0, 1)}, far+1)
		for _, c := range file.Classes {
			surfaceOf(t, file, &c).lattice().Search(exact.N(far), func(_ exact.Vector, n exact.Int) {
				left[n.Small] = left[n.Small].Add(exact.Q(2, int64(c.AutomorphismOrder)))
			})
		}
		for n, right := range gluedExactly(D, far) {
			if !left[n].Equal(exact.Q(right, weight*weight)) {
				t.Errorf("D = %d, n = %d: the left side is %v, the right %d/%d", D, n, left[n], right, weight*weight)
			}
		}
	}
}

func TestTheClassOfAnIdealHasASign(t *testing.T) {
	for r, want := range map[int]ideals.Binary{0: {A: 2, B: 1, C: 3}, 1: {A: 2, B: -1, C: 3}, 1000: {A: 2, B: 1, C: 3}} {
		if a, failure := NewIdeal(field.AnyOrder(-23), cert.Generator{Norm: 2, R: r}); failure != nil || a.Class != want {
			t.Errorf("(2, %d + w) has the class %v and the failure %v, want %v", r, a.Class, failure, want)
		}
	}
}

// A sextic over Q passes as its own model over each field, and its conic has a point everywhere.
func TestACurveOverQIsNowhereObstructed(t *testing.T) {
	tried := 0
	fixture.Property(t, func(t *rapid.T) {
		if tried++; tried%10 != 0 {
			return
		}
		var f [7]exact.Rat
		model := cert.SurfaceModel{Field: rapid.SampledFrom(append([]int{1}, modelFields...)).Draw(t, "field")}
		for i := range f {
			c := rapid.Int64Range(-30, 30).Draw(t, "c")
			f[i], model.F = exact.Q(c, 1), append(model.F, cert.Element{U: cert.Int{Small: c}})
		}
		triple, ok := invariants.CardonaQuer(f)
		if !ok || f[6].Sign() == 0 {
			return
		}
		g := [3]*big.Rat{triple[0].Big, triple[1].Big, triple[2].Big}
		if failure := CheckModel(&model, g); failure != nil {
			t.Fatal(failure)
		}
		for _, place := range []int{cert.Real, 2, 3, 5, 7, 11} {
			if CheckObstruction(place, g) == nil {
				t.Fatalf("%v is obstructed at %d", f, place)
			}
		}
	})
}
