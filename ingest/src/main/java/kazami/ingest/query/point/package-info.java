/**
 * A model's wind at one position and height, as a series.
 *
 * <p>Start with {@link Points}, which answers a {@link PointQuery}. A {@link HeightMethod} reaches the height, and
 * {@link GridRanking} chooses among grids.
 */
package kazami.ingest.query.point;
