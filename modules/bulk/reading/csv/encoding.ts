import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { OperatorError } from 'seamline';
import { headOf, type Source } from './source.ts';

const SPREADSHEET_MARKS = ['504b0304', 'd0cf11e0'];

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

// These read bytes as Latin-1 text, one character a byte.
const UTF8_MARK = '\xef\xbb\xbf';
const UTF8_LETTER = /[\xc3\xd0\xd1][\x80-\xbf]|[\xe2-\xe7][\x80-\xbf]{2}/;

/**
 * What other code pages look like when read as Windows-1252: a run of accents and symbols, a byte that
 * it lacks, or a symbol or quotation mark inside a word.
 */
const NOT_WESTERN =
  /[\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[a-z\xe0-\xff][\x82-\x84\x86-\x89\x9f\xa3-\xa5\xb3\xb9\xbf][a-z\xe0-\xff]/;

/** The encoding that a file is marked with, or else that its bytes can only be. */
export async function encodingOf(source: Source, given: string | undefined): Promise<string> {
  const head = await headOf(source, 1024);
  const start = head.toString('hex', 0, 4);
  if (SPREADSHEET_MARKS.includes(start)) {
    throw new OperatorError(
      `${source.name} is a workbook or an archive. Save the sheet as CSV first.`,
    );
  }

  if (given === undefined) {
    const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
    return marked ?? unmarkedUtf16(head) ?? (await eightBitEncodingOf(source));
  }
  if (iconv.encodingExists(given)) return given;
  throw new OperatorError('Bad option --encoding: expected a name such as utf-8 or windows-1250.');
}

/** Column names are Latin, so in UTF-16 every second byte of them is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = [...head.keys()].filter((index) => head[index] === 0);
  if (zeros.length <= head.length / 8) return undefined;

  const odd = zeros.filter((index) => index % 2 === 1).length;
  return odd > zeros.length / 2 ? 'utf-16le' : 'utf-16be';
}

async function eightBitEncodingOf(source: Source): Promise<string> {
  let line = 0;
  let hasUtf8 = false;
  let firstLegacyLine: number | undefined;

  for await (const lines of linesOf(source)) {
    for (const text of lines) {
      line++;
      if (!/[\x80-\xff]/.test(text)) continue;

      if (isUtf8(Buffer.from(text, 'latin1'))) {
        hasUtf8 ||= text.startsWith(UTF8_MARK) || UTF8_LETTER.test(text);
      } else if (NOT_WESTERN.test(text) || UTF8_LETTER.test(text)) {
        throw unknownEncoding(line, 'is neither UTF-8 nor Windows-1252');
      } else {
        firstLegacyLine ??= line;
      }
    }
  }

  if (firstLegacyLine === undefined) return 'utf-8';
  if (hasUtf8) throw unknownEncoding(firstLegacyLine, 'is not UTF-8, though other lines are');
  return 'windows-1252';
}

/** The lines of the file, a chunk of them at a time. */
async function* linesOf(source: Source): AsyncGenerator<string[]> {
  let rest = '';
  for await (const chunk of source.chunks()) {
    const lines = chunk.toString('latin1').split('\n');
    lines[0] = rest + (lines[0] ?? '');
    rest = lines.pop() ?? '';
    yield lines;
  }
  yield [rest];
}

function unknownEncoding(line: number, problem: string): OperatorError {
  return new OperatorError(
    `Line ${line} ${problem}. Save the file as UTF-8, or name its encoding, as in --encoding windows-1250.`,
  );
}
