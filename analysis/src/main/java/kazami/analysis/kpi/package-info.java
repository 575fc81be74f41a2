/**
 * The Carbon Trust's acceptance tests of a lidar: accuracy against a reference, and availability.
 *
 * <p>Start with {@link Kpi} and {@link Availability}.
 */
package kazami.analysis.kpi;
