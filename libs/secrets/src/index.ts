export { localSecretKey } from './local-secret-key';
export { SecretBox } from './secret-box';
