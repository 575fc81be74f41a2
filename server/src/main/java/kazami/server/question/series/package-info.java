/**
 * A wind series record by record: a model at a position, or any series of a site, with where each part came from.
 */
package kazami.server.question.series;
