# Posts the check and the comment for pull requests from forks, whose own token may only read.
# It checks nothing out, and runs nothing of theirs.
name: Publish Enzo tests

on:
  workflow_run:
    workflows: [Enzo tests]
    types: [completed]

permissions:
  actions: read
  checks: write
  pull-requests: write

jobs:
  publish:
    if: github.event.workflow_run.event == 'pull_request'
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: enzo/test-suite@v1
        with:
          mode: publish
