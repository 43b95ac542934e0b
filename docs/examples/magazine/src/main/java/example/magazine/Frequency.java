package example.magazine;

/** How often a magazine appears. */
public enum Frequency {
    WEEKLY,
    MONTHLY,
    QUARTERLY
}
