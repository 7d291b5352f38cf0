import { damagedText, fuzz, reshapedJson } from '@moderato/testing/fuzz';
import { findUnstorable } from '@moderato/text';
import fc from 'fast-check';
import { FilterFailure } from '../chain/filter';
import { findingOf } from '../classifier/classifier-answer';
import { resultOf } from '../defensio/defensio-answer';

it("makes a storable finding of a classifier's damaged answer, or fails the filter", () => {
  const rule = { name: 'a', weight: 1, detail: 'Rude.', excerpts: ['b'], action: 'reject', message: 'No.' };
  const answer = { status: 'spam', score: 0.9, rules: [rule], reference: '7' };
  const check = (body) => expect(findUnstorable(findingOf(body, 'secret'))).toBeUndefined();
  return fuzz(fc.oneof(damagedText(JSON.stringify(answer)), reshapedJson(answer)), check, FilterFailure);
});

it("reads a score from 0 to 1 in Defensio's damaged answer, or fails the filter", () => {
  const answers = damagedText('---\ndefensio-result:\n  status: success\n  spam: true\n  spaminess: 0.9\n');
  const check = (text) => {
    const { spaminess = 0 } = resultOf({ status: 200, headers: {}, text });
    expect(Math.abs(spaminess - 0.5)).toBeLessThanOrEqual(0.5);
  };
  return fuzz(answers, check, FilterFailure);
});
