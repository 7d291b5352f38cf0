import { UserError } from '@moderato/settings';
import { parseObject } from './json-lines/json-object';
import type { Line } from './text/lines';

/** Judges by content, because pipes have no name and names are often wrong. */
export function detectFormat(opening: readonly Line[]): 'csv' | 'json-lines' {
  const [first] = opening;
  if (!first) throw new UserError('it is empty.');
  if (first.flaw && opening.length === 1) throw new UserError(`line ${first.number}: ${first.flaw.detail}.`);

  const start = first.text.trim();
  if (/^\[\s*($|[{\]])/.test(start)) {
    throw new UserError(`it is a JSON array, not JSON Lines. Convert it with: jq -c '.[]'`);
  }
  if (start === '{') {
    throw new UserError('its JSON is spread over several lines. Put one object on each line with: jq -c .');
  }
  if (/^<(\?xml|!doctype|html|rss)/i.test(start)) {
    throw new UserError('it is XML or HTML, not CSV or JSON Lines.');
  }
  const objects = opening.filter(({ text }) => parseObject(text).object).length;
  return /^\{\s*["'}]/.test(start) || objects * 2 > opening.length ? 'json-lines' : 'csv';
}
