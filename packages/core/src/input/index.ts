export { decode, decodeSource, isKnownEncoding, wideEncoding } from './decode.ts';
export { INPUT_LIMITS, limitExceeded, nestsTooDeep, oversized } from './limits.ts';
export { decodeUnicode } from './unicode.ts';
export { locationAt } from './location.ts';
