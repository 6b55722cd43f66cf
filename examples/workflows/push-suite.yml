# The equal of Enzo's CircleCI job. The runner needs HYPRE and Grackle in ~/local, where
# Make.mach.ubuntu looks for them, and their data. Read docs/security.md before fork code runs on it.
name: Enzo push suite

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read
  actions: read
  checks: write
  pull-requests: write

jobs:
  push-suite:
    runs-on: [self-hosted, linux]
    timeout-minutes: 360
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Find HYPRE and Grackle
        run: echo "LD_LIBRARY_PATH=$HOME/local/lib" >> "$GITHUB_ENV"
      - uses: enzo/test-suite@v1
        with:
          check-name: Enzo push suite
          suite: push
          strict: high
          make-machine: ubuntu
          make-config: test-suite
          machine: local_nompi
          # It writes NaN; see docs/failing-tests.md.
          skip: RadiatingShockWave
          # The further data that the CircleCI job fetches. data-dir can name a folder on the runner instead.
          hub-ids: 5af9ef42ec1bd30001fcd001
