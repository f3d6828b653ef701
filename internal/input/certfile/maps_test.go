package certfile_test

import (
	"fmt"
	"strings"
	"testing"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
	"cmsquares/internal/testkit/sample"
)

func TestOtherSpellingsOfMaps(t *testing.T) {
	text := strings.NewReplacer(
		"\n      - [-99, 0]\n      - [-378, 1/3]", " [[-99, 0], [−378, 2/6]]  # A and B",
		"\n          - [0, -1]\n          - [1]", " [[0, -1],\n          [+1]]",
		"2-3*w", "-3w + 2", `"`, "",
	).Replace(sample.Maps)
	readsAs(t, "flow style", text, sample.Maps)
	readsAs(t, "large", text+padding(text), sample.Maps)
}

func TestRefusalsOfMaps(t *testing.T) {
	many := strings.Repeat
	for _, c := range [][3]string{
		{"-16", "-20003", "f:3: discriminant: -20003 is past the limit of 20000"},
		{"curves:", "classes:", `f:4: unknown key "classes"`},
		{"    w: [0, 2]\n", "", `f:5: curves: missing key "w"`},
		{"w: [0, 2]", "w: 2*t", "f:10: w: want a list"},
		{"w: [0, 2]", "w: [0, 0.5]", `f:10: w: "0.5": want an integer or a fraction`},
		{"w: [0, 2]", "w: [0, 1/0]", `f:10: w: "1/0": want an integer or a fraction`},
		{"w: [0, 2]", "w: [0, " + many("7", 50_001) + "]", "longer than the limit of 50000 digits"},
		{"f: [1+w", "f: [1/2", `f:8: f: "1/2": want u+v*w`},
		{"field: 1,", "field: Q,", `f:34: field: "Q": want an integer`},
		{"    w: []\n", "    w: []\n    model_w: []\n", "f:37: model_w: the list is empty"},
		{"      - [-99, 0]\n", "", "f:13: elliptic_curve: the list has length 1, want 2"},
		{"          - [1]\n", "          - [1]\n          - [1]\n", "f:18: differential: the list has length 3, want 2"},
		{"[2, 0, -1, -1]", "[2, 0, -1]", "f:25: vector: the list has length 3, want 4"},
		{"numerator: []", "numerator: [5, 0]", "f:29: numerator: want a list"},
		{"numerator: []", "degree: 3\n        numerator: []", `f:29: maps: unknown key "degree"`},
		{"numerator: []", "numerator: [" + many("[1], ", 66) + "]", "f:29: numerator: the degree 65 is past the limit of 64"},
		{"number_field: []", "number_field: [" + many("1, ", 194) + "]", "f:35: number_field: the degree 193 is past the limit of 192"},
		{"maps: []", "maps: [" + many("{vector: [1, 0, 0, 0], differential: [[], []], numerator: [], denominator: []}, ", 9) + "]", "f:40: maps: 9 maps are past the limit of 8"},
	} {
		_, err := certfile.Read("f", []byte(fixture.Replace(t, sample.Maps, c[0], c[1])))
		fixture.Contains(t, fmt.Sprint(err), c[2])
	}
}
