package model.converterautoapply;

import jakarta.persistence.*;

@Converter
public class FlagConverter implements AttributeConverter<Boolean, Integer> {
  public Integer convertToDatabaseColumn(Boolean flag) { return flag == null ? null : flag ? 1 : 0; }
  public Boolean convertToEntityAttribute(Integer bit) { return bit == null ? null : bit == 1; }
}
