import { MemoryCoordination } from '@moderato/coordination';
import { FilterThread } from '@moderato/filters';
import { createGateway, localUpstreams, SERVICE_NAMES } from '@moderato/gateway';
import { listen } from '@moderato/http';
import { LOG_SCHEMA, LogTransport } from '@moderato/messaging';
import { PluginHost } from '@moderato/plugins';
import { startService } from '@moderato/service';
import { setUpInstallation } from '@moderato/sites';
import { fillDemoSite } from '../demo/fill-demo-site';
import { greetWhenOpen } from './greeting';
import { serve } from './lifetime';
import { prepareLocalSetting } from './local-setting';
import { SERVICES } from './services';
import type { LocalOptions } from './serving.commands';

/** One process does the work of eight, and may take more memory than each of them. */
const GARBAGE_PERCENT = 70;

export function runStandalone(options: LocalOptions): Promise<void> {
  return serve(async (lifetime) => {
    const filterThread = await lifetime.start(
      // The build puts every chunk beside the entry points.
      () => new FilterThread(new URL('filter-thread.js', import.meta.url)),
      (thread) => thread.close(),
    );
    const setting = await prepareLocalSetting(options, [...SERVICE_NAMES, LOG_SCHEMA], lifetime);
    const { environment, logger, databaseUrlOf } = setting;
    const transport = await lifetime.start(
      () => LogTransport.open(databaseUrlOf(LOG_SCHEMA), environment, logger),
      (log) => log.close(),
    );
    const plugins = await lifetime.start(
      () => PluginHost.open(environment, logger),
      (host) => host.close(),
    );
    const coordination = new MemoryCoordination();
    const shared = { environment, logger, transport, plugins, coordination, optional: [filterThread] };

    const services = await lifetime.startAll(
      SERVICE_NAMES.map((name) => async () => ({
        name,
        ...(await startService(await SERVICES[name](), { ...shared, databaseUrl: databaseUrlOf(name) })),
      })),
      (service) => service.stop(),
    );
    const servers = new Map(services.map(({ name, http }) => [name, http]));
    const gateway = await lifetime.start(
      () =>
        createGateway(
          localUpstreams((name) => servers.get(name)),
          logger,
        ),
      (server) => server.close(),
    );

    const runtime = { ...shared, databaseUrl: databaseUrlOf('sites') };
    await greetWhenOpen(await setUpInstallation(runtime, { withDemoSite: true }), options, async () => {
      const url = await listen(gateway, setting.address);
      if (options.demo) await fillDemoSite(url, runtime);
      return { url, data: setting.data };
    });
  }, GARBAGE_PERCENT);
}
