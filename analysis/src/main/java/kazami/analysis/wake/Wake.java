package kazami.analysis.wake;

import java.util.Arrays;

/**
 * One turbine's wake at several free speeds, as a model has it. It is set anew for each turbine, so that solving a farm
 * takes no new memory. Lengths are in metres.
 */
abstract sealed class Wake {
    final WakeSettings settings;
    final double[] thrust;
    double diameter;
    double hubHeight;
    // The speeds outside these have no thrust, and cast nothing.
    int first;
    int end;
    // No part of the wake that counts is further from its axis than width plus spread times the distance downwind.
    double width;
    double spread;

    private Wake(WakeSettings settings, int speeds) {
        this.settings = settings;
        thrust = new double[speeds];
    }

    static Wake of(WakeSettings settings, int speeds) {
        return switch (settings.model()) {
            case JENSEN -> new Jensen(settings, speeds);
            case BASTANKHAH -> new Bastankhah(settings, speeds);
            case NIAYIFAR -> new Niayifar(settings, speeds);
            case TURBOPARK -> new TurbOPark(settings, speeds);
        };
    }

    /** Returns a place's speed from its free speed and the sum of the wakes on it. */
    double speed(double free, double sum) {
        return free * Math.max(0, 1 - Math.sqrt(sum));
    }

    /** Takes a turbine with its own speeds, and the greatest turbulence that wakes have added at it. */
    final void start(Rotor rotor, double[] speeds, double[] added) {
        diameter = rotor.curve().diameter();
        hubHeight = rotor.hubHeight();
        double scale = rotor.curve().speedScale(settings.density());
        first = thrust.length;
        end = 0;
        for (int s = 0; s < thrust.length; s++) {
            thrust[s] = rotor.curve().statedThrust(scale * speeds[s]);
            first = thrust[s] > 0 ? Math.min(first, s) : first;
            end = thrust[s] > 0 ? s + 1 : end;
        }
        width = 0;
        spread = 0;
        prepare(speeds, added);
    }

    abstract void prepare(double[] speeds, double[] added);

    /** Adds the wake to the sums of a disc that is {@code x} downwind, {@code y} across and {@code z} above the ground. */
    abstract void cast(double x, double y, double z, double radius, double[] sums, double[] added);

    final double offAxis(double y, double z) {
        return Math.sqrt(y * y + (z - hubHeight) * (z - hubHeight));
    }

    /** Returns twice the axial induction. A thrust coefficient above 1, which real curves have, counts as 1. */
    static double deficit(double thrust) {
        return thrust >= 1 ? 1 : 1 - Math.sqrt(1 - thrust);
    }

    static double beta(double thrust) {
        double root = Math.sqrt(1 - Math.min(1, thrust));
        return (1 + root) / (2 * root);
    }

    /** Returns the Gaussian wakes' width at the rotor, in diameters. */
    static double startingWidth(double thrust) {
        return 0.2 * Math.sqrt(beta(Math.min(0.899, thrust)));
    }

    private static final class Jensen extends Wake {
        private final double[] squares = new double[thrust.length];

        Jensen(WakeSettings settings, int speeds) {
            super(settings, speeds);
        }

        @Override
        void prepare(double[] speeds, double[] added) {
            Arrays.setAll(squares, s -> deficit(thrust[s]) * deficit(thrust[s]));
            width = diameter / 2;
            spread = settings.k();
        }

        @Override
        void cast(double x, double y, double z, double radius, double[] sums, double[] added) {
            double reach = width + spread * x;
            double share = Discs.overlap(reach, radius, offAxis(y, z)) * width * width / (reach * reach);
            for (int s = first; s < end; s++) {
                sums[s] += squares[s] * share * share;
            }
        }
    }

    private static final class Bastankhah extends Wake {
        // This many standard deviations out, a wake is two billionths of its depth.
        private static final double REACH = 6.3;

        private final double[] starts = new double[thrust.length];

        Bastankhah(WakeSettings settings, int speeds) {
            super(settings, speeds);
        }

        @Override
        void prepare(double[] speeds, double[] added) {
            for (int s = first; s < end; s++) {
                starts[s] = startingWidth(thrust[s]) * diameter;
                width = Math.max(width, REACH * starts[s]);
            }
            spread = REACH * settings.k();
        }

