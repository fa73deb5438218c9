import { getOrCreate, maxBy, present, unique } from '../support/collections.js';
import { IMPLIED_EXTENSIONS, withoutExtension } from './file-names.js';
import {
  absolute,
  baseAddress,
  declaredId,
  enclosingResource,
  identifiersOf,
  importFor,
  isUrl,
  percentDecode,
  splitFragment,
} from './identifiers.js';
import { unwrapped } from './multi-format.js';
import type { SchemaNode } from './node.js';
import { folderOf, foldersUpFrom, joinPath, sharedPrefixLength } from './revisions/paths.js';
import { realPath } from './revisions/symlinks.js';
import type { DocumentStore } from './store.js';

/** URL prefix → folder, relative to the repository's root. */
export type RefFolders = Readonly<Record<string, string>>;

const NAMES_A_FOLDER = /(^|\/)\.{1,2}\/*$|^\/*$/;

/** Follows `$ref`s inside one revision. It never reaches the network or leaves the repository. */
export class Resolver {
  /** The files that some other file was seen to refer to. */
  readonly referencedFiles = new Set<string>();
  /** The longest prefix first. */
  private readonly folders: readonly (readonly [prefix: string, folder: string])[];
  // These hold names and no nodes, so that the store can let a document go.
  private readonly paths = new Map<string, string | undefined>();
  private readonly urls = new Map<string, string>();
  private readonly claims = new Map<string, string[]>();

  constructor(
    private readonly store: DocumentStore,
    folders: RefFolders,
  ) {
    this.folders = Object.entries(folders).sort(([first], [second]) => second.length - first.length);
  }

  /** The same node for the same target. Throws when the file that it points to cannot be read. */
  resolve(ref: SchemaNode): SchemaNode | undefined {
    const resource = this.resourceOf(ref);
    if (!resource) return undefined;
    const [address, fragment] = splitFragment(String(ref.value));
    // Generators put an `id` on every level and still mean the file by `#/…`.
    const target =
      this.find(resource, fragment) ?? (address === '' ? this.find(ref.document.root, fragment) : undefined);
    return target && unwrapped(target);
  }

  /** The schema that the part before `#` names. */
  resourceOf(ref: SchemaNode): SchemaNode | undefined {
    const [address] = splitFragment(String(ref.value));
    if (address === '') return enclosingResource(ref);
    // To its authors, `./#/definitions/x` is in the same file.
    const isHere = /^\.\/?#./.test(String(ref.value));
    const resource = importFor(ref)?.() ?? this.locate(ref, address) ?? (isHere ? ref.document.root : undefined);
    if (resource && resource.file !== ref.file) this.referencedFiles.add(resource.file);
    return resource;
  }

  private find(resource: SchemaNode, fragment: string): SchemaNode | undefined {
    if (fragment === '' || fragment === '/') return resource;
    const decoded = percentDecode(fragment);
    if (decoded.startsWith('/')) return resource.pointedTo(decoded);
    return identifiersOf(resource.document).anchors.get(`${baseAddress(resource)}#${decoded}`);
  }

  private locate(ref: SchemaNode, address: string): SchemaNode | undefined {
    const hasOwnAddress = declaredId(enclosingResource(ref)) !== undefined;
    const base = baseAddress(ref);
    const url = getOrCreate(this.urls, `${base}\0${address}`, () => absolute(address, base));
    const embedded = this.mayClaim(ref.file, url) ? identifiersOf(ref.document).resources.get(url) : undefined;
    if (embedded) return embedded;
    const mapped = this.inMappedFolder(address) ?? this.inMappedFolder(url);
    if (mapped) return mapped;
    const folder = folderOf(ref.file);
    const file = getOrCreate(this.paths, `${folder}\0${address}`, () => this.byPath(folder, pathIn(address))?.file);
    const byPath = file === undefined ? undefined : this.store.open(file).root;
    // A file cannot be only itself. In Airbyte's connectors, it then means its namesake in `shared/`.
    if (byPath && byPath === ref.parent && address === ref.value) return this.inShared(folder, address) ?? byPath;
    // By the standard an `$id` beats a path, but only a file with an address of its own can mean that.
    const pathSettlesIt = byPath && (!hasOwnAddress || address.startsWith('/') || baseAddress(byPath) === url);
    if (pathSettlesIt) return byPath;
    const byId = this.byId(url, ref.file);
    const found = url.startsWith(absolute('/'))
      ? (byPath ?? byId)
      : (byId ?? byPath ?? this.besideOwnAddress(ref, url));
    if (found || isUrl(address)) return found;
    // Some repositories write every path from the top of their schemas, without a slash before it.
    return siblingNamed(ref, address) ?? this.byPath(folder, `/${pathIn(address)}`) ?? this.inShared(folder, address);
  }

