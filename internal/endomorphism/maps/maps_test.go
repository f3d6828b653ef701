package maps

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"testing"

	"cmsquares/internal/arith/integer"
	"cmsquares/internal/arith/quadratic"
	"cmsquares/internal/cert"
	"cmsquares/internal/surface"
	"cmsquares/internal/testkit/fixture"
)

// sixteen is the Jacobian of y² = 2x⁶ + 3x⁴ − 3x² − 2.
var sixteen = surface.Surface{T: quadratic.BinaryForm{Alpha: 1, Gamma: 4}, A: 2, D: 3, X: 1, Y: 1}

func overQ(f ...int64) cert.MappedModel {
	model := cert.MappedModel{Field: cert.Int{Small: 1}}
	for _, c := range f {
		model.F = append(model.F, cert.Element{U: cert.Int{Small: c}})
	}
	return model
}

func sixteenAndItsTarget(t *testing.T) (*problem, *target) {
	t.Helper()
	p := newProblem(sixteen, overQ(-2, 0, -3, 0, 3, 0, 2), func(float64) {})
	found, err := withEnoughBits(context.Background(), 320, p.target)
	fixture.Must(t, err)
	return p, found
}

func TestTheEllipticCurveHasTheJOfTheOrder(t *testing.T) {
	_, found := sixteenAndItsTarget(t)
	a, b := found.a.Fractions(), found.b.Fractions()
	if found.field.Degree() != 2 || a[1].Sign() != 0 || b[1].Sign() != 0 {
		t.Fatalf("A = %v and B = %v, over %v", a, b, found.field.Polynomial())
	}
	// j = 66³ means that B²/A³ = 378²/(−99)³.
	ratio := new(big.Rat).Quo(b[0], a[0])
	if ratio.Mul(ratio, ratio).Quo(ratio, a[0]); ratio.Cmp(big.NewRat(378*378, -99*99*99)) != 0 {
		t.Errorf("B²/A³ = %v", ratio)
	}
}

func TestBothRoadsLeadToOneMap(t *testing.T) {
	p, found := sixteenAndItsTarget(t)
	var ok bool
	if found.classField, ok = newClassField(found.places); !ok {
		t.Fatal("no class field")
	}
	for i, v := range p.vectors {
		l, n := found.maps[i].l, degree(&p.lattice, v)
		direct, err := p.solve(context.Background(), found, l, n)
		fixture.Must(t, err)
		framed, err := p.solveInFrame(context.Background(), found, l, n)
		fixture.Must(t, err)
		x, y := slices.Concat(direct.u, direct.v), slices.Concat(framed.u, framed.v)
		for k := range x {
			if left, right := found.field.Mul(x[k], y[0]), found.field.Mul(y[k], x[0]); !slices.Equal(left.Num, right.Num) {
				t.Errorf("degree %d: %v is no multiple of %v", n, y, x)
			}
		}
	}
}

func TestAWrongCoefficientIsNoticed(t *testing.T) {
	p, found := sixteenAndItsTarget(t)
	m, err := p.solve(context.Background(), found, found.maps[1].l, 3)
	fixture.Must(t, err)
	if p.holds(found, morphism{m.l, m.v, m.v}) {
		t.Error("a constant passes for a map")
	}
	if m.u[1].Num[0] = m.u[1].Num[0].Add(integer.New(1)); p.holds(found, m) {
		t.Error("a wrong U passes")
	}
}

func TestAnotherCurveHasNoPlaces(t *testing.T) {
	if _, ok := newProblem(sixteen, overQ(1, 0, 0, 0, 0, 0, 1), nil).places(320); ok {
		t.Error("y² = x⁶ + 1 passes for the curve of −16")
	}
}

func TestProgressAddsUpAndAContextStopsIt(t *testing.T) {
	eight := surface.Surface{T: quadratic.BinaryForm{Alpha: 1, Gamma: 2}, A: 2, D: 2, X: 1, Y: 1}
	for s, model := range map[surface.Surface]cert.MappedModel{sixteen: overQ(-2, 0, -3, 0, 3, 0, 2), eight: overQ(-1, 2, -5, 10, -5, 0, 1)} {
		var sum, greatest float64
		_, err := Find(context.Background(), s, [3]*big.Rat{}, model, func(share float64) { sum, greatest = sum+share, max(greatest, share) })
		if err != nil || math.Abs(sum-1) > 1e-9 || greatest > 0.2 {
			t.Errorf("%v: %v in all, %v at once, and the error %v", s, sum, greatest, err)
		}
		ctx, stop := context.WithCancel(context.Background())
		if _, err = Find(ctx, s, [3]*big.Rat{}, model, func(float64) { stop() }); !errors.Is(err, context.Canceled) {
			t.Errorf("%v: once stopped, the error is %v", s, err)
		}
		stop()
	}
}

func TestGeneratorsSpanAndNoShorterOnesDo(t *testing.T) {
	for _, d := range []int{-8, -16, -96, -163} {
		found, err := surface.Classify(context.Background(), d, func(float64) {})
		fixture.Must(t, err)
		for _, c := range found.Classes {
			l := c.Surface.Lattice()
			spans := func(vectors []surface.Vector) bool {
				var s span
				for _, v := range vectors {
					s = s.with(v).with(l.W.Apply(v))
				}
				return s.isEverything()
			}
			if vectors := generators(&l); !spans(vectors) || spans(shortVectors(&l, degree(&l, vectors[len(vectors)-1])-1)) {
				t.Errorf("%v has the generators %v", c.Surface, vectors)
			}
		}
	}
}
