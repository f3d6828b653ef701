//go:build unix

package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// page measures the web page in Chromium: its first answer, and its verification beside the command's.
func (b *bench) page() error {
	file := b.path(current, "page.html")
	if err := prepare("go", "run", "-C", b.root, "./ci/page", "--out", file); err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(b.root, "node_modules", "playwright-core")); err != nil {
		if err := prepare("npm", "ci", "--prefix", b.root); err != nil {
			return err
		}
	}
	check := b.command(current, "check", "--all", "--strict")
	browser := &job{argv: []string{"node", "ci/page/test/measure.js"}, env: []string{"CMSQUARES_BUILD=" + b.path(current)}, stdout: b.path("page.txt")}
	check.dir, browser.dir = b.root, b.root
	var answering, verifying []time.Duration
	for range b.slowRounds() {
		if err := measure(1, check, browser); err != nil {
			return err
		}
		var first, whole float64
		printed, errRead := os.ReadFile(browser.stdout)
		if _, err := fmt.Sscan(string(printed), &first, &whole); err != nil {
			return errors.Join(errRead, err)
		}
		answering, verifying = append(answering, time.Duration(first*1e9)), append(verifying, time.Duration(whole*1e9))
	}
	info, err := os.Stat(file)
	if err != nil {
		return err
	}
	check.row()
	browserRow("The page, from opening to its first answer", answering, fmt.Sprintf("the file has %.1f MB", float64(info.Size())/1e6))
	browserRow("The page, Verify", verifying, fmt.Sprintf("%.1f times as long as the command", median(verifying)/median(check.wall)))
	return nil
}

// browserRow prints times that have no process of their own.
func browserRow(name string, wall []time.Duration, comparison string) {
	fmt.Printf("| %s | %d | %.3f s | %.3f to %.3f s | | | %s |\n", name, len(wall), median(wall), slices.Min(wall).Seconds(), slices.Max(wall).Seconds(), comparison)
}
