package quadratic

import "cmsquares/internal/arith/integer"

// A row is a vector with its image under a Z-linear map from O² to O.
type row struct {
	image  Element
	source Vector
}

// echelon changes the rows, keeping their span, until only rows[0] has an image
// outside Z, and only rows[1] besides it an image other than 0.
func echelon(rows *[4]row) {
	euclid(rows[:], func(x Element) integer.Int { return x.V })
	euclid(rows[1:], func(x Element) integer.Int { return x.U })
}

// euclid leaves the gcd of a coordinate of the images in rows[0], and 0 in the others.
func euclid(rows []row, coordinate func(Element) integer.Int) {
	for i := 1; i < len(rows); i++ {
		a, b := &rows[0], &rows[i]
		for !coordinate(b.image).Is(0) {
			k := coordinate(a.image).Round(coordinate(b.image)).Neg()
			*a, *b = *b, row{a.image.AddMultiple(k, b.image), a.source.AddMultiple(k, b.source)}
		}
	}
	if r := &rows[0]; coordinate(r.image).Sign() < 0 {
		*r = row{r.image.Neg(), r.source.Neg()}
	}
}

// PreimageOfOne returns a vector in the Z-span of basis that the Z-linear map f
// takes to 1, if there is one. The image of f must have rank 2.
func PreimageOfOne(basis *[4]Vector, f func(Vector) Element) (Vector, bool) {
	var rows [4]row
	for i, z := range basis {
		rows[i] = row{f(z), z}
	}
	echelon(&rows)
	return rows[1].source, rows[1].image.U.Is(1)
}
