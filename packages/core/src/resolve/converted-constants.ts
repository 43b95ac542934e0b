// Runs a translated converter on a constant, as far as initial values need it.
import type { ConstantValue, Conversion, ConversionStep, ValueTest } from '../model/index.ts';
import { foldCase } from '../typescript/converter-helpers.ts';

/** Undefined where the converter throws, or the result is not certain. */
type Known = ConstantValue | undefined;

export function convertConstant({ cases, otherwise }: Conversion, value: ConstantValue): Known {
  // Java and JavaScript differ on what is white space beyond ASCII, and among the control characters.
  if (typeof value === 'string' && /[^\S ]|\p{Cc}/u.test(value)) return undefined;
  const result = cases.find(({ when }) => holds(when, value))?.gives ?? otherwise;
  if (result.kind === 'steps') return result.steps.reduce(afterStep, value);
  return result.kind === 'constant' ? result.value : undefined;
}

/** A whole number may be spelled as a number or as digits. */
export function isSameConstant(one: Known, other: Known): boolean {
  const spell = (value: Known): string => JSON.stringify(typeof value === 'number' ? String(value) : value);
  return spell(one) === spell(other);
}

function holds({ kind, value: expected, after = [] }: ValueTest, given: ConstantValue): boolean {
  const value = after.map((step) => ({ kind: step })).reduce(afterStep, given);
  if (value === null || value === undefined) return kind === 'null';
  if (typeof value === 'object') return kind === 'empty' && Object.keys(value).length === 0;
  if (kind === 'blank') return String(value).trim() === '';
  if (kind === 'atLeast') return BigInt(value) >= BigInt(expected ?? 0);
  if (kind === 'equalsIgnoreCase') return foldCase(String(value)) === foldCase(String(expected));
  return kind === 'equals' && isSameConstant(value, expected);
}

function afterStep(value: Known, step: ConversionStep): Known {
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'object') return afterStepOnElements(value, step);
  const text = String(value);
  switch (step.kind) {
    case 'trim':
      return text.trim();
    case 'upperCase':
      return text.toUpperCase();
    case 'lowerCase':
      return text.toLowerCase();
    case 'toText':
      return text;
    case 'parse':
    case 'narrow':
      return /^-?\d+$/.test(text) && BigInt.asIntN(step.bits, BigInt(text)) === BigInt(text)
        ? String(BigInt(text))
        : undefined;
    case 'split':
      return text === '' ? [''] : undefined;
    case 'fromJson':
      return text === '{}' ? {} : text === '[]' ? [] : undefined;
    default:
      return undefined;
  }
}

function afterStepOnElements(value: Extract<ConstantValue, object>, step: ConversionStep): Known {
  if (step.kind === 'toJson') return JSON.stringify(value);
  const elements = Object.values(value);
  if (step.kind === 'join') return elements.join(step.separator);
  if (step.kind === 'distinct') return [...new Set(elements)];
  if (step.kind !== 'map' && step.kind !== 'filter') return undefined;
  const results = elements.map((each) => convertConstant(step.conversion, each));
  const literals = results.filter((each) => each !== undefined && typeof each !== 'object');
  if (literals.length < elements.length) return undefined;
  return step.kind === 'map' ? literals : elements.filter((_, at) => literals[at]);
}
