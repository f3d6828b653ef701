package licence

import (
	"fmt"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

func TestEachProgramHasTheLicencesOfWhatItLinks(t *testing.T) {
	names := func(target, program string) (list string) {
		notices, err := Linked(target, program)
		fixture.Must(t, err)
		for _, n := range notices {
			list += fmt.Sprintf("%s/%s\n", n.Library, n.Name)
		}
		return list
	}
	fixture.Contains(t, names("js/wasm", "cmsquares/cmd/page/..."), "go/LICENSE\n", "gopkg.in/yaml.v3/LICENSE\n", "gopkg.in/yaml.v3/NOTICE\n")
	fixture.Contains(t, names("windows/amd64", "cmsquares/cmd/check"), "mousetrap/LICENSE\n")
	fixture.Lacks(t, names("linux/amd64", "cmsquares/cmd/check"), "mousetrap")
}

func TestALibraryWithNoLicenceIsAnError(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"NOTICE": "a notice", "LICENSE": "", "license.go": "package a"} {
		fixture.Write(t, dir, name, text)
	}
	_, err := read("a", dir)
	fixture.Contains(t, fmt.Sprint(err), "found no licence for a")
}
