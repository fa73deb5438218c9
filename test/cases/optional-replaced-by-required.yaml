before:
  type: object
  properties:
    a: {type: string}
    fax: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    tenant: {type: string}
  required: [tenant]
findings:
  - {rule: field-removed, column: fax}
  - {rule: required-field-added, column: tenant}
