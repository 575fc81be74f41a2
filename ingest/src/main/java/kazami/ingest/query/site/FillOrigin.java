package kazami.ingest.query.site;

import kazami.analysis.mcp.FilledSeries;
import kazami.ingest.store.catalogue.Site;

/** What a filled dataset adds to a series: the site that it was made in, how, and each slot's source. */
public record FillOrigin(Site site, Recipe recipe, FilledSeries marks) {}
