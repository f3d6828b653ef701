package notation

import (
	"slices"
	"strings"
	"unicode/utf8"

	"cmsquares/internal/input/formula"
)

const (
	maxNames   = 2048    // long ones that are remembered; past that, the oldest is forgotten
	maxClauses = 2000    // of one input
	maxWeight  = 1 << 22 // about the bytes that a clause takes, with its definitions written out
)

// A subject is what a text is about.
type subject int

const (
	aCurve subject = iota
	someNumbers
	someForms
)

// A script ties each name to its definition: the last before it, or else the next, as in "…, where a = 2".
// It evaluates nothing, so only what a curve depends on has to be readable.
type script struct {
	Reader
	about subject
	names map[string]*definition
	long  []meant        // the names that may be forgotten, the oldest first
	open  []*clause      // those of which it is not yet settled what becomes of them
	spare []formula.Node // memory for the nodes of the next input
	state
	before   state // and the names, as they were before the last input
	replaced []meant
}

// A meant is a name with a definition that it has, or had.
type meant struct {
	name string
	*definition
}

// A state is what the inputs so far mean for the next.
type state struct {
	block    block
	table    table
	numbered bool // there was a line that may have a column of numbers
	started  bool // there was more than titles
	isCode   bool // there was a call that makes a curve, or a list of curves
}

// A role is what a clause is for.
type role int

const (
	aValue     role = iota // a number, a polynomial or a list
	aRing                  // or a root of an equation
	aMadeCurve             // an equation, or a call that makes a curve
	anEcho                 // it shows what has a name, or another model of a curve
	foreign                // it is unreadable, calls an unknown function, or works with a curve
	aFailure               // of a row, or of the file
	aTitle
	aHeader
)

// A meaning is what a script knows of a clause.
type meaning struct {
	role      role
	rings     []*clause // that its sentence names, as in "… over K", if it is the head of that
	uses      []*clause // the definitions of its names
	weight    int
	inXY      bool     // it has no other names, so none need be sought
	curve     *clause  // the curve that it is, or is a model of
	goesOn    bool     // it is a row that may be more of the one above
	retracted bool     // more of its input came later
	isUsed    bool     // by an earlier clause
	lapses    bool     // it defines a name of an earlier clause, and no later one
	isCode    bool     // it is foreign, and written as a statement of a program
	spoils    *clause  // the curve whose name it may give to another
	changedBy *clause  // the first foreign statement that was given this list
	function  string   // that it is the head of,
	effects   *effects // and what a call of that does
	answered  *Curve   // what was given for this definition, if it passed for a curve
}

// A definition says what a name stands for: its clause, or the generator of that.
type definition struct {
	*clause
	generator bool
	wanting   bool // it is only the error for a name that has no value
}

// owner returns the K of K.1.
func owner(name string) string {
	name, _, _ = strings.Cut(name, ".")
	return name
}

// isVariable reports whether d is the generator of a ring of polynomials.
func (d *definition) isVariable() bool {
	if !d.generator {
		return false
	}
	kind := declaredKind(d.Node)
	return kind == polynomials || kind == variables
}

// add reads the next input.
func (s *script) add(in *input) {
	s.before, s.replaced = s.state, s.replaced[:0]
	clauses := s.clauses(in)
	if len(clauses) > maxClauses && s.about != someForms {
		clauses = []*clause{in.bad(clauses[maxClauses].whole.Errorf("there are more than %d statements in one piece; %s", maxClauses, forMany))}
	}
	for _, c := range clauses {
		if slices.Equal(c.generators, []string{anyName}) {
			c.generators = []string{unnamedGenerator(clauses)}
		}
	}
	for _, c := range clauses {
		if s.bind(c, &c.Node); c.role == aValue && c.generators != nil && c.Kind != formula.Bad && declaredKind(c.Node) == 0 {
			for _, part := range c.apart() {
				if c.head == c {
					part.head = part
				}
				s.enter(part)
			}
		} else {
			s.enter(c)
		}
	}
}

