-- How the file was read and what was assumed, as JSON. It is null for records that Kazami worked out,
-- and for a file that was stored before this column and has not been read again.
ALTER TABLE upload ADD COLUMN account VARCHAR;
