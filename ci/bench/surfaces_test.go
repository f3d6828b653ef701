//go:build unix

package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"cmsquares/internal/testkit/fixture"
)

// Every order to 200, candidate or not, and some with large conductors or class groups.
func TestSurfacesAgreeWithPARI(t *testing.T) {
	fixture.Tool(t, "gp")
	bound, further := 200, []int{243, 256, 400, 420, 432, 471, 576, 675, 840, 900, 1155}
	if testing.Short() {
		bound, further = 50, nil
	}
	flags, list := []string{"--surfaces", "--range", fmt.Sprintf("3:%d", bound)}, fmt.Sprintf("[D | D <- [-%d .. -3], D %% 4 < 2]", bound)
	for _, n := range further {
		flags, list = append(flags, "-D", fmt.Sprint(-n)), fmt.Sprintf("concat(%s, -%d)", list, n)
	}

	b := &bench{dir: t.TempDir(), root: fixture.Path()}
	fixture.Must(t, b.build(current, b.root))
	peer := b.script("surfaces.gp", "DISCRIMINANTS="+list)
	certify, _ := b.pair(current, flags...)
	fixture.Must(t, measure(1, peer, certify))
	fixture.Must(t, agree(peer.stdout, certify.writes, surfaceLines))

	output := fixture.Text(t, peer.stdout)
	for _, edit := range [][2]string{
		{"[-3125/3, ", "[3125/3, "},
		{"-15 [1, 1, 4] 4 4 [-1, 2] true 8 2 []\n", ""},
		{"-15 [2, 1, 2] 1 1 [0, 0] true 4 1", "-15 [2, 1, 2] 1 1 [0, 0] true 4 2"},
	} {
		changed := fixture.Write(t, filepath.Dir(peer.stdout), "changed.txt", fixture.Replace(t, output, edit[0], edit[1]))
		if err := agree(changed, certify.writes, surfaceLines); err == nil || !strings.Contains(err.Error(), "-15 [") {
			t.Errorf("with %q for %q: got %v, want a disagreement at -15", edit[1], edit[0], err)
		}
	}
}
