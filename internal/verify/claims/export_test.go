package claims

// Rejudge holds the evidence of a run against other claims.
func (v *Verdict) Rejudge(printed *Printed) *Verdict {
	again := &Verdict{Evidence: v.Evidence, Printed: printed}
	again.judge()
	return again
}
