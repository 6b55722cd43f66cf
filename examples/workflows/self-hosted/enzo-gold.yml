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
    runs-on: [self-hosted, linux]
    timeout-minutes: 350
    permissions:
      contents: read
      actions: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Find the libraries in ~/local
        run: |
          echo "LD_LIBRARY_PATH=$HOME/local/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" >> "$GITHUB_ENV"
      - uses: enzo/test-suite@v1
        with:
          regenerate: true
          profile: gold
          check-name: Enzo gold
          check: false
