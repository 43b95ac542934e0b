import type { Difference, DifferenceEffect } from '@jpa-bridge/core';
import type { Diff } from '../diff.ts';
import { FORMAT_TITLES } from '../formats.ts';
import type { Input } from '../input/load.ts';
import type { Result } from '../result.ts';
import { type Colors, count, printable, shortPath } from './text.ts';

const headings: Readonly<Record<DifferenceEffect, string>> = {
  database: 'Differences that change the database',
  behaviour: 'Differences that change behaviour',
};

export function summariseDiff({ value: { a, b, differences } }: Result<Diff>, colors: Colors): string[] {
  if (!a || !b || !differences) return [];
  const sections = Object.entries(headings).flatMap(([effect, heading]) => {
    const listed = differences.filter((difference) => difference.effect === effect);
    return listed.length === 0 ? [] : [colors.bold(heading), ...listed.flatMap((item) => render(item, colors)), ''];
  });
  const amount = differences.length === 0 ? 'No differences' : count(differences.length, 'difference');
  return [...sections, `${amount} between a, ${describe(a)}, and b, ${describe(b)}.`];
}

function render(difference: Difference, colors: Colors): string[] {
  const side = (name: 'a' | 'b', paint: Colors['red']): string => {
    const location = difference.locations[name];
    const place = location ? `  ${colors.dim(printable(`${shortPath(location.file)}:${location.line}`))}` : '';
    return `    ${name}: ${paint(printable(difference[name] ?? '(none)'))}${place}`;
  };
  return [printable(`  ${difference.subject}: ${difference.property}`), side('a', colors.red), side('b', colors.green)];
}

function describe({ paths, format, entities }: Input): string {
  return printable(
    `${paths.map(shortPath).join(', ')} (${FORMAT_TITLES[format]}, ${count(entities, 'entity', 'entities')})`,
  );
}
