package model.derivedidclass;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

public class InvoiceLineId implements Serializable {
  Long invoice;
  int lineNo;

  @Override public boolean equals(Object other) { return other instanceof InvoiceLineId that && Objects.equals(invoice, that.invoice) && Objects.equals(lineNo, that.lineNo); }
  @Override public int hashCode() { return Objects.hash(invoice, lineNo); }
}
