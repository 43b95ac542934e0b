import { openTypeOrm, type Server } from '../../src/clients.ts';
import { type Store, withObjects } from './graph.ts';

export async function typeOrmStore(folder: string, server: Server): Promise<Store> {
  const source = await openTypeOrm(folder, server);
  const save = (name: string, values: object) => source.manager.save(source.manager.create(name, values));
  const find = (name: string, where: object, relations: object) =>
    source.getRepository(name).findOneOrFail({ where, relations });
  return {
    async write(graph) {
      const values = withObjects(graph);
      const publisher = await save('Company', values.company);
      const coverArticle = { ...values.cover, authors: [values.author] };
      const magazine: any = await save('Magazine', { ...values.magazine, publisher, coverArticle });
      await save('Issue', { ...values.issue, magazine, contents: [magazine.coverArticle] });
      await save('Advertisement', { ...values.advertisement, advertiser: publisher });
      await save('Subscriber', { ...values.subscriber, subscriptions: [{ ...values.subscription, magazine }] });
    },
    async read(name) {
      const company = await find(
        'Company',
        { name },
        { magazines: { coverArticle: { authors: true }, issues: { contents: true } } },
      );
      const [magazine] = company.magazines;
      const subscriber = await find(
        'Subscriber',
        { subscriptions: { magazine: { id: magazine.id } } },
        { subscriptions: true },
      );
      return {
        company,
        magazine,
        cover: magazine.coverArticle,
        author: magazine.coverArticle.authors[0],
        issue: magazine.issues[0],
        contents: magazine.issues[0].contents.map(({ title }) => title),
        advertisement: await find('Advertisement', { advertiser: { name } }, {}),
        subscriber,
        subscription: subscriber.subscriptions[0],
      };
    },
    close: () => source.destroy(),
  };
}
