#!/usr/bin/env bash
# Installs what CI needs beyond Go: Debian packages, and the linter into the directory given.
set -euo pipefail
directory=$1
linter=2.15.0

missing=()
need() { command -v "$1" >/dev/null || missing+=("$2"); }
need gp pari-gp
need chromium chromium
need coqc coq
need gcc gcc
need git git
need make make
need node nodejs
need npm npm
need pdflatex texlive-latex-base
need qemu-arm qemu-user
need shellcheck shellcheck
need unzip unzip
need zip zip
kpsewhich booktabs.sty >/dev/null 2>&1 || missing+=(texlive-latex-recommended)
/usr/bin/python3 -c 'import yaml' 2>/dev/null || missing+=(python3-yaml)

if ((${#missing[@]})); then
  root=()
  ((EUID == 0)) || root=(sudo)
  "${root[@]}" apt-get update -qq
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

if [[ $("$directory/golangci-lint" version --short 2>/dev/null) != "$linter" ]]; then
  GOBIN=$directory go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$linter"
fi
