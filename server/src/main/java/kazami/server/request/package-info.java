/**
 * The parameters of a route or a command, read and checked the same way for both. It knows no question.
 */
package kazami.server.request;
