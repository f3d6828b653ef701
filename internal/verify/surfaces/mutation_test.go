package surfaces

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

// definitions restates docs/format/certificates.md for PARI/GP. Two sextics are one curve if
// their discriminants and the sums over their roots of docs/format/definitions.md agree up to scaling.
const definitions = `
default(realprecision, 400);
V(f, t) = [(t - f[2])/2, -f[3]; f[1], (t + f[2])/2];
surface(D, T, a, d, b) = my(t = D % 2, J = [0, 1; -1, 0], r = [-b[2], b[1]], B = matconcat([r; r * (t - V(T, t))])); \
  [matconcat([a*J, B; -B~, d*J]), matconcat(matdiagonal([V([1, t, (t - D)/4], t), V(T, t)])), t];
byideal(X, n, r, P, Y) = X[2]*P == P*Y[2] && P~*X[1]*P == n*Y[1] && (r + X[3] - X[2])*P % n == 0;
bycomplex(X, P, Y) = (X[3] - X[2])*P == P*Y[2] && P~*X[1]*P == -Y[1];
symplectic(X, P) = P~*X[1]*P == [0, 0, 1, 0; 0, 0, 0, 1; -1, 0, 0, 0; 0, -1, 0, 0];
absolute(f) = my(z = polroots(subst(Polrev(f), x, 17 + 1/x) * x^6), e = matrix(6, 6, i, j, (z[i] - z[j])^2), s = [0, 0, 0]); \
  forperm(6, p, my(u = e[p[1],p[2]] * e[p[2],p[3]] * e[p[3],p[1]] * e[p[4],p[5]] * e[p[5],p[6]] * e[p[6],p[4]]); \
    s += [e[p[1],p[2]] * e[p[3],p[4]] * e[p[5],p[6]], u, u * e[p[1],p[4]] * e[p[2],p[5]] * e[p[3],p[6]]]); \
  [s[2]/s[1]^2, s[3]/s[1]^3, prod(i = 1, 6, prod(j = 1, i - 1, e[i, j]))/s[1]^5];
samecurve(f, g) = normlp(absolute(f) - absolute(g)) < 1e-200;
`

// A mutant that passes must differ from the original only in witnesses, and PARI/GP must find those true.
func TestMutantsAreRejected(t *testing.T) {
	discriminants := []int{-12, -15, -23, -52}
	if testing.Short() {
		discriminants = []int{-15}
	}
	for _, D := range discriminants {
		t.Run(fixture.Name(D), func(t *testing.T) {
			t.Parallel()
			var tests []string
			falseOnes := 0
			for _, m := range fixture.Mutants(t, fixture.FrozenSurfaces(t, D), uint64(-D)) {
				c, err := certfile.Read("mutant", []byte(m.Text))
				if err != nil {
					continue
				}
				if _, log := Prove(c.Surfaces, c.Stream().Surfaces); len(log) > 0 {
					falseOnes++
					continue
				}
				original := edited(t, D)
				tests = append(tests, adopt(original, c.Surfaces)...)
				if fixture.Canonical(t, cert.Certificate{Surfaces: original}) != fixture.Canonical(t, c) {
					t.Errorf("%s is accepted:\n%s", m.Kind, m.Text)
				}
			}
			if falseOnes < 50 {
				t.Errorf("only %d mutants got as far as the mathematics", falseOnes)
			}
			// The first two show that the script can say yes and no.
			tests = append([]string{"samecurve([1,0,0,0,0,0,1], [1,6,15,20,15,6])", "!samecurve([1,0,0,0,0,0,1], [1,0,0,1,0,0,1])"}, tests...)
			out, err := fixture.GP(t, definitions+"print("+strings.Join(tests, ");\nprint(")+");\n")
			if fixture.Must(t, err); out != strings.Repeat("1\n", len(tests)) {
				t.Errorf("PARI/GP says %v of the witnesses %q", strings.Fields(out), tests)
			}
		})
	}
}

// adopt puts the witnesses of the mutant in the original, and returns tests in PARI/GP of those that differ.
func adopt(o, m certificate) (tests []string) {
	if len(o.Ideals) != len(m.Ideals) || len(o.Classes) != len(m.Classes) {
		return nil
	}
	for i, a := range o.Ideals {
		if (a.R-m.Ideals[i].R)%a.Norm == 0 {
			o.Ideals[i].R = m.Ideals[i].R
		}
	}
	list := func(x any) string { return strings.ReplaceAll(fmt.Sprint(x), " ", ",") }
	gp := func(P cert.Matrix4) string {
		return strings.NewReplacer("[[", "[", "], [", "; ", "]]", "]").Replace(P.String())
	}
	surface := func(id int) string {
		c := o.Classes[id-1]
		return fmt.Sprintf("surface(%d, %s, %d, %d, %s)", o.Discriminant, list(c.T), c.Polarization.A, c.Polarization.D, list(c.Polarization.B))
	}
	for i := range o.Classes {
		c, other := &o.Classes[i], &m.Classes[i]
		byText := func(P, Q cert.Matrix4) int { return strings.Compare(P.String(), Q.String()) }
		slices.SortFunc(c.Automorphisms, byText)
		slices.SortFunc(other.Automorphisms, byText)
		for k, j := range c.Conjugates[:min(len(c.Conjugates), len(other.Conjugates))] {
			P := other.Conjugates[k].P
			if c.Conjugates[k].P = P; P != j.P && j.Ideal == cert.Complex {
				tests = append(tests, fmt.Sprintf("bycomplex(%s, %s, %s)", surface(c.ID), gp(P), surface(j.To)))
			} else if P != j.P {
				tests = append(tests, fmt.Sprintf("byideal(%s, %d, %d, %s, %s)", surface(c.ID), o.Ideals[k].Norm, o.Ideals[k].R, gp(P), surface(j.To)))
			}
		}
		if c.Curve == nil || other.Curve == nil || other.Curve.Model == nil {
			continue
		}
		if P := other.Curve.Basis; P != c.Curve.Basis {
			c.Curve.Basis, tests = P, append(tests, fmt.Sprintf("symplectic(%s, %s)", surface(c.ID), gp(P)))
		}
		if f, g := list(c.Curve.Model.F), list(other.Curve.Model.F); f != g && c.Curve.Model.Field == 1 {
			c.Curve.Model.F, tests = other.Curve.Model.F, append(tests, fmt.Sprintf("samecurve(%s, %s)", f, g))
		}
	}
	return tests
}
