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

// JudgeFiles says what certificates of the paper's kinds prove, and nothing of the paper.
func JudgeFiles(e Evidence) *Verdict {
	v := &Verdict{Evidence: e, Scope: Files}
	return v.Judge(v.OnThePaper()...)
}

// JudgePaper holds the certificates of the directory dir against the paper.
func JudgePaper(e Evidence, dir string, printed *Printed) *Verdict {
	v := &Verdict{Evidence: e, Scope: Paper, Printed: printed}
	v.RequirePaper(dir)
	return v.Judge(v.OnThePaper()...)
}
