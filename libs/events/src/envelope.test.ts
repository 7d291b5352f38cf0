import { aSubmittedEvent } from '@moderato/testing';
import { damagedText, fuzz, reshapedJson } from '@moderato/testing/fuzz';
import fc from 'fast-check';
import { checkEvent, InvalidEventError, parseJson } from './envelope';

const parseEvent = (type, text) => checkEvent(type, parseJson(text));
const event = aSubmittedEvent('Hello');

it('reads back what it wrote, and passes over what a later release added', () => {
  const later = { ...event, extension: 1, data: { ...event.data, added: true } };
  expect(parseEvent('comment.submitted', JSON.stringify(later))).toEqual(event);
});

it.each([
  ['broken JSON', '{"id":', /Not JSON/],
  ['another type', JSON.stringify({ ...event, type: 'ban.changed' }), /\/type/],
  ['no site', JSON.stringify({ ...event, site: undefined }), /\/site/],
  ['a wrong field', JSON.stringify({ ...event, data: { ...event.data, revision: '1' } }), /\/data\/revision/],
])('refuses %s', (_name, text, cause) => {
  expect(() => parseEvent('comment.submitted', text)).toThrow(cause);
});

it('reads a damaged record as an event that it reads again, or refuses it', () => {
  const check = (text) => {
    const read = parseEvent('comment.submitted', text);
    expect(parseEvent('comment.submitted', JSON.stringify(read))).toEqual(read);
  };
  return fuzz(fc.oneof(damagedText(JSON.stringify(event)), reshapedJson(event)), check, InvalidEventError);
});
