export { startAkismet, type AkismetStandIn } from './akismet';
export { startBlocklist, type BlocklistStandIn } from './blocklist';
export { startClassifier, type ClassifierStandIn } from './classifier';
export { startDefensio, type DefensioStandIn } from './defensio';
export { startHttpStandIn } from './http-stand-in';
