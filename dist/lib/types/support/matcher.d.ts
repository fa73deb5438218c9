/** One kind of evidence that a new thing is an old one. Only things that share a key can be paired. */
export interface Pass<T> {
    keysOf(item: T): readonly (string | undefined)[];
    /**
     * What happens when several things have one key: `none` of them is paired, they are paired in their `order`,
     * or those with the `best` score are.
     */
    readonly among: 'none' | 'order' | 'best';
    /** Two things are no pair unless this is above 0. */
    score?(before: T, after: T): number;
    /** A key that more old things have is ignored: it says little, and scoring them all takes time by the square. */
    readonly maxHolders?: number;
}
/** Finds out which old thing each new one is. Each is paired at most once, so passes go from strong evidence to weak. */
export declare class Matcher<T> {
    /** New → old. */
    readonly origins: Map<T, T>;
    private readonly taken;
    isFree(item: T): boolean;
    pair(before: T, after: T): void;
    run(passes: readonly Pass<T>[], old: readonly T[], next: readonly T[]): this;
}
export declare function holdersOf<T>({ keysOf }: Pick<Pass<T>, 'keysOf'>, items: readonly T[]): Map<string, T[]>;
/** From 0 for nothing in common to 1 for the same members. */
export declare function overlap(first: ReadonlySet<string>, second: ReadonlySet<string>): number;
