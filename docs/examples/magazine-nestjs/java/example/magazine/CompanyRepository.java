package example.magazine;

import java.math.BigDecimal;
import java.util.Optional;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

public interface CompanyRepository extends JpaRepository<Company, Long> {
    @EntityGraph(attributePaths = "magazines")
    Optional<Company> findWithMagazinesById(Long id);

    @Modifying
    @Query("update Company c set c.revenue = coalesce(c.revenue, 0) + :amount where c = :company")
    int addRevenue(Company company, BigDecimal amount);
}
