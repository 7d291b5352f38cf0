import { siteWithForm } from '../support/browser-form';

export const author = { name: 'Ann', email: 'ann@mail.example' };

export const outcomesOf = (answers) => answers.map(({ status, body }) => body.step ?? status).sort();
export const sitesOn = (platform) => (form, policy) => siteWithForm(platform, { form, ...policy });
