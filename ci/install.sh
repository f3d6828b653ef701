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
(cd "$work/empty" && PATH="$work/bin" && certify --surfaces && check certs/surfaces) | tail -n 1
diff -r "$work/clone/certs" "$work/empty/certs"

bash "$work/clone/ci/release.sh" "$work/dist" trial
(cd "$work/dist" && sha256sum --check --quiet SHA256SUMS)
tar -C "$work" -xzf "$work/dist/cmsquares-trial-linux-$(go env GOARCH).tar.gz"
cd "$work"/cmsquares-trial-linux-*/
[[ $(env -i ./check --version) == "check version trial" ]]
env -i ./check --strict | tail -n 1
env -i ./check --strict certs/surfaces | tail -n 1
env -i ./certify identify --surfaces 'y^2 = x^6 + 1'

# Every archive has a licence for Go, and for each module that its programs say they were built from.
for archive in "$work"/dist/cmsquares-*; do
  unpacked=$(mktemp -d -p "$work")
  if [[ $archive == *.zip ]]; then unzip -q "$archive" -d "$unpacked"; else tar -C "$unpacked" -xzf "$archive"; fi
  modules=$(go version -m "$unpacked"/*/{certify,check}* | awk '$1 == "dep" {print $2}' | sort -u)
  [[ $modules == *gopkg.in/yaml.v3* ]]
  for module in go $modules; do
    grep -qi copyright "$unpacked"/*/licenses/"$module"/* || { echo "$archive has no licence for $module" && exit 1; }
  done
  [[ -s $(echo "$unpacked"/*/licenses/gopkg.in/yaml.v3/NOTICE) ]]
done
