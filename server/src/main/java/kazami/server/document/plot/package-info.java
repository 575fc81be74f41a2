/**
 * The figures of a document: plots and wind roses, drawn as SVG with no script.
 */
package kazami.server.document.plot;
