import { defineSuite } from './support/conformance.ts';

await defineSuite('mysql', ['managed', 'plain']);
