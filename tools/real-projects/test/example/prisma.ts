import { openPrisma, type Server } from '../../src/clients.ts';
import { type Store, withObjects } from './graph.ts';

// Prisma gives every date and time as a `Date` whose UTC fields hold the value, and has no embeddables.
const utc = (text: string) => new Date(`${text}Z`);
const day = (text: string) => utc(`${text}T00:00:00`);
const text = (date: Date, from: number, to: number) => date.toISOString().slice(from, to);

function flatten({ address: { street, city, zip, country }, ...rest }) {
  return { ...rest, addressStreet: street, addressCity: city, addressZip: zip, addressCountry: country };
}

function nest(row) {
  return {
    ...row,
    address: { street: row.addressStreet, city: row.addressCity, zip: row.addressZip, country: row.addressCountry },
  };
}

export async function prismaStore(folder: string, server: Server): Promise<Store> {
  const prisma = await openPrisma(folder, server);
  const { Stage } = await import(`${folder}/enums.ts`);
  return {
    async write(graph) {
      const { company, magazine, cover, author, issue, advertisement, subscriber, subscription } = withObjects(graph);
      const advertisements = {
        create: { ...advertisement, bookingOrderNumber: BigInt(advertisement.bookingOrderNumber) },
      };
      const authors = { create: { author: { create: { ...flatten(author), born: day(author.born) } } } };
      const { id: magazineId, coverArticleId } = await prisma.magazine.create({
        data: {
          ...magazine,
          publisher: { create: { ...flatten(company), founded: day(company.founded), advertisements } },
          coverArticle: { create: { ...cover, stage: Stage[cover.stage], authors } },
        },
      });
      const contents = { create: { contentsId: coverArticleId } };
      await prisma.issue.create({ data: { ...issue, onSaleAt: utc(issue.onSaleAt), magazineId, contents } });
      const subscriptions = { create: { ...subscription, starts: day(subscription.starts), magazineId } };
      const deliverBefore = utc(`1970-01-01T${subscriber.deliverBefore}`);
      await prisma.subscriber.create({ data: { ...subscriber, deliverBefore, subscriptions } });
    },
    async read(name) {
      const include = {
        coverArticle: { include: { authors: { include: { author: true } } } },
        issues: { include: { contents: { include: { article: true } } } },
        subscriptions: { include: { subscriber: true } },
      };
      const company = await prisma.company.findUniqueOrThrow({
        where: { name },
        include: { advertisements: true, magazines: { include } },
      });
      const [magazine] = company.magazines;
      const {
        coverArticle: cover,
        issues: [issue],
        subscriptions: [subscription],
      } = magazine;
      const [{ author }] = cover.authors;
      return {
        company: { ...nest(company), revenue: company.revenue.toFixed(), founded: text(company.founded, 0, 10) },
        magazine: { ...magazine, price: magazine.price.toFixed() },
        cover: { ...cover, stage: Object.keys(Stage).find((key) => Stage[key] === cover.stage) },
        author: { ...nest(author), born: text(author.born, 0, 10) },
        issue: { ...issue, onSaleAt: text(issue.onSaleAt, 0, 19), copiesSold: issue.copiesSold.toFixed() },
        contents: issue.contents.map(({ article }) => article.title),
        advertisement: company.advertisements[0],
        subscriber: { ...subscription.subscriber, deliverBefore: text(subscription.subscriber.deliverBefore, 11, 19) },
        subscription: { ...subscription, starts: text(subscription.starts, 0, 10) },
      };
    },
    close: () => prisma.$disconnect(),
  };
}
