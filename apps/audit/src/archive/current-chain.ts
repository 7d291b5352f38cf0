import { INSTALLATION } from '@moderato/archive';
import { Problem } from '@moderato/http';
import { Access, AUDITORS, type Caller, type Site } from '@moderato/tenancy';
import { createParamDecorator } from '@nestjs/common';

/** For a route about one chain: a site's, or with `?site=*` the installation's. */
export const ChainAccess = () => Access(AUDITORS, { orAllSites: true });

export const CurrentChain = createParamDecorator((_: unknown, context): string => {
  const { access } = context.switchToHttp().getRequest<{ access: { caller: Caller; site?: Site } }>();
  if (access.site) return access.site.slug;
  if (access.caller === 'operator') return INSTALLATION;
  throw new Problem(403, 'forbidden', "The installation's chain is open to the operator alone.");
});
