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
SELECT nights & 1 FROM ride.bookings
SELECT sequence(1, nights) FROM ride.bookings
SELECT sum(nights), avg(nights) FROM ride.bookings WHERE nights > 1 AND nights IN (1, 2)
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
