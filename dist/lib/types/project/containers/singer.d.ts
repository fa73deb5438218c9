import { type Container } from './container.js';
export declare const SINGER_CATALOG: Container;
