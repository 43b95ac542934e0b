package model.basicenumeratedvalue;

import jakarta.persistence.*;

public enum Stage {
  OPEN("op"), CLOSED("cl");
  @EnumeratedValue final String code;
  Stage(String code) { this.code = code; }
}
