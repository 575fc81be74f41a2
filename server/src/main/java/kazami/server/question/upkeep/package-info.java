/**
 * The results of looking after a home: an ingest, a fetch, a check, a backup, a removal, and the space that it takes.
 */
package kazami.server.question.upkeep;
