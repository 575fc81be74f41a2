-- The losses and uncertainties that a user gave for a site, in percent.
CREATE TABLE budget (
    site VARCHAR NOT NULL REFERENCES site ON DELETE CASCADE,
    item VARCHAR NOT NULL,
    share DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (site, item)
);
