name: spark-schema-drift
description: Find the JSON Schema changes that break Spark, and say in one comment what breaks, why and what to do.
branding:
  icon: database
  color: orange

inputs:
  github-token:
    description: For the comment, the label and release notes, and for fetching when the checkout kept no credentials.
    default: ${{ github.token }}
  schemas:
    description: Globs of the schemas to check, one a line. By default schemas are found by name and content.
  exclude:
    description: Globs of the files to leave out, one a line.
  config:
    description: The config file. By default the nearest .spark-schema-drift.yml.
  readers-in:
    description: Further checkouts to search for queries, one folder a line, relative to the workspace.
  mention-owners:
    description: true mentions up to 50 owners of queries in the comment. The default token is reported not to notify teams.
    default: "false"
  mapping:
    description: standard, json2spark or snowplow.
  targets:
    description: Where the data lives, separated by commas. Any of spark (the default), parquet, delta, delta-widening, iceberg, monetdb.
  fail-on:
    description: What fails the step. One of breaking (the default), warning, never.
  comment:
    description: auto comments on any finding, and on-failure only when the check fails. Both keep an earlier comment current. Also always or never.
    default: auto
  comment-key:
    description: Names this job's comment. Set it when two jobs have the same name and check the same files.
  override-label:
    description: The label that approves the breaks present when it is set. Empty switches this off.
    default: schema-break-approved
  policy-from:
    description: Whose config decides the verdict, head or base.
    default: head
  mode:
    description: check or changelog.
    default: check
  update-release:
    description: In changelog mode, true keeps a marked section in the release notes.
    default: "false"
  tag-prefix:
    description: In changelog mode, the start of this project's release tags, such as events/. By default that of the tag being released.
  base:
    description: What to compare with. By default it follows from the event; in changelog mode it is the previous release tag.
  head:
    description: What to check. By default it follows from the event.
  working-directory:
    description: The folder to look for schemas in. Globs and the config path are relative to it.
    default: .

outputs:
  passed:
    description: true or false.
  breaking:
    description: The number of breaking findings that are not accepted.
  warnings:
    description: The number of warnings that are not accepted.
  bump:
    description: The version bump that the changes call for. One of major, minor, patch, none.
  report:
    description: The path of the JSON report.
  sarif:
    description: The path of the SARIF report.
  changelog:
    description: In changelog mode, the path of the Markdown changelog.

runs:
  using: node24
  main: dist/index.js
