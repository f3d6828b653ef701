#!/usr/bin/env bash
# Builds the release archives and their checksums: ci/release.sh [DIRECTORY [VERSION]].
# Each has, in licenses/, the licences and notices of Go and of the libraries in its programs.
set -euo pipefail
mkdir -p "${1:-dist}"
out=$(cd "${1:-dist}" && pwd)
cd "$(dirname "$0")/.."
version=${2:-$(git describe --tags --always --dirty)}

# collect NAME SOURCE FOLDER copies the licence and the notices of a library into FOLDER/NAME.
collect() {
  if [[ -z $(find "$2/" -maxdepth 1 -type f -size +0 \( -iname 'licen[cs]e*' -o -iname 'copying*' \)) ]]; then
    echo "release.sh: found no licence for $1 in $2" >&2
    exit 1
  fi
  mkdir -p "$3/$1"
  find "$2/" -maxdepth 1 -type f ! -name '*.go' \
    \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'patents*' \) -print0 |
    xargs -0 -I{} install -m 644 {} "$3/$1/"
}

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
archives=()
for target in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do
  name=cmsquares-$version-${target/\//-}
  export CGO_ENABLED=0 GOOS=${target%/*} GOARCH=${target#*/}
  go build -trimpath -ldflags "-s -w -X cmsquares/internal/cli.release=$version" -o "$stage/$name/" ./cmd/...
  cp -R certs docs README.md CITATION.cff "$stage/$name/"

  # The linked modules differ from one system to another.
  collect go "$(go env GOROOT)" "$stage/$name/licenses"
  go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/... | sort -u |
    while read -r module source; do collect "$module" "$source" "$stage/$name/licenses"; done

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
