import type { Support } from '@jpa-bridge/core/internal';
import { type Grade, gradeOf, LEVEL_TITLES, RISK_TITLES } from '../src/compare/words.ts';
import { html } from './dom.ts';

/** With `byRisk`, it says what happens without the runtime instead of that it is needed. */
export function badge(support: Support, byRisk = false): HTMLElement {
  const grade = gradeOf(support);
  const isRisk = support.level === 'runtime' && byRisk;
  const text = isRisk
    ? RISK_TITLES[support.risk]
    : grade === 'dataLoss'
      ? 'runtime, or can lose data'
      : LEVEL_TITLES[support.level];
  return html('span', { class: `badge ${grade}` }, text);
}

export function swatch(grade: Grade): HTMLElement {
  return html('i', { class: `swatch ${grade}` });
}

export function tag(kind: 'eager' | 'removes' | 'plain', text: string): HTMLElement {
  return html('span', { class: `tag ${kind}` }, text);
}
