#!/usr/bin/env bash
# Tries both ways to install: go install from a clone of HEAD, and a release archive with no Go.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# With autocrlf the checkout is the one that git makes on Windows.
git clone -q -c core.autocrlf=true "file://$repository" "$work/clone"
(cd "$work/clone" && CGO_ENABLED=0 GOBIN="$work/bin" go install ./cmd/...)
mkdir "$work/empty"
(cd "$work/empty" && PATH="$work/bin" && certify && check) | tail -n 1
diff -r "$work/clone/certs" "$work/empty/certs"

bash "$work/clone/ci/release.sh" "$work/dist" trial
(cd "$work/dist" && sha256sum --check --quiet SHA256SUMS)
tar -C "$work" -xzf "$work/dist/cmsquares-trial-linux-$(go env GOARCH).tar.gz"
cd "$work"/cmsquares-trial-linux-*/
[[ $(env -i ./check --version) == "check version trial" ]]
env -i ./check | tail -n 1
