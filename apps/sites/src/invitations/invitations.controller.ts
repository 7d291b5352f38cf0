import type { Actor } from '@moderato/events';
import { Answers, IdParam, PageQuery, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import { Access, ADMINS, CurrentActor, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { pageAmong } from '../page-among';
import { invitationView, NewInvitation, sentInvitationView } from './invitation.dto';
import type { InvitationView, SentInvitationView } from './invitation.dto';
import { Invitations } from './invitations';

@ApiTags('Staff')
@Access(ADMINS)
@Controller('api/v1/admin/staff/invitations')
export class InvitationsController {
  constructor(private readonly invitations: Invitations) {}

  @Get()
  @Summary("List a site's open invitations")
  @Answers(200, pageSchema(invitationView), 'Newest first, without their links.')
  async listInvitations(
    @CurrentSite() { slug }: Site,
    @Query() query: PageQuery,
  ): Promise<Page<InvitationView>> {
    return pageAmong(query, await this.invitations.list(slug));
  }

  @Post()
  @Summary("Invite someone to a site's staff", 'It replaces an earlier invitation to the same address.')
  @Answers(201, sentInvitationView, 'The link lasts 7 days. It is mailed, and not shown again.')
  @Refuses({ 409: '`already_staff` or `too_many_staff`', 429: '`rate_limited`, with `Retry-After`.' })
  inviteStaff(
    @CurrentSite() { slug }: Site,
    @Body() invitation: NewInvitation,
    @CurrentActor() by: Actor,
  ): Promise<SentInvitationView> {
    return this.invitations.send(slug, invitation, by);
  }

  @Delete(':id')
  @Summary('Withdraw an invitation')
  @Answers(200, invitationView, 'Its link no longer works.')
  withdrawInvitation(
    @CurrentSite() { slug }: Site,
    @IdParam('invitation') id: string,
  ): Promise<InvitationView> {
    return this.invitations.withdraw(slug, id);
  }
}
