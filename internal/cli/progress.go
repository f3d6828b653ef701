package cli

import (
	"io"
	"os"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// Progress returns functions that advance a progress bar by n of total, and erase
// it. They are safe for concurrent calls. They do nothing unless stderr is a
// terminal, and a bar that cannot be drawn is no reason to stop.
func Progress(stderr io.Writer, label string, total int64) (advance func(n int64), erase func()) {
	file, ok := stderr.(*os.File)
	if !ok || !IsTerminal(file) || total <= 0 {
		return func(int64) {}, func() {}
	}
	return progressBar(file, label, total, func() int {
		if columns, _, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
			return columns
		}
		return 80
	})
}

func progressBar(to io.Writer, label string, total int64, columns func() int) (advance func(n int64), erase func()) {
	const figures = len(" 100% ||  [10h10m10s:10h10m10s] ")
	bar := progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(clippedWriter{to, columns}),
		progressbar.OptionSetDescription(label),
		progressbar.OptionSetWidth(min(max(columns()-len(label)-figures, 5), 40)),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish())
	return func(n int64) { _ = bar.Add64(n) }, func() { _ = bar.Finish() }
}

// A clippedWriter keeps what follows each carriage return short of the last column.
// A line that wrapped could not be erased.
type clippedWriter struct {
	to      io.Writer
	columns func() int
}

func (w clippedWriter) Write(p []byte) (int, error) {
	lines, room := strings.Split(string(p), "\r"), w.columns()-1
	for i, line := range lines {
		if runes := []rune(line); len(runes) > room {
			lines[i] = string(runes[:room])
		}
	}
	_, err := io.WriteString(w.to, strings.Join(lines, "\r"))
	return len(p), err
}
