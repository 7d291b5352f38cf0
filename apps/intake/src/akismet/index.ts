import { AkismetCalls } from './akismet-calls';
import { AkismetKeys } from './akismet-keys';
import { AkismetRoutes } from './akismet-routes';
import { Checks } from './checking/checks';
import { Feedback } from './checking/feedback';
import { Usage } from './usage/usage';
import { UsageReports } from './usage/usage-reports';

export { akismetUsageMigration } from './usage/usage';

export const AKISMET_PROVIDERS = [
  AkismetRoutes,
  AkismetKeys,
  AkismetCalls,
  Checks,
  Feedback,
  Usage,
  UsageReports,
];
