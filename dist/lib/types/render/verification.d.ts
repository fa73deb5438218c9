import type { Verification } from '../matching/verify.js';
export declare function renderVerification({ passed, differences, config, pins }: Verification): string;
