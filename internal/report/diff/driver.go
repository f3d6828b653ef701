package diff

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"

	"cmsquares/internal/cli/printable"
	"cmsquares/internal/input/certfile"
)

// A GitCall is what git asks of an external diff program about one path.
type GitCall struct {
	oldPath, newPath string // as the user knows them
	oldFile, newFile string // where the contents are; empty if the path is unmerged
	oldMode, newMode string
}

// hashAndMode follows each file in such a call. Both are dots if the file is absent.
var hashAndMode = regexp.MustCompile(`^([0-9a-f]{40,64} [0-7]{6}|\. \.)$`)

// FromGit recognises the arguments of GIT_EXTERNAL_DIFF: a path, then file, hash and mode of
// each side, and for a rename the new path and a message. An unmerged path comes alone.
func FromGit(args []string) (call GitCall, ok bool) {
	if len(args) == 1 && os.Getenv("GIT_DIFF_PATH_TOTAL") != "" {
		return GitCall{oldPath: args[0], newPath: args[0]}, true
	}
	if len(args) < 7 || len(args) > 9 || !hashAndMode.MatchString(args[2]+" "+args[3]) || !hashAndMode.MatchString(args[5]+" "+args[6]) {
		return call, false
	}
	call = GitCall{args[0], args[0], args[1], args[4], args[3], args[6]}
	if len(args) > 7 {
		call.newPath = args[7]
	}
	return call, true
}

// Text names the path and says how its facts differ. Git gives up at the first
// error, so what is not a readable certificate is compared line by line.
func (c GitCall) Text() (string, error) {
	text := "check diff " + printable.Text(c.oldPath)
	if c.newPath != c.oldPath {
		text += " → " + printable.Text(c.newPath)
	}
	if c.oldFile == "" {
		return text + "\nUnmerged.\n", nil
	}
	if c.oldMode != c.newMode && c.oldMode != "." && c.newMode != "." {
		text += fmt.Sprintf(" (mode %s → %s)", c.oldMode, c.newMode)
	}
	if certfile.IsFileName(c.newPath[strings.LastIndex(c.newPath, "/")+1:]) {
		result, err := compare([2]source{file(c.oldFile, "old "+c.oldPath), file(c.newFile, "new "+c.newPath)})
		if err == nil {
			return text + "\n" + result.Text(), nil
		}
		text += "\nCompared as text: " + printable.Text(err.Error())
	}
	hunks, err := c.hunks()
	return text + "\n" + hunks, err
}

// hunks returns git's own comparison, without the header that names its temporary files.
func (c GitCall) hunks() (string, error) {
	out, err := exec.Command("git", "diff", "--no-index", "--no-ext-diff", "--no-color", "--", c.oldFile, c.newFile).Output()
	if exit := new(exec.ExitError); errors.As(err, &exit) && exit.ExitCode() == 1 && len(out) > 0 { // they differ
		err = nil
	}
	if start := bytes.Index(out, []byte("\n@@ ")); start >= 0 {
		return string(out[start+1:]), err
	}
	if bytes.Contains(out, []byte("\nBinary files ")) {
		return "Binary files differ.\n", err
	}
	return "", err
}
