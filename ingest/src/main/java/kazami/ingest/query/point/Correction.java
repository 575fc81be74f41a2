package kazami.ingest.query.point;

import java.util.Locale;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.height.HeightCorrection.Source;
import kazami.ingest.grid.Level;

/**
 * What was done to a model's wind to bring it to the height asked for. NaN marks what does not apply.
 *
 * @param effectiveHeight m above the model's ground
 * @param exponent for source "model", the mean over the time steps
 * @param source given, model, land or sea for the power law; profile; or none for a pressure level
 * @param base the stored height that was scaled, m
 * @param description the same in a sentence or two
 */
public record Correction(
        double effectiveHeight,
        double exponent,
        String source,
        double base,
        @Message String description) {
    static Correction ofLevel(Level level) {
        return new Correction(Double.NaN, Double.NaN, "none", Double.NaN, "The wind at " + level + ", as stored.");
    }

    static Correction ofProfile(double z, double terrain) {
        return new Correction(
                z,
                Double.NaN,
                "profile",
                Double.NaN,
                "U and V interpolated in log height to " + metres(z) + " above the model terrain (" + metres(terrain)
                        + "), between the lowest stored height and the pressure levels above ground.");
    }

    static Correction ofPowerLaw(
            PointQuery query, Placement placement, double z, double base, double exponent, Source source) {
        String ground = placement.ground().knowsLand(placement.cell()) ? "the model's land fraction" : "the coastline";
        String why =
                switch (source) {
                    case GIVEN -> "as given";
                    case MODEL -> "the mean of those taken at each step from the model's own heights";
                    case LAND -> "the default over land, by " + ground;
                    case SEA -> "the default at sea, by " + ground;
                };
        String scaling = z == base
                ? "The wind at " + metres(z) + ", as stored."
                : "Scaled from " + metres(base) + " to " + metres(z) + " by the power law with exponent "
                        + Numbers.plain(exponent, 3) + ", " + why + ".";
        return new Correction(
                z,
                exponent,
                source.name().toLowerCase(Locale.ROOT),
                base,
                scaling + " " + elevations(query, placement.terrain()));
    }

    private static String elevations(PointQuery query, double terrain) {
        double site = query.elevation();
        if (Double.isNaN(site) || Double.isNaN(terrain)) {
            return "No elevation difference was added: "
                    + (Double.isNaN(site)
                            ? "the site's elevation is unknown."
                            : "the model's terrain is unknown; ingest its TOPO file.");
        }
        return site > terrain
                ? "That is " + metres(query.level().value()) + " plus the " + metres(site - terrain)
                        + " by which the site (" + metres(site) + ") stands above the model terrain (" + metres(terrain)
                        + ")."
                : "No elevation difference was added: the site (" + metres(site) + ") is not above the model terrain ("
                        + metres(terrain) + ").";
    }

    private static String metres(double value) {
        return Numbers.plain(value, 1) + " m";
    }
}
