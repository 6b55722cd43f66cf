name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install-ci-test
      - name: The tag is the package's version, and dist/ is fresh
        run: |
          test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
          test -z "$(git status --porcelain -- dist)"

  move-major-tag:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          # The workflow's own token may be refused a tag whose workflow files differ.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - run: git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
