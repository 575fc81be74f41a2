package kazami.analysis.wake;

/**
 * @param k the metres that a wake widens in a metre, for the models that take it
 * @param ti the free wind's turbulence intensity, as a fraction
 * @param density of the air, kg/m³
 */
public record WakeSettings(WakeModel model, double k, double ti, double density) {}
