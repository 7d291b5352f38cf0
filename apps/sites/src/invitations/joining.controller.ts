import { Answers, Refuses, Summary } from '@moderato/http';
import { Access } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { signedInView, type SignedInView } from '../sessions/session.dto';
import { Entrance } from '../sign-in/entrance';
import { LinkToken } from '../sign-in/sign-in.dto';
import { InvitationAnswer, invitationPreview, type InvitationPreview } from './invitation.dto';
import { Joining } from './joining';

@ApiTags('Staff')
@Access(['visitor'], { perSite: false })
@Controller('api/v1/auth/invitation')
export class JoiningController {
  constructor(
    private readonly joining: Joining,
    private readonly entrance: Entrance,
  ) {}

  @Post('preview')
  @HttpCode(200)
  @Summary('Read an invitation without using it', 'A POST, so that the token is in no URL.')
  @Answers(200, invitationPreview, 'The invitation.')
  previewInvitation(@Body() { token }: LinkToken): Promise<InvitationPreview> {
    return this.joining.preview(token);
  }

  @Post('accept')
  @HttpCode(200)
  @Summary(
    'Accept an invitation',
    "The password is a new account's, or that of the account which the address has.",
  )
  @Answers(200, signedInView, 'The session, whose cookie is set.')
  @Refuses({ 429: '`rate_limited`, with `Retry-After`.' })
  acceptInvitation(
    @Body() answer: InvitationAnswer,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInView> {
    return this.entrance.admit(reply, (device) => this.joining.accept(answer, device));
  }
}
