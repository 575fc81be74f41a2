/**
 * Measure-correlate-predict: candidate references, gap filling, its validation, the ranking of methods and the long
 * term.
 */
package kazami.server.question.mcp;
