import type { SchemaNode } from '../documents/node.js';
import type { Mapped, Slot } from './graph.js';
import type { MappingOptions } from './options.js';

/** What it takes reading the schemas of a place to know. */
export interface SlotDetails
  extends Pick<Slot, 'node' | 'nullable' | 'isDeclaredNullable' | 'nullOrigin' | 'refs' | 'gaps' | 'comment'> {
  typeUnder(options?: Partial<MappingOptions>): Mapped;
}

/** A slot whose schemas are read, and whose type is mapped, on first use. For a column that has not changed, that is never. */
export class LazySlot implements Slot {
  name = '';
  key: string | undefined = undefined;
  isRequired = false;
  private isOptional = false;
  private requirement: readonly SchemaNode[] | undefined = undefined;
  private known: SlotDetails | undefined = undefined;
  private mapped: Mapped | undefined = undefined;

  constructor(
    private readonly read: () => SlotDetails,
    readonly owners: Slot['owners'],
    readonly alternatives: Slot['alternatives'],
  ) {}

  /** `requirement` holds the keywords that make each object have the field. Without it, the field is nullable. */
  asField(name: string, requirement?: readonly SchemaNode[]): this {
    this.name = name;
    this.requirement = requirement;
    this.isRequired = requirement !== undefined;
    this.isOptional = requirement === undefined;
    return this;
  }

  get type(): Mapped {
    this.mapped ??= this.traits.typeUnder();
    return this.mapped;
  }

  typeUnder(options: Partial<MappingOptions>): Mapped {
    return this.traits.typeUnder(options);
  }

  get nullable(): boolean {
    return this.isOptional || this.traits.nullable;
  }

  get isDeclaredNullable(): boolean | undefined {
    return this.traits.isDeclaredNullable;
  }

  get nullOrigin(): Slot['nullOrigin'] {
    return this.requirement ? [...this.requirement, ...this.traits.nullOrigin] : this.traits.nullOrigin;
  }

  get node(): SchemaNode {
    return this.traits.node;
  }

  get refs(): Slot['refs'] {
    return this.traits.refs;
  }

  get gaps(): Slot['gaps'] {
    return this.traits.gaps;
  }

  get comment(): string | undefined {
    return this.traits.comment;
  }

  private get traits(): SlotDetails {
    this.known ??= this.read();
    return this.known;
  }
}
