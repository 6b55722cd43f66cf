# Posts what a run could not: a fork's results, and the end of a run whose runner was lost.
# It checks nothing out, and runs none of a fork's code.
name: Publish Enzo results

on:
  workflow_run:
    workflows: [Enzo]
    types: [completed]

permissions: {}

jobs:
  publish:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      actions: read
      checks: write
      statuses: write
      pull-requests: write
    steps:
      - uses: enzo/test-suite@v1
        with:
          mode: publish
          check-name: Enzo tests
          status: true
      - uses: enzo/test-suite@v1
        with:
          mode: publish
          check-name: Enzo builds
          status: true
        if: always()