  /** Airbyte's connectors write their paths from there. */
  private inShared(folder: string, address: string): SchemaNode | undefined {
    return this.byPath(folder, `shared/${pathIn(address)}`);
  }

  private byPath(folder: string, path: string): SchemaNode | undefined {
    if (isUrl(path) || NAMES_A_FOLDER.test(path)) return undefined;
    for (const root of path.startsWith('/') ? foldersUpFrom(folder) : [folder]) {
      const found = this.openFile(joinPath(root, path));
      if (found) return found;
    }
    return undefined;
  }

  private inMappedFolder(address: string): SchemaNode | undefined {
    const match = this.folders.find(([prefix]) => address.startsWith(prefix));
    return match && this.openFile(joinPath(match[1], percentDecode(address.slice(match[0].length))));
  }

  /** A full URL for a neighbour that declares no `$id` itself. */
  private besideOwnAddress(ref: SchemaNode, url: string): SchemaNode | undefined {
    const folderUrl = absolute('.', baseAddress(ref.document.root));
    if (!url.startsWith(folderUrl)) return undefined;
    return this.openFile(joinPath(folderOf(ref.file), percentDecode(url.slice(folderUrl.length))));
  }

  private byId(url: string, from: string): SchemaNode | undefined {
    const files = getOrCreate(this.claims, url, () => {
      const claimants = this.store.claimants(url).filter(({ id }) => couldBecome(id, url));
      // Sorted, so that a tie goes the same way however a revision lists its files.
      return unique(claimants.map(({ file }) => file)).sort();
    });
    const claims = present(files.map((file) => identifiersOf(this.store.open(file)).resources.get(url)));
    // Copies share ids. Prefer a whole file to a subschema, then the one named like the id, then the nearest.
    return maxBy(
      claims,
      ({ file, parent }) =>
        (parent ? 0 : 1e6) +
        (withoutExtension(url).endsWith(withoutExtension(file.slice(file.lastIndexOf('/') + 1))) ? 1e3 : 0) +
        sharedPrefixLength(file.split('/'), from.split('/')),
    );
  }

  private mayClaim(file: string, url: string): boolean {
    return this.store.mentions(file, 'ids').some((id) => couldBecome(id, url));
  }

  private openFile(path: string | undefined): SchemaNode | undefined {
    if (path === undefined) return undefined;
    for (const extension of IMPLIED_EXTENSIONS) {
      const file = realPath(this.store.revision, path + extension);
      if (file !== undefined && this.store.isReadable(file)) return this.store.open(file).root;
    }
    return undefined;
  }
}

/** In a zod registry, schemas that stand side by side refer to one another by their keys. */
function siblingNamed(ref: SchemaNode, key: string): SchemaNode | undefined {
  const schema = enclosingResource(ref);
  return ref.document.standalone.has(schema) ? schema.parent?.get(key) : undefined;
}

function pathIn(address: string): string {
  return percentDecode(address).replace(/^file:(\/\/)?/, '');
}

/** Whether `id`, resolved against some base, could give `url`. */
function couldBecome(id: string, url: string): boolean {
  return percentDecode(url).endsWith(percentDecode(id).replace(/^(\.\.?\/)+/, '')) || absolute(id) === url;
}
