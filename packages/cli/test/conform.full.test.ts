import { scratchSchemaCases } from './conform-cases.ts';

scratchSchemaCases('mysql');
