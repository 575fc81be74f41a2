/**
 * Work that outlasts its request: an ingest, a fetch or an assessment. Each job has a folder in the home, so that its state
 * survives a closed tab and a killed server, and any server on the home can show or cancel it.
 */
package kazami.server.background;
