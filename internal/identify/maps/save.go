package maps

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"cmsquares/internal/cert"
	"cmsquares/internal/cli/atomicfile"
	"cmsquares/internal/input/quick"
)

// MaySave refuses a path that Save could not write, or at which it would destroy anything but what
// it has written itself: the certificate of the maps of one curve.
func MaySave(path string) error {
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		if dir, _ := filepath.Split(path); dir != "" {
			if _, err := os.Stat(dir); err != nil {
				return fmt.Errorf("there is no folder %s", dir)
			}
		}
		return nil
	case err != nil:
		return err
	case info.IsDir():
		return fmt.Errorf("%s is a folder: want the name of a file", path)
	case !info.Mode().IsRegular() || info.Size() == 0:
		return nil
	}
	return cert.Open(path, func(content io.ReaderAt, size int64) error {
		if !isOneCurve(content, size) {
			return fmt.Errorf("%s is not the certificate of the maps of one curve, and would be lost: remove it, or give another name", path)
		}
		return nil
	})
}

// Save writes the certificate of the maps, whose model has no h and no denominators.
func (m *Maps) Save(path string) error {
	certificate := cert.Certificate{Maps: &cert.Maps{Discriminant: m.discriminant}}
	text := m.curve.Append(certificate.AppendHead(nil))
	if !isOneCurve(bytes.NewReader(text), int64(len(text))) {
		return fmt.Errorf("%s is not written: the certificate has %d MB, which is more than check reads for one curve", path, len(text)/1e6)
	}
	if err := MaySave(path); err != nil { // something may have been put there since
		return err
	}
	return atomicfile.Write(path, func(to io.Writer) error {
		_, err := to.Write(text)
		return err
	})
}

// isOneCurve reports whether a text is the certificate of the maps of one curve, in the canonical layout.
func isOneCurve(text io.ReaderAt, size int64) bool {
	scan := quick.Scan(io.NewSectionReader(text, 0, size))
	for first := range scan.MappedCurves {
		return int64(len(first.Append(scan.Head.AppendHead(nil)))) == size
	}
	return false
}
