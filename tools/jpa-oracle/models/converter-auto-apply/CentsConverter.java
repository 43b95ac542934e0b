package model.converterautoapply;

import jakarta.persistence.*;

@Converter(autoApply = true)
public class CentsConverter implements AttributeConverter<Cents, Long> {
  public Long convertToDatabaseColumn(Cents cents) { return cents == null ? null : cents.amount(); }
  public Cents convertToEntityAttribute(Long amount) { return amount == null ? null : new Cents(amount); }
}
