package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	importLine    = regexp.MustCompile(`(?m)^import \{[\w, ]+\} from "\./(\w+\.js)";\n`)
	exportKeyword = regexp.MustCompile(`(?m)^export `)
)

// link joins a module of web/ and all that it imports into one, each after those that it needs.
// They come to share one scope, so no two may declare the same name.
func link(entry string) (string, error) {
	var linked strings.Builder
	var seen []string
	var add func(name string) error
	add = func(name string) error {
		if slices.Contains(seen, name) {
			return nil
		}
		seen = append(seen, name)
		source, err := web.ReadFile("web/" + name)
		if err != nil {
			return err
		}
		for _, match := range importLine.FindAllSubmatch(source, -1) {
			if err := add(string(match[1])); err != nil {
				return err
			}
		}
		fmt.Fprintf(&linked, "\n// %s\n%s", name, exportKeyword.ReplaceAll(importLine.ReplaceAll(source, nil), nil))
		return nil
	}
	err := add(entry)
	return linked.String(), err
}
