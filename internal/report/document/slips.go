package document

// A Slip is a place where the paper's text says something other than it means.
// None changes a result.
type Slip struct{ Place, Text string }

// Slips lists them in the order of the paper.
var Slips = []Slip{
	{"§1", "Among Hayashida and Nishi's exceptions, “−1” names the field Q(√−1), whose discriminant is −4."},
	{"§3.2", "Taken at its word, the ordering would choose the b whose trace is most negative: −1 − ω for Δ = −8. The tables choose the least trace that is not negative, and then Im b ≥ 0."},
	{"Rem. 3.7", "The vectors x and y are to generate O², not O."},
	{"Rem. 3.11", "A conjugate of an indecomposable form is indecomposable, so it joins the set I and not the set D."},
	{"§4.1", "For even Δ the text has ω = √Δ. It is √Δ/2, as the captions of Tables 3 and 4 say."},
}
