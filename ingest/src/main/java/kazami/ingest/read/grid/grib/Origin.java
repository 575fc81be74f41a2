package kazami.ingest.read.grid.grib;

import org.jspecify.annotations.Nullable;

/**
 * What a field says of who made it.
 *
 * @param process the generating process
 * @param background the background process of edition 2, in which JMA names its models
 * @param status the production status of edition 2 (code table 1.3)
 * @param member whether it is one of an ensemble
 */
record Origin(
        int edition,
        int centre,
        int subCentre,
        int process,
        int background,
        int status,
        boolean member,
        @Nullable MarsLabel mars) {
    static final int NCEP = 7;
    static final int JMA = 34;
    static final int ECMWF = 98;
    static final int MISSING = 255;

    /**
     * Whether a field follows ECMWF's tables and labels. Its member states show that by giving ECMWF as their
     * sub-centre.
     */
    static boolean usesEcmwfTables(int centre, int subCentre) {
        return centre == ECMWF || subCentre == ECMWF;
    }

    boolean usesEcmwfTables() {
        return usesEcmwfTables(centre, subCentre);
    }

    /** The number that tells a centre's models apart. */
    int modelNumber() {
        return centre == JMA && edition == 2 ? background : process;
    }

    String describe() {
        return "centre " + centre + (subCentre == 0 ? "" : ", sub-centre " + subCentre) + ", process " + modelNumber()
                + (mars == null ? "" : ", MARS class " + mars.marsClass() + ", stream " + mars.stream());
    }
}
