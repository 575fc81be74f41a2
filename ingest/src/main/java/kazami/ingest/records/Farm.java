package kazami.ingest.records;

import java.util.List;
import kazami.analysis.Message;

/**
 * A wind farm's layout.
 *
 * @param local whether its places are metres on a plane of its own, and not on the earth
 * @param assumptions what its file did not say
 */
public record Farm(
        String name,
        boolean local,
        List<Turbine> turbines,
        @Message List<String> assumptions) {
    /**
     * @param x the longitude, or metres east in a local farm
     * @param y the latitude, or metres north
     * @param curve the name of its power curve
     */
    public record Turbine(String id, double x, double y, double hubHeight, String curve) {}
}
