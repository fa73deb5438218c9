CREATE TABLE sales.orders (
  id STRING,
  placed_at TIMESTAMP,
  items ARRAY<STRUCT<sku: STRING, price: DECIMAL(12,2), quantity: BIGINT>>,
  shipping STRUCT<city: STRING, country: STRING>,
  dt DATE)
USING delta
PARTITIONED BY (dt)
