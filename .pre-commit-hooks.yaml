- id: spark-schema-drift
  name: Check JSON Schemas for changes that break Spark
  # dist/ is committed and holds every dependency, so the hook needs only Node and installs nothing.
  language: script
  entry: dist/cli/index.js check --staged
  pass_filenames: false
  # A deleted schema is a break, and is not among the files that pre-commit sees.
  always_run: true
  stages: [pre-commit, pre-merge-commit]
