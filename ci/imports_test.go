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

// sides gives the side of a package by the first element of its path below internal/.
var sides = map[string]string{
	"arith": "generator", "normeq": "generator", "lattice": "generator", "endomorphism": "generator",
	"surface": "generator", "curves": "generator", "generate": "generator", "identify": "generator",
	"verify": "checker", "checker": "checker", "paper": "checker", "report": "checker",
	"cert": "both", "input": "both", "cli": "both",
}

// A path that has no side, such as testkit or a new one, is allowed to neither program.
func TestTheTwoSidesShareNoMathematics(t *testing.T) {
	for program, side := range map[string]string{"check": "checker", "certify": "generator"} {
		names := matches(strings.Join(list(t, `{{join .Deps "\n"}}`, "cmsquares/cmd/"+program), "\n"), `cmsquares/internal/(\w+)`)
		for _, name := range names {
			if sides[name] != side && sides[name] != "both" {
				t.Errorf("%s imports internal/%s", program, name)
			}
		}
		if !slices.Contains(names, "cert") {
			t.Errorf("%s imports only %v", program, names)
		}
	}
}

// So it imports no reader, and nothing that decides a claim of the paper imports a branch.
func TestTheTrustedBaseLooksOnlyDownward(t *testing.T) {
	layers := strings.Fields(`cert/parallel cert verify/rule verify/exact verify/field verify/ideals verify/short verify/forms verify/completeness
		verify/conjugates verify/ball verify/theta verify/invariants verify/models verify/product verify verify/claims`)
	standard := list(t, "{{.ImportPath}}", "std")
	branch := regexp.MustCompile(`^verify/(surfaces|maps|theorems)`).FindString
	inBranch := func(name string) bool { return branch(name) != "" }
	for _, line := range list(t, `{{.ImportPath}} {{join .Imports " "}}`, "cmsquares/internal/verify/...", "cmsquares/internal/cert/...") {
		names := strings.Fields(strings.ReplaceAll(line, "cmsquares/internal/", ""))
		height := slices.Index(layers, names[0])
		if inBranch(names[0]) {
			height = len(layers)
		} else if height < 0 {
			t.Errorf("%s has no place in the argument", names[0])
			continue
		}
		for _, name := range names[1:] {
			below := slices.Contains(layers[:height], name) || inBranch(name) && (branch(names[0]) == branch(name) || names[0] == "verify/theorems")
			if !below && !slices.Contains(standard, name) || name == "math" || name == "unsafe" {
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
