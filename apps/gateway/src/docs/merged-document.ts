import { BODY_REFUSALS, SHARED_SCHEMAS } from '@moderato/http';
import type { OpenAPIObject } from '@nestjs/swagger';
import { personExportPaths } from '../privacy/export-route';
import { SERVICE_NAMES, type ServiceName } from '../routing/routes';
import type { Upstreams } from '../upstreams/upstream';

const FRAME = {
  openapi: '3.0.3',
  info: {
    title: 'Moderato',
    version: '1',
    description: 'Comment moderation. Errors are RFC 9457 problems with a stable `code`.',
    license: { name: 'MIT' },
  },
  tags: [
    'Comments',
    'Community',
    'Targets',
    'Moderation',
    'Bans',
    'Notifications',
    'Sites',
    'Policies',
    'Keys',
    'Staff',
    'Audit',
    'System',
  ].map((name) => ({
    name,
  })),
};

const SECURITY_SCHEMES = {
  site: { type: 'http', scheme: 'bearer', description: "A site's API key." },
  operator: { type: 'http', scheme: 'bearer', description: "The operator's token." },
  commenter: {
    type: 'http',
    scheme: 'bearer',
    description: "A JWT that the site signed with its SSO secret, or an anonymous author's token.",
  },
  session: {
    type: 'apiKey',
    in: 'cookie',
    name: 'moderato_session',
    description: "A staff member's cookie, set by signing in. Under https its name starts with `__Host-`.",
  },
} as const;

/** Each service describes its own routes. While one is down, its last description stands in. */
export class MergedDocument {
  private readonly parts = new Map<ServiceName, OpenAPIObject>();

  constructor(private readonly upstreams: Upstreams) {}

  async read(): Promise<OpenAPIObject> {
    await Promise.all(SERVICE_NAMES.map((name) => this.refresh(name)));
    const paths: OpenAPIObject['paths'] = {};
    const schemas = { ...SHARED_SCHEMAS };
    for (const part of SERVICE_NAMES.map((name) => this.parts.get(name))) {
      for (const [path, item] of Object.entries(part?.paths ?? {})) paths[path] = { ...paths[path], ...item };
      Object.assign(schemas, part?.components?.schemas);
    }
    Object.assign(paths, personExportPaths(paths));
    for (const operation of Object.values(paths).flatMap(({ post, put, patch }) => [post, put, patch])) {
      if (operation?.requestBody) operation.responses = { ...BODY_REFUSALS, ...operation.responses };
    }
    return { ...FRAME, paths, components: { schemas, securitySchemes: SECURITY_SCHEMES } };
  }

  private async refresh(name: ServiceName): Promise<void> {
    const answer = (await this.upstreams[name].ask('/openapi.json')).find(({ status }) => status === 200);
    if (answer) this.parts.set(name, answer.body as OpenAPIObject);
  }
}
