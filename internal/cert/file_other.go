//go:build !wasm

package cert

import "syscall"

// nonblocking is the flag without which opening a pipe that has no writer would hang.
const nonblocking = syscall.O_NONBLOCK
