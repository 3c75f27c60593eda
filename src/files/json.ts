import { printParseErrorCode, visit } from 'jsonc-parser';
import { quoted, refuse } from '../design/design-error.ts';

/** A second, slower reading finds repeated fields. Longer texts are meshes, which programs write. */
const LONGEST_REREAD = 20_000_000;

const CAUSES: Record<string, string> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  PropertyNameExpected: 'a field name in double quotes should stand here; is there a comma too many?',
  ValueExpected: 'a value should stand here; is there a comma too many?',
  InvalidCommentToken: 'JSON has no comments',
  EndOfFileExpected: 'there is more text after the end of the design',
};

const placeAt = (line: number, column: number) => `line ${line + 1}, column ${column + 1}`;

/** JSON.parse, with errors that give the line and column, and without its habit of keeping the last of two fields. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') refuse('', 'the file is empty');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    findFault(text);
    refuse('', `this is not valid JSON: ${(error as Error).message}`);
  }
  if (text.length <= LONGEST_REREAD) findFault(text);
  return value;
}

function findFault(text: string): void {
  const openObjects: Set<string>[] = [];
  let depth = 0;
  const open = (_offset: number, _length: number, line: number, column: number) => {
    if (++depth > 100) refuse(placeAt(line, column), 'this is nested too deeply to be a design');
  };
  visit(
    text,
    {
      onArrayBegin: open,
      onArrayEnd: () => void depth--,
      onObjectBegin(offset, length, line, column) {
        open(offset, length, line, column);
        openObjects.push(new Set());
      },
      onObjectEnd() {
        depth--;
        openObjects.pop();
      },
      onObjectProperty(name, _offset, _length, line, column) {
        const names = openObjects[openObjects.length - 1];
        if (names.has(name)) refuse(placeAt(line, column), `the field ${quoted(name)} is given twice`);
        names.add(name);
      },
      onError(code, offset, length, line, column) {
        const cutOff = depth > 0 && text.slice(offset + length).trim() === '' && !/[}\]]/.test(text.slice(offset));
        const cause = cutOff
          ? 'the text ends before the design does; the file may be cut off'
          : (CAUSES[printParseErrorCode(code)] ?? `${quoted(text.slice(offset, offset + length))} cannot stand here`);
        refuse(placeAt(line, column), `not valid JSON: ${cause}`);
      },
    },
    { disallowComments: true },
  );
}

const LINE_WIDTH = 118;
const NUMBERS_A_LINE = 12;

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = definedFields(value).map(([name, field]) => `${JSON.stringify(name)}: ${inline(field)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

const definedFields = (value: object) => Object.entries(value).filter(([, field]) => field !== undefined);
const holdsLongList = (value: object) =>
  Object.values(value).some((field) => Array.isArray(field) && field.length > 50);

/** JSON for people and for version control: short values stay on one line. */
export function formatJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return inline(value);
  if (!holdsLongList([value]) && !holdsLongList(value)) {
    const line = inline(value);
    if (indent.length + line.length <= LINE_WIDTH) return line;
  }
  const inner = `${indent}  `;
  const block = (lines: string[]) => `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  if (!Array.isArray(value)) {
    return `{${block(definedFields(value).map(([name, field]) => `${JSON.stringify(name)}: ${formatJson(field, inner)}`))}}`;
  }
  if (typeof value[0] !== 'number') return `[${block(value.map((entry) => formatJson(entry, inner)))}]`;
  const lines = Array.from({ length: Math.ceil(value.length / NUMBERS_A_LINE) }, (_, line) =>
    value.slice(line * NUMBERS_A_LINE, (line + 1) * NUMBERS_A_LINE).join(','),
  );
  return `[${block(lines)}]`;
}
