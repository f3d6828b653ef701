name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    container: golang:1.26-bookworm # Debian, for its pari-gp and chromium
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the benchmark and the test of old certificates take a release from the history
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
