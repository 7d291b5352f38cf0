export { localSecretKey, secretKeyFile } from './local-secret-key';
export { SecretBox } from './secret-box';
export { keysFor, requireSecretKey } from './secret-keys';
export { Signer } from './signer';
