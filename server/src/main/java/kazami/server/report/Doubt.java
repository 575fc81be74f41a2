package kazami.server.report;

/**
 * A reason to distrust a report's headline.
 *
 * @param weight about how many percent of the energy are at stake. It only puts doubts in order, and is never shown
 */
public record Doubt(double weight, String text) {}
