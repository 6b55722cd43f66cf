# Makes gold afresh, proves that it repeats, measures its noise, maps what it executes and publishes it.
# The runner and the build settings have to be those of the pull requests.
name: Enzo gold

on:
  schedule:
    - cron: '17 3 * * 1'
  push:
    tags: ['gold-standard-v*']
  workflow_dispatch:

permissions:
  contents: read
  actions: read

jobs:
  regenerate:
    runs-on: ubuntu-24.04
    timeout-minutes: 240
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
          regenerate: true
          repeat: true
          coverage: true
          noise-settings: opt-aggressive
          make-settings: opt-high
          without: grackle, hypre
          check-name: Enzo gold
          check: false
