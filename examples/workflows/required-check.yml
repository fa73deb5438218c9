# A check that can be made required: it reports on every pull request and in the merge queue.
name: Schemas

on:
  pull_request:
    # `edited` fires when the base branch changes; the two label events make the override take effect at once.
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:

# Runs take turns, so that an older one cannot overwrite a newer one's comment.
concurrency: schemas-${{ github.event.pull_request.number || github.ref }}

permissions:
  contents: read
  pull-requests: write

jobs:
  spark-schema-drift:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/spark-schema-drift@main
