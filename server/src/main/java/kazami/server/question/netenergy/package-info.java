/** Net energy at a site, and the budget of losses and uncertainties that the site remembers for it. */
package kazami.server.question.netenergy;
