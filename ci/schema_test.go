package ci

import (
	"path/filepath"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"cmsquares/internal/input/certfile"
	"cmsquares/internal/testkit/fixture"
)

// validator returns a function that holds the text of a certificate to the schema.
func validator(t *testing.T) func(text string) error {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile(fixture.Path("docs", "certificate.schema.json"))
	fixture.Must(t, err)
	return func(text string) error {
		var value any
		fixture.Must(t, yaml.Unmarshal([]byte(text), &value))
		return schema.Validate(value)
	}
}

func TestSchemaDescribesTheCertificates(t *testing.T) {
	validate := validator(t)
	for _, dir := range []string{"certs", "certs/surfaces", "testdata/format1", "testdata/format1/maps"} {
		paths, err := certfile.Files(fixture.Path(dir))
		if err != nil || len(paths) == 0 {
			t.Fatal("no certificates in", dir, err)
		}
		for _, path := range paths {
			if text := fixture.Text(t, path); len(text) < 50<<10 || !testing.Short() {
				if err := validate(text); err != nil {
					t.Errorf("%s: %v", path, err)
				}
			}
		}
	}
}

func TestSchemaRefusesOtherShapes(t *testing.T) {
	validate := validator(t)
	for name, edits := range map[string]map[string]string{
		"disc-0040.yaml": {
			"format: 1": "format: 2", "norm: 2": "norm: 2.9", "[2, w]": "[2, w, 1]", "1+w": "1+x", "/2187": "/0", "[0, 45,": `[0, "45",`,
			"decomposable: true": "decomposable: null", "obstruction:": "evidence:", "    decomposable: false\n": "",
		},
		"surfaces/orders.yaml": {"kind: orders": "kind: discriminants", "class_number: 1": "class_number: 0", "orders:\n": "bound: 1\norders:\n"},
		"surfaces/disc-0040.yaml": {
			"-40": "-20004", "r: 0": "r: w", "T: [": "T: [1, ", "a: 1, ": "", "ideal: complex": "ideal: real", "P: [[": "P: [[1, ",
			"{degree: 1}": "{degree: 1, square_roots: []}", "      model: {field: 1": "#", "{field: 1": "{field: -3", "{field: -3": "{field: -15",
			"      obstruction:": "#", "{place: ": "{place: -", "{field: 1, f: [": "{field: 1, f: [w, ",
		},
		"../testdata/format1/maps/example.yaml": {
			"kind: maps": "kind: surfaces", "    w: ": "    z: ", "{field: 1": "{field: 5", "f: [-2": "f: [w", "3, 0, 2]": "3]", "[1, 0, 1]": "[1]",
			"    elliptic": "    model_w: [0, 1]\n    elliptic", "      - [-99, 0]\n": "", "[-378, 0]": "[-378, 0.5]", "vector: [": "vector: [1, ",
			"differential:\n": "differential:\n          - [1, 0]\n", "[5, 0]": "5", "denominator:": "V:",
		},
	} {
		for old, wrong := range edits {
			if validate(fixture.Replace(t, fixture.Text(t, filepath.Join(fixture.Path("certs"), name)), old, wrong)) == nil {
				t.Errorf("%s: %q in place of %q is valid", name, wrong, old)
			}
		}
	}
}
