/** Reads the short files that are no time series: annual maxima, layouts, sector climates and best tracks. A refusal calls the file "it". */
package kazami.ingest.read.lists;
