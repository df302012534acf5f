import { mergeConfig } from "vitest/config";
import shared from "../vitest.config.ts";

// The tests that import the source. The others run a compiler or the built package.
const behaviour =
  "adopt-statics,bad-input,chain,shared-base-class,copied-statics,fast-new,link-forms,random-chains,statics-of";

export default mergeConfig(shared, { test: { include: [`test/{${behaviour}}.test.ts`] } });
