/**
 * Retrieves ten-minute wind from a Doppler lidar's rays, and studies its pointing, range and clock.
 *
 * <p>Start with {@link Ray} and {@link Retrieval}. The three methods are {@link SectorScan}, {@link DualLidar} and
 * {@link FloatingLidar}.
 */
package kazami.analysis.lidar;
