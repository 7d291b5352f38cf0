export { setUpInstallation, type NewSecrets } from './installation/set-up';
export { sites } from './sites.service';
