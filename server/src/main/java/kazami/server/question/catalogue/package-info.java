/**
 * What a home holds, and how it is added to: models, sites, datasets with the account of their reading, and power
 * curves.
 */
package kazami.server.question.catalogue;
