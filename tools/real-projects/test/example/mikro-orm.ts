import { openMikroOrm, type Server } from '../../src/clients.ts';
import { type Store, withObjects } from './graph.ts';

export async function mikroOrmStore(folder: string, server: Server): Promise<Store> {
  const orm = await openMikroOrm(folder, server);
  const { Advertisement, Article, Author, Company, Issue, Magazine, Subscriber } = await import(`${folder}/index.ts`);
  return {
    async write(graph) {
      const values = withObjects(graph);
      const em: any = orm.em.fork();
      const publisher = em.create(Company, values.company);
      const coverArticle = em.create(Article, { ...values.cover, authors: [em.create(Author, values.author)] });
      const magazine = em.create(Magazine, { ...values.magazine, publisher, coverArticle });
      em.create(Issue, {
        ...values.issue,
        copiesSold: BigInt(values.issue.copiesSold),
        magazine,
        contents: [coverArticle],
      });
      const bookingOrderNumber = BigInt(values.advertisement.bookingOrderNumber);
      em.create(Advertisement, { ...values.advertisement, bookingOrderNumber, advertiser: publisher });
      em.create(Subscriber, { ...values.subscriber, subscriptions: [{ ...values.subscription, magazine }] });
      await em.flush();
    },
    async read(name) {
      const em: any = orm.em.fork();
      const populate = ['magazines.coverArticle.authors', 'magazines.coverArticle.body', 'magazines.issues.contents'];
      const company = await em.findOneOrFail(Company, { name }, { populate });
      const magazine = company.magazines[0];
      const subscriber = await em.findOneOrFail(Subscriber, { subscriptions: { magazine } });
      return {
        company,
        magazine,
        cover: magazine.coverArticle,
        author: magazine.coverArticle.authors[0],
        issue: magazine.issues[0],
        contents: magazine.issues[0].contents.map(({ title }) => title),
        advertisement: await em.findOneOrFail(Advertisement, { advertiser: company }),
        subscriber,
        subscription: subscriber.subscriptions[0],
      };
    },
    close: () => orm.close(),
  };
}
