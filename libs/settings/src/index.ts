export { DEFAULT_DATA_FOLDER, Environment } from './environment';
export { messageOf, UserError } from './user-error';
