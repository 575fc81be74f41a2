/**
 * Reads wind and terrain from NetCDF files that follow the CF conventions or come from WRF, and a lidar's rays from
 * CfRadial.
 *
 * <p>Start with {@link NetcdfReader}, then {@link CfFile} or {@link WrfFile}. {@link RayFile} reads the rays.
 */
package kazami.ingest.read.grid.netcdf;
