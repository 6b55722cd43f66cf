# The required checks. run/enzo-test.yml says what is tested.
# Runs on the default branch keep the gold and the objects that pull requests use.
name: Enzo

on:
  pull_request:
  merge_group:
  push:
    branches: ['main']
  workflow_dispatch:

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: [self-hosted, linux]
    timeout-minutes: 300
    permissions:
      contents: read
      actions: read
      checks: write
      statuses: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Find the libraries in ~/local
        run: |
          echo "LD_LIBRARY_PATH=$HOME/local/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" >> "$GITHUB_ENV"
      - uses: enzo/test-suite@v1
        with:
          status: true

  build:
    runs-on: [self-hosted, linux]
    timeout-minutes: 60
    permissions:
      contents: read
      actions: read
    strategy:
      fail-fast: false
      matrix:
        include:
          - { shard: 1/7, settings: 'precision-32, particles-32' }
          - { shard: 2/7, settings: 'precision-32, particles-128' }
          - { shard: 3/7, settings: 'precision-64, particles-32' }
          - { shard: 4/7, settings: 'precision-64, particles-128' }
          - { shard: 5/7, settings: 'integers-64, particle-id-64' }
          - { shard: 6/7, settings: 'use-mpi-no' }
          - { shard: 7/7, settings: 'photon-no' }
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: enzo/test-suite@v1
        with:
          check-name: Enzo builds
          build-only: true
          make-settings: default, ${{ matrix.settings }}
          shard: ${{ matrix.shard }}

  join-builds:
    needs: build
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
          check-name: Enzo builds
          status: true
