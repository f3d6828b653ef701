package document

import (
	"maps"
	"math"
	"slices"

	"cmsquares/internal/verify"
)

// Both pictures are tables of rows, drawn in the units of their viewBox.
const (
	pictureWidth = 400.0
	pictureLeft  = 58.0 // room for the labels of the rows
	pictureTop   = 34.0
)

// A degreePicture has a bar for each discriminant, split by the degree of the field of moduli.
type degreePicture struct {
	Height float64
	Legend []segment
	Bars   []bar
}

type bar struct {
	Discriminant, Total int
	Y, End              float64
	Segments            []segment
}

type segment struct {
	Degree, Count int
	X, Width      float64
}

func drawDegrees(proved []*verify.Proved) (picture degreePicture) {
	const rowHeight = 10.5
	longest, totals := 1, map[int]int{}
	for _, p := range proved {
		longest = max(longest, p.Indecomposable)
	}
	scale := (pictureWidth - pictureLeft - 26) / float64(longest)
	for row, p := range proved {
		counts := map[int]int{}
		for _, c := range p.Classes {
			if !c.Decomposable {
				counts[c.FieldOfModuli.Degree]++
				totals[c.FieldOfModuli.Degree]++
			}
		}
		b := bar{Discriminant: p.Discriminant, Total: p.Indecomposable, Y: pictureTop + rowHeight*float64(row), End: pictureLeft}
		for _, degree := range slices.Sorted(maps.Keys(counts)) {
			s := segment{degree, counts[degree], b.End, hundredths(scale * float64(counts[degree]))}
			b.Segments, b.End = append(b.Segments, s), hundredths(b.End+s.Width)
		}
		picture.Bars = append(picture.Bars, b)
	}
	for i, degree := range slices.Sorted(maps.Keys(totals)) {
		picture.Legend = append(picture.Legend, segment{Degree: degree, Count: totals[degree], X: pictureLeft + 66*float64(i)})
	}
	picture.Height = pictureTop + rowHeight*float64(len(proved))
	return picture
}

// A primePicture has a row for each curve and a column for each prime. The
// area of a dot is the greatest exponent of the prime in the three denominators.
type primePicture struct {
	Height  float64
	Columns []dot
	Rows    []dotRow
}

type dotRow struct {
	Curve curve
	Y     float64
	Dots  []dot
}

type dot struct {
	Prime, Exponent int
	X, Radius       float64
}

func drawPrimes(curves []curve) (picture primePicture) {
	const rowHeight = 14.75
	exponents, all := make([]map[int]int, len(curves)), map[int]int{}
	greatest := 1
	for i, c := range curves {
		exponents[i] = map[int]int{}
		for _, f := range slices.Concat(c.Curve.Curve.Denominators[:]...) {
			exponents[i][f.Prime], greatest = max(exponents[i][f.Prime], f.Exponent), max(greatest, f.Exponent)
		}
		maps.Copy(all, exponents[i])
	}
	step := (pictureWidth - pictureLeft) / float64(len(all)+1)
	for i, p := range slices.Sorted(maps.Keys(all)) {
		picture.Columns = append(picture.Columns, dot{Prime: p, X: hundredths(pictureLeft + step*float64(i+1))})
	}
	for i, c := range curves {
		row := dotRow{Curve: c, Y: pictureTop + rowHeight*(float64(i)+0.5)}
		for _, d := range picture.Columns {
			if d.Exponent = exponents[i][d.Prime]; d.Exponent > 0 {
				d.Radius = hundredths(6 * math.Sqrt(float64(d.Exponent)/float64(greatest)))
				row.Dots = append(row.Dots, d)
			}
		}
		picture.Rows = append(picture.Rows, row)
	}
	picture.Height = pictureTop + rowHeight*float64(len(curves))
	return picture
}

func hundredths(x float64) float64 { return math.Round(100*x) / 100 }
