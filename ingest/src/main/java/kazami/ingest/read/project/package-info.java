/**
 * Tells what each file of a project's folder holds, from its content, and unpacks the archives among them.
 */
package kazami.ingest.read.project;
