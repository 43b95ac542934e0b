package model.keys;

import java.io.Serializable;
import lombok.Data;

@Data
public class InvoiceLineId implements Serializable {
  Long invoice;
  Integer place;
}
