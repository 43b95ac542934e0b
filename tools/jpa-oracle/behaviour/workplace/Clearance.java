package model.workplace;

import jakarta.persistence.EnumeratedValue;

public enum Clearance {
  GUEST(30), STAFF(20), KEYS(10);

  @EnumeratedValue final int code;

  Clearance(int code) {
    this.code = code;
  }
}
