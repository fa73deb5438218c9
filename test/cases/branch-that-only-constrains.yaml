before:
  type: object
  properties:
    a: {type: string}
  allOf:
    - {if: {required: [a]}, then: {properties: {n: {type: integer}}}}
after:
  type: object
  properties:
    a: {type: string}
  allOf:
    - {if: {required: [a]}, then: {properties: {n: {type: integer}}}}
    - {if: {required: [a]}, then: {properties: {n: {minimum: 1}}}}
    - {if: {required: [a]}, then: {properties: {n: {const: 5}}}}
findings: []
