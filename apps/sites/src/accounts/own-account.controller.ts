import { Answers, Refuses, Summary } from '@moderato/http';
import { Access, CurrentSession, type StaffSession } from '@moderato/tenancy';
import { Body, Controller, Patch, Put, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Devices } from '../sign-in/device';
import { AccountFields, accountView, PasswordChange, viewOfAccount, type AccountView } from './account.dto';
import { OwnAccount } from './own-account';

@ApiTags('Staff')
@Access(['account'], { perSite: false })
@Controller('api/v1/auth')
export class OwnAccountController {
  constructor(
    private readonly account: OwnAccount,
    private readonly devices: Devices,
  ) {}

  @Patch('account')
  @Summary('Change your name, or which mail you get')
  @Answers(200, accountView, 'The account.')
  @Refuses({ 409: '`email_taken`' })
  async updateOwnAccount(
    @CurrentSession() { account }: StaffSession,
    @Body() fields: AccountFields,
  ): Promise<AccountView> {
    return viewOfAccount(await this.account.describe(account.id, fields));
  }

  @Put('password')
  @Summary('Change your password', 'Ends your other sessions.')
  @Answers(200, accountView, 'The account.')
  @Refuses({ 429: '`rate_limited`, with `Retry-After`.' })
  async changePassword(
    @CurrentSession() session: StaffSession,
    @Body() change: PasswordChange,
    @Req() request: FastifyRequest,
  ): Promise<AccountView> {
    return viewOfAccount(await this.account.changePassword(session, change, this.devices.of(request)));
  }
}
