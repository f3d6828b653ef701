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
(cd "$work/empty" && PATH="$work/bin" && certify --all && check --all) | tail -n 1
diff -r "$work/clone/certs" "$work/empty/certs"

bash "$work/clone/ci/release.sh" "$work/dist" trial
(cd "$work/dist" && sha256sum --check --quiet SHA256SUMS)
tar -C "$work" -xzf "$work/dist/cmsquares-trial-linux-$(go env GOARCH).tar.gz"
cd "$work"/cmsquares-trial-linux-*/
[[ $(env -i ./check --version) == "check version trial" ]]
env -i ./check --all --strict | tail -n 1
env -i ./certify identify --surfaces 'y^2 = x^6 + 1'

# Every archive has the page, and a licence for Go and for each module that its programs and the page are built from.
in_page=$(GOOS=js GOARCH=wasm go list -C "$work/clone" -deps -f '{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}' ./cmd/page/... | sort -u)
for archive in "$work"/dist/cmsquares-*; do
  unpacked=$(mktemp -d -p "$work")
  if [[ $archive == *.zip ]]; then unzip -q "$archive" -d "$unpacked"; else tar -C "$unpacked" -xzf "$archive"; fi
  modules=$(go version -m "$unpacked"/*/{certify,check}* | awk '$1 == "dep" {print $2}' | sort -u)
  [[ $modules == *gopkg.in/yaml.v3* ]]
  grep -q "cmsquares trial" "$unpacked"/*/cmsquares.html
  for module in go $in_page; do grep -qF "<h3>$module: " "$unpacked"/*/cmsquares.html; done
  for module in go $modules $in_page; do
    grep -qi copyright "$unpacked"/*/licenses/"$module"/* || { echo "$archive has no licence for $module" && exit 1; }
  done
  [[ -s $(echo "$unpacked"/*/licenses/gopkg.in/yaml.v3/NOTICE) ]]
done
