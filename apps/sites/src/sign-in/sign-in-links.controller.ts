import type { Actor } from '@moderato/events';
import { Answers, Summary } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { Environment, readPublicUrl } from '@moderato/settings';
import { Access, CurrentActor } from '@moderato/tenancy';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { issueSignInLink } from './sign-in-links';
import { LinkRequest, signInLinkView, type SignInLinkView } from './sign-in.dto';

@ApiTags('Staff')
@Access(['operator'], { perSite: false })
@Controller('api/v1/admin/staff/sign-in-links')
export class SignInLinksController {
  private readonly publicUrl: string;

  constructor(
    private readonly outbox: Outbox,
    environment: Environment,
  ) {
    this.publicUrl = readPublicUrl(environment);
  }

  @Post()
  @Summary('Make a link that signs an account in once', "It replaces the account's earlier links.")
  @Answers(201, signInLinkView, 'The link, which lasts 24 hours and is not shown again.')
  createSignInLink(@Body() { email }: LinkRequest, @CurrentActor() by: Actor): Promise<SignInLinkView> {
    return this.outbox.transaction((transaction, emit) =>
      issueSignInLink(transaction, emit, { email, publicUrl: this.publicUrl, by }),
    );
  }
}
