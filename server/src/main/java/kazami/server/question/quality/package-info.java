/**
 * A dataset's flags, the rules that clean or correct it, and the rules that Kazami proposes.
 */
package kazami.server.question.quality;
