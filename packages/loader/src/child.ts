import { pathToFileURL } from 'node:url';
import { LoadedProject } from './project.ts';
import type { ChildMessage, InspectionRequest, Inspector } from './protocol.ts';

const sendToParent = process.send?.bind(process);
// Applications tell process managers that they are ready through this channel.
delete process.send;

function send(message: ChildMessage): void {
  sendToParent?.(message);
}

async function inspect(request: InspectionRequest): Promise<void> {
  const inspector = (await import(pathToFileURL(request.inspector).href)) as { default: Inspector<unknown> };
  const project = new LoadedProject(request, (file) => send({ kind: 'loading', file }));
  const { value, diagnostics } = await inspector.default(project);
  send({ kind: 'result', outcome: { value, diagnostics: [...project.diagnostics, ...diagnostics] } });
}

// Work that a file starts and does not wait for, such as a connection, has no bearing on its entities.
process.on('unhandledRejection', () => {});
process.on('disconnect', () => process.exit());
process.once('message', (request: InspectionRequest) => {
  inspect(request).catch((error: unknown) => {
    send({ kind: 'bug', stack: (error instanceof Error && error.stack) || String(error) });
  });
});
