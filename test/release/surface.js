// How a release is described, in the same terms when it is frozen and when today's product is held against it.

/** One for each release, the earliest first. */
export const RELEASE_FOLDERS = ['test/fixtures/release', 'test/fixtures/release-2'];

/** Lists whose entries a script finds by `id`, so that the ids are promises too. */
const LISTS_BY_ID = /(checks|methods(\.\w+)?)\[\]$/;

/** Every field of a JSON value, such as `cases[].checks[].passed: boolean`. */
export function fieldsOf(json) {
  const fields = new Set();
  function visit(value, path) {
    if (Array.isArray(value)) {
      fields.add(`${path}: list`);
      for (const entry of value) visit(entry, `${path}[]`);
    } else if (typeof value === 'object' && value !== null) {
      if (LISTS_BY_ID.test(path)) fields.add(`${path}.id = ${value.id}`);
      // A check that cannot honestly be made keeps its id, in the list beside the others.
      if (path.endsWith('unchecked[]')) fields.add(`${path.replace(/unchecked\[\]$/, 'checks[]')}.id = ${value.id}`);
      for (const [key, entry] of Object.entries(value)) visit(entry, path ? `${path}.${key}` : key);
    } else if (value !== null) {
      fields.add(`${path}: ${typeof value}`);
    }
  }
  visit(json, '');
  return [...fields].sort();
}

/** A design's inner fields depend on the ship that was made, so only its outline is listed. */
export const outputFields = (json) =>
  json.format === 'fpso-design' ? fieldsOf(json).filter((field) => /^\w+:/.test(field)) : fieldsOf(json);

/** The entries under one heading of a help text, each on one line. */
function section(help, heading) {
  const [, body = ''] = new RegExp(`^${heading}:\\n((?:.+\\n?)+)`, 'm').exec(help) ?? [];
  return body
    .replace(/\n {3,}/g, ' ')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

function choicesIn(entry) {
  const [, choices = ''] = /choices: (.*)/.exec(entry) ?? [];
  return [...choices.split('default:')[0].matchAll(/"(.*?)"/g)].map(([, choice]) => choice);
}

const withoutNames = (usage) => usage.replace(/<.*?>/g, '<value>').replace(/\[.*?\]/g, '[value]');

/** Every command, argument, flag and choice, from the help that `helpFor(words)` gives. */
export function commandLines(helpFor, words = []) {
  const help = helpFor(words);
  const command = ['fpso', ...words].join(' ');
  const lines = [command];
  const [, usage] = /^Usage: .*\[options\](.*)/.exec(help);
  const positions = usage.replace('[command]', '').match(/<.*?>|\[.*?\]/g) ?? [];
  positions.forEach((position, k) => lines.push(`${command} argument ${k + 1} ${withoutNames(position)}`));
  for (const entry of section(help, 'Arguments'))
    lines.push(...choicesIn(entry).map((choice) => `${command} ${choice}`));
  for (const entry of section(help, 'Options')) {
    const [, names, value = ''] = /^((?:-\w, )?--[\w-]+)( <.*?>| \[.*?\])?/.exec(entry);
    for (const name of names.split(', ')) {
      lines.push(`${command} ${name}${withoutNames(value)}`);
      lines.push(...choicesIn(entry).map((choice) => `${command} ${name} ${choice}`));
    }
  }
  const subcommands = section(help, 'Commands').map((entry) => entry.split(' ')[0]);
  for (const name of subcommands.filter((each) => each !== 'help'))
    lines.push(...commandLines(helpFor, [...words, name]));
  return lines;
}

/** Every field and every fixed value that the design file's JSON Schema allows. */
export function schemaFields(schema, path = '', definitions = schema.$defs) {
  const within = (entry, step) => schemaFields(entry, `${path}${step}`, definitions);
  if (typeof schema === 'boolean') return [];
  if (schema.$ref) return within(definitions[schema.$ref.split('/').at(-1)], '');
  const values = schema.enum ?? ('const' in schema ? [schema.const] : []);
  return [
    ...new Set([
      ...(path ? [path] : []),
      ...values.map((value) => `${path} = ${value}`),
      ...Object.entries(schema.properties ?? {}).flatMap(([key, entry]) => within(entry, path ? `.${key}` : key)),
      ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((entry) => within(entry, '')),
      ...(schema.items ? within(schema.items, '[]') : []),
    ]),
  ];
}

const POSITION = ['draft', 'draftAft', 'draftFwd', 'trim', 'heel', 'gm', 'gmSolid'];
const WEIGHT = ['displacement', 'lcg', 'tcg', 'vcg'];

/** What must not move in a stored design, from `fpso weights` and `fpso check --quick`. */
export const massesAndPositions = (weights, check) => ({
  items: Object.fromEntries(weights.items.map(({ id, mass }) => [id, mass])),
  cases: check.cases.map((result) => ({
    ...Object.fromEntries(['id', 'status', ...WEIGHT, ...POSITION].map((field) => [field, result[field]])),
    tanks: Object.fromEntries(result.tanks.map(({ id, mass }) => [id, mass])),
  })),
});
