before:
  oneOf:
    - {type: object, properties: {id: {type: string}}, required: [id]}
    - {type: object, properties: {id: {type: string}, b: {type: string}}, required: [id]}
after:
  oneOf:
    - {type: object, properties: {id: {type: string}}, required: [id]}
    - {type: object, properties: {id: {type: string}, b: {type: string}}, required: [id]}
    - {type: object, properties: {b: {type: string}}}
findings:
  - {rule: nullability-relaxed, column: id, cause: {pointer: /oneOf/2, side: head}}
