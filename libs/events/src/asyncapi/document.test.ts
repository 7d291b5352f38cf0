import { fastify } from 'fastify';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { EVENT_TYPES } from '../catalogue';
import { asyncApiDocument } from './document';

const document = asyncApiDocument();

it('is what the docs hold; `npx moderato audit catalogue > docs/asyncapi.yaml` writes it anew', () => {
  expect(parse(readFileSync(join(__dirname, '../../../../docs/asyncapi.yaml'), 'utf8'))).toEqual(document);
});

it.each(EVENT_TYPES)('sends %s to its topic, with a payload that is strict JSON Schema', async (type) => {
  const { $ref } = document.operations[type].channel;
  const { address, messages } = $ref
    .split('/')
    .slice(1)
    .reduce((part, key) => part[key], document);
  expect(address).toBe(`moderato.${type}`);

  // Fastify's validator refuses to start on a schema that breaks draft 7, or has a keyword that it does not know.
  const checker = fastify({
    ajv: { customOptions: { strict: true, useDefaults: false, allowUnionTypes: true } },
  });
  checker.post('/', { schema: { body: messages.event.payload } }, () => 'fits');
  const answer = await checker.inject({ method: 'POST', url: '/', body: { type } });
  expect(answer.json().message).toContain('specversion');
});
