version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - usestdlibvars
  settings:
    staticcheck:
      # Errors about a user's input are whole sentences, shown as they are.
      checks: [all, -ST1005, -QF1008]
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: var-naming
        - name: receiver-naming
        - name: unused-parameter
        - name: unreachable-code
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
