package strict

import (
	"math"
	"regexp"
	"strings"

	"gopkg.in/yaml.v3"
)

// The spellings of an integer and of a flag on which YAML 1.1 and 1.2 agree.
var (
	integer = regexp.MustCompile(`^[-+]?(0|[1-9][0-9]*)$`)
	flag    = regexp.MustCompile(`^(true|True|TRUE|false|False|FALSE)$`)
)

// expansion returns the room that the tree of the text has.
func expansion(text []byte) int { return MaxExpansion * min(len(text), math.MaxInt/MaxExpansion) }

// survey enforces the limits on the tree below n, and refuses what other readers take for something else.
func (n Node) survey(depth int) {
	value := n.yaml.Value
	n.room -= 1 + len(value)
	switch {
	case depth > MaxDepth:
		n.Fail("nested deeper than the limit of %d", MaxDepth)
	case n.room < 0:
		n.Fail("aliases expand the file past the limit of %d times its size", MaxExpansion)
	case n.yaml.Style&yaml.TaggedStyle != 0 && !fitsTag(n.yaml):
		n.Fail("the tag %.40q is not allowed on this value", n.yaml.Tag)
	case n.yaml.Tag == "!!timestamp":
		n.Fail("%.60q is a date to other readers: put it in quotes", value)
	case strings.Contains(value, "#"):
		n.Fail("%.60q: a comment must stand outside quotes, after a space", value)
	case oddlyPadded(value):
		n.Fail("%.60q has a no-break space or the like at one end, so other readers take it for text", value)
	}
	for i := 0; i < len(n.yaml.Content) && n.err == nil; i++ {
		n.child(i).survey(depth + 1)
	}
}

func fitsTag(n *yaml.Node) bool {
	switch n.Tag {
	case "!!map":
		return n.Kind == yaml.MappingNode
	case "!!seq":
		return n.Kind == yaml.SequenceNode
	case "!!str":
		return n.Kind == yaml.ScalarNode
	case "!!int":
		return integer.MatchString(n.Value)
	case "!!bool":
		return flag.MatchString(n.Value)
	}
	return false
}

// oddlyPadded reports whether the value is an integer or a flag, but for spaces that YAML does not take for spaces.
func oddlyPadded(value string) bool {
	bare := strings.TrimSpace(value)
	return len(bare) < len(value) && bare != strings.Trim(value, " \t\n") && (integer.MatchString(bare) || flag.MatchString(bare))
}
