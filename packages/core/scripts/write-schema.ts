import { writeFileSync } from 'node:fs';
import { modelJsonSchema } from '../src/json/index.ts';

writeFileSync(new URL('../model.schema.json', import.meta.url), JSON.stringify(modelJsonSchema(), null, 2));
