/** The extreme wind of a return period, typhoons' share in it, and a site's checks against the classes of IEC 61400-1. */
package kazami.analysis.extreme;
