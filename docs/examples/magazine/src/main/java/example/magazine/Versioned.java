package example.magazine;

import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;

/** Guards a row against two people editing it at once. */
@MappedSuperclass
public abstract class Versioned {
    @Version
    private int version;
}
