/** Reads XML with no entities and no outside references, for every format that is written in it. */
package kazami.ingest.read.xml;
