/** HTML or SVG that is safe as it stands. Anything else is text, and is escaped on its way in. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Without the characters that XML cannot hold. */
export const printableText = (text: string): string => text.replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

const escaped = (text: string): string => printableText(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : escaped(String(content));
}

export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.map((part, k) => part + sourceOf(contents[k])).join(''));
