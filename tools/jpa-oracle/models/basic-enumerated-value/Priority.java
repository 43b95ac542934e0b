package model.basicenumeratedvalue;

import jakarta.persistence.*;

public enum Priority {
  LOW(10), HIGH(20);
  @EnumeratedValue final int weight;
  Priority(int weight) { this.weight = weight; }
}
