import { listSchemas, targets } from '@jpa-bridge/jpa-oracle';
import { loadModel, randomModels } from '@jpa-bridge/test-support';
import { testCompiles } from './compile-suite.ts';

const random = (await randomModels({ count: 20 })).map(({ model }) => model);
const load = (target: 'hibernate' | 'hibernate-mysql') =>
  Promise.all(listSchemas(target).map(({ folder }) => loadModel(folder, targets[target])));

testCompiles('module', [...(await load('hibernate')), ...random]);
testCompiles(
  'commonjs',
  (await load('hibernate-mysql')).filter((_, at) => at % 3 === 0),
);
