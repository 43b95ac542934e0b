const ENTITIES = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ', mdash: '—', ndash: '–', hellip: '…' }),
);
const FORMATTING_TAG =
  /<\/?(?:a|b|i|u|em|strong|span|div|font|small|sub|sup|cite|blockquote|h[1-6]|dl|dt|dd|table|t[rdh]|thead|tbody|li)\b[^<>]*>/gi;

/** Turns a Javadoc comment into plain text with Markdown for code and lists. Of the block tags, `@deprecated` stays. */
export function cleanJavadoc(comment: string | undefined): string | undefined {
  if (comment === undefined) return undefined;
  const { description, tags } = splitJavadoc(comment);
  const returned = tags.find((tag) => tag.startsWith('@return '))?.slice('@return '.length);
  const parts = [description.trim() || returned, tags.find((tag) => tag.startsWith('@deprecated'))];
  return toPlainText(parts.filter(Boolean).join('\n\n')) || undefined;
}

/** A record's components are documented by its `@param` tags. */
export function parameterDoc(comment: string | undefined, name: string): string | undefined {
  const prefix = `@param ${name} `;
  const tag = splitJavadoc(comment ?? '').tags.find((each) => each.startsWith(prefix));
  return tag && toPlainText(tag.slice(prefix.length));
}

function splitJavadoc(comment: string): { description: string; tags: string[] } {
  const lines = comment.slice(3, -2).split('\n');
  const description: string[] = [];
  const tags: string[] = [];
  let preformatted = false;
  for (const raw of lines) {
    const line = raw.replace(/^\s*\*+ ?/, '').trimEnd();
    if (!preformatted && /^\s*@[a-z]/i.test(line)) tags.push(line);
    else if (tags.length > 0) tags.push(`${tags.pop()} ${line}`);
    else description.push(preformatted ? line : line.trimStart());
    if (/<\/?pre>/i.test(line)) preformatted = !/<\/pre>/i.test(line);
  }
  return { description: description.join('\n'), tags: tags.map((tag) => tag.trim().replace(/\s+/g, ' ')) };
}

function toPlainText(javadoc: string): string {
  const text = javadoc.replace(/\\u([0-9a-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  // The split leaves inline tags at the odd positions; what they hold is not HTML.
  return text
    .split(/(\{@\w+(?:[^{}]|\{[^{}]*\}){0,2000}\})/)
    .map((part, index) => (index % 2 === 1 ? inlineTag(part) : stripHtml(part)))
    .join('')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function inlineTag(tag: string): string {
  const [, name = '', content = ''] = /^\{@(\w+)\s*([^]*)\}$/.exec(tag) ?? [];
  if (name === 'code') return content.includes('\n') ? content : `\`${content.trim()}\``;
  if (name !== 'link' && name !== 'linkplain' && name !== 'value') return content;
  const [, target = '', label = ''] = /^([^\s(]*(?:\([^)]*\))?)\s*([^]*)$/.exec(content) ?? [];
  return label.trim() || `\`${target.replace(/^#/, '').replace('#', '.')}\``;
}

function stripHtml(html: string): string {
  return html
    .replace(/<\/?(?:p|pre|ul|ol)\b[^<>]*> ?/gi, '\n\n')
    .replace(/<br ?\/?>\n?/gi, '\n')
    .replace(/\n?<li\b[^<>]*> ?/gi, '\n- ')
    .replace(/<\/?(?:code|tt)>/gi, '`')
    .replace(FORMATTING_TAG, '')
    .replace(/&(#x[0-9a-f]{1,5}|#\d{1,6}|[a-z]+);/gi, (entity, name: string) =>
      name.startsWith('#') ? String.fromCodePoint(Number(name.replace('#', '0'))) : (ENTITIES.get(name) ?? entity),
    );
}
