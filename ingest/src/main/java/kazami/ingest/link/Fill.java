package kazami.ingest.link;

import kazami.analysis.mcp.Filled;
import kazami.ingest.catalogue.Site;

/** What a filled dataset adds to a series: the site that it was made in, how, and each slot's source. */
public record Fill(Site site, Recipe recipe, Filled marks) {}
