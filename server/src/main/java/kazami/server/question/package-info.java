/**
 * The list of all questions. Each subject has a package below, which holds its parameters, its answers and their
 * layouts.
 */
package kazami.server.question;
