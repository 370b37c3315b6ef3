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
      # Names are left to revive, below.
      checks: [all, -ST1005, -ST1003, -QF1008]
    misspell:
      ignore-rules: [sieze] # read on purpose
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: var-naming
          arguments: [[RAM, DNS]] # a tensioner's ram, and pipe sizes
        - name: receiver-naming
        - name: unused-parameter
        - name: unreachable-code
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
