package main

import (
	"fmt"
	"path/filepath"

	"cmsquares/internal/cert"
	"cmsquares/internal/checker"
	"cmsquares/internal/report"
	"cmsquares/internal/report/document"
	"cmsquares/internal/verify/surfaces/classification"
)

// addCatalogue checks the certificates, and shows what they prove. No page is built from any that fail.
func (c *content) addCatalogue(root string) error {
	verdict, err := checker.Request{Files: cert.Disk, Paths: []string{filepath.Join(root, "certs")}, All: true, Strict: true, Keep: true}.Judge()
	if err != nil {
		return err
	}
	if !verdict.OK() {
		summary, err := report.Summarize(verdict, c.Version, false)
		if err != nil {
			return err
		}
		return fmt.Errorf("the certificates do not verify: %v", summary.Failures[0])
	}
	parts, err := document.Embed(verdict)
	c.Style, c.Catalogue, c.CatalogueScript = parts.CSS, parts.Body, parts.Script
	c.Tally = classification.Of(&verdict.Evidence).Tally()
	return err
}
