import { Database } from '@moderato/database';
import { Answers, notFound, Summary, TextField } from '@moderato/http';
import { isMember } from '@moderato/policy';
import { Access, CurrentSite, type Site } from '@moderato/tenancy';
import { Controller, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { totalsOf } from './ledger';
import { memberView, viewOfMember, type MemberView } from './member-view';

class MemberName {
  @TextField({ max: 128, example: 'u1', description: "The site's id for the member." })
  user_id!: string;
}

@ApiTags('Commenters')
@Controller('api/v1/users')
export class MembersController {
  constructor(private readonly database: Database) {}

  @Get(':user_id')
  @Summary("Fetch a member's points, level and achievements")
  @Answers(200, memberView, 'All zeros for someone who has done nothing here yet.')
  @Access(['site', 'operator', 'visitor'])
  async getMember(@CurrentSite() site: Site, @Param() { user_id }: MemberName): Promise<MemberView> {
    if (!isMember(user_id)) throw notFound('member');
    return viewOfMember(user_id, await totalsOf(this.database, site.slug, user_id));
  }
}
