import { INT, LONG, objectOf, STRING } from '../helpers/schemas.js';

const listOf = (items) => ({ type: 'array', items });

function booking({ top = {}, guest = {}, room = {}, nights = INT } = {}) {
  return objectOf({
    id: STRING,
    day: { type: 'string', format: 'date' },
    nights,
    guest: objectOf({ name: STRING, ...guest }),
    rooms: listOf(objectOf({ kind: STRING, ...room })),
    ...top,
  });
}

export const BOOKING = booking();

/** Each is the schema of `ride.bookings` after an edit that no rule calls a break. */
export const MILD_CHANGES = {
  column: booking({ top: { plate: STRING } }),
  field: booking({ guest: { mail: STRING } }),
  element: booking({ room: { floor: STRING } }),
  long: booking({ nights: LONG }),
  double: booking({ nights: { type: 'number' } }),
};

export const BESIDE_BOOKINGS = { 'kept.bookings': BOOKING, 'kept.cars': objectOf({ id: STRING, plate: STRING }) };

export const MILD_QUERIES = `
SELECT * FROM ride.bookings
SELECT * FROM ride.bookings UNION ALL SELECT * FROM ride.bookings
SELECT * FROM ride.bookings UNION ALL SELECT * FROM kept.bookings
SELECT guest FROM ride.bookings UNION ALL SELECT named_struct('name', plate) FROM kept.cars
SELECT rooms FROM ride.bookings UNION ALL SELECT array(named_struct('kind', plate)) FROM kept.cars
SELECT guest.name, nights FROM ride.bookings UNION ALL SELECT plate, 1 FROM kept.cars
SELECT coalesce(b.guest, k.guest) FROM ride.bookings b JOIN kept.bookings k USING (id)
SELECT plate FROM ride.bookings JOIN kept.cars USING (id)
SELECT c.plate FROM ride.bookings b JOIN kept.cars c ON b.id = c.id
SELECT id FROM kept.cars WHERE EXISTS (SELECT 1 FROM ride.bookings WHERE plate = 'a')
WITH all_of AS (SELECT *, 1 AS plate FROM ride.bookings) SELECT plate FROM all_of
SELECT a FROM (SELECT * FROM ride.bookings) AS t (a, b, c, d, e)
SELECT inline(rooms) FROM ride.bookings
SELECT k FROM ride.bookings LATERAL VIEW inline(rooms) r AS k
INSERT INTO kept.bookings SELECT * FROM ride.bookings
INSERT INTO kept.bookings BY NAME SELECT * FROM ride.bookings
INSERT INTO kept.bookings SELECT id, day, nights, guest, rooms FROM ride.bookings
INSERT INTO kept.cars SELECT id, guest.name FROM ride.bookings
INSERT INTO ride.bookings SELECT * FROM kept.bookings
INSERT INTO ride.bookings (id, nights) VALUES ('a', 1)
SELECT date_add(day, nights) FROM ride.bookings
SELECT date_sub(day, nights + 1) FROM ride.bookings
SELECT date_add(day, coalesce(nights, 0)) FROM ride.bookings
SELECT date_add(day, CAST(nights AS INT)) FROM ride.bookings
SELECT date_add(day, n) FROM (SELECT day, max(nights) AS n FROM ride.bookings GROUP BY day)
SELECT dateadd(DAY, nights, day) FROM ride.bookings
SELECT day + nights FROM ride.bookings
SELECT add_months(day, nights), substring(id, nights), repeat(id, nights), nights * 2, nights % 7 FROM ride.bookings
CREATE TABLE kept.plated USING parquet AS SELECT *, 'a' AS plate FROM ride.bookings
SELECT *, 'a' AS plate FROM ride.bookings
SELECT nights & 1 FROM ride.bookings
SELECT sequence(1, nights) FROM ride.bookings
SELECT sum(nights), avg(nights) FROM ride.bookings WHERE nights > 1 AND nights IN (1, 2)
`
  .trim()
  .split('\n');

const [BOOLEAN, TIMESTAMP] = [{ type: 'boolean' }, { type: 'string', format: 'date-time' }];
const stay = (changed = {}) => objectOf({ nights: LONG, paid: BOOLEAN, since: TIMESTAMP, ...changed });

export const STAY = stay();

/** Each gives a column of `ride.stays` an atomic type of another family. */
export const RETYPINGS = {
  'number to boolean': stay({ nights: BOOLEAN }),
  'number to timestamp': stay({ nights: TIMESTAMP }),
  'boolean to number': stay({ paid: LONG }),
  'timestamp to number': stay({ since: LONG }),
};

export const TYPED_QUERIES = `
SELECT nights, paid, since FROM ride.stays ORDER BY paid
SELECT count(nights), max(since) FROM ride.stays GROUP BY paid
SELECT CAST(nights AS STRING), concat(paid, since) FROM ride.stays
SELECT sum(nights) FROM ride.stays
SELECT avg(nights) FROM ride.stays
SELECT round(nights) FROM ride.stays
SELECT abs(nights) FROM ride.stays
SELECT nights * 2 FROM ride.stays
SELECT nights / 1000 FROM ride.stays
SELECT 1 FROM ride.stays WHERE nights > 0
SELECT 1 FROM ride.stays WHERE nights IN (1, 2)
SELECT 1 FROM ride.stays WHERE nights = '1' AND since > '2020-01-01'
SELECT 1 FROM ride.stays WHERE paid
SELECT 1 FROM ride.stays WHERE NOT paid
SELECT paid OR since IS NULL FROM ride.stays
SELECT year(since) FROM ride.stays
SELECT hour(since), dayofweek(since) FROM ride.stays
SELECT date_format(since, 'yyyy') FROM ride.stays
SELECT to_timestamp(since) FROM ride.stays
`
  .trim()
  .split('\n');

/** Each is made before the change, and read after it. */
export const VIEWS = `
CREATE VIEW ride.v WITH SCHEMA BINDING AS SELECT id, nights FROM ride.bookings
CREATE VIEW ride.v WITH SCHEMA BINDING AS SELECT guest, rooms FROM ride.bookings
CREATE VIEW ride.v WITH SCHEMA BINDING AS SELECT guest.name, CAST(nights AS INT) AS n FROM ride.bookings
CREATE VIEW ride.v AS SELECT id, nights FROM ride.bookings
`
  .trim()
  .split('\n');
