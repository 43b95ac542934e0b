// A relation as part of an id class.
package model.derivedidclass;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Invoice {
  @Id Long id;
  @OneToMany(mappedBy = "invoice", cascade = CascadeType.ALL) List<InvoiceLine> invoiceLines;
}

@Entity @IdClass(InvoiceLineId.class)
class InvoiceLine {
  @Id @ManyToOne Invoice invoice;
  @Id int lineNo;
  String description;
}

@Entity
class Dispute {
  @Id Long id;
  @ManyToOne
  @JoinColumns({@JoinColumn(name = "line_invoice", referencedColumnName = "invoice_id"), @JoinColumn(name = "line_no", referencedColumnName = "lineNo")}) InvoiceLine invoiceLine;
}
