// MikroORM's way from a database to entities.
import { EntityGenerator } from '@mikro-orm/entity-generator';
import { MikroORM } from '@mikro-orm/postgresql';

const [clientUrl, path] = process.argv.slice(2);
const orm = new MikroORM({ clientUrl, discovery: { warnWhenNoEntities: false }, extensions: [EntityGenerator] });
const files = await orm.entityGenerator.generate({ save: true, path, bidirectionalRelations: true });
await orm.close();
if (files.length === 0) throw new Error('MikroORM found no table');
