import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const NUMBER = { type: 'number' };
const listOf = (items) => ({ type: 'array', items });

function trip({
  fare = objectOf({ amount: NUMBER, currency: STRING }),
  spot = { zone: STRING },
  stop = { wait: LONG },
  ...top
} = {}) {
  const properties = {
    id: STRING,
    rider: STRING,
    promo: STRING,
    seats: LONG,
    started: STRING,
    fare,
    pickup: objectOf({ note: STRING, spot: objectOf({ city: STRING, ...spot }) }),
    stops: listOf(objectOf({ place: STRING, ...stop })),
    tolls: { type: 'object', additionalProperties: objectOf({ road: STRING, ...stop }) },
    labels: { type: 'object', additionalProperties: STRING },
    extra: { type: 'object' },
  };
  const entries = Object.entries(properties).flatMap(([name, schema]) =>
    name in top ? Object.entries(top[name]) : [[name, schema]],
  );
  return objectOf(Object.fromEntries(entries));
}

export const TRIP = trip();

/** Each is the schema of `ride.trips` after one edit. */
export const TRIP_CHANGES = {
  column: trip({ promo: {} }),
  nested: trip({ spot: {} }),
  element: trip({ stop: {} }),
  rename: trip({ rider: { name: { ...STRING, 'x-renamed-from': 'rider' } } }),
  'struct to text': trip({ fare: { anyOf: [objectOf({ amount: NUMBER }), STRING] } }),
  'text to struct': trip({ extra: { extra: objectOf({ app: STRING }) } }),
  'list to text': trip({ stops: { stops: STRING } }),
  narrowed: trip({ seats: { seats: INT } }),
  timestamp: trip({ started: { started: { type: 'string', format: 'date-time' } } }),
};

/** The tables that do not change. */
export const OTHER_TABLES = {
  'kept.trips': TRIP,
  'kept.people': objectOf({ rider: STRING, name: STRING, promo: STRING, home: objectOf({ zone: STRING }) }),
  'kept.cars': objectOf({ id: STRING, plate: STRING }),
};

/** No change to `ride.trips` concerns these. */
export const IDLE_QUERIES = `
SELECT promo, rider, pickup.spot.zone FROM kept.trips
SELECT id /* promo /* rider */ seats */ FROM ride.trips -- started
SELECT 'promo', "rider", labels['promo'], labels.seats, tolls['wait'].road FROM ride.trips
SELECT p.promo, home.zone FROM kept.people p JOIN ride.trips t ON t.id = p.rider
SELECT id FROM (SELECT * FROM ride.trips)
SELECT count(*) FROM ride.trips
SELECT id AS promo FROM ride.trips ORDER BY promo
SELECT id AS x, upper(x) AS rider FROM ride.trips
SELECT transform(array(1), promo -> promo + 1) FROM ride.trips
SELECT pickup.spot.city, pickup.note FROM ride.trips WHERE pickup IS NOT NULL
SELECT * EXCEPT (a) FROM (SELECT id, pickup AS a FROM ride.trips)
WITH trips AS (SELECT 1 AS promo) SELECT promo FROM trips
SELECT plate FROM kept.cars c WHERE EXISTS (SELECT * FROM ride.trips t WHERE t.id = c.id)
SELECT * FROM kept.cars c LEFT SEMI JOIN ride.trips t ON t.id = c.id
SELECT id FROM ride.trips WHERE id IN (SELECT promo FROM kept.people)
SELECT s.p.note FROM (SELECT struct(pickup AS p, id) AS s FROM ride.trips)
SELECT v.road FROM ride.trips LATERAL VIEW explode(tolls) AS k, v
SELECT map_keys(tolls), size(tolls) FROM ride.trips
`
  .trim()
  .split('\n');

