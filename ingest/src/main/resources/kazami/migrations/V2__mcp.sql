-- How a filled series was made, as JSON; null for a measurement.
ALTER TABLE dataset ADD COLUMN recipe VARCHAR;

-- The series that a site takes as MCP references, in order of priority.
CREATE TABLE mcp_reference (
    site VARCHAR NOT NULL REFERENCES site ON DELETE CASCADE,
    place INT NOT NULL,
    series VARCHAR NOT NULL,
    PRIMARY KEY (site, place)
);
