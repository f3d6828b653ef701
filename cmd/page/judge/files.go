package judge

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"cmsquares/cmd/page/bridge"
	"cmsquares/internal/input/certfile"
)

// mostUnpacked is the limit on the content of an archive, in bytes.
const mostUnpacked = 256 << 20

// hold makes a file system of some files, or of the content of one zip archive.
func hold(given []bridge.File, zipped bool) (files fstest.MapFS, err error) {
	if len(given) == 0 {
		return nil, errors.New("there is no file")
	}
	if zipped {
		if given, err = unpack(given[0].Bytes); err != nil {
			return nil, err
		}
	}
	files = fstest.MapFS{}
	for _, f := range given {
		if files[f.Path] != nil {
			return nil, fmt.Errorf("two files are called %s", f.Path)
		}
		files[f.Path] = &fstest.MapFile{Data: f.Bytes}
	}
	return files, nil
}

func unpack(zipped []byte) (files []bridge.File, err error) {
	archive, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	if err != nil {
		return nil, err
	}
	room := uint64(mostUnpacked)
	for _, member := range archive.File {
		if !isCertificate(member.Name) {
			continue
		}
		if member.UncompressedSize64 > room {
			return nil, fmt.Errorf("the archive holds more than the limit of %d MiB", mostUnpacked>>20)
		}
		room -= member.UncompressedSize64
		content := bytes.NewBuffer(make([]byte, 0, member.UncompressedSize64+bytes.MinRead))
		r, err := member.Open()
		if err == nil {
			_, err = io.Copy(content, r) // which fails past the stated size, and on a wrong checksum
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", member.Name, err)
		}
		files = append(files, bridge.File{Path: path.Clean(strings.ReplaceAll(member.Name, `\`, "/")), Bytes: content.Bytes()})
	}
	return files, nil
}

func isCertificate(name string) bool { return certfile.IsFileName(path.Base(name)) }

// top returns the deepest folder that has all the certificates, and says whether some are in its folders of surfaces or maps.
func top(files fstest.MapFS) (dir string, all bool) {
	var folders []string
	for name := range files {
		if isCertificate(name) {
			folders = append(folders, path.Dir(name))
		}
	}
	if len(folders) == 0 {
		return ".", false
	}
	dir = folders[0]
	for _, folder := range folders {
		for dir != path.Dir(dir) && !strings.HasPrefix(folder+"/", dir+"/") {
			dir = path.Dir(dir)
		}
	}
	return dir, slices.Contains(folders, path.Join(dir, certfile.SurfacesFolder)) || slices.Contains(folders, path.Join(dir, certfile.MapsFolder))
}
