#!/usr/bin/env bash
# Builds the release archives and their checksums: ci/release.sh [DIRECTORY [VERSION]].
set -euo pipefail
mkdir -p "${1:-dist}"
out=$(cd "${1:-dist}" && pwd)
cd "$(dirname "$0")/.."
version=${2:-$(git describe --tags --always --dirty)}

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
archives=()
for target in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do
  name=cmsquares-$version-${target/\//-}
  CGO_ENABLED=0 GOOS=${target%/*} GOARCH=${target#*/} \
    go build -trimpath -ldflags "-s -w -X cmsquares/internal/cli.release=$version" -o "$stage/$name/" ./cmd/...
  cp -R certs docs README.md CITATION.cff "$stage/$name/"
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
