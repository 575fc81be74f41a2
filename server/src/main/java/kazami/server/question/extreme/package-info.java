/** The extreme wind of a series or a table, the typhoons near a site, and its suitability for a turbine's class. */
package kazami.server.question.extreme;
