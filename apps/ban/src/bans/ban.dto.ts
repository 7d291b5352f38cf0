import {
  BooleanField,
  ChoiceField,
  IntegerField,
  PageQuery,
  Rule,
  TextField,
  TextListField,
} from '@moderato/http';
import { applyDecorators } from '@nestjs/common';
import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { ValidateNested } from 'class-validator';
import { validate as isUuid } from 'uuid';
import { CommentIdField, UserIdField } from '../fields';
import { networkOf, PREFIXES } from './network';

const MAX_AT_ONCE = 500;

function NetworkField(description: string): PropertyDecorator {
  const widest = `/${PREFIXES.ipv4.widest} for IPv4 or /${PREFIXES.ipv6.widest} for IPv6`;
  return applyDecorators(
    TextField({ max: 100, optional: true, example: null, description }),
    Rule(`must be an IP address, or a CIDR range no wider than ${widest}`, (ip: string) => !!networkOf(ip)),
  );
}

/** Whom a ban names: exactly one of the first three. */
export class BanSubject {
  @UserIdField({
    optional: true,
    example: 'u1',
    description: "The author's `id`. A whole number is read as its digits.",
  })
  user_id?: string | null;

  @TextField({
    max: 320,
    optional: true,
    example: null,
    pattern: [/^\s*[^\s@*]+@[^\s@*]+\s*$/, 'one whole e-mail address'],
  })
  email?: string | null;

  @NetworkField('An address or a CIDR range. An IPv6 address means its /64.')
  ip?: string | null;

  @CommentIdField('The comment that led to it.')
  comment_id?: string | null;
}

export class BanTerms {
  @TextField({ max: 1000, example: 'Repeated insults', description: 'Whoever it stops gets to read it.' })
  reason!: string;

  @IntegerField({ min: 0, max: 8760, example: 24, description: '0 bans for good.' })
  duration_hours!: number;

  @BooleanField({
    optional: true,
    example: false,
    description: 'Take their comments without telling them, and show them to nobody else.',
  })
  shadow?: boolean | null;

  @BooleanField({ optional: true, example: false, description: 'Also take down their past comments.' })
  remove_comments?: boolean | null;
}

export class NewBan extends IntersectionType(BanSubject, BanTerms) {}

const isObject = (item: unknown) => typeof item === 'object' && item !== null && !Array.isArray(item);

export class NewBans extends BanTerms {
  @ApiProperty({ type: [BanSubject], minItems: 1, maxItems: MAX_AT_ONCE })
  @Type(() => BanSubject)
  @ValidateNested()
  @Rule(
    `must be a list of 1 to ${MAX_AT_ONCE} objects`,
    (list: unknown) =>
      Array.isArray(list) && list.length > 0 && list.length <= MAX_AT_ONCE && list.every(isObject),
  )
  subjects!: BanSubject[];
}

export class BanIds {
  @Rule('must list the ids of one or more bans', (ids: string[]) => ids.length > 0 && ids.every(isUuid))
  @TextListField({ maxItems: MAX_AT_ONCE })
  ids!: string[];
}

export class BanQuery extends PageQuery {
  @ChoiceField(['active', 'ended', 'all'], { optional: true, description: 'Default `active`.' })
  state: 'active' | 'ended' | 'all' = 'active';

  @ChoiceField(['user_id', 'email', 'ip'], { optional: true, description: 'What the ban names.' })
  kind?: 'user_id' | 'email' | 'ip';

  @ChoiceField(['site', 'all_sites'], {
    optional: true,
    description: "Only sites' own bans, or only the others.",
  })
  scope?: 'site' | 'all_sites';

  @UserIdField({ optional: true })
  user_id?: string;

  @TextField({ max: 320, optional: true })
  email?: string;

  @NetworkField('Bans that overlap this address or range.')
  ip?: string;

  @ChoiceField(['true', 'false'], { optional: true })
  shadow?: 'true' | 'false';

  @ChoiceField(['true', 'false'], { optional: true, description: 'Whether strikes brought it.' })
  automatic?: 'true' | 'false';
}
