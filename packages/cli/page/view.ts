import { EntityGraph } from '../src/compare/graph.ts';
import type { PageService } from '../src/compare/html/page-data.ts';
import { type Child, html } from './dom.ts';

/** Where in the report the reader is. It stands in the address, so it can be shared and gone back to. */
export interface Route {
  readonly service: number;
  readonly entity?: string;
}

export function addressOf({ service, entity }: Route): string {
  return `#/${service}${entity === undefined ? '' : `/${encodeURIComponent(entity)}`}`;
}

/** Other addresses are the sections' anchors. */
export function routeOf(address: string): Route | undefined {
  const [, service, entity] = /^#\/(\d+)(?:\/(.+))?$/.exec(address) ?? [];
  if (service === undefined) return undefined;
  try {
    return { service: Number(service), entity: entity && decodeURIComponent(entity) };
  } catch {
    return undefined;
  }
}

/** One service, as the sections see it. */
export class View {
  readonly service: PageService;
  readonly graph: EntityGraph;
  readonly position: number;

  constructor(service: PageService, position: number) {
    this.service = service;
    this.position = position;
    this.graph = new EntityGraph(service.graph);
  }

  addressOf(entity: string): string {
    return addressOf({ service: this.position, entity });
  }

  /** `Entity` or `Entity.attribute`, as a link where it names an entity. */
  link(subject: string): Child {
    const entity = [subject, subject.split('.')[0] ?? ''].find((name) => this.graph.nodes.has(name));
    if (entity === undefined) return html('span', { class: 'name' }, subject);
    return html('a', { class: 'name', href: this.addressOf(entity) }, subject);
  }
}
