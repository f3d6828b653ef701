package main

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"time"
)

// archive returns certs/ as a zip file, with a list of hashes for sha256sum --check, and counts the
// certificates. The page checks these very bytes, and gives them to a reader who saves the certificates.
func archive(repository fs.FS) (zipped []byte, count int, err error) {
	var all, sums bytes.Buffer
	w := zip.NewWriter(&all)
	w.RegisterCompressor(zip.Deflate, func(to io.Writer) (io.WriteCloser, error) { return flate.NewWriter(to, flate.BestCompression) })
	add := func(name string, content []byte) error {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(1980, 1, 2, 0, 0, 0, 0, time.UTC)} // the same on every day
		header.SetMode(0o644)
		file, err := w.CreateHeader(header)
		if err == nil {
			_, err = file.Write(content)
		}
		return err
	}
	err = fs.WalkDir(repository, "certs", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".yaml" {
			return err
		}
		content, err := fs.ReadFile(repository, name)
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(content), name)
		count++
		return errors.Join(err, add(name, content))
	})
	err = errors.Join(err, add("SHA256SUMS", sums.Bytes()), w.Close())
	return all.Bytes(), count, err
}
