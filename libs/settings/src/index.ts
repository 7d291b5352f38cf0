export { readAkismetWaitMs } from './akismet-wait';
export { DEFAULT_DATA_FOLDER, Environment } from './environment';
export { readPublicUrl } from './public-url';
export { messageOf, UserError } from './user-error';
