/**
 * Builds /openapi.json from the questions, the other routes and the answers' records.
 */
package kazami.server.openapi;
