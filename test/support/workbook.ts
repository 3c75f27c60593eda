import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(cell, place) {
  if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  const { formula, value, error, at = place } = typeof cell === 'number' ? { value: cell } : cell;
  const stored = error ?? value;
  return `<c r="${at}"${error ? ' t="e"' : ''}>${formula ? `<f>${formula}</f>` : ''}${stored === undefined ? '' : `<v>${stored}</v>`}</c>`;
}

/** The least that makes an xlsx file, written without the product's own writer. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const rowsXml = (rows) =>
    rows
      .map(
        (row, r) =>
          `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, `${'ABCDEFGH'[c]}${r + 1}`)).join('')}</row>`,
      )
      .join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="r${k}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, k) => `<Relationship Id="r${k}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${k}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, k) => [
        `xl/worksheets/sheet${k}.xml`,
        `<worksheet><sheetData>${rowsXml(sheets[name])}</sheetData></worksheet>`,
      ]),
    ),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}
