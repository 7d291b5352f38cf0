import { SiteDirectory, StaffDirectory, type Site, type StaffMember } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';

/** A site as it is today, so that someone who has left gets no mail from a backlog. */
export interface Audience {
  site: Site;
  staff: StaffMember[];
}

@Injectable()
export class Audiences {
  constructor(
    private readonly sites: SiteDirectory,
    private readonly staff: StaffDirectory,
  ) {}

  /** Waits for the site, at this policy version or a later one, if that is still on its way here. */
  async of(slug: string, policyVersion = 1): Promise<Audience> {
    const policy = await this.sites.policyAt(slug, policyVersion);
    const site = await this.sites.site(slug);
    if (!site) throw new Error(`The site "${slug}" is not known.`);
    const current = site.policyVersion < policyVersion ? { ...site, policy, policyVersion } : site;
    return { site: current, staff: await this.staff.ofSite(slug) };
  }
}
