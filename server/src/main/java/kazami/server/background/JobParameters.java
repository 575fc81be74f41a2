package kazami.server.background;

import java.util.List;
import kazami.server.request.Parameter;

/** The parameters of the route that shows one job. */
public final class JobParameters {
    public static final Parameter FORMAT =
            Parameter.single("format", "FORMAT", "json, or html for a finished job's summary.");
    public static final List<Parameter> TO_SHOW = List.of(FORMAT);

    private JobParameters() {}
}
