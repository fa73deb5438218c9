# Keeps a section on the schema changes in the notes of each release.
name: Release notes

on:
  release:
    types: [published]

permissions:
  contents: write

jobs:
  schema-changelog:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/spark-schema-drift@main
        with:
          mode: changelog
          update-release: true
