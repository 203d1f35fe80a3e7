import { defineInstrumentation, type Instrumentation, type Kit } from '@waggle/core/kit';

/** An mpromise calls its listeners in the context of whoever settles it. Every one is added through `on`. */
function patch(MPromise: { prototype: object }, kit: Kit): void {
  kit.bindCallbacks(MPromise.prototype, 'on');
}

const instrumentation: Instrumentation = defineInstrumentation({
  name: 'mpromise',
  // 0.5.0 is an emitter itself, whose `removeListener` would not find a listener that we had bound.
  modules: [{ name: 'mpromise', versions: '>=0.5.4 <0.6', patch }],
});

export = instrumentation;
