# Every peer's range is `*`, so users get a new version of a framework on the day that it is released.
name: Latest peers

on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  workarounds:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: lts/*
      - name: Install micromamba, which gets MongoDB
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          generate-run-shell: false
      - run: .ci/install-servers mongodb >> "$GITHUB_PATH"
      - run: npm run test:latest
