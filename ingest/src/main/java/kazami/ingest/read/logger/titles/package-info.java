/**
 * Works out what a column's title says, in English or Japanese: its quantity, statistic, height and unit.
 *
 * <p>Start with {@link Title}. A new word goes in {@link TitleWord}, and a new unit in {@link Unit}.
 */
package kazami.ingest.read.logger.titles;
