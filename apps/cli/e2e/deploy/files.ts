import { SERVICE_NAMES, upstreamSetting } from '@moderato/gateway';
import { servers } from '@moderato/testing';
import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { stringify } from 'yaml';
import { read, ROOT } from '../operations/files';
import { compose, composeServices, interpolate, kubernetes } from './manifests';

const ALL = [...SERVICE_NAMES, 'gateway'].sort();
const SECRETS = ['MODERATO_ADMIN_TOKEN', 'MODERATO_SECRET_KEY', 'POSTGRES_PASSWORD'];

const ofKind = (wanted) => kubernetes.filter(({ kind }) => kind === wanted);
const named = (kind, name) => ofKind(kind).find(({ metadata }) => metadata.name === name);
const python = (tool, args) => promisify(execFile)(join(dirname(servers.python), tool), args, { cwd: ROOT });

/** Every name that the product's source reads from its environment. */
function knownSettings() {
  const sources = ['apps', 'libs']
    .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true }).map((file) => `${top}/${file}`))
    .filter((file) => /\/src\/.*(?<!\.test)\.ts$/.test(file));
  const quoted = sources.flatMap((file) => read(file).match(/(?<=')[A-Z]+_[A-Z_]+(?=')/g) ?? []);
  return [...quoted, ...SERVICE_NAMES.map(upstreamSetting)];
}

export function deploymentFiles(scratch) {
  const dockerfile = read('deploy/Dockerfile');

  (servers.python ? it : it.skip)('fit the schemas of Compose and Kubernetes', async () => {
    const file = join(scratch.folder, 'resources.yaml');
    const builtIn = kubernetes.filter(({ kind }) => kind !== 'ScaledObject');
    writeFileSync(file, builtIn.map((one) => stringify(one, { aliasDuplicateObjects: false })).join('---\n'));
    await python('check-jsonschema', ['--builtin-schema', 'vendor.compose-spec', 'docker-compose.yml']);
    const { stdout } = await python('kubernetes-validate', ['--strict', file]);
    expect(stdout.match(/^INFO .* passed/gm)).toHaveLength(builtIn.length);
  });

  it('set only variables that the product reads', () => {
    const set = [
      ...dockerfile.match(/MODERATO_\w+/g),
      ...composeServices.flatMap(([, { environment }]) => Object.keys(environment)),
      ...ofKind('ConfigMap').flatMap(({ data }) => Object.keys(data)),
    ];
    const known = knownSettings();
    expect(set.filter((name) => !known.includes(name))).toEqual([]);
  });

  it('run every service in Compose, not as root, with no default for a secret, and let each be scaled', () => {
    expect(composeServices.map(([name, { command }]) => [name, command]).sort()).toEqual(
      ALL.map((name) => [name, `run ${name}`]),
    );
    expect(dockerfile).toMatch(/^USER [1-9]\d*:/m);
    const uses = [...read('docker-compose.yml').matchAll(/\$\{(\w*(?:PASSWORD|SECRET|TOKEN)\w*)(.*?)\}/g)];
    expect([...new Set(uses.map(([, name, rest]) => name + rest))].sort()).toEqual(
      SECRETS.map((name) => `${name}:?`),
    );
    const fixed = composeServices.filter(
      ([, { ports, container_name, volumes }]) => ports ?? container_name ?? volumes,
    );
    expect(fixed.map(([name]) => name)).toEqual(['gateway']);
    expect(
      Number(interpolate(compose.services.scoring.environment.KAFKA_PARTITIONS, {})),
    ).toBeGreaterThanOrEqual(4);
  });

  it.each(ALL)('give %s in Kubernetes its command, its settings, its probes and a Service', (name) => {
    const { selector, template } = named('Deployment', `moderato-${name}`).spec;
    const [container] = template.spec.containers;
    const { spec: service } = named('Service', `moderato-${name}`);
    expect([selector.matchLabels, service.selector]).toEqual([
      template.metadata.labels,
      template.metadata.labels,
    ]);
    const probe = { httpGet: { path: expect.stringMatching(/^\/(healthz|readyz(\?only=database)?)$/) } };
    expect(container).toMatchObject({
      args: ['run', name],
      ports: [{ containerPort: Number(/MODERATO_PORT=(\d+)/.exec(dockerfile)[1]) }],
      resources: { limits: { memory: expect.any(String) } },
      ...{ startupProbe: probe, readinessProbe: probe, livenessProbe: probe },
    });

    // The manual makes the Secret. Compose's variables are proven by running them, so they are the measure.
    const secret = read('docs/deploying.md').match(/(?<=--from-literal=)\w+/g);
    const given = container.envFrom.flatMap(({ configMapRef }) =>
      configMapRef ? Object.keys(named('ConfigMap', configMapRef.name).data) : secret,
    );
    const needed = Object.entries(compose.services[name].environment).filter(
      ([, value]) => !value.includes(':-'),
    );
    expect(given).toEqual(expect.arrayContaining(needed.map(([key]) => key)));
    if (name === 'gateway') return;
    expect(named('ConfigMap', 'moderato-gateway').data[upstreamSetting(name)]).toBe(
      `http://moderato-${name}:${service.ports[0].port}`,
    );
  });

  it("scale scoring by its own group's lag, up to its partitions", () => {
    const {
      KAFKA_BROKERS,
      KAFKA_TOPIC_PREFIX: prefix,
      KAFKA_PARTITIONS,
    } = named('ConfigMap', 'moderato').data;
    const [consumerGroup, topic] = [`${prefix}.scoring`, `${prefix}.comment.submitted`];
    expect(ofKind('ScaledObject')[0].spec).toMatchObject({
      scaleTargetRef: named('Deployment', 'moderato-scoring').metadata,
      maxReplicaCount: Number(KAFKA_PARTITIONS),
      triggers: [{ type: 'kafka', metadata: { bootstrapServers: KAFKA_BROKERS, consumerGroup, topic } }],
    });
  });
}
