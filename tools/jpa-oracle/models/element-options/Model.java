// Named collection tables, and enum elements.
package model.elementoptions;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "app_user")
class AppUser {
  @Id Long id;
  @ElementCollection @CollectionTable(name = "user_phone", joinColumns = @JoinColumn(name = "user_id"))
  @Column(name = "phone", length = 20, nullable = false) Set<String> phones;
  @ElementCollection @Enumerated(EnumType.STRING) Set<Permission> permissions;
  @ElementCollection List<Permission> requests;
  @ElementCollection @CollectionTable(name = "user_login") @OrderColumn(name = "login_no") @Column(name = "address") List<String> logins;
}
