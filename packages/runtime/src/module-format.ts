/** The build defines this in the CommonJS copy alone. */
declare const JPA_BRIDGE_COMMONJS: true | undefined;

const LOADED = Symbol.for('jpa-bridge.moduleFormat');

/**
 * Throws if the copy in the other module format is loaded already. Node and bundlers take the ES module for `require`
 * too, so only a loader with rules of its own gets here.
 */
export function claimModuleFormat(): void {
  const format = typeof JPA_BRIDGE_COMMONJS === 'undefined' ? 'an ES module' : 'CommonJS';
  const loaded = ((globalThis as { [LOADED]?: string })[LOADED] ??= format);
  if (loaded === format) return;
  throw new Error(
    `@jpa-bridge/runtime is loaded as ${loaded}, and now again as ${format}. The copies would share neither ` +
      'transactions nor error classes. Load the @jpa-bridge packages either by `import` or by `require`, or add ' +
      '"module-sync" to the export conditions of your bundler or test runner.',
  );
}
