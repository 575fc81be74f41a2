/**
 * What a question and its answer are, and how an answer becomes JSON or a file. The questions themselves are in
 * {@code question}.
 */
package kazami.server.answer;
