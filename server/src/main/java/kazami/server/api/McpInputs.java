package kazami.server.api;

import java.time.ZoneId;
import java.util.List;

/** Where an MCP's series came from; the references are in order of priority. */
public record McpInputs(
        String site, boolean synthetic, ZoneId zone, SeriesSource target, List<SeriesSource> referenceSources) {}
