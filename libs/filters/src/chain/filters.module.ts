import { PluginHost } from '@moderato/plugins';
import { Environment } from '@moderato/settings';
import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { FilterKit } from './filter-kit';

const createKit = (environment: Environment, plugins: PluginHost) => new FilterKit(environment, plugins);

@Module({
  providers: [{ provide: FilterKit, useFactory: createKit, inject: [Environment, PluginHost] }],
  exports: [FilterKit],
})
export class FiltersModule implements OnApplicationShutdown {
  constructor(private readonly kit: FilterKit) {}

  onApplicationShutdown(): Promise<void> {
    return this.kit.close();
  }
}
