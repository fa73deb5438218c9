import type { SparkType, StructType } from '../../mapping/spark/types.js';
import type { MigratedField } from '../sql/conversion.js';
/** A column of a table that is being changed. An array or a map has one child. */
export declare class EditedColumn {
    name: string;
    nullable: boolean;
    comment: string | undefined;
    /** Its name in the table as it is, once it has been renamed. Inside a new column, that of the field that fills it. */
    formerName: string | undefined;
    isNew: boolean;
    /** For a new column: the one beside it whose values it starts with. */
    fillFrom: string | undefined;
    children: EditedColumn[];
    private shell;
    constructor({ name, formerName, nullable, comment, type }: MigratedField);
    static of(type: StructType): EditedColumn;
    get kind(): SparkType['kind'];
    get type(): SparkType;
    set type(type: SparkType);
    private get field();
    /** Each column on the way, from this one. It is shorter than the path if the table lacks one of them. */
    along(path: readonly string[]): EditedColumn[];
    /** Puts a field after another, or first, or last if that other is not there. */
    place(field: EditedColumn, follows: string | null): void;
    /** Takes in the columns of another schema of the table. A column that one of them lacks is NULL in its rows. */
    merge(other: SparkType): void;
}
