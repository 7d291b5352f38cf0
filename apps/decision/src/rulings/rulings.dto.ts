import { BooleanField, ChoiceField, IntegerField, Refuses, TextField } from '@moderato/http';
import { RULED_STATUSES, type RuledStatus } from '../cases/standing';

export const MAX_STEP = 2 ** 31 - 1;
export const MAX_REASON_LENGTH = 1000;

/** What every action on a case takes. */
export class Terms {
  @IntegerField({ min: 0, max: MAX_STEP, optional: true, example: 1, description: 'The one that you read.' })
  revision?: number | null;

  @IntegerField({
    min: 0,
    max: MAX_STEP,
    optional: true,
    example: 3,
    description: 'Likewise, so as not to overrule a colleague unawares.',
  })
  sequence?: number | null;

  @TextField({ max: MAX_REASON_LENGTH, optional: true })
  reason?: string | null;

  @BooleanField({ optional: true, example: false, description: "Act in spite of a colleague's claim." })
  force?: boolean | null;
}

export class Ruling extends Terms {
  @ChoiceField(RULED_STATUSES)
  status!: RuledStatus;
}

export function RefusesConflicts(...others: string[]): MethodDecorator {
  const usual = [
    '`stale_revision`, with the current `revision`',
    '`claimed`, with the `claim`',
    '`comment_deleted`',
  ];
  return Refuses({ 409: `${[...usual, ...others].join('; ')}.` });
}
