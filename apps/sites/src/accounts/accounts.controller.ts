import type { Actor } from '@moderato/events';
import { Answers, IdParam, pageSchema, Summary, type Page } from '@moderato/http';
import { Access, CurrentActor } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, Patch, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { endedView, type EndedView } from '../sessions/session.dto';
import { AccountQuery, accountView, listedAccountView, OperatorRights } from './account.dto';
import type { AccountView, ListedAccountView } from './account.dto';
import { Accounts } from './accounts';

@ApiTags('Staff')
@Access(['operator'], { perSite: false })
@Controller('api/v1/admin/staff/accounts')
export class AccountsController {
  constructor(private readonly accounts: Accounts) {}

  @Get()
  @Summary('List the accounts of all sites')
  @Answers(200, pageSchema(listedAccountView), 'Oldest first, each with its roles.')
  listAccounts(@Query() query: AccountQuery): Promise<Page<ListedAccountView>> {
    return this.accounts.list(query);
  }

  @Patch(':id')
  @Summary("Give or take the operator's rights")
  @Answers(200, accountView, 'The account.')
  setOperatorRights(
    @IdParam('account') id: string,
    @Body() { is_operator }: OperatorRights,
    @CurrentActor() by: Actor,
  ): Promise<AccountView> {
    return this.accounts.setOperator(id, is_operator, by);
  }

  @Delete(':id/sessions')
  @Summary('Sign an account out everywhere')
  @Answers(200, endedView, 'They stop working within a second, as do its sign-in links.')
  async endAccountSessions(@IdParam('account') id: string, @CurrentActor() by: Actor): Promise<EndedView> {
    return { ended: await this.accounts.signOut(id, { by }) };
  }

  @Delete(':id')
  @Summary('Delete an account, with its roles and sessions')
  @Answers(200, accountView, 'The account as it was.')
  deleteAccount(@IdParam('account') id: string, @CurrentActor() by: Actor): Promise<AccountView> {
    return this.accounts.delete(id, by);
  }
}
