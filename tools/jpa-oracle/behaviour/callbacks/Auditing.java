import java.util.Optional;
import java.util.Set;
import org.hibernate.SessionFactory;
import org.hibernate.SessionFactoryObserver;
import org.hibernate.resource.beans.container.spi.BeanContainer;
import org.hibernate.resource.beans.container.spi.ContainedBean;
import org.hibernate.resource.beans.spi.BeanInstanceProducer;
import org.springframework.data.auditing.AuditingHandler;
import org.springframework.data.jpa.domain.support.AuditingEntityListener;
import org.springframework.data.jpa.mapping.JpaMetamodelMappingContext;
import org.springframework.data.mapping.context.PersistentEntities;

/** Gives Spring Data's own listener its handler, as `@EnableJpaAuditing` does in an application. */
public class Auditing implements BeanContainer, SessionFactoryObserver {
  private static SessionFactory factory;

  @Override
  public void sessionFactoryCreated(SessionFactory created) {
    factory = created;
  }

  @Override
  public <B> ContainedBean<B> getBean(Class<B> type, LifecycleOptions options, BeanInstanceProducer producer) {
    var bean = producer.produceBeanInstance(type);
    if (bean instanceof AuditingEntityListener listener) listener.setAuditingHandler(Handler::new);
    return new Bean<>(type, bean);
  }

  @Override
  public <B> ContainedBean<B> getBean(String name, Class<B> type, LifecycleOptions options, BeanInstanceProducer producer) {
    return getBean(type, options, producer);
  }

  @Override
  public void stop() {}

  private record Bean<B>(Class<B> getBeanClass, B getBeanInstance) implements ContainedBean<B> {}

  /** The current user is an entity for a review, and else a name. */
  private static class Handler extends AuditingHandler {
    Handler() {
      super(entities());
    }

    private static PersistentEntities entities() {
      var context = new JpaMetamodelMappingContext(Set.of(factory.getMetamodel()));
      context.setInitialEntitySet(Set.of(Memo.class, Review.class, Letter.class));
      context.initialize();
      return PersistentEntities.of(context);
    }

    @Override
    public <T> T markCreated(T entity) {
      return super.markCreated(signedIn(entity));
    }

    @Override
    public <T> T markModified(T entity) {
      return super.markModified(signedIn(entity));
    }

    private <T> T signedIn(T entity) {
      var clerk = new Clerk();
      clerk.login = "auditor";
      setAuditorAware(() -> Optional.of(entity instanceof Review ? clerk : clerk.login));
      return entity;
    }
  }
}
