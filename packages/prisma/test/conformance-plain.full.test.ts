import { defineSuite } from './support/conformance.ts';

await defineSuite('postgresql', ['plain']);
