package quadratic

// Generators returns as few forms as can generate the class group of any order.
// Each is the first of PrimitiveForms whose order is greatest modulo the earlier
// ones. Such an element spans a direct factor of that quotient, so the rank drops by 1.
func (o *Order) Generators() (generators []BinaryForm) {
	forms := PrimitiveForms(o.Discriminant)
	subgroup := map[BinaryForm]bool{forms[0]: true}
	for len(subgroup) < len(forms) {
		var longest []BinaryForm // the powers of a form, before the first in the subgroup
		for _, f := range forms {
			var powers []BinaryForm
			for power := f; !subgroup[power]; power = o.compose(power, f) {
				powers = append(powers, power)
			}
			if len(powers) > len(longest) {
				longest = powers
			}
			if (len(longest)+1)*len(subgroup) == len(forms) {
				break
			}
		}
		larger := map[BinaryForm]bool{}
		for f := range subgroup {
			larger[f] = true
			for _, power := range longest {
				larger[o.compose(f, power)] = true
			}
		}
		generators, subgroup = append(generators, longest[0]), larger
	}
	return generators
}

// compose returns the reduced form of the product of the ideals of two primitive forms.
func (o *Order) compose(f, g BinaryForm) BinaryForm {
	product := o.MulIdeals(f.Ideal(), g.Ideal())
	n, x := product.N.Div(product.Alpha.V), product.Alpha.Quo(product.Alpha.V)
	x.U = x.U.Sub(n.Mul(x.U.Div(n)))
	reduced, _, _ := BinaryForm{n.Int64(), o.Trace(x).Int64(), o.Norm(x).Div(n).Int64()}.Reduce()
	return reduced
}
