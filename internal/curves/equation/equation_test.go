package equation

import (
	"fmt"
	"math/big"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/rational"
	"cmsquares/internal/cert"
	"cmsquares/internal/curves/igusa"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

type curve struct {
	name          string
	g             [3]rational.Q
	automorphisms int
	model         *cert.SurfaceModel
	obstruction   *cert.SurfaceObstruction
}

var committed []curve

// certified returns the curves of certs/surfaces.
func certified(t testing.TB) []curve {
	t.Helper()
	if committed != nil {
		return committed
	}
	paths, err := filepath.Glob(fixture.Path("certs", "surfaces", "disc-*.yaml"))
	fixture.Must(t, err)
	var all []curve
	for _, path := range paths {
		text := fixture.Text(t, path)
		if !strings.Contains(text, "curve:") {
			continue
		}
		c, err := certfile.Read(path, []byte(text))
		fixture.Must(t, err)
		for _, class := range c.Surfaces.Classes {
			if x := class.Curve; x != nil {
				g := [3]rational.Q{rational.FromRat(x.Invariants[0]), rational.FromRat(x.Invariants[1]), rational.FromRat(x.Invariants[2])}
				name := fmt.Sprintf("%d, class %d", c.Surfaces.Discriminant, class.ID)
				all = append(all, curve{name, g, class.AutomorphismOrder, x.Model, x.Obstruction})
			}
		}
	}
	if len(all) != 210 {
		t.Fatalf("found %d curves", len(all))
	}
	committed = all
	return all
}

// arguments returns the field, the place and the coefficients as testdata/oracle.gp takes them.
func (c curve) arguments() string {
	place := 0
	if c.obstruction != nil {
		place = max(c.obstruction.Place, -1)
	}
	var pairs []string
	for _, x := range c.model.F {
		pairs = append(pairs, fmt.Sprintf("[%v, %v]", x.U, x.V))
	}
	return fmt.Sprintf("%d, %d, [%s]", c.model.Field, place, strings.Join(pairs, ", "))
}

// complaints returns what PARI/GP finds wrong with the invariants, the obstruction and the field of each curve.
func complaints(t *testing.T, curves ...curve) string {
	t.Helper()
	script := fixture.Text(t, filepath.Join("testdata", "oracle.gp"))
	for _, c := range curves {
		script += fmt.Sprintf("judge(%q, [%v, %v, %v], %d, %s);\n", c.name, c.g[0], c.g[1], c.g[2], c.automorphisms, c.arguments())
	}
	out, err := fixture.GP(t, script+"print(judged); quit\n")
	fixture.Must(t, err)
	text, complete := strings.CutSuffix(out, fmt.Sprintln(len(curves)))
	if !complete {
		t.Fatalf("PARI/GP did not judge %d curves:\n%s", len(curves), out)
	}
	return text
}

func TestCertifiedEquationsAgainstGP(t *testing.T) {
	if text := complaints(t, certified(t)...); text != "" {
		t.Error(text)
	}
	// The oracle sees another curve's invariants, and a model passed off as obstructed.
	wrong := certified(t)[0]
	wrong.g, wrong.obstruction = certified(t)[1].g, &cert.SurfaceObstruction{Place: 3}
	fixture.Contains(t, complaints(t, wrong), "g1 is wrong", "the obstructions are []")
}

func TestFindGivesTheCertifiedEquations(t *testing.T) {
	var group sync.WaitGroup
	for _, want := range certified(t) {
		group.Add(1)
		go func() {
			defer group.Done()
			var got curve
			var err error
			if got.model, got.obstruction, err = Find(want.g, want.automorphisms); err != nil {
				t.Error(err)
			} else if got.arguments() != want.arguments() {
				t.Errorf("%s: got %s, want %s", want.name, got.arguments(), want.arguments())
			}
		}()
	}
	group.Wait()
}

func TestCoefficientsHaveAtMost16Digits(t *testing.T) {
	for _, c := range certified(t) {
		f := c.model.F
		if len(f) < 6 || len(f) > 7 || f[len(f)-1] == (cert.Element{}) {
			t.Errorf("%s: %v has the wrong degree", c.name, f)
		}
		for _, x := range f {
			if limit := big.NewInt(1e16); x.U.ToBig().CmpAbs(limit) >= 0 || x.V.ToBig().CmpAbs(limit) >= 0 {
				t.Errorf("%s has the coefficient %v", c.name, x)
			}
		}
	}
}

func invariantsOf(coefficients ...int64) igusa.Igusa[rational.Q] {
	return igusa.OfSextic([7]rational.Q(integral(coefficients...))).IgusaClebsch().Igusa()
}

func TestSmallCurvesComeBackNoLarger(t *testing.T) {
	var curves []curve
	for _, c := range []struct {
		automorphisms int
		height        int64
		f             []int64
	}{
		{2, 1, []int64{1, 1, 0, 0, 0, 0, 1}},
		{4, 3, []int64{1, 0, 2, 0, 3, 0, 1}}, // p³ and q³ are rational
		{4, 2, []int64{1, 0, 0, 0, 2, 0, 1}}, // q = 0
		{4, 8, []int64{8, 4, 0, 0, 0, 1, 1}}, // they are conjugate
		{8, 3, []int64{0, 3, 0, 1, 0, 2, 0}},
		{12, 5, []int64{5, 0, 0, 1, 0, 0, 3}},
		{24, 1, []int64{7, 0, 0, 0, 0, 0, 3}},
		{48, 1, []int64{0, -5, 0, 0, 0, 1, 0}},
	} {
		g := invariantsOf(c.f...).CardonaQuer()
		model, obstruction, err := Find(g, c.automorphisms)
		if err != nil {
			t.Error(err)
			continue
		}
		for _, x := range model.F {
			if x.U.ToBig().CmpAbs(big.NewInt(c.height)) > 0 {
				t.Errorf("%v came back as %v", c.f, model.F)
			}
		}
		curves = append(curves, curve{fmt.Sprint(c.f), g, c.automorphisms, model, obstruction})
	}
	if text := complaints(t, curves...); text != "" {
		t.Error(text)
	}
}

func TestRefusals(t *testing.T) {
	generic, special := invariantsOf(1, 1, 0, 0, 0, 0, 1).CardonaQuer(), invariantsOf(0, 1, 0, 0, 0, 1, 0).CardonaQuer()
	limit := invariantsOf(0, 0, 0, 1, 0, 0, 0) // of both trinomials, where their equation for z loses its degree
	atLimit := [3]rational.Q{limit.J2.Mul(limit.J2), limit.J4, limit.J6}
	huge := rational.FromInt(integer.New(1000003).Pow(40))
	for _, c := range []struct {
		g             [3]rational.Q
		automorphisms []int
		want          string
	}{
		{invariantsOf(1, 0, 0, 0, 0, 1, 0).CardonaQuer(), []int{2, 10}, "g1 = 0"},
		{generic, []int{-2, 0, 3, 10}, "no curve of genus 2 has that many"},
		{generic, []int{4, 8, 12, 24, 48}, "has another number"},
		{atLimit, []int{4, 8, 12}, "has another number"},
		{special, []int{4, 8, 24}, "has another number"},
		{special, []int{2}, "has more"},
		{invariantsOf(314, 159, 265, 358, 979, 323, 846).CardonaQuer(), []int{2}, "would have to be factored"},
		{invariantsOf(1, 0, 31415926535, 0, 8979323846, 0, 1).CardonaQuer(), []int{4}, "would have to be factored"},
		{[3]rational.Q{huge, rational.New(1).Quo(huge), rational.New(0)}, []int{2}, "would have to be factored"},
	} {
		for _, automorphisms := range c.automorphisms {
			_, _, err := Find(c.g, automorphisms)
			fixture.Contains(t, fmt.Sprint(err), c.want)
		}
	}
	if _, _, err := field([]int64{cert.Real, 2, 3, 5, 7}); err == nil {
		t.Error("each of the six fields splits one of 2, 3, 5 and 7, but one was chosen")
	}
}

func BenchmarkFind(b *testing.B) {
	curves := certified(b)
	b.ResetTimer()
	for range b.N {
		for _, c := range curves {
			_, _, err := Find(c.g, c.automorphisms)
			fixture.Must(b, err)
		}
	}
}
