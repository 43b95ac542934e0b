package example.magazine;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

public interface MagazineRepository extends JpaRepository<Magazine, Long> {
    Page<Magazine> findByTitleContainingIgnoreCase(String title, Pageable pageable);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Magazine> findLockedByTitle(String title);
}
