package known

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

var update = flag.Bool("update", false, "write curves.jsonl again, from certs/")

func read(t *testing.T, name string) cert.Certificate {
	t.Helper()
	c, err := certfile.Read(name, []byte(fixture.Text(t, fixture.Path("certs", "surfaces", name))))
	fixture.Must(t, err)
	return c
}

func fromCertificates(t *testing.T) (curves []*Curve) {
	t.Helper()
	for _, order := range read(t, "orders.yaml").Orders.List {
		for _, s := range read(t, fixture.Name(order.Discriminant)).Surfaces.Classes {
			if s.Curve == nil {
				continue
			}
			c := &Curve{Discriminant: order.Discriminant, Class: s.ID, T: s.T, Polarization: Polarization(s.Polarization),
				Automorphisms: s.AutomorphismOrder, Invariants: s.Curve.Invariants}
			if m := s.Curve.Model; m != nil {
				c.Model = &Model{Field: m.Field}
				for _, x := range m.F {
					c.Model.F = append(c.Model.F, x.String())
				}
			}
			if o := s.Curve.Obstruction; o != nil {
				if c.Obstruction = strconv.Itoa(o.Place); o.Place == cert.Real {
					c.Obstruction = "real"
				}
			}
			curves = append(curves, c)
		}
	}
	for _, entry := range fixture.Certificate(t, 0).Discriminants.List {
		for _, class := range fixture.Certificate(t, entry.Discriminant).Polarizations.Classes {
			if class.Curve == nil {
				continue
			}
			i := slices.IndexFunc(curves, func(c *Curve) bool {
				return slices.EqualFunc(c.Invariants[:], class.Curve.Invariants[:], func(x, y *big.Rat) bool { return x.Cmp(y) == 0 })
			})
			if i < 0 || curves[i].Discriminant != entry.Discriminant || curves[i].Automorphisms != len(class.Automorphisms) {
				t.Fatalf("class %d of %d is not among the surfaces as it is in the paper", class.ID, entry.Discriminant)
			}
			curves[i].Paper = &Paper{class.ID, class.Form.String(), class.Curve.Model != nil}
		}
	}
	return curves
}

func TestTheListIsThatOfTheCertificates(t *testing.T) {
	var want strings.Builder
	for _, c := range fromCertificates(t) {
		fixture.Must(t, json.NewEncoder(&want).Encode(c))
	}
	if *update {
		fixture.Write(t, ".", "curves.jsonl", want.String())
		extract = []byte(want.String())
	}
	if diff := cmp.Diff(strings.Split(want.String(), "\n"), strings.Split(string(extract), "\n")); diff != "" {
		t.Errorf("curves.jsonl (-want +got); -update writes it again:\n%.2000s", diff)
	}
}

func TestEachCurveIsFound(t *testing.T) {
	list, err := Load()
	fixture.Must(t, err)
	if len(list.Curves) != 210 || list.InPaper != 46 {
		t.Errorf("%d curves, %d of the paper", len(list.Curves), list.InPaper)
	}
	for _, c := range list.Curves {
		p := c.Point()
		if list.Find(p) != c || c.Group() == "" {
			t.Errorf("class %d of %d is not found, or its group has no name", c.Class, c.Discriminant)
		}
		if p[0].IsZero() { // moduli.Undetermined relies on it
			t.Errorf("class %d of %d has J2 = 0", c.Class, c.Discriminant)
		}
		if p[2] = p[2].Add(p[0].Over(7919)); list.Find(p) != nil {
			t.Errorf("class %d of %d is found with another g3", c.Class, c.Discriminant)
		}
	}
}

func TestFactors(t *testing.T) {
	for want, c := range map[string]Curve{
		"[{sqrt(-3) -12} {sqrt(-3) -12}]":               {Discriminant: -12, T: [3]int64{1, 0, 3}},
		"[{sqrt(-3) -12} {(1+sqrt(-3))/2 -3}]":          {Discriminant: -12, T: [3]int64{2, 2, 2}},
		"[{(1+sqrt(-15))/2 -15} {(1+sqrt(-15))/4 -15}]": {Discriminant: -15, T: [3]int64{2, 1, 2}},
		"[{sqrt(-10) -40} {sqrt(-10)/2 -40}]":           {Discriminant: -40, T: [3]int64{2, 0, 5}},
		"[{sqrt(-11) -44} {(-1+sqrt(-11))/3 -44}]":      {Discriminant: -44, T: [3]int64{3, -2, 4}},
		"[{(1+sqrt(-27))/2 -27} {(1+sqrt(-3))/2 -3}]":   {Discriminant: -27, T: [3]int64{3, 3, 3}},
	} {
		if got := fmt.Sprint(c.Factors()); got != want {
			t.Errorf("the factors of %v are %s, want %s", c.T, got, want)
		}
	}
}
