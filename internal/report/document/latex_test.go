package document

import (
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"cmsquares/internal/testkit/fixture"
)

// A verdict, a failure or an assumption is made of the strings in these folders.
func TestLaTeXHasEveryCharacterOfAVerdict(t *testing.T) {
	for _, folder := range []string{"verify", "report", "cert", "paper", "input/strict", "input/certfile"} {
		fixture.Must(t, fs.WalkDir(os.DirFS(fixture.Path("internal")), folder, func(path string, _ fs.DirEntry, err error) error {
			if !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			text := []byte(fixture.Text(t, fixture.Path("internal", path)))
			var s scanner.Scanner
			s.Init(token.NewFileSet().AddFile(path, -1, len(text)), text, nil, 0)
			for _, kind, word := s.Scan(); kind != token.EOF; _, kind, word = s.Scan() {
				for _, r := range word {
					if kind == token.STRING && unicode.IsGraphic(r) && strings.HasPrefix(escapeLaTeX(string(r)), "(U+") {
						t.Errorf("%s has %q", path, r)
					}
				}
			}
			return err
		}))
	}
}

func TestEverySpellingCompiles(t *testing.T) {
	text := "M"
	for _, table := range []map[rune]string{latexSymbols, latexMathematics} {
		for r := range table {
			text += string([]rune{r, r, ' '})
		}
	}
	source := `\documentclass{article}\usepackage{amssymb}\begin{document}` + escapeLaTeX(text+"\x1b字") + `\end{document}`
	cmd := exec.Command(fixture.Tool(t, "pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "a.tex")
	cmd.Dir = filepath.Dir(fixture.Write(t, t.TempDir(), "a.tex", source))
	if out, err := cmd.Output(); err != nil {
		t.Errorf("pdflatex fails: %s", out)
	}
}
