-- Times are seconds since 1970 UTC. A released migration is never edited: add the next one.

CREATE TABLE site (
    id VARCHAR PRIMARY KEY,
    name VARCHAR NOT NULL,
    lat DOUBLE PRECISION NOT NULL,
    lon DOUBLE PRECISION NOT NULL,
    elevation DOUBLE PRECISION,
    time_zone VARCHAR NOT NULL,
    -- An IEA Wind Task 43 document, as JSON.
    metadata VARCHAR
);

-- The grid point that a site takes from a model in place of the nearest.
CREATE TABLE pin (
    site VARCHAR NOT NULL REFERENCES site ON DELETE CASCADE,
    model VARCHAR NOT NULL,
    lat DOUBLE PRECISION NOT NULL,
    lon DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (site, model)
);

CREATE TABLE dataset (
    id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    site VARCHAR NOT NULL REFERENCES site ON DELETE CASCADE,
    name VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    records INT NOT NULL,
    UNIQUE (site, name)
);

-- One file as it was read. A dataset is its uploads laid over one another in the order of their ids.
CREATE TABLE upload (
    id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    dataset BIGINT NOT NULL REFERENCES dataset ON DELETE CASCADE,
    file_name VARCHAR NOT NULL,
    -- Of the file as it was given, which may be an archive; and of this table in it.
    file_sha256 VARCHAR NOT NULL,
    content_sha256 VARCHAR NOT NULL,
    reading_sha256 VARCHAR NOT NULL,
    options VARCHAR NOT NULL,
    format VARCHAR NOT NULL,
    time_zone VARCHAR NOT NULL,
    stamp VARCHAR NOT NULL,
    step_seconds BIGINT NOT NULL,
    period_seconds BIGINT NOT NULL,
    first_start BIGINT NOT NULL,
    last_start BIGINT NOT NULL,
    records INT NOT NULL,
    warnings VARCHAR ARRAY NOT NULL
);

CREATE TABLE channel (
    upload BIGINT NOT NULL REFERENCES upload ON DELETE CASCADE,
    place INT NOT NULL,
    title VARCHAR NOT NULL,
    quantity VARCHAR NOT NULL,
    height DOUBLE PRECISION,
    PRIMARY KEY (upload, place)
);

-- Part of one column: little-endian float64, zstd, CRC-32C. Place -1 holds the period starts,
-- and place -2 - p the values of place p that the logger flagged as bad.
CREATE TABLE block (
    upload BIGINT NOT NULL REFERENCES upload ON DELETE CASCADE,
    place INT NOT NULL,
    part INT NOT NULL,
    content VARBINARY NOT NULL,
    PRIMARY KEY (upload, place, part)
);

-- Cleans or corrects a dataset as it is read. An open end of a period is 2^50 seconds from 1970.
CREATE TABLE rule (
    id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    dataset BIGINT NOT NULL REFERENCES dataset ON DELETE CASCADE,
    type VARCHAR NOT NULL,
    enabled BOOLEAN NOT NULL,
    titles VARCHAR ARRAY NOT NULL,
    from_second BIGINT NOT NULL,
    to_second BIGINT NOT NULL,
    reason VARCHAR NOT NULL,
    setting_names VARCHAR ARRAY NOT NULL,
    setting_values DOUBLE PRECISION ARRAY NOT NULL,
    ratios DOUBLE PRECISION ARRAY NOT NULL
);

-- A row of a flag log.
CREATE TABLE rule_span (
    rule BIGINT NOT NULL REFERENCES rule ON DELETE CASCADE,
    place INT NOT NULL,
    sensor VARCHAR NOT NULL,
    part_of_title BOOLEAN NOT NULL,
    from_second BIGINT NOT NULL,
    to_second BIGINT NOT NULL,
    reason VARCHAR NOT NULL,
    PRIMARY KEY (rule, place)
);

CREATE TABLE turbine (
    name VARCHAR PRIMARY KEY,
    diameter DOUBLE PRECISION,
    speeds DOUBLE PRECISION ARRAY NOT NULL,
    power_kw DOUBLE PRECISION ARRAY NOT NULL
);

-- The grid files that were ingested whole, and the span of each model in them.
CREATE TABLE ledger (
    path VARCHAR NOT NULL,
    model VARCHAR NOT NULL,
    fingerprint VARCHAR NOT NULL,
    first_valid BIGINT NOT NULL,
    last_valid BIGINT NOT NULL,
    PRIMARY KEY (path, model)
);
