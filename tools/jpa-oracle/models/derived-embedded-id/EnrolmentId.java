package model.derivedembeddedid;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Embeddable
public class EnrolmentId implements Serializable {
  Long studentId;
  String courseCode;

  @Override public boolean equals(Object other) { return other instanceof EnrolmentId that && Objects.equals(studentId, that.studentId) && Objects.equals(courseCode, that.courseCode); }
  @Override public int hashCode() { return Objects.hash(studentId, courseCode); }
}
