package model.idclass;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

public class IssueId implements Serializable {
  String title;
  int issueNumber;

  @Override public boolean equals(Object other) { return other instanceof IssueId that && Objects.equals(title, that.title) && Objects.equals(issueNumber, that.issueNumber); }
  @Override public int hashCode() { return Objects.hash(title, issueNumber); }
}
