/**
 * Takes a project's folder to a finished report: it groups the files, plans where each goes, and runs the ordinary commands and
 * questions in order. It decides and keeps a journal, and leaves all arithmetic to those questions.
 */
package kazami.server.assess;
