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
    runs-on: ubuntu-24.04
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
      - name: Install compilers, MPI, HDF5 and HYPRE
        run: |
          sudo apt-get update
          sudo apt-get install -y csh gfortran libhdf5-dev libopenmpi-dev openmpi-bin xutils-dev libhypre-dev
      # Change both keys when you change what is installed.
      - id: grackle
        uses: actions/cache/restore@v4
        with:
          path: ~/local
          key: grackle-3.4.1-ubuntu-24.04-26e012c1
      - name: Install Grackle and its tables
        if: steps.grackle.outputs.cache-hit != 'true'
        run: |
          cd "$RUNNER_TEMP"
          git clone --depth 1 --branch grackle-3.4.1 https://github.com/grackle-project/grackle
          cd grackle
          test "$(git rev-parse HEAD)" = af7939494ce65007887ada7b98d1813df6843346
          cmake -B build -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DGRACKLE_EXAMPLES=OFF \
            -DCMAKE_INSTALL_PREFIX="$HOME/local" -DCMAKE_INSTALL_LIBDIR=lib
          cmake --build build --parallel 4
          cmake --install build
          curl --fail --location --retry 8 --create-dirs --output "$HOME/local/share/grackle/CloudyData_UVB=HM2012.h5" \
            https://github.com/grackle-project/grackle_data_files/raw/928696482fbe15d9bac4382de6134d95568f099c/input/CloudyData_UVB=HM2012.h5
          curl --fail --location --retry 8 --create-dirs --output "$HOME/local/share/grackle/CloudyData_noUVB.h5" \
            https://github.com/grackle-project/grackle_data_files/raw/928696482fbe15d9bac4382de6134d95568f099c/input/CloudyData_noUVB.h5
      - uses: actions/cache/save@v4
        if: steps.grackle.outputs.cache-hit != 'true'
        with:
          path: ~/local
          key: grackle-3.4.1-ubuntu-24.04-26e012c1
      - name: Put HYPRE's headers where Make.mach.ubuntu looks
        run: |
          mkdir -p ~/local/include
          ln -sf /usr/include/hypre/*.h ~/local/include/
      - uses: enzo/test-suite@v1
        with:
          status: true
          data-dir: ~/local/share/grackle

  build:
    runs-on: ubuntu-24.04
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
      - name: Install compilers, MPI and HDF5
        run: |
          sudo apt-get update
          sudo apt-get install -y csh gfortran libhdf5-dev libopenmpi-dev openmpi-bin xutils-dev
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
