package checker

import (
	"io"
	"io/fs"

	"cmsquares/internal/cert"
	"cmsquares/internal/input/certfile"
	"cmsquares/internal/input/quick"
	"cmsquares/internal/verify/claims"
	"cmsquares/internal/verify/theorems"
)

// gather checks each of the files by itself.
func (r Request) gather(paths []string) claims.Evidence {
	o := claims.Options{Files: r.Files, Quick: quick.Scan, YAML: certfile.Read, Branch: theorems.Prove, Keep: r.Keep}
	if r.Strict {
		o.YAML = nil
	}
	if r.Progress != nil {
		var total int64
		for _, path := range paths {
			if info, err := fs.Stat(r.Files, path); err == nil {
				total += info.Size()
			}
		}
		advance, finish := r.Progress(total)
		defer finish()
		o.Quick = func(file io.Reader) cert.Scan { return quick.Scan(countingReader{file, advance}) }
	}
	return claims.Gather(paths, o)
}

type countingReader struct {
	from    io.Reader
	advance func(bytes int64)
}

func (r countingReader) Read(p []byte) (int, error) {
	n, err := r.from.Read(p)
	r.advance(int64(n))
	return n, err
}