// retract takes back the last input, of which more has come.
func (s *script) retract(in *input) {
	for ; len(s.open) > 0 && s.open[len(s.open)-1].in == in; s.open = s.open[:len(s.open)-1] {
		c := s.open[len(s.open)-1]
		c.retracted = true
		c.fail(c.whole.Errorf("this is not a whole definition"))
	}
	for _, old := range slices.Backward(s.replaced) {
		if s.names[old.name] = old.definition; old.definition == nil {
			delete(s.names, old.name)
		}
	}
	s.state = s.before
}

// unnamedGenerator returns the letter that Magma has used for the generator of a field.
func unnamedGenerator(clauses []*clause) string {
	for _, c := range clauses {
		if n, ok := c.Find(func(n formula.Node) bool {
			return n.Kind == formula.Name && utf8.RuneCountInString(n.Text) == 1 && !isCoordinate(n.Text)
		}); ok && c.role != aRing {
			return n.Text
		}
	}
	return anyName
}

// bind gives the names in n the definitions that they have now.
func (s *script) bind(c *clause, n *formula.Node) {
	if n.Kind == formula.Quoted && strings.ContainsAny(n.Text, "+-*^") {
		if inner, err := n.Unquote(); err == nil {
			n.Args = []formula.Node{inner}
		}
	}
	if len(s.names) == 0 {
		return
	}
	if n.Kind == formula.Name {
		s.bindName(c, n)
	}
	for i := range n.Args {
		s.bind(c, &n.Args[i])
	}
}

func (s *script) bindName(c *clause, n *formula.Node) {
	d := s.names[owner(n.Text)]
	want := func(format string) {
		missing := &clause{in: c.in, name: n.Text}
		missing.fail(n.Errorf(format, abridge(n.Text)))
		n.Means = &definition{clause: missing, wanting: true}
	}
	switch {
	case d == nil:
	case d.lapses && d.in != c.in:
		want("%s was given for an earlier curve: give its value for this one too")
	case n.Text == c.parameter && d.role == aValue:
		want("%s is ambiguous: it has a value, and is the parameter here")
	case d.parameter != "" && slices.ContainsFunc(d.uses, func(used *clause) bool {
		now := s.names[used.name]
		return used.role == aValue && now != nil && now.clause != used && now != d
	}):
		want("%s is ambiguous: a name in it has changed since, and gp takes the new value, but Sage the old")
	default:
		n.Means = d
		c.use(d.clause)
	}
}

func (c *clause) use(definition *clause) {
	if !slices.Contains(c.uses, definition) {
		c.uses, c.weight = append(c.uses, definition), c.weight+definition.weight
	}
}

func (c *clause) touches(r role) bool {
	return slices.ContainsFunc(c.uses, func(used *clause) bool { return used.role == r || r == aMadeCurve && used.curve != nil })
}

// enter gives a clause its role, and its names their new meanings.
func (s *script) enter(c *clause) {
	if c.weight += 2000 + c.whole.End - c.whole.Start; c.weight > maxWeight {
		c.uses, c.weight = nil, 0
		c.fail(c.whole.Errorf("too much work to expand the definitions that this rests on"))
	}
	if divisor, ok := strings.CutPrefix(strings.TrimLeft(c.rest(), " "), "//"); ok && c.operator == "=" && s.hasValue(formula.NewParser(divisor, 0).Text) {
		c.fail(c.whole.Errorf("the // after this is ambiguous: in Sage it divides, and in Magma it starts a comment; write / or #"))
	}
	s.tellEquations(c)
	s.classify(c)
	old := s.names[c.name]
	base, _, indexed := strings.Cut(c.name, "[")
	if c.role == foreign || indexed || c.role == anEcho && c.uses[0].effects != nil || c.role == aRing && (c.Kind == formula.Bad || otherField.MatchString(c.text())) {
		s.disturb(c)
	}
	if c.role == foreign && c.operator != "" && old != nil && slices.Contains(c.uses, old.clause) {
		c.spoils = old.curve
	}
	if indexed {
		s.spoil(c, base)
	}
	if s.hasValue(c.caption) { // Maxima's f: …, and Python's f: T = …
		s.spoil(c, c.caption)
	}
	if c.role == aRing && c.operator == "" && declaredKind(c.Node) == variables { // Sage's var('a b')
		for _, name := range strings.FieldsFunc(c.text(), func(r rune) bool { return strings.ContainsRune(`'", ()`, r) }) {
			if d := s.names[name]; d != nil && !d.isVariable() {
				s.spoil(c, name)
			}
		}
	}
	if c.operator != "" {
		s.declare(c.name, &definition{clause: c, generator: declaredKind(c.Node) == variables})
	}
	for _, name := range c.generators {
		s.declare(name, &definition{clause: c, generator: true})
	}
	if c.role == aRing {
		c.head.rings = append(c.head.rings, c)
	}
	s.open, s.started = append(s.open, c), s.started || c.role < foreign
}

