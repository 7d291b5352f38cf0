import { Answers, Refuses, Summary } from '@moderato/http';
import { Access } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { signedInView, type SignedInView } from '../sessions/session.dto';
import { Devices } from './device';
import { Entrance } from './entrance';
import { Recovery } from './recovery';
import { SignIn } from './sign-in';
import { Addressee, Credentials, LinkToken, recoveryView, type RecoveryView } from './sign-in.dto';

@ApiTags('Staff')
@Access(['visitor'], { perSite: false })
@Controller('api/v1/auth')
export class SignInController {
  constructor(
    private readonly entrance: Entrance,
    private readonly ways: SignIn,
    private readonly recovery: Recovery,
    private readonly devices: Devices,
  ) {}

  @Post('sign-in')
  @HttpCode(200)
  @Summary('Sign in with a password')
  @Answers(200, signedInView, 'The session, whose cookie is set.')
  @Refuses({ 429: '`rate_limited`, with `Retry-After`.' })
  signIn(
    @Body() credentials: Credentials,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInView> {
    return this.entrance.admit(reply, (device) => this.ways.withPassword(credentials, device));
  }

  @Post('sign-in/link')
  @HttpCode(200)
  @Summary(
    'Sign in with a one-time link',
    'For 15 minutes, the session can set a password without the present one.',
  )
  @Answers(200, signedInView, 'The session, whose cookie is set.')
  signInWithLink(
    @Body() { token }: LinkToken,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInView> {
    return this.entrance.admit(reply, (device) => this.ways.withLink(token, device));
  }

  @Post('recovery')
  @HttpCode(202)
  @Summary('Ask for a sign-in link by mail, after forgetting a password')
  @Answers(202, recoveryView, 'The same, whether or not the address has an account.')
  @Refuses({ 429: '`rate_limited`, with `Retry-After`.' })
  async requestRecovery(@Body() { email }: Addressee, @Req() request: FastifyRequest): Promise<RecoveryView> {
    await this.recovery.request(email, this.devices.of(request));
    return { detail: 'If this address has an account, a link is on its way. It lasts an hour.' };
  }
}
