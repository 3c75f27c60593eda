import type { Span } from '../../base/numbers.ts';
import { quoted, refuse } from '../../design/design-error.ts';
import { decodeAs } from '../text.ts';
import { westernWeight, wordShare } from '../word-shares.ts';
import { ENCODINGS, type Encoding } from './encodings.ts';

const SAMPLE_BYTES = 20_000;
/** Code pages whose shares of everyday letters differ by less than this fit equally well. */
const TIE = 0.03;
/** Below this, chardet has seen too little text to tell. */
const LEAST_CONFIDENCE = 20;

/** Windows' own names for its code pages, which browsers do not know. */
const ALIASES: Record<string, Encoding> = {
  932: 'shift_jis',
  936: 'gb18030',
  949: 'euc-kr',
  950: 'big5',
  866: 'ibm866',
};

const isWithin = (byte: number, spans: Span[]) => spans.some(([from, to]) => byte >= from && byte <= to);

/** For a code page of two bytes a character: the share of characters that lie in its block of everyday ones. */
const everydayPairs = (leads: Span[], trails: Span[]) => (bytes: Uint8Array) => {
  let everyday = 0;
  let all = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    all++;
    if (isWithin(bytes[at], leads) && isWithin(bytes[at + 1], trails)) everyday++;
    at++;
  }
  return everyday / all;
};

const wordShareIn = (encoding: Encoding, weightOf: (word: string) => number) => (bytes: Uint8Array) =>
  wordShare(decodeAs(encoding, bytes), weightOf);

/** Small letters in one Cyrillic code page are capitals in another, so the wrong one gives words such as "уЕРБ". */
const cyrillicWeight = (word: string) => Number(/^[«№]?([А-ЯЁІЇЄ]?[а-яёіїє]*|[А-ЯЁІЇЄ]+)[»°]?$/.test(word));

const HIGH: Span = [0xa1, 0xfe];
const PUNCTUATION: Span = [0xa1, 0xa3];

const FIRST_SYLLABLE = 0xac00;
const FINAL_CONSONANTS = 28;
/** None, ㄱ, ㄴ, ㄹ, ㅁ, ㅂ, ㅅ and ㅇ, which end nearly every syllable of a name. */
const USUAL_FINALS = [0, 1, 4, 8, 16, 17, 19, 21];

/** Half of the everyday Chinese characters are Korean syllables too, but often such as no word has. */
function koreanShare(bytes: Uint8Array): number {
  const syllables = decodeAs('euc-kr', bytes).match(/[가-힣]/g) ?? [];
  const odd = syllables.filter(
    (each) => !USUAL_FINALS.includes((each.charCodeAt(0) - FIRST_SYLLABLE) % FINAL_CONSONANTS),
  );
  return everydayPairs([PUNCTUATION, [0xb0, 0xc8]], [HIGH])(bytes) * (odd.length > 0.15 * syllables.length ? 0.9 : 1);
}

/** Where two fit alike the earlier is taken: its everyday block is the narrower, so the fit is less likely chance. */
const CANDIDATES: [Encoding, (bytes: Uint8Array) => number][] = [
  ['windows-1251', wordShareIn('windows-1251', cyrillicWeight)],
  ['euc-kr', koreanShare],
  [
    'shift_jis',
    everydayPairs(
      [
        [0x81, 0x83],
        [0x88, 0x98],
      ],
      [[0x40, 0xfc]],
    ),
  ],
  ['gb18030', everydayPairs([PUNCTUATION, [0xb0, 0xd7]], [HIGH])],
  [
    'euc-jp',
    everydayPairs(
      [
        [0xa1, 0xa5],
        [0xb0, 0xcf],
      ],
      [HIGH],
    ),
  ],
  ['big5', everydayPairs([[0xa1, 0xc6]], [[0x40, 0x7e], HIGH])],
  ['koi8-r', wordShareIn('koi8-r', cyrillicWeight)],
  ['ibm866', wordShareIn('ibm866', cyrillicWeight)],
];

/** The start of the text that is not plain ASCII. Numbers would only drown it. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const isHigh = (at: number) => bytes[at] >= 0x80;
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (isHigh(at - 2) || isHigh(at - 1) || isHigh(at) || isHigh(at + 1)) sample.push(bytes[at]);
  }
  return Uint8Array.from(sample);
}

/** A list has few words, often too few for chardet alone. It decides among the code pages that fit the letters. */
async function likeliestEncoding(bytes: Uint8Array): Promise<Encoding> {
  const sample = sampleOf(bytes);
  if (wordShareIn('windows-1252', westernWeight)(sample) >= 0.8) return 'windows-1252';
  const shares = CANDIDATES.map(([, shareOf]) => shareOf(sample));
  const best = Math.max(...shares);
  if (!(best > 0.6)) return 'windows-1252';
  const fitting = CANDIDATES.filter((_, k) => shares[k] > best - TIE).map(([encoding]) => encoding);
  if (fitting.length === 1) return fitting[0];
  const { analyse } = await import('chardet');
  const ranked = analyse(sample)
    .filter(({ confidence }) => confidence >= LEAST_CONFIDENCE)
    .map(({ name }) => fitting.find((encoding) => encoding === name.toLowerCase()));
  return ranked.find(Boolean) ?? fitting[0];
}

/** Text in the code page that is given, or else in the likeliest, with a note that says which. */
export async function decodeCodePage(bytes: Uint8Array, given?: string): Promise<{ text: string; notes: string[] }> {
  if (given === undefined) {
    const encoding = await likeliestEncoding(bytes);
    const note = `The text is not Unicode, and was read as ${ENCODINGS[encoding]} (${encoding}). If names look wrong, give the code page (--encoding).`;
    return { text: decodeAs(encoding, bytes), notes: [note] };
  }
  const number = /^(?:cp|windows-?)?(\d+)$/i.exec(given)?.[1];
  try {
    return { text: decodeAs(number ? (ALIASES[number] ?? `windows-${number}`) : given, bytes), notes: [] };
  } catch {
    return refuse(
      '--encoding',
      `${quoted(given)} is not a known code page; some are ${Object.keys(ENCODINGS).join(', ')}`,
    );
  }
}
