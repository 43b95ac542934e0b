package model.converter;

import jakarta.persistence.*;

@Converter
public class PlanConverter implements AttributeConverter<Plan, Integer> {
  public Integer convertToDatabaseColumn(Plan plan) { return plan == null ? null : plan.ordinal() * 100; }
  public Plan convertToEntityAttribute(Integer code) { return code == null ? null : Plan.values()[code / 100]; }
}
