name: CI

on:
  pull_request:
  push:
    branches: [main]
  merge_group:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run

  # The committed dist/, as users run it.
  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: Run the CLI
        run: bash .ci/check-cli node "$PWD/dist/cli/index.js"
      - name: Commit the edit
        run: |
          cp -r examples/after/. examples/before
          git -c user.name=example -c user.email=example@example.com commit --all --message "Edit the schemas"
      - id: drift
        uses: ./
        with:
          schemas: examples/before/order.json
          base: HEAD^
          fail-on: never
          comment: never
          override-label: ""
      - run: test "$BREAKING" = 2
        env:
          BREAKING: ${{ steps.drift.outputs.breaking }}
