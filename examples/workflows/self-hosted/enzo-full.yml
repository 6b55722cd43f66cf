# The full suite, in shards because a job's token lasts 24 hours. Shards make it no faster
# unless there are several runners.
name: Enzo full suite

on:
  workflow_dispatch:

permissions: {}

jobs:
  shard:
    runs-on: [self-hosted, linux]
    timeout-minutes: 1380
    permissions:
      contents: read
      actions: read
    strategy:
      fail-fast: false
      # Set this to your number of runners. A job that waits a day for one is cancelled.
      max-parallel: 1
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Find the libraries in ~/local
        run: |
          echo "LD_LIBRARY_PATH=$HOME/local/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" >> "$GITHUB_ENV"
      - uses: enzo/test-suite@v1
        with:
          check-name: Enzo full suite
          profile: full
          shard: ${{ matrix.shard }}/8

  merge:
    needs: shard
    # Otherwise a red job would skip this one, and no check would be posted.
    if: always()
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      checks: write
      statuses: write
      pull-requests: write
    steps:
      - uses: enzo/test-suite@v1
        with:
          mode: merge
          check-name: Enzo full suite
