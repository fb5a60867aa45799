version: "2"
run:
  build-tags:
    - proof
linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - revive
    - unconvert
    - unparam
  settings:
    errcheck:
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
  exclusions:
    rules:
      # These files keep deprecated names working, and so must use them.
      - path: deprecated(_test)?\.go$
        text: SA1019
        linters:
          - staticcheck
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
