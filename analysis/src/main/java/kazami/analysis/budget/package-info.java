/** From gross energy to net: a budget of losses and uncertainties, and the P50 to P99 that follow from it. */
package kazami.analysis.budget;
