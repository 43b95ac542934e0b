package model.converter;

import jakarta.persistence.*;
import java.util.*;

@Converter
public class CsvConverter implements AttributeConverter<List<String>, String> {
  public String convertToDatabaseColumn(List<String> items) { return items == null ? null : String.join(",", items); }
  public List<String> convertToEntityAttribute(String text) { return text == null ? null : List.of(text.split(",")); }
}
