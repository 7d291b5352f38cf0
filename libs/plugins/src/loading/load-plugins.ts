import type { Logger } from '@moderato/observability';
import { UserError } from '@moderato/settings';
import { excerpt, oneLine } from '@moderato/text';
import type { ModuleSettings } from '../settings';
import { Runner } from '../threads/runner';
import { Thread } from '../threads/thread';
import { faultIn, methodsOf, type Method, type Shape } from './shape';

const MAX_FAULT_LENGTH = 500;

export interface LoadedPlugin {
  methods: Method[];
  /** Shared by the plugins of one module. */
  runner: Runner;
}

/** Tries each module out, and leaves no thread running: a service that only checks names needs none. */
export async function loadPlugins(
  modules: ModuleSettings[],
  logger: Logger,
): Promise<Map<string, LoadedPlugin>> {
  const plugins = new Map<string, LoadedPlugin>();
  for (const module of modules) {
    const shapes = await inspect(module);
    const fault = faultIn(shapes);
    if (fault !== undefined) throw unusable(module, fault);
    const runner = new Runner(module, logger);
    for (const shape of shapes) {
      const name = String(shape.name);
      if (plugins.has(name)) throw unusable(module, `there is already a plugin named ${name}`);
      plugins.set(name, { methods: methodsOf(shape), runner });
    }
  }
  return plugins;
}

async function inspect(module: ModuleSettings): Promise<Shape[]> {
  const { thread, shapes } = await new Promise<{ thread: Thread; shapes: Shape[] }>((resolve, reject) => {
    const thread: Thread = new Thread(module, {
      onLoaded: (shapes) => resolve({ thread, shapes }),
      onEnded: ({ reason, loadError }) =>
        reject(unusable(module, loadError ?? `its thread ${reason} while loading`)),
    });
  });
  await thread.stop();
  return shapes;
}

function unusable({ entry }: ModuleSettings, fault: string): UserError {
  const brief = excerpt(fault, MAX_FAULT_LENGTH).replace(/\.$/, '');
  return new UserError(oneLine(`MODERATO_PLUGINS names ${entry}, which cannot be used: ${brief}.`));
}
