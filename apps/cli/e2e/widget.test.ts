import { servers } from '@moderato/testing';
import { join } from 'node:path';
import { smtp } from './mail/post-office';
import { onStandalone } from './support/platform';
import { antiBotSteps } from './widget/anti-bot-steps';
import { drafts } from './widget/drafts';
import { embedding } from './widget/embedding';
import { isolation } from './widget/isolation';
import { members } from './widget/members';
import { moderation } from './widget/moderation';
import { reading } from './widget/reading';
import { serving } from './widget/serving';
import { writing } from './widget/writing';

const PARTS = { serving, reading, writing, moderation, antiBotSteps, drafts, members, embedding, isolation };
const PLUGINS = [
  join(__dirname, '../../../deploy/plugins/image-captcha.js'),
  join(__dirname, 'support/copy-plugin.mjs'),
];

// The widget cannot tell the transports apart.
(servers.browser ? describe : describe.skip)('the widget', () => {
  beforeAll(() => smtp.start());
  onStandalone(
    (platform) => {
      for (const [name, cases] of Object.entries(PARTS)) describe(name, () => cases(platform));
    },
    () => ({ SMTP_URL: smtp.url, MODERATO_PLUGINS: PLUGINS.join() }),
  );
  afterAll(() => smtp.stop());
});
