import { UserError } from '@moderato/settings';
import { oneLine } from '@moderato/text';
import { readCsv } from './csv/csv-rows';
import { detectFormat } from './format';
import { readJsonLines } from './json-lines/json-rows';
import { Lookahead } from './lookahead';
import type { ReadOptions } from './read-options';
import type { Row } from './row';
import { Source } from './source';
import { peekOpening, readLines } from './text/lines';

export interface CommentFile {
  /** Every row that is not empty, in file order. Can be read once; leaving the loop closes the file. */
  rows: AsyncIterable<Row>;
  /** From 0 to 1, or `undefined` for a pipe. */
  shareRead(): number | undefined;
  close(): void;
}

/** Opens CSV or JSON Lines at `path` (`-` is standard input). A file that is no use is a `UserError`. */
export async function openCommentFile(path: string, options: ReadOptions): Promise<CommentFile> {
  const { onNotice, fail } = naming(path, options);
  const source = await Source.open(path, options.signal).catch(fail);
  const { rows } = await readRows(source.chunks(), { ...options, onNotice }).catch((error: unknown) => {
    source.close();
    return fail(error);
  });

  async function* rowsThenClose(): AsyncGenerator<Row> {
    try {
      yield* rows;
    } catch (error) {
      fail(error);
    } finally {
      source.close();
    }
  }
  return { rows: rowsThenClose(), shareRead: () => source.shareRead, close: () => source.close() };
}

/** For a reader of other formats too. Its notices and errors get the file's name. */
export async function readFile<Result>(
  path: string,
  options: ReadOptions,
  read: (source: Source, onNotice: ReadOptions['onNotice']) => Promise<Result>,
): Promise<Result> {
  const { onNotice, fail } = naming(path, options);
  const source = await Source.open(path, options.signal).catch(fail);
  return read(source, onNotice)
    .catch(fail)
    .finally(() => source.close());
}

function naming(path: string, options: ReadOptions) {
  const name = path === '-' ? 'standard input' : path;
  return {
    onNotice: (message: string) => options.onNotice(oneLine(`${name}: ${message}`)),
    fail: (error: unknown): never => {
      throw error instanceof UserError
        ? new UserError(oneLine(`Cannot read ${name}: ${error.message}`))
        : error;
    },
  };
}

/** Resolves once the format and the columns are known. */
export async function readRows(
  bytes: AsyncIterator<Buffer>,
  options: ReadOptions,
): Promise<{ format: ReturnType<typeof detectFormat>; rows: AsyncIterable<Row> }> {
  const lines = new Lookahead(readLines(bytes, options));
  const opening = await peekOpening(lines);
  const format = detectFormat(opening);
  const read = format === 'json-lines' ? readJsonLines : readCsv;
  return { format, rows: await read(lines, opening, options) };
}
