export { admitSampleModerator, DEMO_SLUG, SAMPLES_KEY_NAME } from './installation/demo-site';
export type { SetUpRuntime } from './installation/directly';
export { setUpInstallation, type NewSecrets } from './installation/set-up';
export { sites } from './sites.service';
