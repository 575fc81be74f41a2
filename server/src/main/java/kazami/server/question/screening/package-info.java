/**
 * The ranking of a model's grid points within an area.
 */
package kazami.server.question.screening;
