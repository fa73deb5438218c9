name: A missed break
description: The check passed a change that broke data or a query.
labels: [missed break]
body:
  - type: textarea
    id: edit
    attributes:
      label: The edit
      description: The smallest schema that shows it, before and after, or a link to a public commit.
      render: diff
    validations:
      required: true
  - type: textarea
    id: outcome
    attributes:
      label: What broke
      description: The error or the wrong values, with the query or the write that gave them.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The report
      description: What `spark-schema-drift diff OLD NEW` or the job's log says.
      render: text
    validations:
      required: true
  - type: textarea
    id: config
    attributes:
      label: Your .spark-schema-drift.yml, if you have one
      render: yaml
  - type: input
    id: versions
    attributes:
      label: Versions
      description: Of this tool (`--version`), of Spark and of your table format.
    validations:
      required: true
