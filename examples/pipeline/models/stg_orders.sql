SELECT id, to_date(placed_at) AS day, status, total
FROM {{ source('sales', 'orders') }}
