import type { Actor } from '@moderato/events';
import {
  Answers,
  invalid,
  PageQuery,
  pageSchema,
  Refuses,
  Summary,
  Takes,
  TakesPolicy,
  type Page,
} from '@moderato/http';
import { policySchema, redactSecrets, type PolicyDocument } from '@moderato/policy';
import { Access, ADMINS, CurrentActor, STAFF } from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Param, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiParam, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Policies } from './policies';
import type { PolicyVersionEntity } from './policy-version.entity';
import {
  checkView,
  documentView,
  summaryOf,
  versionSummary,
  versionView,
  viewOfDocument,
} from './policy.dto';
import type { CheckView, VersionSummary, VersionView } from './policy.dto';

const EXAMPLE = { preset: 'balanced', thresholds: { hold: 0.4 } };

@ApiTags('Policies')
@Controller('api/v1/admin/sites/:slug/policy')
export class PoliciesController {
  constructor(private readonly policies: Policies) {}

  @Get()
  @Access(STAFF, { siteInPath: true })
  @Summary("Fetch a site's policy")
  @Answers(200, documentView, 'The document as it was written. Its version is also the `ETag`.')
  async getPolicy(
    @Param('slug') slug: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<PolicyDocument> {
    return answerWithDocument(await this.policies.get(slug, 'current'), reply);
  }

  @Put()
  @Access(ADMINS, { siteInPath: true })
  @TakesPolicy()
  @Summary("Replace a site's policy", 'Makes a new version, which applies to new comments within a second.')
  @ApiHeader({ name: 'If-Match', required: false, description: 'The version that this one replaces.' })
  @Takes(documentView.partial(), EXAMPLE)
  @Answers(200, documentView, 'The new version.')
  @Refuses({ 412: '`stale_version`', 422: '`invalid_policy`; the old one stays.' })
  async putPolicy(
    @Param('slug') slug: string,
    @Body() body: PolicyDocument | undefined,
    @CurrentActor() by: Actor,
    @Req() { headers }: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<PolicyDocument> {
    const document = documentIn(body);
    const stored = await this.policies.revise(slug, () => document, { ifMatch: headers['if-match'], by });
    return answerWithDocument(stored, reply);
  }

  @Post('check')
  @HttpCode(200)
  @Access(ADMINS, { siteInPath: true })
  @TakesPolicy()
  @Summary('Check a draft policy', 'It is refused as saving it would be. Nothing is stored.')
  @Takes(documentView.partial(), EXAMPLE)
  @Answers(200, checkView, 'What the draft would come to.')
  @Refuses({ 422: '`invalid_policy`, with each fault.' })
  async checkPolicy(
    @Param('slug') slug: string,
    @Body() body: PolicyDocument | undefined,
  ): Promise<CheckView> {
    return { effective: redactSecrets(await this.policies.check(slug, documentIn(body))) };
  }

  @Get('versions')
  @Access(STAFF, { siteInPath: true })
  @Summary("List a policy's versions")
  @Answers(200, pageSchema(versionSummary), 'Newest first, each with its author.')
  listPolicyVersions(@Param('slug') slug: string, @Query() query: PageQuery): Promise<Page<VersionSummary>> {
    return this.policies.list(slug, query);
  }

  @Get('versions/:version')
  @Access(STAFF, { siteInPath: true })
  @Summary('Fetch one version, as written and in effect')
  @ApiParam({ name: 'version', description: 'A number, or `current`.' })
  @Answers(200, versionView, 'The version.')
  async getPolicyVersion(
    @Param('slug') slug: string,
    @Param('version') version: string,
  ): Promise<VersionView> {
    const found = await this.policies.get(slug, version);
    return {
      ...summaryOf(found),
      document: found.document,
      effective: redactSecrets(policySchema.parse(found.effective)),
    };
  }
}

function documentIn(body: PolicyDocument | undefined): PolicyDocument {
  // A body lost on the way must not read as "back to the defaults".
  if (!body) throw invalid([{ pointer: '', detail: 'must be a policy document' }], 'invalid_policy');
  const { version, ...document } = body;
  return document;
}

function answerWithDocument(stored: PolicyVersionEntity, reply: FastifyReply): PolicyDocument {
  reply.header('etag', `"${stored.version}"`);
  return viewOfDocument(stored);
}
