export { loaderDiagnostics } from './diagnostics.ts';
export { evaluateGenerated, loadGenerated } from './generated.ts';
export { inspectProject } from './inspect-project.ts';
export type { InspectionRequest, Inspector, ModuleExports, Project } from './protocol.ts';
export { metadataFailure } from './failure.ts';
