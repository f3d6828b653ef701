package claims

// Rejudge holds the evidence of a run against other claims.
func (v *Verdict) Rejudge(printed *Printed) *Verdict {
	again := &Verdict{Evidence: v.Evidence, Scope: Files, Printed: printed}
	if printed != nil {
		again.Scope = Paper
	}
	return again.Judge(again.OnThePaper()...)
}

// StopSearchAt moves the end of the search for Watkins's fields, and returns where it was.
func StopSearchAt(last int) (was int) {
	was, watkins.last = watkins.last, last
	return was
}
