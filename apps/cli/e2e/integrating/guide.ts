import { findProgram, freePort } from '@moderato/local-servers';
import { eventually } from '@moderato/testing';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { clientFor, OPERATOR_TOKEN } from '../support/api';
import { PLAIN_SPAM } from '../support/lessons';
import { examplesIn, ROOT, startExample } from './examples';

const GUIDE = 'docs/integrating.md';
const [apply, submit, list, addWebhook, exampleSite, ...otherCommands] = examplesIn(GUIDE, 'sh');
const [client, receiver, signer, ...otherScripts] = examplesIn(GUIDE, 'js');
const withCurl = findProgram('curl') ? it : it.skip;

export function guide(platform) {
  let variables, server;
  const run = (language, code, cwd?) => startExample(language, code, variables, cwd).output();
  const post = (content) =>
    server.post('comments', { target_type: 'article', target_id: '2', content, author: { name: 'Reader' } });

  async function whileServing(language, code, work) {
    const example = startExample(language, code, variables);
    try {
      await eventually(() =>
        expect(example).toMatchObject({ stderr: '', stdout: expect.stringMatching(/./) }),
      );
      await work(example);
    } finally {
      await example.stop();
    }
  }

  beforeAll(async () => {
    const PORT = String(await freePort());
    const instance = { MODERATO_URL: platform.url, MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN };
    variables = { ...instance, PORT, SITE_URL: `http://127.0.0.1:${PORT}` };
    await mkdir(join(platform.data, 'sites'));
    await writeFile(join(platform.data, 'sites/blog.yaml'), examplesIn(GUIDE, 'yaml')[0]);
    const printed = await run('sh', apply, platform.data);
    for (const [, name, key] of printed.matchAll(/^ +(\w+_(?:key|secret)) +(\S+)$/gm)) {
      variables[name.toUpperCase()] = key;
    }
    server = clientFor(platform.url, { token: variables.API_KEY });
  });

  it('has no example that is not run here', () => {
    expect([...otherCommands, ...otherScripts]).toEqual([]);
  });

  withCurl("gets the README's comment the answer that it shows", async () => {
    const curl = examplesIn('README.md', 'sh').find((code) => code.startsWith('curl http://127.0.0.1:8080/'));
    const answer = JSON.parse(await run('sh', curl.replace('http://127.0.0.1:8080', platform.url)));
    const shown = JSON.parse(examplesIn('README.md', 'json')[0]);
    expect(Object.keys(answer)).toEqual(expect.arrayContaining(Object.keys(shown)));
    expect(answer.status).toBe(shown.status);
  });

  withCurl('submits once and lists, by curl and by the client', async () => {
    const [first, again] = [JSON.parse(await run('sh', submit)), JSON.parse(await run('sh', submit))];
    expect(first).toMatchObject({ id: again.id, status: 'visible' });
    expect(JSON.parse(await run('sh', list)).items).toMatchObject([{ comment: { id: first.id } }]);
    expect(await run('js', client)).toBe('It is visible, and the article has 2 comments.');
  });

  it('names a widget that the instance serves', async () => {
    const [, path, element] = /src="https:\/\/[^/]+(.*?)".*\n<([\w-]+)/.exec(examplesIn(GUIDE, 'html')[0]);
    expect((await platform.anyone.get(path)).body).toContain(element);
  });

  withCurl('checks a comment as the page on Akismet says', async () => {
    for (const language of ['sh', 'js']) {
      expect(await run(language, examplesIn('docs/akismet.md', language)[0])).toBe('false');
    }
  });

  it('signs a token that the instance takes', async () => {
    const member = clientFor(platform.url, { token: await run('js', signer), site: 'blog' });
    expect((await member.get('comments/me')).body.user).toMatchObject({ id: 'u1', name: 'Reader' });
  });

  withCurl('receives webhooks, and runs the example site', async () => {
    variables.WEBHOOK_SECRET = JSON.parse(await run('sh', addWebhook)).secret;
    await whileServing('js', receiver, async (example) => {
      const { id } = (await post('There is a typo in the third paragraph.')).body;
      await eventually(() => expect(example.stdout).toContain(`comment.published ${id}`));
    });

    await whileServing('sh', `exec ${exampleSite}`, async (example) => {
      const site = clientFor(variables.SITE_URL);
      const send = async (fields) => (await site.post('/', String(new URLSearchParams(fields)))).body;
      const form_id = /name="form_id" value="(.+?)"/.exec((await site.get('/')).body)[1];
      const fields = { form_id, name: 'Me <3', content: 'Why is the *first* approach slower?' };
      await send(fields);
      const page = await send(fields);
      expect(page).toContain('<h3>Me &#60;3</h3>');
      expect(page.match(/<em>first<\/em>/g)).toHaveLength(1);
      await eventually(() => expect(example.stdout).toContain('Published on 1'));

      expect(await send({ name: 'Casino', content: PLAIN_SPAM })).toContain('waits for a moderator');
      expect(await send({ name: '', content: 'My draft' })).toMatch(/needs a name.*>My draft</s);
      expect((await site.post('/hooks/moderato', { type: 'comment.published' })).status).toBe(400);
      const token = / token="(.+?)"/.exec((await site.get('/widget')).body)[1];
      expect((await clientFor(platform.url, { token, site: 'blog' }).get('comments/me')).body.user.id).toBe(
        'u1',
      );
    });
  });

  it("checks the example site against the client's declarations, which catch a mistake", async () => {
    const mistake = join(ROOT, 'dist/.mistake.ts');
    await writeFile(
      mistake,
      `import { Moderato } from 'moderato/client';
       const { status } = await new Moderato({ url: '', key: '' }).comment('');
       if (status === 'approved') throw status;`,
    );
    const options =
      '--ignoreConfig --noEmit --strict --checkJs --skipLibCheck --module nodenext --lib es2023 --types node';
    const errors = await run(
      'sh',
      `node_modules/.bin/tsc ${options} docs/example-site/server.js '${mistake}' || rm '${mistake}'`,
    );
    expect(errors.split('\n')).toEqual([expect.stringMatching(/mistake.*"approved".* have no overlap/)]);
  });
}
