# Makes gold afresh, proves that it repeats, and publishes it for pull requests.
# GitHub stops the schedule after 60 days without activity. Enable it again under Actions.
name: Enzo gold

on:
  schedule:
    - cron: '17 3 * * 1'
  push:
    tags: ['gold-standard-v*']
  workflow_dispatch:

permissions: {}

jobs:
  regenerate:
    runs-on: ubuntu-24.04
    timeout-minutes: 350
    permissions:
      contents: read
      actions: read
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
          regenerate: true
          profile: gold
          check-name: Enzo gold
          check: false
          data-dir: ~/local/share/grackle
