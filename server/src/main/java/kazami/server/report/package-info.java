/**
 * The site report, which is one document made of the answers to several questions.
 */
package kazami.server.report;
