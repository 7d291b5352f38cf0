import { Coordination } from '@moderato/coordination';
import { Database } from '@moderato/database';
import {
  addProbes,
  addTracing,
  createHttpServer,
  InputPipe,
  ProblemFilter,
  TrustedProxies,
} from '@moderato/http';
import { EventServer, KeepCauseFilter, Outbox } from '@moderato/messaging';
import { Logger, Readiness } from '@moderato/observability';
import { PluginHost } from '@moderato/plugins';
import { Environment } from '@moderato/settings';
import { TenancyModule } from '@moderato/tenancy';
import { Module, type Abstract, type DynamicModule, type INestApplication, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { Registry } from 'prom-client';
import { Background } from './background';
import { openSchema, type Runtime, type ServiceDefinition } from './definition';
import { addInternalRoutes } from './internal-routes';
import { Backlogs } from './monitoring/backlogs';
import { exposeHealth, readinessOf } from './monitoring/health';
import { SystemController } from './monitoring/system.controller';
import { nestLogger } from './nest-logger';

export interface RunningService {
  /** Ready for requests, but not listening: the caller gives it a port, or hands it requests in-process. */
  http: FastifyInstance;
  metrics: Registry;
  stop(): Promise<void>;
}

@Module({})
class ServiceModule {}

/** Migrates the service's schema, then starts its routes, its outbox, its consumers and its jobs. */
export async function startService(definition: ServiceDefinition, runtime: Runtime): Promise<RunningService> {
  const { environment, transport, coordination } = runtime;
  const proxies = new TrustedProxies(environment);
  const logger = runtime.logger.child({ service: definition.name });
  const metrics = new Registry();
  const http = createHttpServer(logger);
  const events = new EventServer(definition.name, transport, logger, metrics);
  const database = await openSchema(definition, { ...runtime, logger });
  const outbox = new Outbox(database, transport, logger);

  const background = new Background(logger);
  const readiness = readinessOf(database, events, runtime);
  const backlogs = new Backlogs(database, metrics);
  backlogs.watch('outbox', () => outbox.backlog());
  metrics.setDefaultLabels({ service: definition.name });
  exposeHealth(metrics, readiness, events);
  addProbes(http, readiness);
  addTracing(http, logger);

  const root = rootModule(definition.module, [
    [Background, background],
    [Backlogs, backlogs],
    [Coordination, coordination],
    [Database, database],
    [Environment, environment],
    [EventServer, events],
    [Logger, logger],
    [Outbox, outbox],
    [PluginHost, runtime.plugins],
    [Readiness, readiness],
    [Registry, metrics],
    [TrustedProxies, proxies],
    ...(runtime.optional ?? []).map((part): [Type, unknown] => [part.constructor as Type, part]),
  ]);

  let app: INestApplication | undefined;
  const stop = async () => {
    await background.stop();
    await app?.close();
    await outbox.stop();
    await database.close();
  };
  try {
    const options = { logger: nestLogger(logger), bodyParser: false, abortOnError: false };
    app = await NestFactory.create(root, new FastifyAdapter(http), options);
    app.useGlobalFilters(new ProblemFilter(logger, metrics)).useGlobalPipes(new InputPipe());
    app
      .connectMicroservice({ strategy: events }, { deferInitialization: true })
      .useGlobalFilters(new KeepCauseFilter());
    addInternalRoutes(http, app, metrics);
    await app.init();
    await http.ready();
    outbox.start();
    await app.startAllMicroservices();
    background.start();
    return { http, metrics, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function rootModule(service: Type, parts: [Type | Abstract<unknown>, unknown][]): DynamicModule {
  return {
    module: ServiceModule,
    global: true,
    imports: [TenancyModule, service],
    controllers: [SystemController],
    providers: parts.map(([provide, useValue]) => ({ provide, useValue })),
    exports: parts.map(([token]) => token),
  };
}
