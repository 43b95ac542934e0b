package example.magazine;

/** Whatever can be listed in a table of contents. */
public interface Titled {
    String title();
}
