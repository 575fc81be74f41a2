/** The wakes of a wind farm, and its yield. Start with {@link FarmYield}; {@link WakeFlow} solves one direction. */
package kazami.analysis.wake;
