export { describeQuery } from './prepare.ts';
export { JpqlExecution } from './run/execution.ts';
