package model.embeddedrecord;

import jakarta.persistence.*;
import java.math.*;

@Embeddable
public record Money(BigDecimal amount, String currencyCode) {}
