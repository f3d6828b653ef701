#!/usr/bin/env bash
# Every check that a commit must pass. Needs Go, a Debian system, and a clone with its history.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

step "tools"
tools=${XDG_CACHE_HOME:-$HOME/.cache}/cmsquares
bash ci/tools.sh "$tools"
export CMSQUARES_REQUIRE_TOOLS=1

step "format, modules, types and lint"
gofmt -l . | (! grep .)
go mod tidy -diff
go vet ./...
GOOS=windows go vet ./...
"$tools/golangci-lint" run ./...
shellcheck .ci/run ci/*.sh

step "tests, with the import rule, the manual, the PARI/GP cross-checks, pdflatex and Chromium"
go test ./...

step "tests under the race detector"
go test -race -short -timeout 30m ./...

step "each rule of the checker switched off in turn"
go run ./ci/switchoff

step "certs/ is a fresh run, and verifies"
go build -o "$work/bin/" ./cmd/...
"$work/bin/certify" --all --out "$work/certs"
diff -r certs "$work/certs"
"$work/bin/check" --all --strict
for folder in certs certs/surfaces certs/maps; do
  "$work/bin/check" --strict "$folder" | tail -n 1
done

step "the certificates of each release still verify"
for release in f6b5bc9 3016596; do
  mkdir "$work/$release"
  git archive "$release" certs | tar -C "$work/$release" -xf -
  "$work/bin/check" "$work/$release/certs" | tail -n 1
done
"$work/bin/check" --strict "$work/3016596/certs/surfaces" | tail -n 1

step "every fundamental discriminant to 3000, and some large ones"
"$work/bin/certify" --range 3:3000 -D -99991 -D -120120 -D -999983 --out "$work/range"
"$work/bin/check" --strict "$work"/range/*.yaml

step "the surfaces of every order to 1000, and of one near the limit"
"$work/bin/certify" --surfaces --range 3:1000 -D -19631 --out "$work/orders"
"$work/bin/check" --strict "$work"/orders/*.yaml

step "the same output from a 32-bit build on one core"
GOARCH=386 go build -o "$work/bin32/" ./cmd/...
emulator=()
if ! "$work/bin32/check" --version 2>/dev/null; then
  echo "this kernel runs no 386 programs: using 32-bit ARM under QEMU"
  GOARCH=arm go build -o "$work/bin32/" ./cmd/...
  emulator=(qemu-arm)
fi
run32() { GOMAXPROCS=1 "${emulator[@]}" "$work/bin32/$1" "${@:2}"; }
run32 certify --all --out "$work/certs32"
diff -r certs "$work/certs32"
run32 check --all -v | diff - <("$work/bin/check" --all -v)
run32 certify -D -999983 --out "$work/range32"
cmp "$work/range/disc-999983.yaml" "$work/range32/disc-999983.yaml"
run32 check "$work/range32/disc-999983.yaml" | tail -n 1

step "hostile input under a cap on memory and time"
bash ci/limits.sh "$work/bin/check"

step "the proofs in Coq, and their failure on false certificates"
bash ci/formal.sh

step "the web page: types, lint, and tests in Chromium"
bash ci/page.sh "$tools"

step "each part of the benchmark runs, and its peers agree"
go run ./ci/bench -rounds 1

step "installation from a clone, and from a release archive"
bash ci/install.sh
