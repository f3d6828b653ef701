// Package ci tests the repository as a whole: who imports whom, and the manual.
package ci

import (
	"go/scanner"
	"go/token"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

// list returns the lines that go list prints.
func list(t *testing.T, format string, packages ...string) []string {
	t.Helper()
	out, err := exec.Command("go", append([]string{"list", "-f", format}, packages...)...).Output()
	fixture.Must(t, err)
	return slices.DeleteFunc(strings.Split(string(out), "\n"), func(line string) bool { return line == "" })
}

func sources(t *testing.T, packages ...string) []string {
	t.Helper()
	return list(t, `{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\n"}}{{end}}`, packages...)
}

// The two programs may have nothing else in common, so a new package cannot slip past this rule.
func TestTheTwoSidesShareNoMathematics(t *testing.T) {
	shared := []string{"cert", "formula", "cli", "atomicfile"}
	checker := []string{"verify", "paper", "report"}
	for program, allowed := range map[string]func(string) bool{
		"check": func(name string) bool { return slices.Contains(shared, name) || slices.Contains(checker, name) },
		"certify": func(name string) bool {
			return !slices.Contains(checker, name) && name != "fixture" && name != "oracle"
		},
	} {
		names := matches(strings.Join(list(t, `{{join .Deps "\n"}}`, "cmsquares/cmd/"+program), "\n"), `cmsquares/internal/(\w+)`)
		for _, name := range names {
			if !allowed(name) {
				t.Errorf("%s imports internal/%s", program, name)
			}
		}
		if !slices.Contains(names, "cert") {
			t.Errorf("%s imports only %v", program, names)
		}
	}
}

func TestTheTrustedBaseLooksOnlyDownward(t *testing.T) {
	layers := strings.Fields(`gopkg.in/yaml.v3 cert/parallel cert/strict cert verify/rule verify/exact verify/field verify/ideals verify/forms
		verify/completeness verify/conjugates verify/ball verify/theta verify/invariants verify/models verify verify/claims`)
	standard := list(t, "{{.ImportPath}}", "std")
	for _, line := range list(t, `{{.ImportPath}} {{join .Imports " "}}`, "cmsquares/internal/verify/...", "cmsquares/internal/cert/...") {
		names := strings.Fields(strings.ReplaceAll(line, "cmsquares/internal/", ""))
		height := slices.Index(layers, names[0])
		if height < 0 {
			t.Errorf("%s has no place in the argument", names[0])
			continue
		}
		for _, name := range names[1:] {
			if !slices.Contains(layers[:height], name) && !slices.Contains(standard, name) || name == "math" || name == "unsafe" {
				t.Errorf("%s imports %s", names[0], name)
			}
		}
	}
}

func TestTheTrustedBaseHasNoFloatingPoint(t *testing.T) {
	inexact := regexp.MustCompile(`^(float\d+|complex\d*|(New|Parse|Set)?Float\d*)$`)
	for _, path := range sources(t, "cmsquares/internal/verify/...", "cmsquares/internal/cert/...") {
		text, files := []byte(fixture.Text(t, path)), token.NewFileSet()
		var s scanner.Scanner
		s.Init(files.AddFile(path, -1, len(text)), text, nil, 0)
		for at, kind, word := s.Scan(); kind != token.EOF; at, kind, word = s.Scan() {
			if kind == token.FLOAT || kind == token.IMAG || kind == token.IDENT && inexact.MatchString(word) {
				t.Errorf("%v: %s", files.Position(at), word)
			}
		}
	}
}
