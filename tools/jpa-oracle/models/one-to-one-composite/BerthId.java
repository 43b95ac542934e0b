package model.onetoonecomposite;

import jakarta.persistence.Embeddable;
import java.io.Serializable;
import java.util.Objects;

@Embeddable
public class BerthId implements Serializable {
  String pier;
  Integer slot;

  @Override public boolean equals(Object other) { return other instanceof BerthId id && Objects.equals(pier, id.pier) && Objects.equals(slot, id.slot); }
  @Override public int hashCode() { return Objects.hash(pier, slot); }
}
