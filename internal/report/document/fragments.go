package document

import (
	htmltemplate "html/template"
	"strings"

	"cmsquares/internal/verify/claims"
)

// Fragments are the parts of the catalogue that another page can embed. They state no verdict and no theorem.
type Fragments struct {
	CSS    htmltemplate.CSS
	Body   htmltemplate.HTML // the picture, the curves and the counts. The row of D = −15, class 4 has the id curve-15-4
	Script htmltemplate.JS   // to run after Body; it adds the filters and the copy buttons, and defines no global name
}

// Embed returns the fragments for what a verdict proved. It must have kept its classes.
func Embed(v *claims.Verdict) (Fragments, error) {
	var css []byte
	for _, name := range []string{"report.css", "catalogue.css"} {
		sheet, err := files.ReadFile(name)
		if err != nil {
			return Fragments{}, err
		}
		css = append(css, sheet...)
	}
	var body strings.Builder
	err := executeHTML(&body, "catalogue", newCatalogue(SurfacesOf(v, nil)))
	return Fragments{htmltemplate.CSS(css), htmltemplate.HTML(body.String()), htmltemplate.JS(script)}, err
}
