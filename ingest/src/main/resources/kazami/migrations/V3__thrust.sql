-- The thrust coefficient at each speed; null where the curve's file gave none.
ALTER TABLE turbine ADD COLUMN thrust DOUBLE PRECISION ARRAY;

-- The air density at which the curve is stated, kg/m3.
ALTER TABLE turbine ADD COLUMN density DOUBLE PRECISION DEFAULT 1.225 NOT NULL;

-- What was assumed or left out when the file was read.
ALTER TABLE turbine ADD COLUMN warnings VARCHAR ARRAY DEFAULT ARRAY[] NOT NULL;
