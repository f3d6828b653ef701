// Command switchoff switches off each rule of the checker in turn, and requires
// that a test then fails. Run it from the root: go run ./ci/switchoff.
//
// The switch exists only in the test programs that this command builds: an
// overlay makes rule.Broken return nil when it is called from one chosen line.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"cmsquares/internal/cert/parallel"
)

const (
	ruleFile  = "internal/verify/rule/rule.go"
	opening   = "func Broken(rule, format string, args ...any) *Failure {"
	theSwitch = `
	if _, file, line, _ := runtime.Caller(1); strings.HasSuffix(fmt.Sprint(file, ":", line), "/"+os.Getenv("RULE_OFF")) {
		return nil
	}`
)

// sites returns every file:line that states a rule.
func sites() (list []string, err error) {
	err = filepath.WalkDir("internal/verify", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := os.ReadFile(path)
		for i, line := range strings.Split(string(source), "\n") {
			if strings.Contains(line, "rule.Broken(") {
				list = append(list, fmt.Sprint(filepath.ToSlash(path), ":", i+1))
			}
		}
		return err
	})
	return list, err
}

// build compiles the tests of the checker, with the switch, into dir.
func build(dir string) (programs []string, err error) {
	source, err := os.ReadFile(ruleFile)
	if err != nil {
		return nil, err
	}
	switched := strings.NewReplacer(opening, opening+theSwitch, `"fmt"`, `"fmt"; "os"; "runtime"`).Replace(string(source))
	replacement, overlay := filepath.Join(dir, "rule.go"), filepath.Join(dir, "overlay.json")
	mapping, err := json.Marshal(map[string]any{"Replace": map[string]string{ruleFile: replacement}})
	if err = errors.Join(err, os.WriteFile(replacement, []byte(switched), 0o600), os.WriteFile(overlay, mapping, 0o600)); err != nil {
		return nil, err
	}
	if out, err := exec.Command("go", "test", "-c", "-vet=off", "-overlay", overlay, "-o", dir, "./internal/verify/...").CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w: %s", err, out)
	}
	return filepath.Glob(filepath.Join(dir, "*.test"))
}

// likeliestFirst starts with the test program of the site's own package, and
// goes on with those of the folders above it. It leaves none out.
func likeliestFirst(programs []string, site string) []string {
	folders := strings.Split(site, "/")
	depth := func(program string) int {
		return slices.Index(folders, strings.TrimSuffix(filepath.Base(program), ".test"))
	}
	return slices.SortedStableFunc(slices.Values(programs), func(p, q string) int { return depth(q) - depth(p) })
}

// passes reports whether the tests of rules pass with one site switched off.
func passes(programs []string, site string) bool {
	for _, program := range likeliestFirst(programs, site) {
		cmd := exec.Command(program, "-test.run", "^TestRule", "-test.failfast", "-test.timeout", "1m")
		cmd.Env = append(os.Environ(), "RULE_OFF="+site)
		if cmd.Run() != nil {
			return false
		}
	}
	return true
}

func run() error {
	dir, err := os.MkdirTemp("", "cmsquares-switchoff")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a scratch folder
	programs, buildErr := build(dir)
	list, err := sites()
	if err = errors.Join(buildErr, err); err != nil {
		return err
	}
	if len(list) == 0 || !passes(programs, "none") {
		return errors.New("there are no rules, or the tests fail with every rule on")
	}
	err = errors.Join(parallel.Map(len(list), func(i int) error {
		if passes(programs, list[i]) {
			return fmt.Errorf("%s: no test misses this rule", list[i])
		}
		return nil
	})...)
	if err == nil {
		fmt.Printf("each of the %d places that state a rule is missed by a test when it is switched off\n", len(list))
	}
	return err
}

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}
