/**
 * Everything that faces a user: the command line, the HTTP API, the map services and the demo.
 *
 * <p>A {@code request} goes to a {@code question}, whose {@code answer} is written as JSON or laid out as a
 * {@code document}. {@code cli} and {@code http} are the two ways in, and hold no wind science.
 */
package kazami.server;
