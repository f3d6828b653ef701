version: "2"
linters:
  default: standard
  enable: [copyloopvar, errorlint, exhaustive, gocritic, misspell, nilerr, nolintlint, revive, unconvert, unparam, wastedassign]
  settings:
    errcheck:
      # These write to buffers, to writers that keep their first error, or to the error stream.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln, (*bufio.Writer).Write]
    exhaustive:
      default-signifies-exhaustive: true
    gocritic:
      disabled-checks: [captLocal] # the mathematics has capital letters
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [cmsquares]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
