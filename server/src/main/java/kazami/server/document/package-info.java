/**
 * A result laid out once, as typed key figures, notes, warnings, tables and figures.
 *
 * <p>It has a writer each for text, CSV, xlsx and HTML. The writers know no answer, and an answer knows no format.
 */
package kazami.server.document;
