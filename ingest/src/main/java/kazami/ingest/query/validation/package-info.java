/** Sets models against the measurements of all sites, and corrects a model's map by them. */
package kazami.ingest.query.validation;
