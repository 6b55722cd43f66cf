# The full suite in shards, with one check, one comment and one answer database.
# A job's token lasts 24 hours at most, so choose enough shards.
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
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: enzo/test-suite@v1
        with:
          check-name: Enzo full suite
          suite: full
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          make-config: test-suite
          # Broken in Enzo itself; see docs/failing-tests.md.
          skip: RadiatingShockWave, BinaryCollapseMHDCT

  merge:
    needs: shard
    # Without this, a red shard would skip the job, and no check would be posted.
    if: always()
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      checks: write
      pull-requests: write
    steps:
      - uses: enzo/test-suite@v1
        with:
          mode: merge
          check-name: Enzo full suite
