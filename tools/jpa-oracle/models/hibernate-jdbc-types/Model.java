// Column types chosen by JDBC type code.
// Providers: hibernate
package model.hibernatejdbctypes;

import jakarta.persistence.*;
import java.io.Serializable;
import java.time.*;
import java.util.*;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
class Sample {
  @Id Long id;
  @JdbcTypeCode(SqlTypes.CHAR) UUID charId;
  @JdbcTypeCode(SqlTypes.BINARY) UUID binaryId;
  @JdbcTypeCode(SqlTypes.LONGVARCHAR) String longText;
  @JdbcTypeCode(SqlTypes.CHAR) @Column(length = 3) String code;
  @JdbcTypeCode(SqlTypes.NAMED_ENUM) Mood mood;
  @JdbcTypeCode(SqlTypes.VARCHAR) @Enumerated(EnumType.STRING) Mood plainMood;
  @JdbcTypeCode(SqlTypes.INTEGER) Mood wideMood;
  @JdbcTypeCode(SqlTypes.LONGVARBINARY) byte[] payload;
  @JdbcTypeCode(SqlTypes.TIMESTAMP) Instant takenAt;
  @JdbcTypeCode(SqlTypes.JSON) Reading reading;
}

enum Mood { GLAD, SAD }

class Reading implements Serializable {
  public String unit;
}
