# The required check. Runs on the default branch keep the gold that pull requests use.
name: Enzo tests

on:
  pull_request:
  merge_group:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  actions: read
  checks: write
  pull-requests: write

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  quick-suite:
    runs-on: ubuntu-24.04
    timeout-minutes: 150
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Install compilers, MPI and HDF5
        run: |
          sudo apt-get update
          sudo apt-get install -y csh gfortran libhdf5-dev libopenmpi-dev openmpi-bin xutils-dev
      - uses: enzo/test-suite@v1
        with:
          make-settings: opt-high
          without: grackle, hypre
