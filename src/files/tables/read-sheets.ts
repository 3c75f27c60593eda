import { refuse } from '../../design/design-error.ts';
import { checkFileSize, decodeText } from '../text.ts';
import { readDelimited } from './delimited.ts';
import { checkTableSize, type Sheet } from './sheet.ts';

const startsWith = (bytes: Uint8Array, ...marks: number[]) => marks.every((mark, k) => bytes[k] === mark);

/** The sheets of a workbook, or the one of a text file or of pasted cells. The content decides, not the file's name. */
export async function readSheets(source: Uint8Array | string): Promise<Sheet[]> {
  if (typeof source === 'string') return [readDelimited(source)];
  checkFileSize(source.length);
  if (startsWith(source, 0x50, 0x4b, 3, 4)) return (await import('./workbook.ts')).readWorkbook(source);
  if (startsWith(source, 0xd0, 0xcf, 0x11, 0xe0)) {
    refuse('', 'this is an old .xls workbook, or one with a password; save it as xlsx or CSV');
  }
  checkTableSize('bytes', source.length);
  return [readDelimited(decodeText(source))];
}
