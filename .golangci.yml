version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - forbidigo
    - gocognit
    - gocritic
    - misspell
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
    errcheck:
      # Writers keep their first error for a later Flush, or are the terminal.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln, (*bufio.Writer).WriteString, (*bufio.Writer).WriteByte]
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^(float(32|64)|big\.(New)?Float|.*\.(Set)?Float(32|64)|strconv\.ParseFloat|math\.(Abs|Ceil|Exp2?|Floor|Log2?|Log10|Pow|Pow10|Round|Sqrt|Trunc))$
          msg: no float decides a lemma or a certificate
    # The layers, from the bottom. cmd is at the top. Tests may cross them.
    depguard:
      rules:
        spec:
          list-mode: strict
          files: ["${config-path}/spec/**", "!$test"]
          allow:
            - $gostd
        checkers:
          list-mode: strict
          files: ["${config-path}/certificates/**", "${config-path}/invariants/**", "!$test"]
          allow:
            - $gostd
            - github.com/planarcut/planarcut/spec
        impl:
          list-mode: strict
          files: ["${config-path}/impl/**", "!$test"]
          allow:
            - $gostd
            - github.com/planarcut/planarcut/spec
            - github.com/planarcut/planarcut/impl
        # What reads a file is trusted, so it imports no solver.
        formats:
          list-mode: lax
          files: ["${config-path}/formats/**", "!$test"]
          deny: &module [{pkg: github.com/planarcut/planarcut, desc: a folder imports only those in lower rows}]
          allow:
            - github.com/planarcut/planarcut/spec
            - github.com/planarcut/planarcut/certificates
            - github.com/planarcut/planarcut/formats
        internal:
          list-mode: lax
          files: ["${config-path}/internal/**", "!$test"]
          deny: *module
          allow:
            - github.com/planarcut/planarcut/spec
            - github.com/planarcut/planarcut/certificates
            - github.com/planarcut/planarcut/invariants
            - github.com/planarcut/planarcut/impl
            - github.com/planarcut/planarcut/internal
        # Solvers share no code with what checks them.
        engine:
          list-mode: lax
          files: ["${config-path}/internal/engine/**", "!$test"]
          deny: *module
          allow:
            - github.com/planarcut/planarcut/spec
            - github.com/planarcut/planarcut/impl
            - github.com/planarcut/planarcut/internal
        root:
          list-mode: lax
          files: ["${config-path}/*.go", "!$test"]
          deny: *module
          allow:
            - github.com/planarcut/planarcut/spec
            - github.com/planarcut/planarcut/certificates
            - github.com/planarcut/planarcut/invariants
            - github.com/planarcut/planarcut/impl
            - github.com/planarcut/planarcut/internal
            - github.com/planarcut/planarcut/formats
        report:
          list-mode: lax
          files: ["${config-path}/report/**", "!$test"]
          deny: *module
          allow:
            - github.com/planarcut/planarcut/spec
            - github.com/planarcut/planarcut/certificates
            - github.com/planarcut/planarcut/invariants
            - github.com/planarcut/planarcut/impl
            - github.com/planarcut/planarcut/internal
            - github.com/planarcut/planarcut/formats
            - github.com/planarcut/planarcut$
            - github.com/planarcut/planarcut/report
        fuzz:
          list-mode: lax
          files: ["${config-path}/fuzz/**", "!$test"]
          deny: [{pkg: github.com/planarcut/planarcut/cmd, desc: a folder imports only those in lower rows}]
  exclusions:
    rules:
      - linters: [forbidigo]
        path-except: ^(spec|certificates|invariants|impl)/
      - linters: [forbidigo]
        path: _test\.go$
      # spec's only floats: where a node is drawn, and a number for display or for a solver.
      - linters: [forbidigo]
        path: ^spec/
        source: '^type Point struct|finite := func\(f float64\)|^func \(x Exact\[U\]\) Float64\(\)|f, _ := x\.view\(\)\.Float64\(\)'
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
