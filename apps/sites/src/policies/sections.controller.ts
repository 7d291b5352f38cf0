import type { Actor } from '@moderato/events';
import { Answers, Problem, Refuses, refuseUnstorable, Summary, Takes } from '@moderato/http';
import { isRecord, type PolicyDocument } from '@moderato/policy';
import { Access, ADMINS, CurrentActor } from '@moderato/tenancy';
import { Body, Controller, Delete, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Policies } from './policies';
import { documentView, viewOfDocument } from './policy.dto';

const sectionsOf = ({ sections }: PolicyDocument) => (isRecord(sections) ? sections : {});

@ApiTags('Policies')
@Access(ADMINS, { siteInPath: true })
@Controller('api/v1/admin/sites/:slug/policy/sections/:type')
export class SectionsController {
  constructor(private readonly policies: Policies) {}

  @Post()
  @Summary('Give a target type rules of its own', "Adds an entry to the policy's `sections`.")
  @Takes(z.record(z.string(), z.unknown()), { age: { close_after_days: 30 } })
  @Answers(201, documentView, "The policy's new version.")
  @Refuses({ 409: '`already_registered`', 422: '`invalid_policy`' })
  async registerSection(
    @Param('slug') slug: string,
    @Param('type') type: string,
    @Body() section: PolicyDocument | undefined,
    @CurrentActor() by: Actor,
  ): Promise<PolicyDocument> {
    const register = (document: PolicyDocument) => {
      if (Object.hasOwn(sectionsOf(document), type)) {
        throw new Problem(409, 'already_registered', 'This target type has a section already.');
      }
      return refuseUnstorable({ ...document, sections: { ...sectionsOf(document), [type]: section ?? {} } });
    };
    return viewOfDocument(await this.policies.revise(slug, register, { by }));
  }

  @Delete()
  @Summary("Put a target type back under the site's rules")
  @Answers(200, documentView, "The policy's new version.")
  @Refuses({ 404: '`not_registered`' })
  async unregisterSection(
    @Param('slug') slug: string,
    @Param('type') type: string,
    @CurrentActor() by: Actor,
  ): Promise<PolicyDocument> {
    const unregister = (document: PolicyDocument) => {
      if (!Object.hasOwn(sectionsOf(document), type)) {
        throw new Problem(404, 'not_registered', 'This target type has no section.');
      }
      const others = Object.entries(sectionsOf(document)).filter(([name]) => name !== type);
      return { ...document, sections: Object.fromEntries(others) };
    };
    return viewOfDocument(await this.policies.revise(slug, unregister, { by }));
  }
}
