import { type Container } from './container.js';
export declare const REGISTRY_EXPORT: Container;
