/**
 * Japanese for what Kazami says. Messages are written and stored in English, and are translated from their text on the
 * way out. {@link kazami.server.language.Japanese} is the way in, and says how to write an entry of its tables.
 */
package kazami.server.language;
