import { SERVICE_NAMES, upstreamSetting, type ServiceName } from '@moderato/gateway';
import { KafkaTransport, readKafkaSettings } from '@moderato/messaging';
import { Environment } from '@moderato/settings';
import { setUpInstallation } from '@moderato/sites';
import { fillDemoSite } from '../../demo/fill-demo-site';
import { greetWhenOpen } from '../greeting';
import { serve } from '../lifetime';
import { prepareLocalSetting } from '../local-setting';
import type { ClusterOptions } from '../serving.commands';
import { requireBackbonePrograms, startBackbone } from './backbone';
import { startServiceProcess } from './service-process';

const LOOPBACK = '127.0.0.1';

export function runCluster(options: ClusterOptions): Promise<void> {
  return serve(async (lifetime) => {
    requireBackbonePrograms(new Environment(process.env));
    const setting = await prepareLocalSetting(options, SERVICE_NAMES, lifetime);
    const { logger, databaseUrlOf, data } = setting;
    const { servers, environment } = await startBackbone(setting, lifetime);
    const kafka = readKafkaSettings(
      // A worker without a partition would have nothing to do.
      environment.with({
        KAFKA_PARTITIONS: environment.text('KAFKA_PARTITIONS') ?? String(Math.max(6, options.scoring)),
      }),
    );
    // Opening it creates the topics, once, before the services look for them.
    const transport = await lifetime.start(
      () => KafkaTransport.open(kafka, 'cluster', logger),
      (opened) => opened.close(),
    );

    const services = await lifetime.startAll(
      instancesFor(options).map((instance) => async () => {
        // The gateway is the services' only proxy. It weighs the operator's own list.
        const own = environment.with({
          DATABASE_URL: databaseUrlOf(instance.service),
          MODERATO_TRUSTED_PROXIES: LOOPBACK,
        });
        const plan = { ...instance, host: LOOPBACK, port: 0, environment: own };
        return { ...instance, ...(await startServiceProcess(plan, logger, lifetime.stopping)) };
      }),
      (service) => service.stop(),
    );

    const runtime = { environment, logger, transport, databaseUrl: databaseUrlOf('sites') };
    await greetWhenOpen(await setUpInstallation(runtime, { withDemoSite: true }), options, async () => {
      const plan = { ...setting.address, name: 'gateway', service: 'gateway' as const };
      const gateway = await lifetime.start(
        () =>
          startServiceProcess(
            { ...plan, environment: environment.with(upstreamsOf(services)) },
            logger,
            lifetime.stopping,
          ),
        (started) => started.stop(),
      );
      if (options.demo) await fillDemoSite(gateway.address, runtime);
      return { url: gateway.address, data, processes: [gateway, ...services, ...servers] };
    });
  });
}

function instancesFor({ scoring }: ClusterOptions): { name: string; service: ServiceName }[] {
  return SERVICE_NAMES.flatMap((service): { name: string; service: ServiceName }[] =>
    service === 'scoring'
      ? Array.from({ length: scoring }, (_, index) => ({ name: `scoring-${index + 1}`, service }))
      : [{ name: service, service }],
  );
}

function upstreamsOf(services: { service: ServiceName; address: string }[]): Record<string, string> {
  const addressesOf = (name: ServiceName) =>
    services.filter(({ service }) => service === name).map(({ address }) => address);
  return Object.fromEntries(
    SERVICE_NAMES.map((name) => [upstreamSetting(name), addressesOf(name).join(',')]),
  );
}
