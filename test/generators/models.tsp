// The source of output/typespec-*-before.json. For the other side, drop `note`, and make `total` an int32.
// tsp compile models.tsp --emit @typespec/json-schema --option @typespec/json-schema.file-type=json
//   --option @typespec/json-schema.int64-strategy=number --option @typespec/json-schema.seal-object-schemas=true
// The bundles add --option @typespec/json-schema.bundleId=models.json
import "@typespec/json-schema";

using JsonSchema;

model Item {
  sku: string;

  @extension("x-spark-type", "decimal(12,2)")
  tax: float64;
}

@jsonSchema
model Order {
  id: string;
  note?: string;
  total: int64;
  items: Item[];
  counts: Record<int32>;
}
