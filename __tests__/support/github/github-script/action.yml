name: Stand-in for actions/github-script
description: Runs a script as the body of an async function.
inputs:
  script:
    description: The script.
    required: true
runs:
  using: node24
  main: index.cjs
