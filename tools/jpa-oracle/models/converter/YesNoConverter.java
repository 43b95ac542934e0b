package model.converter;

import jakarta.persistence.*;

@Converter
public class YesNoConverter implements AttributeConverter<Boolean, String> {
  public String convertToDatabaseColumn(Boolean value) { return value == null ? null : value ? "Y" : "N"; }
  public Boolean convertToEntityAttribute(String text) { return text == null ? null : text.equals("Y"); }
}
