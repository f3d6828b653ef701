package certfile_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"cmsquares/internal/testkit/fixture"
)

// A speller writes a YAML document again with choices at random, and with padding
// that moves its tokens across the 512-byte reads of yaml.v3 and its look-ahead.
type speller struct {
	*rand.Rand
	anchors map[string]string // by the scalars that have them
}

func (s *speller) pick(choices ...string) string { return choices[s.IntN(len(choices))] }

func (s *speller) respell(t *testing.T, text string) string {
	var document yaml.Node
	fixture.Must(t, yaml.Unmarshal([]byte(text), &document))
	text = s.pick("", "", "---\n", "%YAML 1.2\n---\n") + s.value(document.Content[0], "", s.IntN(4) == 0) + s.pick("", "\n", "\n...\n")
	text = s.pick("", "", "\uFEFF") + s.pick("", s.comment()+"\n") + text
	return strings.ReplaceAll(text, "\n", s.pick("\n", "\n", "\r\n"))
}

func (s *speller) length() int {
	return []int{s.IntN(8), s.IntN(8), s.IntN(600), 500 + s.IntN(24), 1016 + s.IntN(16), 1528 + s.IntN(16)}[s.IntN(6)]
}

func (s *speller) comment() string {
	return "#" + strings.Repeat("-", s.length()) + s.pick("", " R&D!", " 'a", ` "b: [`, " \\/", "ω", "\uFFFD", "\uFEFE", "\U0001D53D", "\u00A0", " *a1 #")
}

// newLine ends a line and starts one with the indentation, with or without comments between.
func (s *speller) newLine(indent string) string {
	text := "\n"
	if s.IntN(12) == 0 {
		text = strings.Repeat(" ", 1+s.length()) + s.pick("", s.comment()) + "\n"
	}
	for s.IntN(12) == 0 {
		text += s.pick("", indent, " ") + s.pick("", s.comment()) + "\n"
	}
	return text + indent
}

// gap separates two tokens within brackets.
func (s *speller) gap(indent string) string {
	if s.IntN(10) == 0 {
		return s.newLine(indent + " ")
	}
	return s.pick("", " ")
}

func (s *speller) value(n *yaml.Node, indent string, flow bool) string {
	if n.Kind == yaml.ScalarNode {
		return s.scalar(n)
	}
	step := 1
	if n.Kind == yaml.MappingNode {
		step = 2
	}
	flow = flow || len(n.Content) == 0 || indent != "" && s.IntN(3) == 0
	var entries []string
	for _, i := range s.order(len(n.Content)/step, n.Kind == yaml.MappingNode) {
		entry := "- "
		if n.Kind == yaml.MappingNode {
			entry = fmt.Sprintf(s.pick("%s: ", "%s: ", `"%s": `, "'%s' : "), n.Content[2*i].Value)
		} else if flow {
			entry = ""
		}
		if flow {
			entries = append(entries, s.gap(indent)+entry+s.value(n.Content[step*i+step-1], indent, true))
		} else {
			entries = append(entries, s.newLine(indent)+entry+s.value(n.Content[step*i+step-1], indent+s.pick(" ", "  ", "    "), false))
		}
	}
	if !flow {
		return strings.Join(entries, "")
	}
	return "[{"[step-1:step] + strings.Join(entries, ",") + s.gap(indent) + "]}"[step-1:step]
}

func (s *speller) order(n int, shuffled bool) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	if shuffled {
		return s.Perm(n)
	}
	return order
}

func (s *speller) scalar(n *yaml.Node) string {
	switch s.IntN(60) {
	case 0, 1, 2:
		return "'" + n.Value + "'"
	case 3, 4, 5:
		return `"` + strings.NewReplacer("/", `\/`, "1", `\x31`).Replace(n.Value) + `"`
	case 6, 7:
		return strings.Replace(n.Tag, "float", "int", 1) + " " + n.Value
	case 8:
		s.anchors[n.Value] = fmt.Sprint("a", s.Uint64())
		return "&" + s.anchors[n.Value] + " " + n.Value
	}
	if name, ok := s.anchors[n.Value]; ok && s.IntN(2) == 0 {
		return "*" + name
	}
	return n.Value
}

// damage makes one change that may well alter the meaning, mostly near a read of yaml.v3.
func (s *speller) damage(text string) string {
	runes := []rune(text)
	i := s.IntN(len(runes))
	if s.IntN(2) == 0 {
		i = min(len([]rune(text[:min(len(text), i|511)]))+s.IntN(5), len(runes)-1)
	}
	if s.IntN(2) == 0 { // most of the text is padding
		for i < len(runes)-1 && (runes[i] == '-' || runes[i] == ' ') {
			i++
		}
	}
	return string(runes[:i]) + s.pick("", "0", "9", "_", " ", "\t", "\n", "\n9", "#", " #", ",", ":", "? ", "- ", "'", `"`, "\\", "|\n", "! ", "!!int ", "!!bool ", "!!str ",
		"&a ", "\uFEFF", "\u00A0", "\u0085", "\u2028", "\u202E", "\u200B", "\r") + string(runes[i+s.IntN(2):])
}
