-- The stations of JMA's list that measure wind.
CREATE TABLE station (
    number INT PRIMARY KEY,
    name VARCHAR NOT NULL,
    prefecture VARCHAR NOT NULL,
    lat DOUBLE PRECISION NOT NULL,
    lon DOUBLE PRECISION NOT NULL,
    elevation DOUBLE PRECISION NOT NULL,
    height DOUBLE PRECISION NOT NULL
);
