// Stands for `import.meta.url` in the bundles, which are CommonJS.
import { pathToFileURL } from 'node:url';

export const bundleUrl = /* @__PURE__ */ (() => pathToFileURL(__filename).href)();
