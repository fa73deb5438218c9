before:
  type: object
  properties:
    next: {$ref: "#"}
after:
  type: object
  properties:
    next: {type: object, properties: {next: {$ref: "#"}}}
findings:
  - {rule: left-fallback, column: next}
