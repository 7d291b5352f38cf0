import { UserError } from '@moderato/settings';
import type { Line } from '../text/lines';

/** For a file of one column, where a comma is only a comma. No line holds this. */
const NO_DELIMITER = '\n';

const USUAL_DELIMITERS = [NO_DELIMITER, ',', ';', '\t', '|'];
const EXCEL_HINT = /^\uFEFF?"?sep=(.)"?[,;\s]*$/i;

export function isDelimiterHint(line: Line): boolean {
  return EXCEL_HINT.test(line.text);
}

export function possibleDelimiters(opening: readonly Line[], given: string | undefined): string[] {
  if (given === undefined) {
    const hinted = EXCEL_HINT.exec(opening[0]?.text ?? '')?.[1];
    return hinted === undefined ? USUAL_DELIMITERS : [hinted];
  }
  if (/^(tab|\\t)$/i.test(given)) return ['\t'];
  if (/^[^"\r\n]$/u.test(given)) return [given];
  throw new UserError(`--delimiter must be "tab" or one character other than a quote, not "${given}".`);
}