// tellEquations tells apart what is written alike: a definition, an equation, a root and a comparison.
func (s *script) tellEquations(c *clause) {
	switch old := s.names[c.name]; {
	case c.operator != "" && c.Kind == formula.Name && c.Text == c.name && old == nil: // gp's x = 'x
		c.Node = formula.NewCall("var", c.Span)
	case c.operator != "" && c.Kind == formula.Call && c.Args[0].Text == "gen" && len(c.Args[1].Args) == 1 &&
		c.Args[1].Args[0].Kind == formula.Call && declaredKind(c.Args[1].Args[0]) == polynomials: // x = QQ['x'].gen()
		c.Args[0].Text = "polygen"
	case c.operator == "==" && old != nil && !old.lapses:
		c.operator, c.role, c.isCode = "", foreign, true
		c.fail(c.whole.Errorf("a comparison is not read"))
	case c.operator != "" && c.operator != ":=" && (old == nil || old.lapses) && isArithmetic(c.Node) && c.name != "x" && mentions(c.Node, c.name): // t = s^2 - t^5
		left := formula.Node{Kind: formula.Name, Text: c.name, Span: c.whole}
		c.Node, c.name, c.operator = formula.Node{Kind: formula.Equation, Span: c.whole, Args: []formula.Node{left, c.Node}}, "", ""
	}
	if c.Kind != formula.Equation || c.operator != "" {
		return
	}
	// An equation in one name makes that a root: w^2 = w - 1.
	if root, ok := soleName(c.Node); ok && !isCoordinate(root.Text) {
		rebind(&c.Node, root.Text, func(n *formula.Node) { n.Means = nil })
		c.Node, c.generators, c.uses = formula.NewCall("NumberField", c.Span, c.Node), []string{root.Text}, nil
	}
}

// classify gives a clause its role, unless it has one from the way it was written.
func (s *script) classify(c *clause) {
	makes, assigns, unknown := false, false, c.role == foreign || c.Kind == formula.Call && strings.Contains(c.text(), "~") && reference.MatchString(c.text())
	c.inXY = c.Kind != formula.Bad && strings.TrimLeft(c.in.text[c.Start-c.in.base:c.End-c.in.base], "xy0123456789+-*/^=,()[] ") == ""
	c.Find(func(n formula.Node) bool {
		if n.Kind == formula.Call && n.Args[0].Kind == formula.Name && n.Args[0].Means == nil {
			name := n.Args[0].Text
			makes = makes || functions[name] == makesCurve || name == "Eq"
			unknown = unknown || functions[name] == shows || functions[name] == 0 && constructors[name] == 0 && !isRingName(name)
		}
		assigns = assigns || n.Kind == formula.Equation && (c.operator != "" || !mentions(n, "y") && !mentions(n, "Y")) && isTarget(n.Args[0])
		unknown = unknown || assigns || n.Kind == formula.Bad
		return c.inXY
	})
	shown := c.Node
	for shown.Kind == formula.Call && shown.Args[0].Means == nil && functions[shown.Args[0].Text] >= sameCurve && len(shown.Args[1].Args) > 0 {
		shown = shown.Args[1].Args[0]
	}
	d, _ := shown.Means.(*definition)
	switch {
	case c.role == aRing || c.role >= aFailure:
	case declaredKind(c.Node) != 0 && (c.operator != "" || c.generators != nil || declaredKind(c.Node) == variables):
		c.role = aRing
	case d != nil && !d.wanting && (d.curve != nil || c.operator == "" && !c.isJoined() && (c.Kind == formula.Name || functions[c.Args[0].Text] == shows)):
		c.role, c.curve = anEcho, d.curve
	case s.about != aCurve && c.Kind != formula.Bad:
	case makes || c.Kind == formula.Equation && !assigns && !c.touches(aMadeCurve):
		c.role, c.curve, s.isCode = aMadeCurve, c, s.isCode || makes
	case unknown || c.touches(foreign) || c.touches(aMadeCurve):
		c.role, c.isCode = foreign, c.isCode || c.touches(aMadeCurve)
	}
}

