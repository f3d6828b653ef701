package lookup

import (
	"encoding/csv"
	"fmt"
	"strings"
	"testing"

	"cmsquares/cmd/page/bridge"
	"cmsquares/internal/testkit/fixture"
)

func ask(t *testing.T, r bridge.Request) Result {
	t.Helper()
	f, err := New()
	fixture.Must(t, err)
	result, err := f.Handle(r, func(float64) {})
	fixture.Must(t, err)
	return result.(Result)
}

func brief(r Result) string {
	switch a := r.Answer; {
	case r.Table != nil:
		return fmt.Sprintf("table %d %d %d", r.Table.Found, r.Table.None, r.Table.Unreadable)
	case a == nil:
		return "choices"
	case a.Error != nil:
		return fmt.Sprintf("error %d:%d", a.Error.Line, a.Error.Column)
	case a.Curve == nil:
		return "none"
	case a.Guessed:
		return fmt.Sprintf("%d as %s", a.Curve.Discriminant, a.As)
	default:
		return fmt.Sprint(a.Curve.Discriminant)
	}
}

func TestAPasteIsACurveOrSeveralOrInvariants(t *testing.T) {
	for _, c := range []struct{ text, as, want string }{
		{"y^2 = x^6 + 1", "", "-12"},
		{"f = x^6 + 1\nh = x", "", "none"},
		{"f = x^6 + 1\nh = 0.5", "", "error 2:5"},
		{"\n\nx^6 + 0.5\n", "", "error 3:7"},
		{"[x^6 + 1, 0]\n[x^5 + x + 1, 0]\n[x^6, 0]", "", "table 1 1 1"},
		{"x^6 + 1\n-x^5 + x", "", "table 2 0 0"},
		{"Mine\nname,equation\nA,x^6 + 1\nB,x^5 + x + 1", "", "table 1 1 0"},
		{"\n\nR<x> := PolynomialRing(Rationals());\nC := HyperellipticCurve(x^6 + 1);\nConductor(C);", "", "-12"},
		{"\n\nx^4 + 1", "", "error 3:1"},
		{"[350, 1000, -50000]", "", "-8 as streng"},
		{"[40, -80, -320, 256]", "igusa-clebsch", "-8"},
		{"[40, -80, -320, 256]", "clebsch", "none"},
		{"[40, -80, -320, 256]", "", "-8 as igusa-clebsch"},
		{"1, 2, 3", "", "choices"},
		{"x^6 + 1", "g2", "error 1:1"},
	} {
		if got := brief(ask(t, bridge.Request{Job: "paste", Text: c.text, As: c.as})); got != c.want {
			t.Errorf("%q as %q: %s, want %s", c.text, c.as, got, c.want)
		}
	}
}

func rowsOf(t *testing.T, name, text string) (*Table, [][]string) {
	t.Helper()
	table := ask(t, bridge.Request{Job: "curves", Files: []bridge.File{{Path: name, Bytes: []byte(text)}}}).Table
	rows, err := csv.NewReader(strings.NewReader(table.CSV)).ReadAll()
	fixture.Must(t, err)
	return table, rows[1:]
}

func TestNoTextOfAUserBecomesAFormulaInASpreadsheet(t *testing.T) {
	for _, text := range []string{`=HYPERLINK("a?","b")`, "+1?", "-2+3?", "@SUM(A1)", "＝1+1?"} {
		_, rows := rowsOf(t, "\t"+text, text+"\n")
		if row := rows[0]; row[0] != "'\t"+text || row[len(row)-1] != "'"+text {
			t.Errorf("%q gives %q", text, row)
		}
	}
	_, rows := rowsOf(t, "a.txt", "-x^6 - 1\n")
	fixture.Contains(t, strings.Join(rows[0], "|"), "a.txt|1||y^2 = -x^6 - 1|[6400000/3, 440000/9, -32000/81]|true|-12|2|false|true|")
}

func TestALongTableShowsWhatIsFoundAndSavesAll(t *testing.T) {
	table, rows := rowsOf(t, "a.txt", strings.Repeat("[x^5 + x + 1, 0]\n", mostRows)+"[x^6 + 1, 0]\n")
	if len(table.Rows) != 1 || table.Rows[0].Line != mostRows+1 || table.None != mostRows || len(rows) != mostRows+1 {
		t.Errorf("%d rows shown, %d saved, %d none", len(table.Rows), len(rows), table.None)
	}
}
