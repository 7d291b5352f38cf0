import { Answers, IdParam, PageQuery, pageSchema, Summary, type Page } from '@moderato/http';
import { Access, CurrentSession, SessionCookie, type StaffSession } from '@moderato/tenancy';
import { Controller, Delete, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Accounts } from '../accounts/accounts';
import { endedView, sessionView, signedInView } from './session.dto';
import type { EndedView, SessionView, SignedInView } from './session.dto';
import { Sessions } from './sessions';

@ApiTags('Staff')
@Access(['account'], { perSite: false })
@Controller('api/v1/auth')
export class SessionsController {
  constructor(
    private readonly sessions: Sessions,
    private readonly accounts: Accounts,
    private readonly cookie: SessionCookie,
  ) {}

  @Get('session')
  @Summary('Fetch who you are, with your sites and roles')
  @Answers(200, signedInView, 'The session.')
  getSession(@CurrentSession() { id }: StaffSession): Promise<SignedInView> {
    return this.sessions.describe(id);
  }

  @Delete('session')
  @Summary('Sign out')
  @Answers(200, endedView, 'The session has ended, and its cookie is cleared.')
  async signOut(
    @CurrentSession() { id, account }: StaffSession,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<EndedView> {
    await this.sessions.end(account.id, id);
    reply.header('set-cookie', this.cookie.cleared());
    return { ended: 1 };
  }

  @Get('sessions')
  @Summary('List your sessions')
  @Answers(200, pageSchema(sessionView), 'Newest first.')
  listSessions(
    @CurrentSession() current: StaffSession,
    @Query() query: PageQuery,
  ): Promise<Page<SessionView>> {
    return this.sessions.list(current, query);
  }

  @Delete('sessions')
  @Summary('End all your other sessions')
  @Answers(200, endedView, 'They stop working within a second, as do your sign-in links.')
  async endOtherSessions(@CurrentSession() { id, account }: StaffSession): Promise<EndedView> {
    return { ended: await this.accounts.signOut(account.id, { except: id }) };
  }

  @Delete('sessions/:id')
  @Summary('End one of your sessions')
  @Answers(200, endedView, 'It stops working within a second.')
  async endSession(
    @CurrentSession() { account }: StaffSession,
    @IdParam('session') id: string,
  ): Promise<EndedView> {
    await this.sessions.end(account.id, id);
    return { ended: 1 };
  }
}
