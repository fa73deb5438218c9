SELECT day, sum(total) AS revenue
FROM {{ ref('stg_orders') }}
WHERE status = 'paid'
GROUP BY day
