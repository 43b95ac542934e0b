// Table generators that share a table.
package model.idtablenamed;

import jakarta.persistence.*;

@Entity
class Product {
  @Id @GeneratedValue(strategy = GenerationType.TABLE, generator = "products")
  @TableGenerator(name = "products", table = "ID_BLOCKS", pkColumnName = "BLOCK_NAME", valueColumnName = "BLOCK_END", pkColumnValue = "PRODUCT") Long id;
}

@Entity
class Category {
  @Id @GeneratedValue(strategy = GenerationType.TABLE, generator = "categories")
  @TableGenerator(name = "categories", table = "ID_BLOCKS", pkColumnName = "BLOCK_NAME", valueColumnName = "BLOCK_END", initialValue = 100, allocationSize = 5) Long id;
}
