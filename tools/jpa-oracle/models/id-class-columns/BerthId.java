package model.idclasscolumns;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

public class BerthId implements Serializable {
  @Column(name = "pier_no") Integer pier;
  @Column(name = "berth_code", length = 9) String berth;
  @Override public boolean equals(Object other) { return other instanceof BerthId that && Objects.equals(pier, that.pier) && Objects.equals(berth, that.berth); }
  @Override public int hashCode() { return Objects.hash(pier, berth); }
}
