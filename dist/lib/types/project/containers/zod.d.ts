import { type Container } from './container.js';
/** What `z.toJSONSchema` writes for a registry. */
export declare const ZOD_REGISTRY: Container;
