import { type Api } from './api.js';
export interface Labelling {
    /** The latest event that set the label; undefined when GitHub does not tell. */
    readonly event: {
        readonly id: number;
        readonly time: number;
    } | undefined;
}
/** Undefined when the pull request lacks the label. The payload is no source: a re-run keeps its old labels. */
export declare function readLabelling(api: Api, pullRequest: number, label: string): Promise<Labelling | undefined>;
export declare function isSameLabel(first: string | undefined, second: string): boolean;
