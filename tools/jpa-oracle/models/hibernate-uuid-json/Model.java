// Generated UUIDs and JDBC type codes.
// Providers: hibernate
package model.hibernateuuidjson;

import jakarta.persistence.*;
import java.util.*;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.annotations.UuidGenerator;
import org.hibernate.type.SqlTypes;

@Entity
class Webhook {
  @Id @UuidGenerator UUID id;
  @JdbcTypeCode(SqlTypes.JSON) Map<String, Object> headers;
  @JdbcTypeCode(SqlTypes.JSON) String payload;
  @JdbcTypeCode(SqlTypes.VARCHAR) UUID traceId;
  @JdbcTypeCode(SqlTypes.LONG32VARCHAR) String response;
}
