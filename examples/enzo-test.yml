# yaml-language-server: $schema=https://raw.githubusercontent.com/enzo/test-suite/v1/docs/settings.schema.json
# What `enzo-test` and the workflows check. The keys are the flags' names.
# A change that loosens this file has to be declared in run/answer-changes/.

gold-ref: latest
strict: high
suite: [push, smoke]
variants: [restart, ranks, memory]
variant-suite: push
diff-coverage: true
# Pull requests leave out what their change cannot reach. The default branch runs everything.
affected: true
# Up to this many generated runs look for one in which a change and its base disagree.
seek: 150
make-config: test-suite
# For a laptop. The workflows never go without a library.
without-missing: true
skip:
  - RadiatingShockWave # It writes NaN.

profiles:
  # For the editing loop: enzo-test --profile quick
  quick:
    suite: quick
    variants: []
    seek: 0
  # For making gold: it has to repeat, and its maps let a change leave tests out.
  gold:
    repeat: true
    coverage: true
  full:
    suite: full
    variants: []
    seek: 0
    skip:
      - RadiatingShockWave # It writes NaN.
      - BinaryCollapseMHDCT # It crashes at its first output.
