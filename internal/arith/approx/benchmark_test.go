package approx

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/ALTree/bigfloat"
)

// BenchmarkExp sets Exp, for a complex argument, against bigfloat's for its real part
// alone, at precisions that the theta constants ask for.
func BenchmarkExp(b *testing.B) {
	for _, prec := range []int{48, 400, 900} {
		b.Run(fmt.Sprint("approx/", prec), func(b *testing.B) {
			z := New(-22, 5, prec).Over(7)
			for range b.N {
				z.Exp()
			}
		})
		b.Run(fmt.Sprint("bigfloat/", prec), func(b *testing.B) {
			x := new(big.Float).SetPrec(uint(prec)).SetRat(big.NewRat(-22, 7))
			for range b.N {
				bigfloat.Exp(x)
			}
		})
	}
}
