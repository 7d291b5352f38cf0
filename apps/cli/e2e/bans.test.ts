import { appeals } from './bans/appeals';
import { banning } from './bans/banning';
import { strikes } from './bans/strikes';
import { onBothTransports } from './support/platform';

onBothTransports(
  (platform) => {
    describe('bans', () => banning(platform));
    describe('strikes', () => strikes(platform));
    describe('appeals', () => appeals(platform));
  },
  () => ({ MODERATO_TRUSTED_PROXIES: '127.0.0.1' }),
);