// isTarget reports whether a left side is that of an assignment, as in b = a = 0 or (a, b) = …: it has a defined name, and no power.
func isTarget(left formula.Node) bool {
	_, power := left.Find(func(n formula.Node) bool { return n.Kind == formula.Power })
	_, defined := left.Find(func(n formula.Node) bool {
		d, _ := n.Means.(*definition)
		return d != nil && !d.isVariable() && !isCoordinate(n.Text)
	})
	return defined && !power
}

// isJoined reports whether a comma stands next to c.
func (c *clause) isJoined() bool {
	return c.head != c || strings.HasPrefix(strings.TrimSpace(c.rest()), ",")
}

// declare defines a name, also for the clauses since the last curve that lack a value for it.
func (s *script) declare(name string, d *definition) {
	if old := s.names[name]; old != nil && old.head == d.head && old.clause != d.clause && !d.isVariable() {
		d.isUsed = old.isUsed
		twice := *d.clause
		twice.fail(d.whole.Errorf("%s is ambiguous: it is defined twice", abridge(name)))
		d = &definition{clause: &twice}
	}
	wanted, mayBeWanted := false, d.curve == nil && !d.isVariable()
	for i := len(s.open) - 1; i >= max(len(s.open)-64, 0) && mayBeWanted; i-- {
		c := s.open[i]
		sentence := c.head == d.head
		if !sentence && (isCoordinate(name) || d.head != nil && d.head.role == aMadeCurve || d.role == foreign && d.Kind != formula.Bad) {
			break
		}
		if c.inXY && !sentence && c.operator != "" {
			continue
		}
		rebind(&c.Node, name, func(n *formula.Node) {
			switch old, _ := n.Means.(*definition); {
			case c.whole == d.whole || slices.Contains(c.generators, name): // its own name
			case c.Text == formula.Braces && name != "w": // a key of a model
			case !sentence && (old != nil && !old.wanting && !old.retracted || c.role == foreign && c.isCode && c.operator == ""):
			case !sentence && isNamedRoot(name) && isLiteral(d.Node):
				c.fail(n.Errorf("%s is ambiguous: a root, or what it is defined as later", name))
			default:
				n.Means, wanted = d, true
				c.uses = slices.DeleteFunc(c.uses, func(used *clause) bool { return old != nil && used == old.clause })
				c.use(d.clause)
			}
		})
		if !sentence && c.operator == "" && c.role != aRing && c.role != foreign {
			break
		}
	}
	d.lapses = d.lapses || d.role != aRing && (wanted || d.head != nil && d.head.operator == "" && d.head.role != aRing && d.head != d.clause && d.curve == nil)
	d.isUsed = d.isUsed || wanted
	s.define(name, d)
}

func rebind(n *formula.Node, name string, change func(*formula.Node)) {
	if n.Kind == formula.Name && owner(n.Text) == name {
		change(n)
	}
	for i := 0; i < len(n.Args); i++ {
		rebind(&n.Args[i], name, change)
	}
}

func (s *script) define(name string, d *definition) {
	if s.names == nil {
		s.names = map[string]*definition{}
	}
	old := s.names[name]
	s.names[name], s.replaced = d, append(s.replaced, meant{name, old})
	// A long name that is forgotten is an error where it is used. A short one could pass for a variable or a ring.
	if old == nil && len(name) > 2 && !isRingName(name) && !isNamedRoot(name) {
		s.long = append(s.long, meant{name, d})
	}
	for len(s.long) > maxNames {
		oldest := s.long[0]
		s.long[0], s.long = meant{}, s.long[1:]
		if now := s.names[oldest.name]; now != nil && now != oldest.definition {
			s.long = append(s.long, meant{oldest.name, now})
		} else {
			delete(s.names, oldest.name)
		}
	}
}
