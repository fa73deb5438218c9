# Saves the schema of each table every week, holds the JSON Schemas against them, and proposes the new snapshots.
name: Table snapshots
on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
jobs:
  snapshots:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/checkout@v7
        with:
          repository: OWNER/spark-schema-drift
          path: .drift
      - name: Save the snapshots through Spark Connect
        env:
          SPARK_REMOTE: ${{ secrets.SPARK_REMOTE }}
          PYTHONPATH: .drift/examples
        run: |
          pip install pyspark-client
          node .drift/dist/cli/index.js list --format json > "$RUNNER_TEMP/list.json"
          mkdir -p tables
          python - "$RUNNER_TEMP/list.json" <<'END'
          import json, sys
          from pyspark.sql import SparkSession
          from save_snapshots import save_snapshot

          spark = SparkSession.builder.getOrCreate()
          for table in {schema["table"] for schema in json.load(open(sys.argv[1]))["schemas"]} - {None}:
              save_snapshot(spark, table)
          END
      # The repository must let Actions create pull requests. One made with this token starts no checks until it is reopened.
      - name: Propose them
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          git add tables
          git diff --cached --quiet && exit
          git switch --create "snapshots-$GITHUB_RUN_ID"
          git -c user.name=snapshots -c user.email=snapshots@users.noreply.github.com commit --message "Save the table snapshots"
          git push origin HEAD
          gh pr create --fill --head "snapshots-$GITHUB_RUN_ID"
      - if: ${{ !cancelled() }}
        run: node .drift/dist/cli/index.js verify
