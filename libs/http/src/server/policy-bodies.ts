import { parsePolicyText } from '@moderato/policy';
import { messageOf } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Problem } from '../problems/problem';
import { decodeUtf8, refuseUnstorable } from './body';

const YAML_TYPES = ['application/yaml', 'application/x-yaml', 'text/yaml'];

/** Lets a policy be sent as YAML. */
@Injectable()
export class PolicyBodies {
  constructor({ httpAdapter }: HttpAdapterHost) {
    httpAdapter
      .getInstance<FastifyInstance>()
      .addContentTypeParser(YAML_TYPES, { parseAs: 'buffer' }, (_: FastifyRequest, body: Buffer) =>
        Promise.resolve(body).then(parseYamlBody),
      );
  }
}

function parseYamlBody(body: Buffer): unknown {
  const text = decodeUtf8(body);
  let value: unknown;
  try {
    value = parsePolicyText(text);
  } catch (error) {
    throw new Problem(400, 'invalid_yaml', `The body is not valid YAML: ${messageOf(error)}.`);
  }
  return refuseUnstorable(value);
}
