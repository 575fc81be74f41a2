package kazami.ingest.query.site;

import kazami.analysis.mcp.FilledSeries;
import kazami.ingest.store.catalogue.Site;

/** Where a filled series came from: the site that it was made in, its recipe, and each slot's source. */
public record FillOrigin(Site site, Recipe recipe, FilledSeries marks) {}
