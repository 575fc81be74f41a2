package kazami.analysis.kpi;

/** The Carbon Trust's stages of maturity by availability, as tabled by Mano et al. */
public enum Stage {
    COMMERCIAL,
    PRE_COMMERCIAL,
    NONE;

    static Stage ofOverallAndWorstMonth(Availability.Shares overall, Availability.Shares worstMonth) {
        if (worstMonth.reaches(95, 85) && overall.reaches(97, 90)) {
            return COMMERCIAL;
        }
        return worstMonth.reaches(90, 80) && overall.reaches(95, 85) ? PRE_COMMERCIAL : NONE;
    }
}
