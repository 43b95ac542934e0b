import { warning } from './define.ts';

const FIX = 'Port it, or waive it, in its file under callbacks/ in the generated code.';

export const CALLBACK_DIAGNOSTICS = {
  'callback-not-carried': warning('A lifecycle callback does more than simple assignments to attributes.', () => [
    'The callback is not translated, because it is not certainly just simple assignments to attributes.',
    FIX,
  ]),
  'listener-not-carried': warning('The source of an entity listener is missing.', () => [
    'The entity listener is not among the sources, so what it does is not known.',
    FIX,
  ]),
  'inherited-initial-value': warning(
    'A constructor gives an initial value to an attribute of the entity that its class extends.',
    () => [
      "The constructor's value is not carried over, because an attribute starts alike in all the entities that have it.",
      'Set the attribute wherever the service creates an instance.',
    ],
  ),
};