        @Override
        void cast(double x, double y, double z, double radius, double[] sums, double[] added) {
            double squared = y * y + (z - hubHeight) * (z - hubHeight);
            for (int s = first; s < end; s++) {
                double sigma = settings.k() * x + starts[s];
                double inverse = 1 / (sigma * sigma);
                // The squares are summed, so what is a millionth of the sum's root adds nothing.
                if (squared * inverse < (sums[s] > 1e-6 ? 32 : REACH * REACH)) {
                    double depth = deficit(thrust[s] * diameter * diameter / 8 * inverse);
                    sums[s] += depth * depth * Math.exp(-squared * inverse);
                }
            }
        }
    }

    private static final class Niayifar extends Wake {
        // This many standard deviations out, a wake is under a ten-thousandth of its depth.
        private static final double REACH = 4.4;

        private final double[] starts = new double[thrust.length];
        private final double[] growths = new double[thrust.length];
        private final double[] stirs = new double[thrust.length];
        private final double[] own = new double[thrust.length];
        private final double ambient = 0.73 * Math.pow(settings.ti(), 0.0325);

        Niayifar(WakeSettings settings, int speeds) {
            super(settings, speeds);
        }

        @Override
        double speed(double free, double sum) {
            return Math.max(0, free - sum);
        }

        @Override
        void prepare(double[] speeds, double[] added) {
            for (int s = first; s < end; s++) {
                own[s] = speeds[s];
                starts[s] = startingWidth(thrust[s]) * diameter;
                growths[s] = 0.3837 * Math.sqrt(settings.ti() * settings.ti() + added[s] * added[s]) + 0.003678;
                stirs[s] = ambient * Math.exp(0.8325 * Math.log(deficit(thrust[s]) / 2));
                width = Math.max(width, REACH * starts[s]);
                spread = Math.max(spread, REACH * growths[s]);
            }
        }

        @Override
        void cast(double x, double y, double z, double radius, double[] sums, double[] added) {
            double apart = offAxis(y, z);
            double gap = apart - radius;
            double decay = Double.NaN;
            for (int s = first; s < end; s++) {
                double sigma = growths[s] * x + starts[s];
                if (gap < REACH * sigma) {
                    double inverse = 1 / sigma;
                    sums[s] += own[s]
                            * deficit(thrust[s] * diameter * diameter / 8 * inverse * inverse)
                            * Discs.gaussianMean(apart * inverse, radius * inverse);
                    if (gap < 2 * sigma) {
                        decay = Double.isNaN(decay) ? Math.exp(-0.32 * Math.log(x / diameter)) : decay;
                        if (stirs[s] * decay > added[s]) {
                            added[s] = Math.max(added[s], stirs[s] * decay * Discs.overlap(2 * sigma, radius, apart));
                        }
                    }
                }
            }
        }
    }

    private static final class TurbOPark extends Wake {
        private static final double GROWTH = 0.04;

        private final double[] starts = new double[thrust.length];
        private final double[] betas = new double[thrust.length];
        private final double alpha = 1.5 * settings.ti();
        private final double q = Math.sqrt(1 + alpha * alpha);

        TurbOPark(WakeSettings settings, int speeds) {
            super(settings, speeds);
        }

        @Override
        void prepare(double[] speeds, double[] added) {
            for (int s = first; s < end; s++) {
                starts[s] = 0.25 * Math.sqrt(Math.min(3, beta(thrust[s]))) * diameter;
                betas[s] = 0.8 * settings.ti() / Math.sqrt(thrust[s]);
                width = Math.max(width, 2 * starts[s]);
            }
            // The wake's own turbulence is greatest at the rotor, where it is 1 / 1.5.
            spread = 2 * GROWTH * Math.hypot(settings.ti(), 1 / 1.5);
        }

        @Override
        void cast(double x, double y, double z, double radius, double[] sums, double[] added) {
            double apart = offAxis(y, z);
            double mirrored = offAxis(y, -z);
            for (int s = first; s < end; s++) {
                if (thrust[s] > 0) {
                    double far = alpha + betas[s] * x / diameter;
                    double p = Math.sqrt(far * far + 1);
                    double sigma = starts[s]
                            + diameter
                                    * GROWTH
                                    * settings.ti()
                                    / betas[s]
                                    * (p - q - Math.log((p + 1) * alpha / ((q + 1) * far)));
                    if (apart < 2 * sigma + radius) {
                        double inverse = 1 / sigma;
                        double depth = deficit(thrust[s] * diameter * diameter / 8 * inverse * inverse);
                        double real = Discs.gaussianMean(apart * inverse, radius * inverse);
                        double image = Discs.gaussianMean(mirrored * inverse, radius * inverse);
                        sums[s] += depth * depth * (real * real + image * image);
                    }
                }
            }
        }
    }
}
