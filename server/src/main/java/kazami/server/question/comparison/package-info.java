/**
 * One series against another, as ME and RMSE or as a lidar's KPIs, and how complete a dataset is.
 */
package kazami.server.question.comparison;
