#!/usr/bin/env bash
# Checks the web page: its Go as WebAssembly, its JavaScript, and the page itself in Chromium.
# Needs Node.js 20, and Chromium on the path or in CHROMIUM. $1 is the directory of golangci-lint.
set -euo pipefail
cd "$(dirname "$0")/.."
tools=${1:-${XDG_CACHE_HOME:-$HOME/.cache}/cmsquares}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

GOOS=js GOARCH=wasm go vet ./cmd/page/...
GOOS=js GOARCH=wasm "$tools/golangci-lint" run ./cmd/page/...

npm ci --no-audit --no-fund
npm run --silent lint

go build -o "$work/" ./cmd/...
go run ./ci/page --out "$work/page.html"
CMSQUARES_BUILD=$work npm test --silent
