// Package judge runs the checker on files that are held in memory, as the command check does on a disk.
package judge

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync/atomic"
	"testing/fstest"

	"cmsquares/cmd/page/bridge"
	"cmsquares/internal/checker"
	"cmsquares/internal/report"
)

// version is set by the linker, when the page is built.
var version = "devel"

// A Verdict is what a command would print, in both of its forms.
type Verdict struct {
	Command string          `json:"command"`
	Text    string          `json:"text"`
	Summary *report.Summary `json:"summary"`
}

// Handle does the jobs "theorems", for the archive inside the page, and "archive", "folder" and "files" for the reader's own.
func Handle(r bridge.Request, progress func(float64)) (any, error) {
	files, err := hold(r.Files, r.Job == "theorems" || r.Job == "archive")
	if err != nil {
		return nil, err
	}
	request := checker.Request{Files: files, Progress: meter(progress)}
	var command string
	switch r.Job {
	case "theorems":
		request.Paths, request.All, request.Strict, command = []string{"certs"}, true, true, "check --all --strict"
	case "archive", "folder":
		dir, all := top(files)
		if request.Paths, request.All, command = []string{dir}, all, "check "+dir; all {
			command = "check --all " + dir
		}
	case "files":
		for _, f := range r.Files {
			request.Paths = append(request.Paths, f.Path)
		}
		if command = "check FILE…"; len(r.Files) == 1 {
			command = "check " + r.Files[0].Path
		}
	default:
		return nil, fmt.Errorf("there is no job %q", r.Job)
	}
	verdict, err := request.Judge()
	if err != nil {
		return nil, err
	}
	summary, err := report.Summarize(verdict, version, false)
	if err != nil {
		return nil, err
	}
	if name := passedOver(files, summary); name != "" && summary.Verified {
		return nil, fmt.Errorf("%s would not read %s: give that by itself, or leave it out", command, name)
	}
	return Verdict{command, printed(summary), summary}, nil
}

// meter turns the bytes that are read into the fraction that is done.
func meter(progress func(float64)) func(int64) (func(int64), func()) {
	return func(total int64) (advance func(int64), finish func()) {
		var done atomic.Int64
		return func(n int64) { progress(float64(done.Add(n)) / float64(max(total, 1))) }, func() {}
	}
}

// passedOver names a certificate that was given and not read, if there is one. The reader would take the verdict to cover it.
func passedOver(files fstest.MapFS, s *report.Summary) string {
	unread := maps.Clone(files)
	for _, f := range s.Files {
		delete(unread, path.Clean(f.Path))
	}
	for _, name := range slices.Sorted(maps.Keys(unread)) {
		if isCertificate(name) {
			return name
		}
	}
	return ""
}

// printed returns the error stream of the command, and then its output.
func printed(s *report.Summary) string {
	var text strings.Builder
	for _, f := range s.Failures {
		if f.Unreadable() {
			fmt.Fprintln(&text, f)
		}
	}
	return text.String() + s.Text(false)
}
