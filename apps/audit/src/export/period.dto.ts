import { Rule, TextField } from '@moderato/http';
import { applyDecorators } from '@nestjs/common';
import { z } from 'zod';

const instant = z.iso.datetime({ offset: true }).regex(/^[1-8].*(Z|[+-](0\d|1[0-5]):\d\d)$/);

function TimeField(description: string): PropertyDecorator {
  return applyDecorators(
    TextField({ max: 40, optional: true, description }),
    Rule(
      'must be a time with its zone, such as 2026-03-01T12:00:00Z',
      (time) => instant.safeParse(time).success,
    ),
  );
}

export class PeriodQuery {
  @TimeField('From this time on, in RFC 3339. Default: the start.')
  from?: string;

  @Rule(
    'must be after from',
    (to: string, { from = '' }: PeriodQuery) => !(Date.parse(from) >= Date.parse(to)),
  )
  @TimeField('Before this time. Default: now.')
  to?: string;
}
