#!/usr/bin/env bash
# Builds the release archives and their checksums: ci/release.sh [DIRECTORY [VERSION]].
# Each has the web page, and in licenses/ the licences and notices of Go and of the libraries in its programs and the page.
set -euo pipefail
mkdir -p "${1:-dist}"
out=$(cd "${1:-dist}" && pwd)
cd "$(dirname "$0")/.."
version=${2:-$(git describe --tags --always --dirty)}

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
flags="-s -w -X cmsquares/internal/cli.release=$version"
go run -ldflags "$flags" ./ci/page --out "$stage/cmsquares.html"
archives=()
for target in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do
  name=cmsquares-$version-${target/\//-}
  CGO_ENABLED=0 GOOS=${target%/*} GOARCH=${target#*/} go build -trimpath -ldflags "$flags" -o "$stage/$name/" ./cmd/...
  cp -R certs docs README.md CITATION.cff "$stage/cmsquares.html" "$stage/$name/"
  go run ./ci/licence/collect "$stage/$name/licenses" "$target" js/wasm # the linked modules differ from one system to another

  if [[ $target == windows/* ]]; then
    archives+=("$name.zip")
    (cd "$stage" && zip -qr "$name.zip" "$name" && mv "$name.zip" "$out/")
  else
    archives+=("$name.tar.gz")
    tar -C "$stage" -czf "$out/$name.tar.gz" "$name"
  fi
done

cd "$out"
if command -v sha256sum >/dev/null; then sum=(sha256sum); else sum=(shasum -a 256); fi
"${sum[@]}" "${archives[@]}" | tee SHA256SUMS
