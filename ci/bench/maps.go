//go:build unix

package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// maps measures finding the maps and proving them, beside the export for PARI/GP, which proves them too.
func (b *bench) maps() error {
	script := b.path("maps.gp")
	export := b.command(current, "check", "export", "--to", "gp", "--out", script, filepath.Join(b.root, "certs", "maps"))
	peer := &job{name: "PARI/GP, the export of certs/maps", argv: []string{"gp", "-q", "-f", script}, stdout: b.path("maps.txt")}
	certify, check := b.pair(current, "--maps")
	check.name = "`check certs/maps`"
	if err := errors.Join(export.run(), measure(b.slowRounds(), peer, certify, check)); err != nil {
		return err
	}
	if out, err := os.ReadFile(peer.stdout); err != nil || !strings.Contains(string(out), "verified the maps of") {
		return errors.Join(err, fmt.Errorf("PARI/GP did not verify the maps: %.200q", out))
	}
	peer.row()
	certify.row(fmt.Sprintf("%.2f times as long as the export", median(certify.wall)/median(peer.wall)))
	check.row(check.beside(peer, "the export"))
	return nil
}
