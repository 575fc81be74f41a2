-- What is stored and read whole: wind farms, and the best tracks of typhoons.
CREATE TABLE document (
    kind VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    content VARBINARY NOT NULL,
    PRIMARY KEY (kind, name)
);
