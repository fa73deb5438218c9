name: Examples

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write

jobs:
  # The built Action, checking this repository's examples as it would anyone's schemas.
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        with:
          working-directory: examples

  # The built Action must find the two breaks between examples/before and examples/after.
  finds-the-breaks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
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
