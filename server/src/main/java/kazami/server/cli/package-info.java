/**
 * The command line: a class for each command that is not a question, and the handling of flags, output and exit
 * statuses.
 */
package kazami.server.cli;