export const QUERIES = `
SELECT promo, seats FROM ride.trips
SELECT ride.trips.promo, trips.rider FROM ride.trips
SELECT spark_catalog.ride.trips.promo FROM spark_catalog.ride.trips
SELECT \`T\`.PROMO, T.\`Pickup\`.SPOT.zone FROM RIDE.\`trips\` t
SELECT * FROM ride.trips
TABLE ride.trips
FROM ride.trips SELECT promo
SELECT t.* FROM ride.trips t JOIN kept.cars c ON c.id = t.id
SELECT fare.*, pickup.spot.* FROM ride.trips
SELECT zone FROM (SELECT pickup.spot.* FROM ride.trips)
SELECT * EXCEPT (promo, fare) FROM ride.trips
SELECT * EXCEPT (pickup.spot.zone) FROM ride.trips
SELECT pickup['spot'].zone, (fare).amount FROM ride.trips
SELECT stops.wait, stops[0]['place'] FROM ride.trips
SELECT tolls['a'].wait, tolls.b.wait FROM ride.trips
SELECT try_element_at(stops, 1).wait, get(stops, 0).place FROM ride.trips
SELECT map_values(tolls)[0].wait FROM ride.trips
SELECT coalesce(pickup, pickup).spot.zone, if(id = '', fare, NULL).amount FROM ride.trips
SELECT (CASE WHEN seats > 1 THEN pickup END).spot.zone FROM ride.trips
SELECT first(pickup, true).spot.zone, max_by(fare, seats).amount FROM ride.trips
SELECT collect_list(pickup)[0].spot.zone, flatten(collect_list(stops)).wait FROM ride.trips
SELECT named_struct('p', pickup).p.spot.zone, struct(fare).fare.amount FROM ride.trips
SELECT s.promo FROM (SELECT struct(*) AS s FROM ride.trips)
SELECT to_json(struct(*)), to_json(fare) FROM ride.trips
SELECT transform(stops, (s, i) -> s.wait + i) FROM ride.trips
SELECT filter(stops, s -> s.place = 'x')[0].wait FROM ride.trips
SELECT id FROM ride.trips WHERE exists(stops, s -> s.wait > seats)
SELECT transform_values(tolls, (k, v) -> v.wait), map_filter(tolls, (k, v) -> v.road = k) FROM ride.trips
SELECT aggregate(stops, 0L, (sum, s) -> sum + s.wait, sum -> sum * 1.0D) FROM ride.trips
SELECT zip_with(stops, stops, (a, b) -> b.wait), array_sort(stops, (a, b) -> int(a.wait - b.wait)) FROM ride.trips
SELECT size(stops) FROM ride.trips
SELECT s.wait FROM ride.trips LATERAL VIEW explode(stops) e AS s
SELECT e.col.wait FROM ride.trips LATERAL VIEW OUTER explode(stops) e
SELECT wait FROM ride.trips LATERAL VIEW inline(stops) e
SELECT a FROM ride.trips LATERAL VIEW inline(stops) e AS a, b
SELECT x.wait FROM (SELECT posexplode(stops) AS (n, x) FROM ride.trips)
SELECT value.wait FROM (SELECT explode_outer(tolls) FROM ride.trips)
SELECT inline(stops) FROM ride.trips
SELECT s.wait FROM ride.trips t, LATERAL explode(t.stops) AS e(s)
SELECT z FROM ride.trips t JOIN LATERAL (SELECT t.pickup.spot.zone AS z)
SELECT get_json_object(extra, '$.app'), get_json_object(to_json(fare), '$.amount') FROM ride.trips
SELECT a FROM ride.trips LATERAL VIEW json_tuple(extra, 'app') j AS a
SELECT from_json(extra, 'app STRING').app FROM ride.trips
SELECT id FROM ride.trips WHERE extra = '{}' OR extra LIKE '%a%'
SELECT id FROM ride.trips WHERE started > current_timestamp() - INTERVAL '1 day' AND seats DIV 2 >> 1 = 0
SELECT CAST(seats AS STRING), started::date, extract(YEAR FROM started), trim(BOTH 'x' FROM promo) FROM ride.trips
SELECT promo, count(*) FROM ride.trips GROUP BY ALL
SELECT count(*) FROM ride.trips GROUP BY ROLLUP (promo, rider) HAVING max(seats) > 1
SELECT id FROM ride.trips ORDER BY pickup.spot.zone
SELECT id FROM ride.trips DISTRIBUTE BY promo SORT BY rider
SELECT rank() OVER (PARTITION BY promo ORDER BY started) FROM ride.trips
SELECT count(*) FILTER (WHERE rider = '') FROM ride.trips
SELECT last(id) IGNORE NULLS OVER w FROM ride.trips WINDOW w AS (ORDER BY promo)
SELECT upper(id) AS promo, promo AS again FROM ride.trips
SELECT DISTINCT pickup FROM ride.trips
SELECT plate FROM ride.trips JOIN kept.cars USING (id) WHERE promo IS NULL
SELECT id FROM ride.trips JOIN kept.people USING (rider, promo)
SELECT t.rider FROM ride.trips t FULL JOIN kept.people p USING (rider)
SELECT * FROM ride.trips NATURAL JOIN kept.people
SELECT name FROM ride.trips t JOIN kept.people p ON t.id = p.rider
SELECT id FROM kept.cars c LEFT ANTI JOIN ride.trips t ON c.plate = t.promo
SELECT (SELECT max(seats) FROM ride.trips t WHERE t.id = c.id AND rider = '') FROM kept.cars c
SELECT name FROM kept.people WHERE name IN (SELECT id FROM ride.trips WHERE promo = 'x')
SELECT id FROM ride.trips WHERE EXISTS (SELECT 1 FROM kept.cars WHERE plate = promo)
WITH a AS (SELECT * FROM ride.trips), b AS (SELECT a.* FROM a) SELECT promo FROM b
WITH a (x, y) AS (SELECT pickup, fare FROM ride.trips) SELECT x.spot.zone, y.amount FROM a
WITH never AS (SELECT rider FROM ride.trips) SELECT 1
SELECT a FROM (SELECT pickup.spot.* FROM ride.trips) AS s (a, b)
SELECT c FROM ride.trips AS t (a, b, c, d, e, f, g, h, i, j, k)
SELECT * FROM ride.trips UNION ALL SELECT * FROM kept.trips
SELECT id FROM (SELECT * FROM kept.trips UNION ALL SELECT * FROM ride.trips)
SELECT * FROM ride.trips UNION ALL SELECT * FROM ride.trips
SELECT p.spot.zone FROM (SELECT pickup AS p FROM ride.trips UNION ALL SELECT NULL)
SELECT promo FROM ride.trips EXCEPT SELECT promo FROM kept.people ORDER BY promo
SELECT * FROM (SELECT rider, promo, seats FROM ride.trips) PIVOT (sum(seats) FOR promo IN ('a', 'b'))
SELECT * FROM (SELECT id, promo, fare.amount FROM ride.trips) PIVOT (CAST(sum(amount) AS INT) AS n, count(*) total FOR promo IN ('a'))
SELECT k, v FROM ride.trips UNPIVOT (v FOR k IN (rider, promo))
SELECT promo FROM IDENTIFIER('ride.trips') TABLESAMPLE (10 PERCENT)
CREATE OR REPLACE VIEW ride.v (a COMMENT 'x', b) COMMENT 'y' AS SELECT promo, fare.amount FROM ride.trips
CREATE TABLE ride.copy USING parquet PARTITIONED BY (rider) AS SELECT id, rider FROM ride.trips
INSERT INTO kept.cars SELECT id, promo FROM ride.trips
INSERT INTO ride.trips (id, promo) VALUES ('a', 'b')
INSERT INTO ride.trips SELECT * FROM kept.trips
INSERT INTO kept.trips SELECT * FROM ride.trips
INSERT INTO ride.trips BY NAME SELECT 'a' AS id, 'b' AS promo
UPDATE ride.trips SET pickup.spot.zone = promo WHERE fare.amount > 1
DELETE FROM ride.trips t WHERE t.rider = 'x'
MERGE INTO ride.trips t USING kept.people p ON t.id = p.name WHEN MATCHED THEN UPDATE SET promo = p.promo WHEN NOT MATCHED THEN INSERT (id) VALUES (rider)
MERGE INTO ride.trips t USING kept.trips s ON t.id = s.id WHEN MATCHED THEN UPDATE SET *
MERGE INTO kept.trips t USING ride.trips s ON t.id = s.id WHEN NOT MATCHED THEN INSERT *
`
  .trim()
  .split('\n');
