name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    container: golang:1.26-bookworm # Debian, for its pari-gp, coq and chromium
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # the benchmark and the test of old certificates take a release from the history
      - uses: actions/setup-node@v5
        with:
          node-version: 22 # Debian's is too old for the tests of the page
          package-manager-cache: false
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
