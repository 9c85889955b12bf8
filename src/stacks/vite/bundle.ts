// As much of Vite's plugin interface as kruin uses, so that its types need no Vite installed.

/** A build's files by name. A script has `code`, and any other file a `source`. */
export type Bundle = Record<string, { code?: string; source?: string | Uint8Array }>;

export interface BuildContext {
  /** From Vite 6 on. */
  environment?: { config: { base: string } };
  emitFile(file: { type: 'asset'; fileName: string; source: string | Uint8Array }): void;
}

/** A plugin, for the `plugins` of a Vite config. */
export interface VitePlugin {
  name: string;
}

/** A plugin that works on the browser's finished bundle, before or after its pages are prerendered. */
export function onBundle(
  name: string,
  order: 'pre' | 'post',
  work: (bundle: Bundle, context: BuildContext) => void | Promise<void>,
): VitePlugin {
  const plugin = {
    name,
    apply: (_config: unknown, env: { command: string; isSsrBuild?: boolean }) =>
      env.command === 'build' && !env.isSsrBuild,
    applyToEnvironment: (environment: { name: string }) => environment.name === 'client',
    generateBundle: {
      order,
      handler(this: BuildContext, _output: unknown, bundle: Bundle) {
        return work(bundle, this);
      },
    },
  };
  return plugin;
}
