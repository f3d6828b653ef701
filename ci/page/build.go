package main

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"os"
	"runtime"

	"cmsquares/ci/licence"
	"cmsquares/internal/cli"
	"cmsquares/internal/identify/moduli"
	"cmsquares/internal/verify/surfaces/classification"
)

//go:embed web
var web embed.FS

// content is what web/page.html shows.
type content struct {
	Version, Go     string
	Style           template.CSS
	Script          template.JS
	Catalogue       template.HTML
	CatalogueScript template.JS
	Tally           classification.Tally
	Certificates    int
	Conventions     []moduli.Convention
	Examples        []example
	Samples         []sample
	Licences        []licence.Notice

	Worker, Finder, Checker, Archive template.HTML // elements that carry a text for the script
}

// build returns the page for the certificates of a repository.
func build(root string) ([]byte, error) {
	c := &content{Version: cli.Version(), Go: runtime.Version(), Conventions: moduli.Conventions, Examples: examples}
	if err := c.addCatalogue(root); err != nil {
		return nil, err
	}
	if err := errors.Join(c.addPrograms(), c.addCertificates(os.DirFS(root)), c.addInterface()); err != nil {
		return nil, err
	}
	t, err := template.ParseFS(web, "web/page.html")
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = t.Execute(&page, c)
	return page.Bytes(), err
}

func (c *content) addPrograms() (err error) {
	finder, errFinder := compile("cmsquares/cmd/page")
	checker, errChecker := compile("cmsquares/cmd/page/verify")
	goScript, errGo := runtimeScript()
	worker, errWorker := link("worker.js")
	c.Licences, err = licence.Linked(target, "cmsquares/cmd/page/...")
	c.Worker, c.Finder, c.Checker = carry("worker-source", []byte(goScript+worker)), carry("finder-program", finder), carry("checker-program", checker)
	return errors.Join(err, errFinder, errChecker, errGo, errWorker)
}

func (c *content) addCertificates(repository fs.FS) error {
	for _, path := range samplePaths {
		text, err := fs.ReadFile(repository, path)
		if err != nil {
			return err
		}
		c.Samples = append(c.Samples, sample{path, string(text)})
	}
	zipped, count, err := archive(repository)
	c.Certificates, c.Archive = count, carry("certificates", zipped)
	return err
}

func (c *content) addInterface() error {
	style, errStyle := web.ReadFile("web/page.css")
	script, errScript := link("main.js")
	c.Style, c.Script = c.Style+template.CSS(style), template.JS(script)
	return errors.Join(errStyle, errScript)
}

// carry returns an element whose bytes the browser keeps for the script, and neither shows nor runs.
func carry(id string, data []byte) template.HTML {
	return template.HTML(fmt.Sprintf(`<script type="text/plain" id=%q>%s</script>`, id, base64.StdEncoding.EncodeToString(data)))
}

// Policy lets the page run its own style, scripts and WebAssembly, and load or send nothing.
func (c *content) Policy() string {
	source := func(text string) string {
		hash := sha256.Sum256([]byte(text))
		return "'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'"
	}
	return fmt.Sprintf("default-src 'none'; style-src %s; script-src %s %s 'wasm-unsafe-eval'; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'",
		source(string(c.Style)), source(string(c.CatalogueScript)), source(string(c.Script)))
}
