import { resolvePolicy } from '@moderato/policy';
import { HOLD_ABOVE, SPAM_ABOVE } from '@moderato/spam-model';

it('has the balanced preset use the thresholds that the model was calibrated for', () => {
  expect(resolvePolicy({}).thresholds).toMatchObject({ hold: HOLD_ABOVE, spam: SPAM_ABOVE });
});
