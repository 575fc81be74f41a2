/**
 * Finds a table's time columns, parses their dates, turns them to UTC and puts the records on even slots.
 *
 * <p>Start with {@link TimeColumns}, then {@link WrittenTime}, {@link RecordTimes} and {@link RecordSlots}.
 */
package kazami.ingest.read.logger.times;
