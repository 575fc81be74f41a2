/**
 * Jobs on uploaded raw records: wind from a lidar's rays, and the lag of a cup anemometer. Each is a command and a
 * POST route.
 */
package kazami.server.question.raw;
