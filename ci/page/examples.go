package main

// An example is a text that the reader can click, with the flag of its convention if it is invariants.
type example struct{ Name, Text, As string }

var examples = []example{
	{"y² = x⁶ + 1", "y^2 = x^6 + 1", ""},
	{"Magma", "R<x> := PolynomialRing(Rationals());\nC := HyperellipticCurve(x^5 + 5*x^3 + 5*x);", ""},
	{"LaTeX", `$y^{2} = x^5 + \frac{40}{9} \, x^3 + 5 \cdot x$`, ""},
	{"Igusa–Clebsch", "[40, -80, -320, 256]", "igusa-clebsch"},
	{"Not in the list", "y^2 + (x^3 + 1)*y = x^2 + x", ""},
	{"Several", "[x^5 - x, 0]\n[x^2 + x, x^3 + 1]\n[x^6 + 10*x^3 + 5, 0]", ""},
}

// A sample is a short certificate that the reader can edit.
type sample struct{ Path, Text string }

var samplePaths = []string{"certs/disc-0040.yaml", "certs/surfaces/disc-0016.yaml"}
