package claims

import (
	"crypto/sha256"
	"errors"
	"io"
	"io/fs"

	"cmsquares/internal/cert"
	"cmsquares/internal/verify"
	"cmsquares/internal/verify/ideals"
	"cmsquares/internal/verify/rule"
)

// Options give a run its readers, and say what it keeps.
type Options struct {
	// Files holds the files. If it is nil they are on the disk.
	Files fs.FS
	// Quick reads the canonical layout. It is not trusted: see cert.Compare.
	Quick func(io.Reader) cert.Scan
	// YAML reads any other file, and is assumed to be right. If it is nil such a file is refused.
	YAML func(name string, data []byte) (cert.Certificate, error)
	// Branch proves a certificate of a kind that is not the paper's. Its log is empty only if all is proved.
	Branch func(cert.Stream) (proved any, log rule.Log)
	// Keep says to keep the classes as read, which takes more memory than the files have bytes.
	Keep bool
}

// A File is one input. The bytes hashed are the bytes checked.
type File struct {
	Path             string
	SHA256           []byte // nil if there were no bytes to hash
	Unreadable       bool
	Canonical        bool // whether it is the print of what was checked, so that no reader is assumed
	Verified         bool
	cert.Certificate     // as read, true or not
	Branch           any // what Options.Branch proved
	proved           *verify.Proved
	log              rule.Log
}

// A placedError is an error of a reader that knows its line.
type placedError interface {
	Place() (line int, cause string)
}

// check reads one file and proves what it says.
func (o Options) check(path string) (f File) {
	err := cert.OpenIn(o.Files, path, func(content io.ReaderAt, size int64) (err error) {
		var line int
		if f, line = o.checkCanonical(content, size); f.Canonical {
			return nil
		}
		if o.YAML == nil {
			f.refuse(line, "the file leaves the canonical layout here, and --strict takes no other")
			return nil
		}
		f, err = o.checkYAML(path, content, size)
		return err
	})
	var placed placedError
	var system *fs.PathError
	switch {
	case errors.As(err, &placed):
		f.refuse(placed.Place())
	case errors.As(err, &system):
		f.refuse(0, system.Err.Error())
	case err != nil:
		f.refuse(0, err.Error())
	}
	f.Path = path
	return f
}

func (f *File) refuse(line int, cause string) {
	f.Unreadable, f.log = true, rule.Log{rule.Broken("files/unreadable", "%s", cause).At(line)}
}

// checkCanonical proves the values whose print is the file. If there are none, the result
// holds at most the hash, and the file leaves the layout at the given line.
func (o Options) checkCanonical(content io.ReaderAt, size int64) (File, int) {
	hash := sha256.New()
	file := io.TeeReader(io.NewSectionReader(content, 0, size), hash)
	f, canonical, line := cert.Compare(file, o.Quick(io.NewSectionReader(content, 0, size)), func(s cert.Stream) File {
		if o.Keep {
			s = s.Keeping()
		}
		return o.prove(s)
	})
	f.Canonical = canonical
	if f.Canonical || o.YAML == nil { // else checkYAML hashes the bytes that it reads
		if _, err := io.Copy(io.Discard, file); err == nil {
			f.SHA256 = hash.Sum(nil)
		}
	}
	return f, line
}

// checkYAML proves what the other reader makes of the file.
func (o Options) checkYAML(path string, content io.ReaderAt, size int64) (f File, err error) {
	data := make([]byte, size)
	if _, err = io.ReadFull(io.NewSectionReader(content, 0, size), data); err != nil {
		return f, err
	}
	hash := sha256.Sum256(data)
	c, err := o.YAML(path, data)
	if err == nil {
		f = o.prove(c.Stream())
	}
	f.SHA256 = hash[:]
	return f, err
}

// prove proves a certificate of any kind.
func (o Options) prove(s cert.Stream) File {
	f := File{Certificate: s.Head}
	switch {
	case f.Discriminants != nil:
		f.log = ideals.CheckDiscriminants(f.Discriminants)
	case f.Polarizations != nil:
		f.proved, f.log = verify.Polarizations(f.Polarizations, s.Classes)
	default:
		f.Branch, f.log = o.Branch(s)
	}
	return f
}
