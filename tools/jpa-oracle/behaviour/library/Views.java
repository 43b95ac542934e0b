package model.library;

import java.math.BigDecimal;
import java.time.LocalDate;

public final class Views {
  public static final int THICK = 300;

  /** What a list of books shows. */
  public interface Heading {
    String getTitle();
    Integer getPages();
  }

  public interface Credit {
    String getTitle();
    Signature getAuthor();
  }

  public interface Signature {
    String getName();
  }

  public interface Residence {
    String getName();
    Town getAddress();
  }

  public interface Town {
    String getCity();
  }

  public interface Tally {
    Genre getGenre();
    long getTotal();
  }

  public interface Stock {
    Long getId();
    Integer getAuthorId();
    BigDecimal getPrice();
    LocalDate getIssued();
    Boolean getLent();
  }

  public record Label(String title, Genre genre) {}

  public record Output(String author, long books) {}

  public static class Range {
    public Integer least;
    public Integer most;

    public Range() {}

    public Range(String first, String last) {}

    public Range(Integer from, Integer to) {
      least = from;
      this.most = to;
    }
  }
}
