#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

;// CONCATENATED MODULE: ./build/generated/js/errors.js
/** Bad input, or a check that could not look. Its message is written for the user. */
class DriftError extends Error {
    constructor(message, place = {}) {
        super(message);
        this.name = 'DriftError';
        this.file = place.file;
        this.line = place.line;
    }
}
/** A file whose bytes could not be had. Unlike a file that is broken, it may hold a fine schema. */
class UnreadableError extends DriftError {
}
function formatPlace({ file, line }) {
    return line === undefined ? (file ?? '') : `${file ?? ''}:${line}`;
}
function describeError(error) {
    if (error instanceof DriftError && error.file !== undefined)
        return `${formatPlace(error)}: ${error.message}`;
    return error instanceof Error ? error.message : String(error);
}
/** Runs `action`, handing back a DriftError as a value. Any other error is a bug and keeps rising. */
function attempt(action) {
    try {
        return action();
    }
    catch (error) {
        if (error instanceof DriftError)
            return error;
        throw error;
    }
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: ./build/generated/js/collections.js
const NONE = [];
function lazy(compute) {
    let known = false;
    let value;
    return () => {
        if (!known) {
            value = compute();
            known = true;
        }
        return value;
    };
}
function getOrCreate(map, key, create) {
    let value = map.get(key);
    if (value === undefined && !map.has(key)) {
        value = create();
        map.set(key, value);
    }
    return value;
}
function append(map, key, value) {
    const values = map.get(key);
    if (values)
        values.push(value);
    else
        map.set(key, [value]);
}
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        append(groups, keyOf(value), value);
    return groups;
}
function unique(values) {
    return [...new Set(values)];
}
/** The first value for each key. */
function uniqueBy(values, keyOf) {
    const firsts = new Map();
    for (const value of values)
        getOrCreate(firsts, keyOf(value), () => value);
    return [...firsts.values()];
}
function present(values) {
    return values.filter((value) => value !== undefined);
}
/** The first of the values that score highest. */
function maxBy(values, scoreOf) {
    let best;
    let bestScore = Number.NEGATIVE_INFINITY;
    for (const value of values) {
        const score = scoreOf(value);
        if (score > bestScore)
            [best, bestScore] = [value, score];
    }
    return best;
}

;// CONCATENATED MODULE: ./build/generated/js/documents/decode.js

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });
function lineAtOffset(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
/** The text of a file, with no byte-order mark and with `\n` line ends. */
function decode(bytes) {
    const text = decodeWide(bytes) ?? decodeUtf8(bytes);
    const unmarked = text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text;
    return unmarked.includes('\r') ? unmarked.replace(/\r\r?\n|\r/g, '\n') : unmarked;
}
/** Never fails, for looking at files that may not be schemas at all. */
function decodeLoosely(bytes) {
    try {
        return decode(bytes);
    }
    catch {
        return new TextDecoder().decode(bytes);
    }
}
// JSON and YAML start with an ASCII character, so zero bytes give the encoding away even without a mark.
function decodeWide(bytes) {
    const first = bytes[0];
    const second = bytes[1];
    const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
    if (!littleEndian && first !== 0 && !(first === 0xfe && second === 0xff))
        return undefined;
    const isUtf32 = littleEndian ? bytes[2] === 0 && bytes[3] === 0 : first === 0 && second === 0;
    if (isUtf32)
        return decodeUtf32(bytes, littleEndian);
    return new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
}
function decodeUtf32(bytes, littleEndian) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return Array.from({ length: bytes.length >> 2 }, (_, index) => {
        const point = view.getUint32(index * 4, littleEndian);
        return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
    }).join('');
}
function decodeUtf8(bytes) {
    try {
        return STRICT_UTF8.decode(bytes);
    }
    catch {
        const text = new TextDecoder().decode(bytes);
        throw new DriftError('this line is not valid UTF-8 (a legacy code page?). Save the file as UTF-8', {
            line: lineAtOffset(text, text.indexOf('\ufffd')),
        });
    }
}

;// CONCATENATED MODULE: ./build/generated/js/revisions/paths.js
function folderOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** Undefined when the result would lie above the root. */
function joinPath(folder, relative) {
    const segments = folder === '' ? [] : folder.split('/');
    for (const segment of relative.split('/')) {
        if (segment === '..') {
            if (segments.pop() === undefined)
                return undefined;
        }
        else if (segment !== '' && segment !== '.') {
            segments.push(segment);
        }
    }
    return segments.join('/');
}
function isInside(path, folder) {
    return folder === '' || path.startsWith(`${folder}/`);
}
/** The folder itself, then each one above it, ending with the root. */
function foldersUpFrom(folder) {
    return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];
}
function sharedPrefixLength(first, second) {
    const index = first.findIndex((segment, position) => segment !== second[position]);
    return index === -1 ? first.length : index;
}
function relativePath(folder, path) {
    const [from, to] = [folder === '' ? [] : folder.split('/'), path.split('/')];
    const shared = sharedPrefixLength(from, to);
    return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

;// CONCATENATED MODULE: ./build/generated/js/documents/file-names.js

const CONFIG_NAMES = ['.spark-schema-drift.yml', '.spark-schema-drift.yaml'];
/** What a `$ref` may leave out. */
const IMPLIED_EXTENSIONS = ['', '.json', '.yaml', '.yml'];
/** What `export` writes. These names are never taken for schemas, whatever the globs say. */
const EXPORTED_JSON = '.spark-type.json';
const EXPORT_RECORD = '.spark-schema-drift-export';
const DATA_EXTENSION = /\.(jsonc?|ya?ml|jsonschema|schema)$/i;
const VERSION_NAME = /(^|\/)v?\d+([-.]\d+)*$/;
const VENDORED = /(^|\/)node_modules\//;
const TOOL_FILE = /(^|\/)(\.github\/workflows\/.*|package(-lock)?\.json|[tj]sconfig[^/]*(?<!\.schema)\.json|pnpm-lock\.yaml|\.spark-schema-drift\.ya?ml)$/;
/** Whether the name alone allows for a schema, or for something that a `$ref` may point into. */
function hasDataName(path) {
    return (hasDataEnding(path) || VERSION_NAME.test(path)) && !isToolFile(path);
}
function hasDataEnding(path) {
    return DATA_EXTENSION.test(path);
}
function isConfigFile(path) {
    return CONFIG_NAMES.some((name) => path.endsWith(name) && nameOf(path) === name);
}
function isToolFile(path) {
    return TOOL_FILE.test(path) || VENDORED.test(path) || path.endsWith(EXPORTED_JSON) || path.endsWith(EXPORT_RECORD);
}
function hasSchemaName(path) {
    return nameOf(path).includes('.schema.');
}
function withoutExtension(path) {
    return path.replace(DATA_EXTENSION, '');
}
function withoutExtensions(path) {
    let stem = path;
    while (hasDataEnding(stem))
        stem = withoutExtension(stem);
    return stem;
}

;// CONCATENATED MODULE: ./build/generated/js/documents/json.js
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function isContainer(value) {
    return typeof value === 'object' && value !== null;
}
function childOf(value, key) {
    if (!isContainer(value))
        return undefined;
    const child = value[key];
    return child === undefined || !Object.hasOwn(value, key) || (key === 'length' && Array.isArray(value))
        ? undefined
        : child;
}
/** JavaScript lists keys like `"2"` first, wherever they stood. */
function mayBeReordered(keys) {
    return keys.length > 1 && /^\d+$/.test(keys[0]);
}
/** Plain assignment would swallow the key `__proto__`. */
function setOwn(object, key, value) {
    if (key !== '__proto__')
        object[key] = value;
    else
        Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
function pointerSegment(key) {
    return `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}
function parsePointer(pointer) {
    return pointer
        .split('/')
        .slice(1)
        .map((segment) => (segment.includes('~') ? segment.replaceAll('~1', '/').replaceAll('~0', '~') : segment));
}

;// CONCATENATED MODULE: ./build/generated/js/documents/node.js



class SchemaDocument {
    constructor(file, 
    /** The id of the revision that it was read from. */
    revision, parsed, 
    /** For a document that stands in a string of its file: that string's pointer. */
    pointer = '') {
        this.file = file;
        this.revision = revision;
        this.parsed = parsed;
        this.pointer = pointer;
        /** The schemas in it for which `#` means themselves, as a stream's does in a catalog. */
        this.standalone = new Set();
        /** The schemas that its container binds to addresses, as the `references` of a registry entry do. */
        this.imports = new Map();
        this.root = new SchemaNode(this, parsed.value, undefined, '');
    }
}
let nodesMade = 0;
/** A value in a document, which knows where it stands. One place has one node, so nodes can be compared and be keys. */
class SchemaNode {
    constructor(document, value, parent, key) {
        this.document = document;
        this.value = value;
        this.parent = parent;
        this.key = key;
        /** A short name for it in a key. */
        this.serial = nodesMade++;
    }
    get(key) {
        const value = childOf(this.value, key);
        return value === undefined ? undefined : this.child(key, value);
    }
    at(path) {
        return path.reduce((node, key) => node?.get(key), this);
    }
    /** What a JSON pointer leads to from here. A schema may refer to one definition a thousand times. */
    pointedTo(pointer) {
        this.targets ??= new Map();
        return getOrCreate(this.targets, pointer, () => this.at(parsePointer(pointer)));
    }
    /** The items of an array; nothing for other values. */
    items() {
        if (!Array.isArray(this.value))
            return NONE;
        return this.value.map((item, index) => this.child(String(index), item));
    }
    /** The members of an object in the file's order; nothing for other values. */
    members() {
        const { value } = this;
        if (!isObject(value))
            return NONE;
        let keys = Object.keys(value);
        if (mayBeReordered(keys))
            keys = this.document.parsed.keysAt(this.path);
        return keys.map((key) => this.child(key, value[key]));
    }
    get path() {
        const keys = [];
        for (let node = this; node.parent; node = node.parent)
            keys.push(node.key);
        return keys.reverse();
    }
    get pointer() {
        this.knownPointer ??= this.parent ? this.parent.pointer + pointerSegment(this.key) : this.document.pointer;
        return this.knownPointer;
    }
    /** Unique within one revision. */
    get id() {
        return `${this.document.file}#${this.pointer}`;
    }
    get file() {
        return this.document.file;
    }
    get line() {
        return this.document.parsed.lineAt(this.path);
    }
    /** The value as JSON text, a number with its digits as written. */
    get text() {
        if (typeof this.value !== 'number')
            return JSON.stringify(this.value);
        return this.document.parsed.digitsAt(this.path) ?? String(this.value);
    }
    /** For objects and arrays only: equal scalars in one file also pass. */
    isSame(other) {
        return this.value === other.value && this.document === other.document;
    }
    error(message) {
        return new DriftError(message, { file: this.file, line: this.line });
    }
    isWithin(ancestor) {
        for (let node = this; node; node = node.parent)
            if (node === ancestor)
                return true;
        return false;
    }
    child(key, value) {
        this.children ??= new Map();
        let child = this.children.get(key);
        if (!child) {
            child = new SchemaNode(this.document, value, this, key);
            this.children.set(key, child);
        }
        return child;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/limits.js
/** Every bound on the work that an input can cause. docs/limits-and-speed.md explains each. */
const LIMITS = {
    fileBytes: 16 * 1024 * 1024,
    nesting: 1000,
    aliasedValues: 1_000_000,
    referenceChain: 500,
    symlinkHops: 40,
    columnDepth: 4000,
    workPerSchema: 1_000_000,
    expandedColumns: 200_000,
    migratedColumns: 5000,
    repeatedPaths: 5000,
    pathsPerChange: 50,
};
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

;// CONCATENATED MODULE: ./build/generated/js/wording.js

const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** One line in which control and direction characters show as escapes. */
function printable(text) {
    // Compiling that pattern takes longer than most runs spend on printing.
    if (/^[ -~]*$/.test(text))
        return text;
    return text.replace(INVISIBLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}
function shorten(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function longestBacktickRun(text) {
    if (!text.includes('`'))
        return 0;
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
/** Foreign text as a Markdown code span. Messages quote this way, so they are safe as Markdown and read as plain text. */
function code(text) {
    const shown = shorten(printable(text), 300) || '""';
    const ticks = '`'.repeat(longestBacktickRun(shown) + 1);
    const padding = ticks.length > 1 ? ' ' : '';
    return `${ticks}${padding}${shown}${padding}${ticks}`;
}
function plural(count, noun) {
    return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
function listOf(words, conjunction = 'and') {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

;// CONCATENATED MODULE: external "../vendor/libraries.js"
const libraries_js_namespaceObject = require("../vendor/libraries.js");
;// CONCATENATED MODULE: ./build/generated/js/documents/clean-json.js




const QUOTE = 34;
const SPACE = 32;
const BACKSLASH = 92;
const [COMMA, COLON, BRACKET, BRACE] = [44, 58, 91, 123];
const LONG_NUMBER = /[:,[]\s*(-?(?:[\d.]+[eE][-+]?\d+|[\d.]{16,}))/g;
// Quicker to rule out, as it does not stop at each indent.
const LONG_DIGITS = /\d(?:[\d.]{14}|\.?[eE])/;
// Each answer by counting walks the file; past a few, one parse with positions is cheaper.
const MAX_COUNTED_LINES = 4;
/** What JSON.parse made of a text with no repeated key, so that the nth key of the text is the nth of the value. */
class CleanJson {
    constructor(value, text, parseInDetail) {
        this.value = value;
        this.text = text;
        this.parseInDetail = parseInDetail;
        this.repeatedKeys = NONE;
        this.countedLines = 0;
    }
    static read(text, parseInDetail) {
        try {
            const value = JSON.parse(text);
            // JSON.parse drops duplicate keys silently; the counts then differ.
            const keys = countKeys(value, 1);
            return keys >= 0 && endOfKey(text, keys) === -1 ? new CleanJson(value, text, parseInDetail) : undefined;
        }
        catch {
            return undefined;
        }
    }
    lineAt(path) {
        if (path.length === 0)
            return 1;
        const ordinal = ++this.countedLines > MAX_COUNTED_LINES ? undefined : ordinalOf(this.value, path);
        return ordinal === undefined ? this.inDetail().lineAt(path) : lineAtOffset(this.text, endOfKey(this.text, ordinal));
    }
    keysAt(path) {
        return this.inDetail().keysAt(path);
    }
    digitsAt(path) {
        this.longNumbers ??= longNumbersIn(this.text);
        if (this.longNumbers.size === 0)
            return undefined;
        const value = path.reduce(childOf, this.value);
        const spellings = this.longNumbers.get(value);
        if (!spellings)
            return undefined;
        // A number that has no short spelling must have one of the long ones.
        return spellings.length === 1 && !hasShortSpelling(value) ? spellings[0] : this.inDetail().digitsAt(path);
    }
    inDetail() {
        this.detailed ??= this.parseInDetail();
        return this.detailed;
    }
}
/** Each way in which the text writes a number that a double may not hold exactly, by that double. */
function longNumbersIn(text) {
    const literals = LONG_DIGITS.test(text)
        ? Array.from(text.matchAll(LONG_NUMBER), ([, digits]) => digits)
        : NONE;
    return groupBy(unique(literals), Number);
}
function hasShortSpelling(value) {
    return Math.abs(value) < 1e15;
}
/** NaN past the nesting limit. */
function countKeys(value, depth) {
    if (!isContainer(value))
        return 0;
    if (depth > LIMITS.nesting)
        return Number.NaN;
    let count = 0;
    if (Array.isArray(value))
        for (const item of value)
            count += countKeys(item, depth + 1);
    else
        for (const key in value)
            count += 1 + countKeys(value[key], depth + 1);
    return count;
}
/** The offset of the quote that closes the key with this ordinal, counting from 0; -1 when there are fewer. */
function endOfKey(text, ordinal) {
    let seen = 0;
    let outsideStrings = 0;
    for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
        let quote = colon - 1;
        while (text.charCodeAt(quote) <= SPACE)
            quote--;
        if (text.charCodeAt(quote) !== QUOTE || isEscaped(text, quote))
            continue;
        const endsKey = !opensString(text, quote, outsideStrings);
        if (endsKey && seen++ === ordinal)
            return quote;
        outsideStrings = endsKey ? colon : quote;
    }
    return -1;
}
/** A string may start with a colon, as `"::1"` does. Only after white space or punctuation must quotes be counted. */
function opensString(text, quote, outsideStrings) {
    const previous = text.charCodeAt(quote - 1);
    if (previous > SPACE && previous !== COMMA && previous !== COLON && previous !== BRACKET && previous !== BRACE)
        return false;
    let opens = true;
    for (let at = text.indexOf('"', outsideStrings); at < quote; at = text.indexOf('"', at + 1))
        if (!isEscaped(text, at))
            opens = !opens;
    return opens;
}
/** Descriptions often quote JSON. */
function isEscaped(text, offset) {
    let start = offset;
    while (text.charCodeAt(start - 1) === BACKSLASH)
        start--;
    return (offset - start) % 2 === 1;
}
/** How many keys stand before the one at `path`. Undefined for an item, and where JavaScript has reordered keys. */
function ordinalOf(root, path) {
    let ordinal = -1;
    let parent;
    let value = root;
    for (const step of path) {
        if (!isContainer(value))
            return undefined;
        parent = value;
        const hasKeys = isObject(parent);
        const keys = Object.keys(parent);
        if (hasKeys && mayBeReordered(keys))
            return undefined;
        for (const key of keys) {
            ordinal += Number(hasKeys);
            value = parent[key];
            if (key === step)
                break;
            ordinal += countKeys(value, 1);
        }
    }
    return isObject(parent) ? ordinal : undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/documents/tree-builder.js



function tooDeep(line) {
    return new DriftError(`nested deeper than the limit of ${formatCount(LIMITS.nesting)} levels`, { line });
}
/** Builds plain values from a parser's events, keeping lines, key order and digits on the side. */
class TreeBuilder {
    constructor() {
        this.members = new Map();
        this.stack = [];
        this.repeats = [];
        this.root = null;
    }
    key(name, line) {
        this.stack.at(-1).key = { name, line };
    }
    value(value, line, digits) {
        const parent = this.stack.at(-1);
        if (!parent) {
            this.root = value;
        }
        else if (Array.isArray(parent.container)) {
            parent.members.set(String(parent.container.push(value) - 1), { line, digits });
        }
        else if (parent.key) {
            const earlier = parent.members.get(parent.key.name);
            if (earlier && !earlier.merged) {
                const path = [...this.stack.slice(1).map(({ name }) => name), parent.key.name];
                const values = [earlier.digits ?? parent.container[parent.key.name], digits ?? value];
                this.repeats.push({ path, line: parent.key.line, firstLine: earlier.line, values });
            }
            setOwn(parent.container, parent.key.name, value);
            parent.members.set(parent.key.name, { line: parent.key.line, digits });
            parent.key = undefined;
        }
    }
    /** A container opened inside an object with no key before it stays detached, as the value of a YAML merge does. */
    open(container, line) {
        if (this.stack.length >= LIMITS.nesting)
            throw tooDeep(line);
        const parent = this.stack.at(-1);
        const name = parent?.key?.name ?? String(parent?.members.size);
        this.value(container, line);
        const members = new Map();
        this.members.set(container, members);
        this.stack.push({ name, container, members });
    }
    close() {
        this.stack.pop();
    }
    /** Copies the members that the open object lacks. Its own keys win, also those that come later. */
    merge(source) {
        const target = this.stack.at(-1);
        for (const [name, member] of this.members.get(source) ?? []) {
            if (target.members.has(name))
                continue;
            setOwn(target.container, name, source[name]);
            target.members.set(name, { ...member, merged: true });
        }
    }
    finish() {
        const membersAt = (path) => {
            const container = path.reduce(childOf, this.root);
            return isContainer(container) ? this.members.get(container) : undefined;
        };
        const memberAt = (path) => path.length === 0 ? undefined : membersAt(path.slice(0, -1))?.get(path.at(-1));
        return {
            value: this.root,
            repeatedKeys: this.repeats.map(({ values, ...place }) => ({
                ...place,
                isConflict: JSON.stringify(values[0]) !== JSON.stringify(values[1]),
            })),
            lineAt: (path) => memberAt(path)?.line ?? 1,
            keysAt: (path) => [...(membersAt(path)?.keys() ?? [])],
            digitsAt: (path) => memberAt(path)?.digits,
        };
    }
}

;// CONCATENATED MODULE: ./build/generated/js/documents/parse-json.js





const PROBLEMS = {
    PropertyNameExpected: 'expected a key in double quotes',
    ValueExpected: 'expected a value',
    ColonExpected: 'expected a colon',
    CommaExpected: 'expected a comma',
    CloseBraceExpected: 'expected a closing brace',
    CloseBracketExpected: 'expected a closing bracket',
    EndOfFileExpected: 'expected the end of the file',
    UnexpectedEndOfComment: 'a comment is not closed',
    UnexpectedEndOfString: 'a string is not closed',
    UnexpectedEndOfNumber: 'a number is incomplete',
    InvalidUnicode: 'a string has a bad unicode escape',
    InvalidEscapeCharacter: 'a string has a bad escape',
    InvalidCharacter: 'a string has a raw tab or control character',
};
/**
 * JSON with comments and trailing commas. JSON.parse is some ten times faster than a parser with positions,
 * so it reads clean files, and the other is kept for what that cannot answer.
 */
function parseJson(text) {
    return CleanJson.read(text, () => parseWithPositions(text)) ?? parseWithPositions(text);
}
function parseWithPositions(text) {
    const { visit, printParseErrorCode } = libraries_js_namespaceObject.jsonc();
    const tree = new TreeBuilder();
    visit(text, {
        onObjectBegin: (_offset, _length, row) => tree.open({}, row + 1),
        onArrayBegin: (_offset, _length, row) => tree.open([], row + 1),
        onObjectEnd: () => tree.close(),
        onArrayEnd: () => tree.close(),
        onObjectProperty: (name, _offset, _length, row) => tree.key(name, row + 1),
        onLiteralValue: (value, offset, length, row) => tree.value(value, row + 1, typeof value === 'number' ? text.slice(offset, offset + length) : undefined),
        onError: (error, offset, length, row) => {
            const problem = PROBLEMS[printParseErrorCode(error)] ?? 'unexpected text';
            const found = length === 0 ? 'the end of the file' : code(shorten(text.slice(offset, offset + length), 40));
            throw new DriftError(`invalid JSON: ${problem} at ${found}`, { line: row + 1 });
        },
    }, { allowTrailingComma: true });
    return tree.finish();
}

;// CONCATENATED MODULE: ./build/generated/js/documents/parse-yaml.js






/** One YAML 1.2 document, with anchors and merge keys. */
function parseYaml(text) {
    const yaml = libraries_js_namespaceObject.yaml();
    try {
        return new YamlReader(text).read(yaml.parseEvents(text, { maxDepth: LIMITS.nesting + 2 }));
    }
    catch (error) {
        if (!(error instanceof yaml.YAMLException))
            throw error;
        const line = (error.mark?.line ?? 0) + 1;
        throw error.reason.includes('maxDepth') ? tooDeep(line) : new DriftError(`invalid YAML: ${error.reason}`, { line });
    }
}
class YamlReader {
    constructor(text) {
        this.text = text;
        this.yaml = libraries_js_namespaceObject.yaml();
        this.tree = new TreeBuilder();
        this.anchors = new Map();
        this.frames = [];
        this.hasRoot = false;
        this.aliased = 0;
        this.line = 1;
        this.lineEnd = text.indexOf('\n');
    }
    read(events) {
        const { SCALAR, ALIAS, MAPPING, SEQUENCE, POP } = this.yaml.EVENT_ID;
        for (const event of events) {
            if (event.type === SCALAR)
                this.scalar(event);
            else if (event.type === ALIAS)
                this.alias(event);
            else if (event.type === MAPPING)
                this.open(event, {});
            else if (event.type === SEQUENCE)
                this.open(event, []);
            else if (event.type === POP)
                this.close();
        }
        return this.tree.finish();
    }
    scalar(event) {
        const isEmpty = event.style === this.yaml.SCALAR_STYLE.PLAIN && event.valueStart >= event.valueEnd;
        if (isEmpty && this.frames.length === 0)
            return;
        this.moveTo(event.valueStart);
        const text = this.yaml.getScalarValue(this.text, event);
        const tag = event.tagStart < 0 ? undefined : this.text.slice(event.tagStart, event.tagEnd);
        const isPlain = tag ? /^!!(int|float|bool|null)$/.test(tag) : event.style === this.yaml.SCALAR_STYLE.PLAIN;
        const frame = this.frames.at(-1);
        if (frame?.expects === 'key' && isPlain && text === '<<') {
            frame.expects = 'merge';
            return;
        }
        const built = { value: isPlain ? this.resolvePlain(text) : text, text, size: 1, height: 0 };
        const anchor = this.anchorOf(event);
        if (anchor !== undefined)
            this.anchors.set(anchor, built);
        this.place(built);
    }
    resolvePlain(text) {
        // The library leaves a number that overflows a double as a string.
        if (/^[-+]?\d+(\.\d*)?([eE][-+]?\d+)?$/.test(text))
            return Number(text);
        return this.yaml.CORE_SCHEMA.resolveImplicitScalarTag(text).value;
    }
    alias(event) {
        this.moveTo(event.anchorStart);
        const name = this.anchorOf(event) ?? '';
        const built = this.anchors.get(name);
        if (!built)
            throw this.error(`invalid YAML: the alias ${code(name)} has no complete anchor before it`);
        this.aliased += built.size;
        if (this.aliased > LIMITS.aliasedValues) {
            throw this.error(`YAML aliases expand past the limit of ${formatCount(LIMITS.aliasedValues)} values`);
        }
        if (this.frames.length + built.height > LIMITS.nesting)
            throw tooDeep(this.line);
        this.place(built);
    }
    place(built) {
        const frame = this.frames.at(-1);
        if (frame?.expects === 'key') {
            this.tree.key(this.keyText(built), this.line);
            frame.expects = 'value';
            return;
        }
        this.refuseSecondDocument();
        this.tree.value(built.value, this.line, typeof built.value === 'number' ? built.text : undefined);
        this.placed(built);
    }
    open(event, value) {
        this.moveTo(event.start);
        const built = { value, size: 1, height: 1 };
        if (this.frames.at(-1)?.expects === 'key')
            this.keyText(built);
        this.refuseSecondDocument();
        this.tree.open(value, this.line);
        this.frames.push({ built, anchor: this.anchorOf(event), expects: Array.isArray(value) ? 'item' : 'key' });
    }
    close() {
        const frame = this.frames.pop();
        if (!frame)
            return;
        this.tree.close();
        if (frame.anchor !== undefined)
            this.anchors.set(frame.anchor, frame.built);
        this.placed(frame.built);
    }
    placed(built) {
        const frame = this.frames.at(-1);
        if (!frame) {
            this.hasRoot = true;
            return;
        }
        frame.built.size += built.size;
        frame.built.height = Math.max(frame.built.height, built.height + 1);
        if (frame.expects === 'merge') {
            for (const source of Array.isArray(built.value) ? built.value : [built.value]) {
                if (!isObject(source))
                    throw this.error('invalid YAML: `<<` takes a mapping or a list of mappings');
                this.tree.merge(source);
            }
        }
        if (frame.expects !== 'item')
            frame.expects = 'key';
    }
    keyText(built) {
        if (built.text === undefined)
            throw this.error('invalid YAML for a schema: a key must be text');
        return built.text;
    }
    refuseSecondDocument() {
        if (this.hasRoot)
            throw this.error('a second YAML document starts here; keep one schema in a file');
    }
    anchorOf(event) {
        return event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    }
    moveTo(offset) {
        while (this.lineEnd !== -1 && this.lineEnd < offset) {
            this.line++;
            this.lineEnd = this.text.indexOf('\n', this.lineEnd + 1);
        }
    }
    error(message) {
        return new DriftError(message, { line: this.line });
    }
}

;// CONCATENATED MODULE: ./build/generated/js/documents/parse.js






const CONFLICT_MARKER = /^(<{7}|>{7})(?= |$)/m;
function syntaxOf(path) {
    if (/\.ya?ml$/i.test(path))
        return 'yaml';
    return /\.jsonc?$/i.test(path) ? 'json' : 'either';
}
/** The errors here have a line but no file, because one parse serves every path that holds this content. */
function textOf({ bytes, size }) {
    return size > LIMITS.fileBytes
        ? new DriftError(`the file is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MiB`, { line: 1 })
        : attempt(() => decode(bytes));
}
function parseText(text, syntax) {
    if (text instanceof DriftError)
        return text;
    return attempt(() => {
        refusePlaceholders(text);
        const isJson = syntax === 'json' || (syntax === 'either' && /^\s*([{[]|\/[/*])/.test(text));
        return isJson ? parseJson(text) : parseYaml(text);
    });
}
function parseContent(content, syntax) {
    return parseText(textOf(content), syntax);
}
function refusePlaceholders(text) {
    const marker = text.includes('<<<<<<<') || text.includes('>>>>>>>') ? CONFLICT_MARKER.exec(text) : null;
    if (marker) {
        throw new DriftError(`merge conflict marker ${code(marker[0])}: finish resolving the conflict`, {
            line: lineAtOffset(text, marker.index),
        });
    }
    if (text.startsWith('version https://git-lfs.github.com/spec/')) {
        throw new DriftError('this is a Git LFS pointer; keep schemas in git itself', { line: 1 });
    }
}

;// CONCATENATED MODULE: ./build/generated/js/documents/embedded.js



/** The schema that a string holds as JSON text. All of it is told at the line of that string. */
function schemaInString(string) {
    const bytes = new TextEncoder().encode(String(string.value));
    const inner = parseContent({ bytes, size: bytes.length }, 'json');
    if (inner instanceof DriftError)
        throw string.error(`in the schema that this string holds, ${inner.message}`);
    const parsed = {
        value: inner.value,
        repeatedKeys: inner.repeatedKeys.map((key) => ({ ...key, line: string.line, firstLine: string.line })),
        lineAt: () => string.line,
        keysAt: (path) => inner.keysAt(path),
        digitsAt: (path) => inner.digitsAt(path),
    };
    return new SchemaDocument(string.file, string.document.revision, parsed, string.pointer).root;
}

;// CONCATENATED MODULE: ./build/generated/js/documents/subschemas.js




const REF_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];
const REFERRING_TEXT = /^\s*\{.*"\$(ref|dynamicRef|recursiveRef)"/s;
const HOLDS_DATA = new Set(['enum', 'const', 'default', 'examples', 'example']);
const HOLDS_NAMED_SCHEMAS = new Set([
    'properties',
    'patternProperties',
    'definitions',
    '$defs',
    'dependencies',
    'dependentSchemas',
]);
const KEYWORDS = new Set(`id type title description default examples example definitions required enum const format pattern nullable
  items contains not if then else dependencies deprecated propertyNames readOnly writeOnly discriminator
  properties multipleOf allOf anyOf oneOf $schema $id $ref $defs $comment $anchor $vocabulary $dynamicRef $dynamicAnchor
  $recursiveRef $recursiveAnchor minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems
  minProperties maxProperties minContains maxContains uniqueItems prefixItems additionalItems unevaluatedItems
  additionalProperties patternProperties unevaluatedProperties dependentRequired dependentSchemas contentEncoding
  contentMediaType contentSchema`.split(/\s+/));
function isKeyword(key) {
    return KEYWORDS.has(key) || key.startsWith('x-');
}
/** Whether the keys of this object are names, as those of `properties` are, and not keywords. */
function namesSchemas(node) {
    return HOLDS_NAMED_SCHEMAS.has(node.key) && node.parent !== undefined && !namesSchemas(node.parent);
}
/**
 * Visits every object that may be a schema. That includes those under unknown keywords, where a `$ref` can point.
 * Most visitors want few of them, so a node is made only on request.
 */
function forEachSubschema(root, visit) {
    const path = [];
    const node = () => root.at(path);
    const descend = (key, value, holdsNames) => {
        if (!isContainer(value))
            return;
        path.push(key);
        walk(value, holdsNames);
        path.pop();
    };
    const walk = (value, holdsNames) => {
        if (Array.isArray(value)) {
            if (!holdsNames)
                for (const [index, item] of value.entries())
                    descend(String(index), item, false);
        }
        else if (isObject(value)) {
            const isSchema = !holdsNames || typeof value.$ref === 'string';
            if (isSchema)
                visit(value, node);
            for (const key in value)
                if (!isSchema || !HOLDS_DATA.has(key))
                    descend(key, value[key], isSchema && HOLDS_NAMED_SCHEMAS.has(key));
        }
    };
    walk(root.value, false);
}
/** `{$ref: "…"}` where a map of properties or a list of names belongs. */
function isBareRef({ value }) {
    return isObject(value) && typeof value.$ref === 'string';
}
/** The `$ref`s of a document's schemas. */
function refsIn(root) {
    const refs = [];
    forEachSubschema(root, (schema, node) => {
        for (const keyword of REF_KEYWORDS)
            if (typeof schema[keyword] === 'string')
                refs.push(node().get(keyword));
    });
    return refs;
}
/**
 * Also those in a `default` or an `example`, where a pointer from elsewhere may lead all the same,
 * and those of a schema that is held as a string.
 */
function possibleRefsIn(node, refs = []) {
    const { value } = node;
    // Data can hold millions of scalars, so only what may hold a `$ref` gets a node.
    const descend = (child, key) => {
        if (isContainer(child) || (typeof child === 'string' && REFERRING_TEXT.test(child)))
            possibleRefsIn(node.get(String(key)), refs);
    };
    if (Array.isArray(value))
        value.forEach(descend);
    else if (isObject(value)) {
        refs.push(...ownRefs(node));
        for (const key in value)
            descend(value[key], key);
    }
    else if (typeof value === 'string') {
        const schema = attempt(() => schemaInString(node));
        if (!(schema instanceof DriftError) && isObject(schema.value))
            possibleRefsIn(schema, refs);
    }
    return refs;
}
function ownRefs(schema) {
    return present(REF_KEYWORDS.map((keyword) => schema.get(keyword))).filter(({ value }) => typeof value === 'string');
}

;// CONCATENATED MODULE: ./build/generated/js/documents/identifiers.js


/** Stands in for the retrieval address, so that relative `$id`s resolve against one another. It is never fetched. */
const ANONYMOUS_BASE = 'repository://root/';
const known = new WeakMap();
function splitFragment(reference) {
    const hash = reference.indexOf('#');
    return hash === -1 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
/** Whether an address has a scheme. `file:` only dresses up a path. */
function isUrl(address) {
    return /^(?!file:)[a-z][a-z\d+.-]*:/i.test(address);
}
function percentDecode(text) {
    try {
        return text.includes('%') ? decodeURIComponent(text) : text;
    }
    catch {
        return text;
    }
}
function absolute(address, base = ANONYMOUS_BASE) {
    try {
        return new URL(address, base).href;
    }
    catch {
        return address;
    }
}
function declaredId({ value }) {
    const id = isObject(value) ? (value.$id ?? value.id) : undefined;
    return typeof id === 'string' ? id : undefined;
}
function declaredAddress(schema) {
    return splitFragment(declaredId(schema) ?? '')[0];
}
/** The nearest schema around `node` that has an address, or else the document's root. */
function enclosingResource(node) {
    let resource = node;
    while (resource.parent && declaredAddress(resource) === '' && !node.document.standalone.has(resource))
        resource = resource.parent;
    return resource;
}
function baseAddress(node) {
    const resource = enclosingResource(node);
    const address = declaredAddress(resource);
    if (address === '')
        return ANONYMOUS_BASE;
    return absolute(address, resource.parent ? baseAddress(resource.parent) : ANONYMOUS_BASE);
}
/** What the container of a `$ref` binds its address to, as that is written or resolved. */
function importFor(ref) {
    const { imports } = ref.document;
    if (imports.size === 0)
        return undefined;
    const [address] = splitFragment(String(ref.value));
    return imports.get(address) ?? imports.get(absolute(address, baseAddress(ref)));
}
function identifiersOf(document) {
    let identifiers = known.get(document);
    if (!identifiers) {
        identifiers = collect(document);
        known.set(document, identifiers);
    }
    return identifiers;
}
function collect(document) {
    const resources = new Map();
    const anchors = new Map();
    forEachSubschema(document.root, (schema, node) => {
        const [address, fragment] = splitFragment(declaredId({ value: schema }) ?? '');
        if (address !== '' && !resources.has(baseAddress(node())))
            resources.set(baseAddress(node()), node());
        for (const name of [fragment, schema.$anchor, schema.$dynamicAnchor]) {
            if (typeof name === 'string' && name !== '')
                anchors.set(`${baseAddress(node())}#${name}`, node());
        }
    });
    return { resources, anchors };
}

;// CONCATENATED MODULE: ./build/generated/js/documents/mentions.js




/** The keys that give each kind of address, as patterns. */
const mentions_KEYWORDS = {
    refs: String.raw `\$(?:${REF_KEYWORDS.map((keyword) => keyword.slice(1)).join('|')})`,
    ids: String.raw `\bid`,
};
// An apostrophe may be doubled, where the JSON stands in a YAML string.
const QUOTED = String.raw `"([^"'\\\n]*)"|'([^'\n]*)'(?!')`;
const PLAIN = String.raw `(?!\/[/*])([\w./$@%~][^\s,}\]]*)[ \t]*(?:$|[ \t]#)`;
// A property that is merely named like the keyword: `"id": {`, or in YAML a line with a key or an item next.
const CONTAINER = String.raw `(\s*[{[]|[ \t]*\n\s*(?:-|[^\s#:"']+:)\s)`;
const AFTER_KEYWORD = String.raw `["']?\s*(?::(?:${CONTAINER}|\s*(?:${QUOTED}|${PLAIN}))?|\/[/*])`;
// Most `$ref`s stay in their file, and a match for each would cost more than the search.
const NOT_WITHIN_FILE = '(?!": ?"#)';
// In a schema that is held as a string, the quote after the key is escaped.
const IN_A_STRING = String.raw `\\`;
const PATTERNS = {
    refs: new RegExp(`${mentions_KEYWORDS.refs}${NOT_WITHIN_FILE}(?:${AFTER_KEYWORD}|${IN_A_STRING})`, 'gm'),
    ids: new RegExp(mentions_KEYWORDS.ids + AFTER_KEYWORD, 'gm'),
};
const ESCAPED_KEYWORD_LETTER = /\\(u00|x|U000000)(24|[56][\da-fA-F]|7\d)/;
function scanMentions(text, kind) {
    let isComplete = !(text.includes('\\') && ESCAPED_KEYWORD_LETTER.test(text));
    const pattern = PATTERNS[kind];
    const addresses = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        const [, container, doubleQuoted, singleQuoted, plain] = match;
        if (container !== undefined)
            continue;
        const value = doubleQuoted ?? singleQuoted ?? plain;
        if (value === undefined || (plain !== undefined && goesOn(text, match.index, pattern.lastIndex)))
            isComplete = false;
        else if (!value.startsWith('#'))
            addresses.push(splitFragment(value)[0]);
    }
    return { addresses, isComplete };
}
/** Whether a plain YAML value continues on the next line, which is then indented past its key. */
function goesOn(text, keyStart, valueEnd) {
    if (text[valueEnd] !== '\n')
        return false;
    let next = valueEnd;
    while (text[next] === '\n' || text[next] === ' ')
        next++;
    const columnOf = (offset) => offset - text.lastIndexOf('\n', offset);
    // The pattern for `$id` starts after its sign.
    const hasSign = text[keyStart - 1] === '$';
    return next < text.length && columnOf(next) > columnOf(keyStart) - Number(hasSign);
}
function readMentions(root, kind) {
    const values = [];
    if (kind === 'refs')
        for (const ref of possibleRefsIn(root))
            values.push(ref.value);
    else
        forEachSubschema(root, (schema) => values.push(declaredId({ value: schema })));
    return present(values)
        .map((value) => splitFragment(value)[0])
        .filter((address) => address !== '');
}
/** What a `$ref` must share with the path or the `$id` that it reaches, whichever way it is resolved. */
function lastName(address) {
    // All endings go, as `order.schema` reaches `order.schema.json`.
    return withoutExtensions(lastSegment(address)).toLowerCase();
}
function lastSegment(address) {
    const decoded = percentDecode(address).replace(/\/+$/, '');
    return decoded.slice(Math.max(decoded.lastIndexOf('/'), decoded.lastIndexOf(':'), decoded.lastIndexOf('\\')) + 1);
}

;// CONCATENATED MODULE: ./build/generated/js/documents/store.js






/** By content id, and shared by the revisions of a run so that no blob is parsed twice. */
class ContentCache extends Map {
}
/** The documents of one revision. */
class DocumentStore {
    constructor(revision, 
    /** Whether a path is among the loaded files, the only ones that a `$ref` can reach. */
    isReadable, cache = new ContentCache()) {
        this.revision = revision;
        this.isReadable = isReadable;
        this.cache = cache;
        this.documents = new Map();
        this.claims = lazy(() => this.findClaims());
    }
    /** `file` must be a regular file, not a symlink. */
    open(file) {
        return getOrCreate(this.documents, file, () => {
            const [known, syntax] = [this.known(file), syntaxOf(file)];
            known[syntax] ??= parseText(this.keptText(file, known), syntax);
            const parsed = known[syntax];
            if (parsed instanceof DriftError)
                throw new DriftError(parsed.message, { file, line: parsed.line });
            return new SchemaDocument(file, this.revision.id, parsed);
        });
    }
    /** Frees the nodes of a file, between two comparisons. It stays parsed, and can be opened again. */
    close(file) {
        this.documents.delete(file);
    }
    isOpen(file) {
        return this.documents.has(file);
    }
    tryOpen(file) {
        if (this.revision.entry(file)?.isSymlink !== false)
            return undefined;
        const document = attempt(() => this.open(file));
        return document instanceof DriftError ? undefined : document;
    }
    /** Never fails on bad bytes, for looking at files that may not be schemas at all. */
    text(file) {
        const text = this.keptText(file, this.known(file));
        return text instanceof DriftError ? decodeLoosely(this.revision.read(file).bytes) : text;
    }
    mentions(file, kind) {
        const known = this.known(file);
        if (known[kind])
            return known[kind];
        // Every file of the repository is scanned, and few are needed again, so no text is kept for this.
        const text = typeof known.text === 'string' ? known.text : decodeLoosely(this.revision.read(file).bytes);
        const { addresses, isComplete } = scanMentions(text, kind);
        const root = isComplete ? undefined : this.tryOpen(file)?.root;
        known[kind] = root ? readMentions(root, kind) : addresses;
        return known[kind];
    }
    /** The files that may declare an `$id` with the same last name as `address`, each with that id as written. */
    claimants(address) {
        return this.claims().get(lastName(address)) ?? NONE;
    }
    findClaims() {
        const claims = new Map();
        for (const file of this.revision.paths()) {
            if (!this.isReadable(file) || this.revision.entry(file)?.isSymlink !== false)
                continue;
            for (const id of this.mentions(file, 'ids'))
                append(claims, lastName(id), { file, id });
        }
        return claims;
    }
    keptText(file, known) {
        known.text ??= textOf(this.revision.read(file));
        return known.text;
    }
    known(file) {
        const entry = this.revision.entry(file);
        if (!entry)
            throw new DriftError('no such file', { file });
        return getOrCreate(this.cache, entry.contentId, () => ({}));
    }
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/options.js
const MAPPINGS = ['standard', 'json2spark', 'snowplow'];
const INTEGER_MODES = ['narrowest', 'long'];
const UNION_MODES = ['string', 'merge'];
const NULLABLE_MODES = ['declared', 'all'];
const TUPLE_MODES = ['struct', 'array'];
const NAME_MODES = ['declared', 'snake_case'];
/** The options that are one of a few words. */
const MAPPING_CHOICES = {
    mapping: MAPPINGS,
    integers: INTEGER_MODES,
    unions: UNION_MODES,
    nullable: NULLABLE_MODES,
    tuples: TUPLE_MODES,
    names: NAME_MODES,
};
const DEFAULT_MAPPING = {
    mapping: 'standard',
    integers: 'narrowest',
    unions: 'string',
    nullable: 'declared',
    tuples: 'struct',
    names: 'declared',
    types: [],
    formats: {},
    refs: {},
};
function changedOptions(before, after) {
    const canonical = (value) => typeof value === 'string' ? value : JSON.stringify(Object.entries(value).sort());
    return Object.keys(DEFAULT_MAPPING).filter((key) => before[key] !== after[key] && canonical(before[key]) !== canonical(after[key]));
}

;// CONCATENATED MODULE: ./build/generated/js/config/config.js

const FAIL_ON = ['breaking', 'warning', 'never'];
const POLICY_SOURCES = ['head', 'base'];
const DEFAULT_CONFIG = {
    options: DEFAULT_MAPPING,
    policy: { schemas: [], exclude: [], targets: ['spark'], failOn: 'breaking', rules: {}, accept: [], tables: {} },
    lines: {},
};
function withOverrides(config, overrides) {
    const override = (settings) => Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, overrides[key] ?? value]));
    return { ...config, options: override(config.options), policy: override(config.policy) };
}
// The names of tables decide no verdict.
const POLICY_KEYS = {
    schemas: 'schemas',
    exclude: 'exclude',
    targets: 'targets',
    failOn: 'fail-on',
    rules: 'rules',
    accept: 'accept',
};
/** The keys, as the config file spells them, in which two policies differ. */
function changedPolicyKeys(before, after) {
    return Object.keys(POLICY_KEYS)
        .filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))
        .map((key) => POLICY_KEYS[key]);
}

;// CONCATENATED MODULE: ./build/generated/js/revisions/symlinks.js




const UTF8 = new TextDecoder();
/** The regular file behind `path`. Undefined when there is none, or when a link leads out of the repository. */
function realPath(revision, path) {
    if (revision.entry(path)?.isSymlink === false)
        return path;
    const real = withoutLinks(revision, path);
    return real !== undefined && revision.entry(real) ? real : undefined;
}
function linksIn(revision) {
    return [...revision.paths()].filter((path) => revision.entry(path)?.isSymlink);
}
/** The links that lead to no file, and so perhaps to a folder; but not to one above them, which holds everything. */
async function folderLinksIn(revision) {
    const links = linksIn(revision);
    await revision.load(links);
    const byFolder = new Map();
    for (const link of links) {
        const folder = attempt(() => withoutLinks(revision, link));
        if (typeof folder === 'string' && !revision.entry(folder) && !isInside(link, folder))
            append(byFolder, folder, link);
    }
    return byFolder;
}
function withoutLinks(revision, path) {
    const remaining = path.split('/').reverse();
    let current = '';
    let hops = 0;
    for (let segment = remaining.pop(); segment !== undefined; segment = remaining.pop()) {
        if (segment === '' || segment === '.')
            continue;
        if (segment === '..') {
            if (current === '')
                return undefined;
            current = folderOf(current);
            continue;
        }
        const next = current === '' ? segment : `${current}/${segment}`;
        if (!revision.entry(next)?.isSymlink) {
            current = next;
            continue;
        }
        if (++hops > LIMITS.symlinkHops) {
            throw new DriftError(`symlink loop: still a link after ${LIMITS.symlinkHops} hops`, { file: path, line: 1 });
        }
        const target = UTF8.decode(revision.read(next).bytes);
        if (target.startsWith('/'))
            return undefined;
        remaining.push(...target.split('/').reverse());
    }
    return current;
}

;// CONCATENATED MODULE: ./build/generated/js/documents/conflicts.js



function conflictsIn(document) {
    return document?.parsed.repeatedKeys.filter(({ isConflict }) => isConflict) ?? NONE;
}
/** The error for a key that has two values in `document`, unless it had them in `earlier` too. */
function newConflict(document, earlier) {
    // Not by the whole path, so that moving an object does not make its flaw new.
    const identity = ({ path }) => path.at(-1);
    const old = groupBy(conflictsIn(earlier), identity);
    for (const [key, alike] of groupBy(conflictsIn(document), identity)) {
        const known = (old.get(key) ?? NONE).map(({ path }) => path.join('/'));
        if (alike.length <= known.length)
            continue;
        const { line, firstLine } = alike.find(({ path }) => !known.includes(path.join('/'))) ?? alike.at(-1);
        const message = `duplicate key ${code(key ?? '')}, with another value than on line ${firstLine}`;
        return new DriftError(message, { file: document.file, line });
    }
    return undefined;
}
function refuseNewConflict(document, earlier) {
    const conflict = newConflict(document, earlier);
    if (conflict)
        throw conflict;
}

;// CONCATENATED MODULE: ./node_modules/sha256-uint8array/dist/sha256-uint8array.mjs
// first 32 bits of the fractional parts of the cube roots of the first 64 primes 2..311
const K = [
    0x428a2f98 | 0, 0x71374491 | 0, 0xb5c0fbcf | 0, 0xe9b5dba5 | 0,
    0x3956c25b | 0, 0x59f111f1 | 0, 0x923f82a4 | 0, 0xab1c5ed5 | 0,
    0xd807aa98 | 0, 0x12835b01 | 0, 0x243185be | 0, 0x550c7dc3 | 0,
    0x72be5d74 | 0, 0x80deb1fe | 0, 0x9bdc06a7 | 0, 0xc19bf174 | 0,
    0xe49b69c1 | 0, 0xefbe4786 | 0, 0x0fc19dc6 | 0, 0x240ca1cc | 0,
    0x2de92c6f | 0, 0x4a7484aa | 0, 0x5cb0a9dc | 0, 0x76f988da | 0,
    0x983e5152 | 0, 0xa831c66d | 0, 0xb00327c8 | 0, 0xbf597fc7 | 0,
    0xc6e00bf3 | 0, 0xd5a79147 | 0, 0x06ca6351 | 0, 0x14292967 | 0,
    0x27b70a85 | 0, 0x2e1b2138 | 0, 0x4d2c6dfc | 0, 0x53380d13 | 0,
    0x650a7354 | 0, 0x766a0abb | 0, 0x81c2c92e | 0, 0x92722c85 | 0,
    0xa2bfe8a1 | 0, 0xa81a664b | 0, 0xc24b8b70 | 0, 0xc76c51a3 | 0,
    0xd192e819 | 0, 0xd6990624 | 0, 0xf40e3585 | 0, 0x106aa070 | 0,
    0x19a4c116 | 0, 0x1e376c08 | 0, 0x2748774c | 0, 0x34b0bcb5 | 0,
    0x391c0cb3 | 0, 0x4ed8aa4a | 0, 0x5b9cca4f | 0, 0x682e6ff3 | 0,
    0x748f82ee | 0, 0x78a5636f | 0, 0x84c87814 | 0, 0x8cc70208 | 0,
    0x90befffa | 0, 0xa4506ceb | 0, 0xbef9a3f7 | 0, 0xc67178f2 | 0,
];

// Hash block/allocation sizes. Plain consts work as-is under Node's
// type-strip, and minifiers inline them as literals.
const N_inputBytes = 64;
const N_inputWords = N_inputBytes / 4;
const N_highIndex = N_inputWords - 2;
const N_lowIndex = N_inputWords - 1;
const N_workWords = 64;
const N_allocBytes = 80;
const N_allocWords = N_allocBytes / 4;
const N_allocTotal = N_allocBytes * 100;

const algorithms = {
    sha256: 1,
};

const createHash = (algorithm) => {
    if (algorithm && !algorithms[algorithm] && !algorithms[algorithm.toLowerCase()]) {
        throw new Error("Digest method not supported")
    }

    return new Hash()
};

class Hash {
    // first 32 bits of the fractional parts of the square roots of the first 8 primes 2..19
     A = 0x6a09e667 | 0;
     B = 0xbb67ae85 | 0;
     C = 0x3c6ef372 | 0;
     D = 0xa54ff53a | 0;
     E = 0x510e527f | 0;
     F = 0x9b05688c | 0;
     G = 0x1f83d9ab | 0;
     H = 0x5be0cd19 | 0;

     _byte;
     _word;
     _size = 0;
     _sp = 0; // surrogate pair

    constructor() {
        if (!sharedBuffer || sharedOffset >= N_allocTotal) {
            sharedBuffer = new ArrayBuffer(N_allocTotal);
            sharedOffset = 0;
        }

        this._byte = new Uint8Array(sharedBuffer, sharedOffset, N_allocBytes);
        this._word = new Int32Array(sharedBuffer, sharedOffset, N_allocWords);
        sharedOffset += N_allocBytes;
    }

    



    update(data) {
        // data: string
        if ("string" === typeof data) {
            return this._utf8(data)
        }

        // data: undefined
        if (data == null) {
            throw new TypeError("Invalid type: " + typeof data)
        }

        const byteOffset = data.byteOffset;
        const length = data.byteLength;
        let blocks = (length / N_inputBytes) | 0;
        let offset = 0;

        // longer than 1 block
        if (blocks && !(byteOffset & 3) && !(this._size % N_inputBytes)) {
            const block = new Int32Array(data.buffer, byteOffset, blocks * N_inputWords);
            while (blocks--) {
                this._int32(block, offset >> 2);
                offset += N_inputBytes;
            }
            this._size += offset;
        }

        // data: TypedArray | DataView
        const BYTES_PER_ELEMENT = (data ).BYTES_PER_ELEMENT;
        if (BYTES_PER_ELEMENT !== 1 && data.buffer) {
            const rest = new Uint8Array(data.buffer, byteOffset + offset, length - offset);
            return this._uint8(rest)
        }

        // no more bytes
        if (offset === length) return this

        // data: Uint8Array | Int8Array
        return this._uint8(data , offset)
    }

     _uint8(data, offset) {
        const {_byte, _word} = this;
        const length = data.length;
        offset = offset | 0;

        while (offset < length) {
            const start = this._size % N_inputBytes;
            let index = start;

            while (offset < length && index < N_inputBytes) {
                _byte[index++] = data[offset++];
            }

            if (index >= N_inputBytes) {
                this._int32(_word);
            }

            this._size += index - start;
        }

        return this
    }

     _utf8(text) {
        const {_byte, _word} = this;
        const length = text.length;
        let surrogate = this._sp;

        for (let offset = 0; offset < length; ) {
            const start = this._size % N_inputBytes;
            let index = start;

            while (offset < length && index < N_inputBytes) {
                // Runs of ASCII land as whole words while the write stays
                // word-aligned: four code units fold into one int32 store,
                // replacing four byte stores and three loop trips. The
                // first non-ASCII unit falls through to the scalar path,
                // which may unalign the cursor until the next block.
                if (!(index & 3)) {
                    while (offset + 4 <= length && index + 4 <= N_inputBytes) {
                        const c0 = text.charCodeAt(offset);
                        if (c0 >= 0x80) break
                        const c1 = text.charCodeAt(offset + 1);
                        const c2 = text.charCodeAt(offset + 2);
                        const c3 = text.charCodeAt(offset + 3);
                        if ((c1 | c2 | c3) >= 0x80) break
                        _word[index >> 2] = pack32(c0, c1, c2, c3);
                        offset += 4;
                        index += 4;
                    }
                    if (offset >= length || index >= N_inputBytes) break
                }
                let code = text.charCodeAt(offset++) | 0;
                if (code < 0x80) {
                    // ASCII characters
                    _byte[index++] = code;
                } else if (code < 0x800) {
                    // 2 bytes
                    _byte[index++] = 0xC0 | (code >>> 6);
                    _byte[index++] = 0x80 | (code & 0x3F);
                } else if (code < 0xD800 || code > 0xDFFF) {
                    // 3 bytes
                    _byte[index++] = 0xE0 | (code >>> 12);
                    _byte[index++] = 0x80 | ((code >>> 6) & 0x3F);
                    _byte[index++] = 0x80 | (code & 0x3F);
                } else if (surrogate) {
                    // 4 bytes - surrogate pair
                    code = ((surrogate & 0x3FF) << 10) + (code & 0x3FF) + 0x10000;
                    _byte[index++] = 0xF0 | (code >>> 18);
                    _byte[index++] = 0x80 | ((code >>> 12) & 0x3F);
                    _byte[index++] = 0x80 | ((code >>> 6) & 0x3F);
                    _byte[index++] = 0x80 | (code & 0x3F);
                    surrogate = 0;
                } else {
                    surrogate = code;
                }
            }

            if (index >= N_inputBytes) {
                this._int32(_word);
                _word[0] = _word[N_inputWords];
            }

            this._size += index - start;
        }

        this._sp = surrogate;
        return this
    }

     _int32(data, offset) {
        let {A, B, C, D, E, F, G, H} = this;
        let i = 0;
        offset = offset | 0;

        // The 64 rounds run as two loops so the round body carries no
        // per-round branch: the first 16 load input words, the rest
        // extend the schedule with direct in-bounds indices into W.
        // Rounds go in pairs: the second reads the first through fresh
        // bindings, halving the a..h state rotation assignments.
        for (i = 0; i < N_inputWords; i += 2) {
            const w0 = W[i] = swap32(data[offset++]);
            const T1 = (H + sigma1(E) + ch(E, F, G) + K[i] + w0) | 0;
            const T2 = (sigma0(A) + maj(A, B, C)) | 0;
            const E1 = (D + T1) | 0;
            const A1 = (T1 + T2) | 0;
            const w1 = W[i + 1] = swap32(data[offset++]);
            const T3 = (G + sigma1(E1) + ch(E1, E, F) + K[i + 1] + w1) | 0;
            const T4 = (sigma0(A1) + maj(A1, A, B)) | 0;
            H = F;
            G = E;
            F = E1;
            E = (C + T3) | 0;
            D = B;
            C = A;
            B = A1;
            A = (T3 + T4) | 0;
        }

        for (i = N_inputWords; i < N_workWords; i += 2) {
            const w0 = W[i] = (
                gamma1(W[i - 2]) +
                W[i - 7] +
                gamma0(W[i - 15]) +
                W[i - 16]
            ) | 0;
            const T1 = (H + sigma1(E) + ch(E, F, G) + K[i] + w0) | 0;
            const T2 = (sigma0(A) + maj(A, B, C)) | 0;
            const E1 = (D + T1) | 0;
            const A1 = (T1 + T2) | 0;
            const w1 = W[i + 1] = (
                gamma1(W[i - 1]) +
                W[i - 6] +
                gamma0(W[i - 14]) +
                W[i - 15]
            ) | 0;
            const T3 = (G + sigma1(E1) + ch(E1, E, F) + K[i + 1] + w1) | 0;
            const T4 = (sigma0(A1) + maj(A1, A, B)) | 0;
            H = F;
            G = E;
            F = E1;
            E = (C + T3) | 0;
            D = B;
            C = A;
            B = A1;
            A = (T3 + T4) | 0;
        }

        this.A = (A + this.A) | 0;
        this.B = (B + this.B) | 0;
        this.C = (C + this.C) | 0;
        this.D = (D + this.D) | 0;
        this.E = (E + this.E) | 0;
        this.F = (F + this.F) | 0;
        this.G = (G + this.G) | 0;
        this.H = (H + this.H) | 0;
    }

    

    digest(encoding) {
        const {_byte, _word} = this;
        let i = (this._size % N_inputBytes) | 0;
        _byte[i++] = 0x80;

        // pad 0 for current word
        while (i & 3) {
            _byte[i++] = 0;
        }
        i >>= 2;

        if (i > N_highIndex) {
            while (i < N_inputWords) {
                _word[i++] = 0;
            }
            i = 0;
            this._int32(_word);
        }

        // pad 0 for rest words
        while (i < N_inputWords) {
            _word[i++] = 0;
        }

        // input size
        const bits64 = this._size * 8;
        const low32 = (bits64 & 0xffffffff) >>> 0;
        const high32 = (bits64 - low32) / 0x100000000;
        if (high32) _word[N_highIndex] = swap32(high32);
        if (low32) _word[N_lowIndex] = swap32(low32);

        this._int32(_word);

        return (encoding === "hex") ? this._hex() : this._bin()
    }

     _hex() {
        const {A, B, C, D, E, F, G, H} = this;

        return hex32(A) + hex32(B) + hex32(C) + hex32(D) + hex32(E) + hex32(F) + hex32(G) + hex32(H)
    }

     _bin() {
        const {A, B, C, D, E, F, G, H, _byte, _word} = this;

        _word[0] = swap32(A);
        _word[1] = swap32(B);
        _word[2] = swap32(C);
        _word[3] = swap32(D);
        _word[4] = swap32(E);
        _word[5] = swap32(F);
        _word[6] = swap32(G);
        _word[7] = swap32(H);

        return _byte.slice(0, 32)
    }
}





// Full 64-word message schedule. The flat layout costs 192 bytes over
// a 16-word ring but frees the hot loop from masking every index.
const W = new Int32Array(N_workWords);

let sharedBuffer;
let sharedOffset = 0;

// Two hex digits per byte value, built once at load. Concatenating four
// prebuilt pairs avoids Number#toString(16), which runs on the slower
// double path here because the int32 word is offset beyond 2^32 first.
const HEX = [];
for (let i = 0; i < 256; i++) {
    HEX.push((i + 0x100).toString(16).substr(-2));
}

const hex32 = num => HEX[(num >>> 24)] + HEX[(num >>> 16) & 0xFF] + HEX[(num >>> 8) & 0xFF] + HEX[num & 0xFF];
const swapLE = (c => (((c << 24) & 0xff000000) | ((c << 8) & 0xff0000) | ((c >> 8) & 0xff00) | ((c >> 24) & 0xff)));
const swapBE = (c => c);
const swap32 = isBE() ? swapBE : swapLE;

// Folds four ASCII bytes into one int32 in the platform's byte order,
// so a word store lays them out exactly as four byte stores would.

const packLE = (c0, c1, c2, c3) => (c0 | (c1 << 8) | (c2 << 16) | (c3 << 24));
const packBE = (c0, c1, c2, c3) => ((c0 << 24) | (c1 << 16) | (c2 << 8) | c3);
const pack32 = isBE() ? packBE : packLE;

const ch = (x, y, z) => (z ^ (x & (y ^ z)));
const maj = (x, y, z) => ((x & y) | (z & (x | y)));

const sigma0 = x => ((x >>> 2 | x << 30) ^ (x >>> 13 | x << 19) ^ (x >>> 22 | x << 10));
const sigma1 = x => ((x >>> 6 | x << 26) ^ (x >>> 11 | x << 21) ^ (x >>> 25 | x << 7));
const gamma0 = x => ((x >>> 7 | x << 25) ^ (x >>> 18 | x << 14) ^ (x >>> 3));
const gamma1 = x => ((x >>> 17 | x << 15) ^ (x >>> 19 | x << 13) ^ (x >>> 10));

function isBE() {
    const buf = new Uint8Array(new Uint16Array([0xFEFF]).buffer); // BOM
    return (buf[0] === 0xFE)
}



;// CONCATENATED MODULE: ./build/generated/js/digest.js
// Loading node:crypto takes longer than all the hashing of a usual run.

/** SHA-256 in hexadecimal. Comments store these, so it must never change. */
function digest(content) {
    // It takes either, but its overloads take no union.
    return createHash()
        .update(content)
        .digest('hex');
}

;// CONCATENATED MODULE: ./build/generated/js/findings/finding.js

const LEVELS = ['breaking', 'warning', 'safe'];
const TARGET_NAMES = ['spark', 'parquet', 'delta', 'delta-widening', 'iceberg', 'monetdb'];
const RULE_IDS = [
    'type-narrowed',
    'type-widened',
    'type-widened-lossy',
    'type-changed',
    'became-fallback',
    'left-fallback',
    'fallback-shape-changed',
    'hint-ignored',
    'field-removed',
    'field-renamed',
    'field-added',
    'required-field-added',
    'nullability-tightened',
    'nullability-relaxed',
    'fields-reordered',
    'schema-added',
    'schema-renamed',
    'schema-removed',
    'ref-broken',
    'duplicate-column',
    'integer-overflow',
    'tuple-unreadable',
    'ref-unresolved',
    'schema-invalid',
    'schema-unreadable',
    'column-name-refused',
    'type-unsupported',
    'long-minimum-reserved',
];
function worstLevel(levels) {
    return LEVELS.find((level) => levels.includes(level)) ?? 'safe';
}
/** How a waiver names a cause. */
function causeKey({ file, pointer }) {
    return `${file}#${pointer}`;
}
/** Comments store these, so what goes into one must never change. */
function fingerprintOf(file, finding) {
    const { rule, column, inside, before, after } = finding;
    return digest(JSON.stringify([rule, file, column, before, after, ...(inside === undefined ? [] : [inside])])).slice(0, 16);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/kinds.js
const BOOLEAN = 1;
const INTEGER = 2;
const FRACTION = 4;
const STRING = 8;
const ARRAY = 16;
const OBJECT = 32;
const NUMBER = INTEGER | FRACTION;
const kinds_CONTAINER = ARRAY | OBJECT;
const ANY = BOOLEAN | NUMBER | STRING | kinds_CONTAINER;
const KINDS_BY_TYPE_NAME = new Map([
    ['object', OBJECT],
    ['array', ARRAY],
    ['string', STRING],
    ['number', NUMBER],
    ['integer', INTEGER],
    ['boolean', BOOLEAN],
    ['null', 0],
]);
function kindOf(value) {
    if (value === null)
        return 0;
    if (typeof value === 'number')
        return Number.isInteger(value) || !Number.isFinite(value) ? INTEGER : FRACTION;
    if (typeof value === 'object')
        return Array.isArray(value) ? ARRAY : OBJECT;
    return typeof value === 'string' ? STRING : BOOLEAN;
}
function isWithin(kinds, allowed) {
    return (kinds & ~allowed) === 0;
}
function kindNames(kinds) {
    if (kinds === ANY)
        return ['any value'];
    const names = [...KINDS_BY_TYPE_NAME]
        .filter(([name, bits]) => (kinds & bits) !== 0 && (name === 'number') === ((kinds & bits & FRACTION) !== 0))
        .map(([name]) => name)
        .filter((name) => name !== 'integer' || (kinds & FRACTION) === 0);
    return names.length > 0 ? names : ['null'];
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/facts.js



function flawAt(node, message) {
    return { node, flaw: () => node.error(message) };
}
function noFacts(node) {
    return {
        node,
        parts: NONE,
        declared: undefined,
        nulls: 'open',
        nullOrigin: NONE,
        never: false,
        unions: NONE,
        conditionals: NONE,
        refs: NONE,
        gaps: NONE,
        loops: NONE,
        pin: undefined,
        format: undefined,
        description: undefined,
    };
}
/** The facts of all these schemas at once. `nearest` must be among them. */
function conjoin(all, nearest = all[0]) {
    if (all.length === 1)
        return nearest;
    const joined = { ...nearest };
    for (const facts of all) {
        if (facts.declared !== undefined)
            joined.declared = (joined.declared ?? facts.declared) & facts.declared;
        if (facts.nulls === 'excluded' || joined.nulls === 'open')
            joined.nulls = facts.nulls;
        joined.never ||= facts.never;
        joined.pin ??= facts.pin;
        joined.format ??= facts.format;
        joined.description ??= facts.description;
    }
    joined.parts = gather(all, (facts) => facts.parts);
    joined.nullOrigin = gather(all, (facts) => facts.nullOrigin);
    joined.unions = gather(all, (facts) => facts.unions);
    joined.conditionals = gather(all, (facts) => facts.conditionals);
    joined.refs = gather(all, (facts) => facts.refs);
    joined.gaps = gather(all, (facts) => facts.gaps);
    joined.loops = gather(all, (facts) => facts.loops);
    return joined;
}
/** The lists of all sources as one, without repeats. */
function gather(sources, listOf) {
    if (sources.length === 1)
        return listOf(sources[0]);
    let only = NONE;
    for (const source of sources) {
        const list = listOf(source);
        if (list.length === 0)
            continue;
        if (only.length > 0)
            return unique(sources.flatMap(listOf));
        only = list;
    }
    return only;
}
/** Every use of these keywords among the parts. */
function keywords({ parts }, ...names) {
    const found = [];
    for (const name of names) {
        for (const part of parts) {
            const keyword = part.get(name);
            if (keyword)
                found.push(keyword);
        }
    }
    return found;
}
/** The kinds of the values that `enum` or `const` leave; undefined without that keyword. */
function listedKinds(facts, name) {
    let kinds;
    for (const { value } of keywords(facts, name)) {
        const values = name === 'const' ? [value] : value;
        if (!Array.isArray(values))
            continue;
        const listed = values.reduce((bits, member) => bits | kindOf(member), 0);
        kinds = (kinds ?? listed) & listed;
    }
    return kinds;
}
/** `false`, `{"not": {}}`, an empty `enum`, or types that rule one another out. */
function matchesNothing(facts) {
    if (facts.never || isContradiction(facts))
        return true;
    return keywords(facts, 'not').some(({ value }) => value === true || (isObject(value) && Object.keys(value).length === 0));
}
function isContradiction(facts) {
    return (facts.declared ?? listedKinds(facts, 'enum')) === 0 && facts.nulls !== 'admitted';
}
function allowsOnlyNull(facts) {
    const kinds = facts.declared ?? listedKinds(facts, 'enum') ?? listedKinds(facts, 'const');
    return kinds === 0 && facts.nulls === 'admitted';
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/type-rules.js



const PLACEHOLDER = /\{([^{}]+)\}/g;
/** The user's rules, and after them those of the format that holds the schema. */
function typeRulesOf({ types, formats, integers }, ofContainer) {
    return [
        ...types,
        ...Object.entries(formats).map(([format, type]) => ({ when: { format }, type })),
        ...ofContainer.map((rule) => (integers === 'long' && rule.type === 'int' ? { ...rule, type: 'bigint' } : rule)),
    ];
}
function keywordsUsedBy({ when, type }) {
    return [...Object.keys(when), ...[...type.matchAll(PLACEHOLDER)].map(([, name]) => name)];
}
/** The type of the first rule that matches, and the keywords that it read. A rule needs a value for each placeholder. */
function rulingOn(facts, rules) {
    const keywordOf = (name) => name === 'format' ? facts.format : keywords(facts, name)[0];
    const holds = ([name, value]) => {
        if (name === 'type' && typeof value === 'string')
            return facts.declared === (KINDS_BY_TYPE_NAME.get(value) ?? -1);
        const keyword = keywordOf(name);
        return keyword !== undefined && JSON.stringify(keyword.value) === JSON.stringify(value);
    };
    for (const rule of rules) {
        if (!Object.entries(rule.when).every(holds))
            continue;
        const origin = keywordsUsedBy(rule).map(keywordOf);
        if (origin.includes(undefined))
            continue;
        const ddl = rule.type.replace(PLACEHOLDER, (_placeholder, name) => String(keywordOf(name)?.value));
        return { ddl, origin: present(origin) };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/spark/types.js
const YEAR_MONTH_UNITS = ['year', 'month'];
const DAY_TIME_UNITS = ['day', 'hour', 'minute', 'second'];
const INTEGER_KINDS = ['byte', 'short', 'integer', 'long'];
function signedRange(bits) {
    return { min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n };
}
const INTEGER_RANGES = {
    byte: signedRange(8n),
    short: signedRange(16n),
    integer: signedRange(32n),
    long: signedRange(64n),
};
function isIntegerKind(kind) {
    return kind === 'long' || kind === 'integer' || kind === 'short' || kind === 'byte';
}
function isNumeric({ kind }) {
    return isIntegerKind(kind) || kind === 'float' || kind === 'double' || kind === 'decimal';
}
/** The span in which a numeric type holds every whole number exactly. */
function exactIntegers(type) {
    if (isIntegerKind(type.kind))
        return INTEGER_RANGES[type.kind];
    let max;
    if (type.kind === 'decimal')
        max = 10n ** BigInt(type.precision - type.scale) - 1n;
    else if (type.kind === 'float')
        max = 2n ** 24n;
    else if (type.kind === 'double')
        max = 2n ** 53n;
    return max === undefined ? undefined : { min: -max, max };
}
function unitsOf(unit) {
    return unit === 'year' || unit === 'month' ? YEAR_MONTH_UNITS : DAY_TIME_UNITS;
}
function isAtomic(type) {
    return type.kind !== 'array' && type.kind !== 'map' && type.kind !== 'struct';
}

;// CONCATENATED MODULE: ./build/generated/js/spark/names.js

const SIMPLE_NAMES = {
    byte: { ddl: 'tinyint', className: 'ByteType' },
    short: { ddl: 'smallint', className: 'ShortType' },
    integer: { ddl: 'int', className: 'IntegerType' },
    long: { ddl: 'bigint', className: 'LongType' },
    float: { ddl: 'float', className: 'FloatType' },
    double: { ddl: 'double', className: 'DoubleType' },
    string: { ddl: 'string', className: 'StringType' },
    binary: { ddl: 'binary', className: 'BinaryType' },
    boolean: { ddl: 'boolean', className: 'BooleanType' },
    date: { ddl: 'date', className: 'DateType' },
    timestamp: { ddl: 'timestamp', className: 'TimestampType' },
    timestamp_ntz: { ddl: 'timestamp_ntz', className: 'TimestampNTZType' },
    void: { ddl: 'void', className: 'NullType' },
    variant: { ddl: 'variant', className: 'VariantType' },
};
/** The name in Spark's JSON and tree forms: `long`, `decimal(10,2)`. */
function typeName(type) {
    if (type.kind === 'decimal')
        return `decimal(${type.precision},${type.scale})`;
    if (type.kind === 'interval')
        return `interval ${type.from}${type.to === type.from ? '' : ` to ${type.to}`}`;
    return type.kind;
}
/** The name in DDL: `bigint`, `decimal(10,2)`. */
function ddlName(type) {
    return type.kind === 'decimal' || type.kind === 'interval' ? typeName(type) : SIMPLE_NAMES[type.kind].ddl;
}
function intervalClass(type) {
    return unitsOf(type.from).includes('year') ? 'YearMonthIntervalType' : 'DayTimeIntervalType';
}
/** The name that people read: `LongType`, `DecimalType(10,2)`. */
function className(type) {
    if (type.kind === 'decimal')
        return `DecimalType(${type.precision},${type.scale})`;
    if (type.kind === 'interval')
        return `${intervalClass(type)}(${typeName(type).replace('interval ', '')})`;
    return SIMPLE_NAMES[type.kind].className;
}
function sameAtomicType(first, second) {
    return first.kind === second.kind && typeName(first) === typeName(second);
}
function quoteName(name) {
    return /^[A-Za-z_]\w*$/.test(name) ? name : backquote(name);
}
function backquote(name) {
    return `\`${name.replaceAll('`', '``')}\``;
}

;// CONCATENATED MODULE: ./build/generated/js/spark/parse-ddl.js






const MAX_PRECISION = 38;
const TOKEN = /\s*(\w+|`[^`]*(?:``[^`]*)*`|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|\S)/y;
const UNESCAPES = { n: '\n', r: '\r', t: '\t', b: '\b', 0: '\0' };
const KINDS_BY_NAME = new Map([
    ...Object.keys(SIMPLE_NAMES).flatMap((kind) => [
        [kind, kind],
        [SIMPLE_NAMES[kind].ddl, kind],
    ]),
    ['real', 'float'],
    ['timestamp_ltz', 'timestamp'],
]);
/** Reads a Spark DDL type, such as `array<decimal(12,2)>`, or a column list, such as `a INT NOT NULL, b STRING`. */
function parseDdl(text) {
    try {
        return new DdlParser(text).whole((parser) => parser.type(0));
    }
    catch (typeError) {
        try {
            return new DdlParser(text).whole((parser) => ({ kind: 'struct', fields: parser.fields(0) }));
        }
        catch {
            throw typeError;
        }
    }
}
/** A table's column list. Unlike a type for JSON it may have `varchar`, which is a string to Spark. */
function parseTableColumns(text) {
    const parser = new DdlParser(text, true);
    const type = parser.whole(() => /^\s*struct\s*</i.test(text) ? parser.type(0) : { kind: 'struct', fields: parser.fields(0) });
    return type;
}
class DdlParser {
    constructor(text, isOfTable = false) {
        this.text = text;
        this.isOfTable = isOfTable;
        this.offset = 0;
        this.token = '';
        this.take();
    }
    whole(read) {
        const type = read(this);
        if (this.token !== '')
            throw this.expected('the end');
        return type;
    }
    type(depth) {
        if (depth > LIMITS.nesting)
            throw this.error('it is nested too deeply');
        const simple = KINDS_BY_NAME.get(this.token.toLowerCase());
        if (simple) {
            this.take();
            if (this.isOfTable && this.accept('collate'))
                this.take();
            return { kind: simple };
        }
        if (this.accept('decimal') || this.accept('dec') || this.accept('numeric'))
            return this.decimal();
        if (this.accept('interval'))
            return this.interval();
        if (this.accept('array')) {
            return this.angled(() => ({ kind: 'array', element: this.type(depth + 1), containsNull: true }));
        }
        if (this.accept('map'))
            return this.angled(() => this.map(depth + 1));
        if (this.accept('struct')) {
            return this.angled(() => ({ kind: 'struct', fields: this.token === '>' ? [] : this.fields(depth + 1) }));
        }
        if (this.isOfTable && (this.accept('varchar') || this.accept('char'))) {
            this.expect('(');
            this.number();
            this.expect(')');
            return { kind: 'string' };
        }
        if (/^(var)?char$/i.test(this.token))
            throw this.error('Spark reads JSON into `string`, not char or varchar');
        throw this.expected('a type name');
    }
    fields(depth) {
        const fields = [this.field(depth)];
        while (this.accept(','))
            fields.push(this.field(depth));
        return fields;
    }
    field(depth) {
        if (!/^(\w|`[\s\S]*`$)/.test(this.token))
            throw this.expected('a field name');
        const written = this.take();
        const name = written.startsWith('`') ? written.slice(1, -1).replaceAll('``', '`') : written;
        this.accept(':');
        const type = this.type(depth);
        const nullable = !this.accept('not');
        if (!nullable)
            this.expect('null');
        return this.accept('comment') ? { name, type, nullable, comment: this.string() } : { name, type, nullable };
    }
    map(depth) {
        const key = this.type(depth);
        this.expect(',');
        return { kind: 'map', key, value: this.type(depth), valueContainsNull: true };
    }
    decimal() {
        if (!this.accept('('))
            return { kind: 'decimal', precision: 10, scale: 0 };
        const precision = this.number();
        const scale = this.accept(',') ? this.number() : 0;
        this.expect(')');
        if (precision < 1 || precision > MAX_PRECISION)
            throw this.error(`the precision must be 1 to ${MAX_PRECISION}`);
        if (scale > precision)
            throw this.error('the scale cannot exceed the precision');
        return { kind: 'decimal', precision, scale };
    }
    interval() {
        const from = this.unit([...YEAR_MONTH_UNITS, ...DAY_TIME_UNITS]);
        const units = unitsOf(from);
        return { kind: 'interval', from, to: this.accept('to') ? this.unit(units.slice(units.indexOf(from) + 1)) : from };
    }
    unit(allowed) {
        const unit = allowed.find((candidate) => this.accept(candidate));
        if (!unit)
            throw this.expected(allowed.length > 0 ? allowed.join(' or ') : 'no smaller unit');
        return unit;
    }
    number() {
        if (!/^\d+$/.test(this.token))
            throw this.expected('a number');
        return Number(this.take());
    }
    string() {
        if (this.token.length < 2 || !/^['"]/.test(this.token))
            throw this.expected('a quoted comment');
        return this.take()
            .slice(1, -1)
            .replace(/\\(u[\da-fA-F]{4}|[\s\S])/g, (_match, escaped) => escaped.length > 1
            ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
            : (UNESCAPES[escaped] ?? escaped));
    }
    angled(read) {
        this.expect('<');
        const type = read();
        this.expect('>');
        return type;
    }
    take() {
        const taken = this.token;
        TOKEN.lastIndex = this.offset;
        const match = TOKEN.exec(this.text);
        this.token = match?.[1] ?? '';
        this.offset = match ? TOKEN.lastIndex : this.text.length;
        return taken;
    }
    accept(word) {
        if (this.token.toLowerCase() !== word)
            return false;
        this.take();
        return true;
    }
    expect(word) {
        if (!this.accept(word))
            throw this.expected(code(word));
    }
    expected(what) {
        return this.error(`expected ${what}, found ${this.token === '' ? 'the end' : code(shorten(this.token, 40))}`);
    }
    error(problem) {
        if (this.isOfTable)
            return new DriftError(problem, { line: lineAtOffset(this.text, this.offset) });
        return new DriftError(`${code(shorten(this.text, 80))} is not a Spark type: ${problem}`);
    }
}

;// CONCATENATED MODULE: ./build/generated/js/spark/table-name.js


const PART = '(?:[\\p{L}\\p{N}_-]+|`(?:[^`]|``)+`)';
/** The parts of a name such as `sales.orders`, without their backticks. */
function tableNameParts(name) {
    if (!new RegExp(`^${PART}(?:\\.${PART})*$`, 'u').test(name) || printable(name) !== name || name.includes('${'))
        throw new DriftError(`${code(name)} is not a table name such as \`sales.orders\`; put an unusual part in backticks`);
    const parts = name.match(new RegExp(PART, 'gu')) ?? [];
    return parts.map((part) => (part.startsWith('`') ? part.slice(1, -1).replaceAll('``', '`') : part));
}

;// CONCATENATED MODULE: ./build/generated/js/suggest.js




const MAX_LISTED = 8;
/** The known word that `word` may be a slip for. A far one would mislead, so there may be none. */
function nearest(word, known) {
    const { distance } = libraries_js_namespaceObject.levenshtein();
    const written = word.slice(0, 100).toLowerCase();
    const slipsFrom = (candidate) => {
        const meant = candidate.toLowerCase();
        const slips = distance(written, meant);
        // Two swapped letters are one slip of the hand.
        return slips === 2 && [...written].sort().join() === [...meant].sort().join() ? 1 : slips;
    };
    const best = maxBy(known, (candidate) => -slipsFrom(candidate));
    if (best !== undefined && slipsFrom(best) <= Math.max(1, Math.floor(best.length / 4)))
        return best;
    // Part of a name, such as `narrowed`, is near too.
    return written.length > 3 ? known.find((candidate) => candidate.toLowerCase().includes(written)) : undefined;
}
/** Completes an error about an unknown name. */
function suggestion(word, known) {
    const near = nearest(word, known);
    const all = known.length <= MAX_LISTED || near === undefined ? ` The choices are ${known.join(', ')}.` : '';
    return (near === undefined ? '' : ` Did you mean ${code(near)}?`) + all;
}
/** `value` if it is one of `choices`; otherwise an error that names a near one, or all. */
function choose(what, value, choices, place) {
    const choice = choices.find((candidate) => candidate === value);
    if (choice !== undefined)
        return choice;
    const given = typeof value === 'string' ? value : JSON.stringify(value);
    throw new DriftError(`unknown ${what} ${code(given)}.${suggestion(given, choices)}`, place);
}

;// CONCATENATED MODULE: ./build/generated/js/config/globs.js





function isGlob(text) {
    return /[*?{[]/.test(text);
}
/** `FILE#POINTER` or `FILE#NAME` as its two parts. A `#` elsewhere belongs to the file's name. */
function splitSelector(text) {
    for (const { index } of text.matchAll(/#(?=.)/gs)) {
        const [file, rest] = [text.slice(0, index), text.slice(index + 1)];
        if (hasDataEnding(file) || isSelectorAfter(nameOf(file), rest))
            return [file, rest];
    }
    return [text, undefined];
}
function isSelectorAfter(name, rest) {
    if (hasDataEnding(rest) || rest.includes('#') || rest.endsWith('**'))
        return false;
    // Folders are named after C# and F#.
    return rest.startsWith('/') ? !/\b[cf]$/i.test(name) : name.includes('.') || isGlob(name) || hasDataName(name);
}
/** A glob that is relative to `folder`, made relative to the repository's root. */
function rootedGlob(glob, folder, place) {
    const [file, selector] = splitSelector(glob);
    const negation = glob.startsWith('!') ? '!' : '';
    const rooted = joinPath(folder.replace(/[*?[\]{}()!+@]/g, '\\$&'), file.slice(negation.length));
    if (rooted === undefined)
        throw new DriftError(`${code(glob)} leads out of the repository`, place);
    return negation + (rooted || '**') + (selector === undefined ? '' : `#${selector}`);
}
/** A glob also matches all that is inside a folder that it names. One that starts with `!` takes matches back. */
function matcherOf(globs) {
    if (globs.length === 0)
        return () => false;
    const compile = (patterns) => {
        const matches = libraries_js_namespaceObject.picomatch()(patterns.flatMap((glob) => [glob, `${glob}/**`]), { dot: true, flags: 's' });
        return (path) => patterns.includes(path) || matches(path);
    };
    const [included, negated] = [
        globs.filter((glob) => !glob.startsWith('!')),
        globs.filter((glob) => glob.startsWith('!')),
    ];
    const isIncluded = compile(included.length > 0 ? included : ['**']);
    if (negated.length === 0)
        return isIncluded;
    const isNegated = compile(negated.map((glob) => glob.slice(1)));
    return (path) => isIncluded(path) && !isNegated(path);
}

;// CONCATENATED MODULE: ./build/generated/js/config/schema.js



const RULE_SETTINGS = [...LEVELS, 'off'];
function oneOrMore(item, description) {
    return { description, anyOf: [item, { type: 'array', items: item }] };
}
const WAIVER_KEYS = {
    file: { type: 'string', description: 'The schema, as reports name it, or a glob.' },
    column: { type: 'string', description: 'The column, as reports name it. Without it, every column.' },
    rule: { enum: [...RULE_IDS], description: 'Without it, every rule.' },
    cause: { type: 'string', description: 'The edit behind the findings, as file#pointer. Without it, every cause.' },
    reason: { type: 'string', minLength: 1, description: 'Shown in reports and changelogs.' },
    until: { type: 'string', format: 'date', description: 'The last day on which the waiver holds, in UTC.' },
};
const TYPE_RULE_KEYS = {
    when: { type: 'object', minProperties: 1, description: 'The keywords that a schema must have, with their values.' },
    type: { type: 'string', description: 'A Spark DDL type. `{precision}` stands for the value of that keyword.' },
};
const CONFIG_KEYS = {
    $schema: { type: 'string' },
    schemas: oneOrMore({ type: 'string' }, 'Globs of the schemas to check, relative to this file.'),
    exclude: oneOrMore({ type: 'string' }, 'Globs of the files to leave out, relative to this file.'),
    targets: oneOrMore({ enum: [...TARGET_NAMES] }, 'Where the data lives.'),
    'fail-on': { enum: [...FAIL_ON], description: 'The lowest level that fails the gate.' },
    rules: {
        type: 'object',
        description: 'A level of your own for a rule.',
        propertyNames: { enum: [...RULE_IDS] },
        additionalProperties: { enum: [...RULE_SETTINGS] },
    },
    accept: {
        type: 'array',
        description: 'Findings that are intended.',
        items: { type: 'object', required: ['file', 'reason'], properties: WAIVER_KEYS, additionalProperties: false },
    },
    tables: {
        type: 'object',
        description: 'The table of a schema, or of a glob of schemas, for all SQL.',
        additionalProperties: { type: 'string' },
    },
    mapping: { enum: [...MAPPINGS], description: 'The rules by which schemas become Spark types.' },
    integers: { enum: [...INTEGER_MODES], description: '`long` never narrows by bounds.' },
    unions: { enum: [...UNION_MODES], description: '`merge` gives a union the common type of its branches.' },
    nullable: { enum: [...NULLABLE_MODES], description: '`all` makes every field, element and value nullable.' },
    tuples: { enum: [...TUPLE_MODES], description: '`array` makes every tuple an array.' },
    names: { enum: [...NAME_MODES], description: '`snake_case` names columns as loaders do.' },
    types: {
        type: 'array',
        description: 'Spark types by keywords. The first entry that matches decides.',
        items: { type: 'object', required: ['when', 'type'], properties: TYPE_RULE_KEYS, additionalProperties: false },
    },
    formats: {
        type: 'object',
        description: 'A Spark DDL type for a `format` value.',
        additionalProperties: { type: 'string' },
    },
    refs: {
        type: 'object',
        description: 'The folder that holds the schemas of a URL prefix.',
        additionalProperties: { type: 'string' },
    },
};
/** Published as docs/config.schema.json, for editors. */
const CONFIG_SCHEMA = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: '.spark-schema-drift.yml',
    type: 'object',
    properties: CONFIG_KEYS,
    additionalProperties: false,
};

;// CONCATENATED MODULE: ./build/generated/js/config/parse.js

















/** Paths in the file are relative to `folder`. */
function parseConfig(content, file, folder) {
    const parsed = parseContent(content, syntaxOf(file));
    if (parsed instanceof DriftError)
        throw new DriftError(parsed.message, { file, line: parsed.line });
    const { root } = new SchemaDocument(file, '', parsed);
    refuseNewConflict(root.document);
    const read = keysOf(root, 'key', CONFIG_KEYS);
    const globs = (node) => oneOrMany(node).map((item) => rootedGlob(parse_text(item), folder, item));
    const config = withOverrides(DEFAULT_CONFIG, {
        schemas: read('schemas', globs),
        exclude: read('exclude', globs),
        targets: read('targets', targets),
        failOn: read('fail-on', choice(FAIL_ON)),
        rules: read('rules', (node) => recordOf(node, ruleSetting)),
        accept: read('accept', (node) => oneOrMany(node).map(waiver)),
        tables: read('tables', (node) => recordOf(node, (member) => checkedBy(tableNameParts, member))),
        mapping: read('mapping', choice(MAPPINGS)),
        integers: read('integers', choice(INTEGER_MODES)),
        unions: read('unions', choice(UNION_MODES)),
        nullable: read('nullable', choice(NULLABLE_MODES)),
        tuples: read('tuples', choice(TUPLE_MODES)),
        names: read('names', choice(NAME_MODES)),
        types: read('types', (node) => oneOrMany(node).map(typeRule)),
        formats: read('formats', (node) => recordOf(node, (member) => checkedBy(parseDdl, member))),
        refs: read('refs', (node) => recordOf(node, (member) => refFolder(member, folder))),
    });
    return { ...config, file, lines: Object.fromEntries(root.members().map(({ key, line }) => [key, line])) };
}
/** Checks a mapping's keys against `known`. A key with no value counts as absent. */
function keysOf(node, what, known) {
    for (const member of membersOf(node))
        choose(what, member.key, Object.keys(known), member);
    return (key, parse) => {
        const member = node.get(key);
        return member && member.value !== null ? parse(member) : undefined;
    };
}
function membersOf(node) {
    if (node.value !== null && !isObject(node.value))
        throw node.error('expected a mapping of keys to values');
    return node.members();
}
function recordOf(node, parse) {
    return Object.fromEntries(membersOf(node).map((member) => [member.key, parse(member)]));
}
function oneOrMany(node) {
    return Array.isArray(node.value) ? node.items() : [node];
}
function parse_text(node) {
    if (typeof node.value === 'number')
        return node.text;
    if (typeof node.value !== 'string')
        throw node.error(`expected text, found ${code(node.text)}`);
    return node.value;
}
function choice(choices) {
    return (node) => choose(`value for ${code(node.key)}:`, node.value, choices, node);
}
function targets(node) {
    const names = unique(oneOrMany(node).map((item) => choose('target', item.value, TARGET_NAMES, item)));
    if (names.length === 0)
        throw node.error('`targets` needs at least one target');
    return names;
}
function ruleSetting(node) {
    choose('rule', node.key, RULE_IDS, node);
    return choice(RULE_SETTINGS)(node);
}
function checkedBy(parse, node) {
    const parsed = attempt(() => parse(parse_text(node)));
    if (parsed instanceof DriftError)
        throw node.error(parsed.message);
    return parse_text(node);
}
function typeRule(node) {
    const read = keysOf(node, 'key of a type', TYPE_RULE_KEYS);
    const when = read('when', (keywords) => recordOf(keywords, ({ value }) => value));
    // A placeholder in a decimal is filled in by each schema. Any other may stand for a whole type.
    const check = (written) => written.includes('{') && !/^decimal/i.test(written)
        ? written
        : parseDdl(written.replace(PLACEHOLDER, (_all, _name, at) => (written[at - 1] === '(' ? '38' : '0')));
    const type = read('type', (written) => checkedBy(check, written));
    if (!when || Object.keys(when).length === 0 || !type)
        throw node.error('an entry of `types` needs a `when` with at least one keyword, and a `type`');
    return { when, type };
}
function refFolder(node, folder) {
    const path = joinPath(folder, parse_text(node));
    if (path === undefined)
        throw node.error(`${code(parse_text(node))} leads out of the repository`);
    return path;
}
function waiver(node) {
    const read = keysOf(node, 'waiver key', WAIVER_KEYS);
    const [file, reason] = [read('file', parse_text), read('reason', parse_text)?.trim()];
    if (!file || !reason)
        throw node.error(`a waiver needs a ${file ? '`reason`' : '`file`'}`);
    const [column, rule, until] = [read('column', parse_text), read('rule', choice(RULE_IDS)), read('until', day)];
    const cause = read('cause', parse_text);
    return {
        file,
        ...(column !== undefined && { column }),
        ...(rule && { rule }),
        ...(cause !== undefined && { cause }),
        reason,
        ...(until && { until }),
    };
}
function day(node) {
    const written = parse_text(node);
    const time = /^\d{4}-\d\d-\d\d$/.test(written) ? Date.parse(written) : Number.NaN;
    if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(written)) {
        throw node.error(`${code(written)} is not a date of the form 2027-03-01`);
    }
    return written;
}

;// CONCATENATED MODULE: ./build/generated/js/config/locate.js





/** The config file in `folder` or the nearest one above it. */
function findConfig(revision, folder) {
    return foldersUpFrom(folder)
        .flatMap((above) => CONFIG_NAMES.map((name) => joinPath(above, name)))
        .find((file) => revision.entry(file));
}
async function loadConfig(revision, folder, source) {
    if (source?.content)
        return parseConfig(source.content, source.file, folder);
    const file = source?.file ?? findConfig(revision, folder);
    if (file === undefined || !revision.entry(file))
        return DEFAULT_CONFIG;
    if (revision.entry(file)?.isSymlink)
        await revision.load(linksIn(revision));
    const real = realPath(revision, file) ?? file;
    await revision.load([real]);
    return parseConfig(revision.read(real), file, folderOf(file));
}

;// CONCATENATED MODULE: ./build/generated/js/config/projects.js




/** Where `folder` was at the base: elsewhere, if its project has moved along with its config file. */
function formerFolder(folder, base, head) {
    const project = folderOf(findConfig(head, folder) ?? '');
    if (project === '' || folderOf(findConfig(base, project) ?? '') === project)
        return folder;
    const oldPaths = [...base.paths()];
    if (oldPaths.some((path) => isInside(path, project)))
        return folder;
    const movedFrom = (old, path) => isInside(path, old) && !isConfigFile(path) && head.entry(`${project}/${relativePath(old, path)}`) !== undefined;
    const origin = oldPaths
        .filter((path) => isConfigFile(path) && !head.entry(path))
        .map(folderOf)
        .find((old) => old !== '' && oldPaths.some((path) => movedFrom(old, path)));
    return origin === undefined ? folder : origin + folder.slice(project.length);
}
/** The config files below `folder` that are the nearest to any of `paths`. A run from `folder` does not apply them. */
function configsBelow(folder, paths, revision) {
    const nearest = unique(paths.map(folderOf)).map((each) => findConfig(revision, each));
    return unique(present(nearest)).filter((file) => folderOf(file) !== folder && isInside(file, folder));
}

;// CONCATENATED MODULE: ./build/generated/js/config/both-sides.js






const MAX_NAMED_CONFIGS = 3;
async function loadConfigs(request, baseFolder, notices) {
    const load = async (revision, folder, standIn) => {
        const config = await loadConfig(revision, folder, request.config).catch((error) => {
            if (!standIn || !(error instanceof DriftError) || error instanceof UnreadableError)
                throw error;
            notices.push(`The old config is broken at ${code(formatPlace(error))}, so the default policy stands in for it.`);
            return { ...DEFAULT_CONFIG, options: standIn };
        });
        return withOverrides(config, request.overrides ?? {});
    };
    const headConfig = await load(request.head, request.folder ?? '', request.isPastRelease ? DEFAULT_CONFIG.options : undefined);
    const baseConfig = await load(request.base, baseFolder, headConfig.options);
    const usesBase = request.policyFrom === 'base';
    const changedKeys = changedPolicyKeys(baseConfig.policy, headConfig.policy);
    const changesPolicy = changedKeys.length > 0 && !request.isHistory;
    if (changesPolicy) {
        const effect = usesBase ? "The base's policy was applied" : 'The new policy was applied, also to this change';
        const file = code(headConfig.file ?? baseConfig.file ?? '');
        notices.push(`This change edits the policy in ${file}: ${listOf(changedKeys.map(code))}. ${effect}.`);
    }
    const { policy } = usesBase && request.target ? await load(await request.target(), baseFolder, headConfig.options) : baseConfig;
    return { baseConfig: { ...baseConfig, policy }, headConfig, changesPolicy };
}
/** In a monorepo, a run from the root must not pass for a check of each project by its own settings. */
function unappliedConfigs(compared, { base, head, folder = '', config, isHistory }) {
    if (config || isHistory)
        return [];
    const edited = [...head.paths()].filter((path) => isConfigFile(path) && base.entry(path)?.contentId !== head.entry(path)?.contentId);
    const files = configsBelow(folder, [...compared, ...edited], head);
    if (files.length === 0)
        return [];
    const others = files.length > MAX_NAMED_CONFIGS ? [plural(files.length - MAX_NAMED_CONFIGS, 'other')] : [];
    const names = listOf([...files.slice(0, MAX_NAMED_CONFIGS).map(code), ...others]);
    return [`This run did not apply ${names}. To check a project by its own config, run the check in its folder.`];
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/addresses.js


const TO_A_FOLDER = ['.', '..', '/'];
/** The ways to write a `$ref` to this path, as far as their last names differ. `aliases` has each file's symlinks. */
function addressesOf(path, sides, aliases) {
    return sides.flatMap((side) => {
        const file = side.isLink(path) ? side.linkTarget(path) : side.has(path) ? path : undefined;
        const paths = [path, ...((file !== undefined && aliases?.get(file)) || [])];
        const ids = file !== undefined && side.store.isReadable(file) ? side.store.mentions(file, 'ids') : [];
        return [
            ...paths.flatMap((each) => [encoded(each), ...underPrefixes(each, side)]),
            ...ids,
            ...(ids.some((id) => absolute(id).endsWith('/')) ? TO_A_FOLDER : []),
        ];
    });
}
/** A prefix from `refs` may end in the middle of a name, or stand for one file. */
function underPrefixes(path, { config }) {
    return Object.keys(config.options.refs).flatMap((prefix) => [prefix, prefix + encoded(nameOf(path))]);
}
function encoded(path) {
    return path.replaceAll('%', '%25');
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/dependents.js





/**
 * The untouched files whose `$ref`s reach a changed one, however indirectly, on either side.
 * A text search narrows the repository down by name; only those hits are parsed and resolved.
 */
function dependentsOf(changed, untouched, base, head) {
    const referrers = new Map();
    for (const file of untouched) {
        if (head.isLink(file))
            continue;
        for (const address of head.store.mentions(file, 'refs'))
            append(referrers, lastName(address), file);
    }
    if (referrers.size === 0)
        return [];
    const aliases = aliasesOf([...changed, ...untouched], [base, head]);
    const affected = new Set(changed);
    const targets = new Map();
    const undecided = new Set([...referrers.values()].flat());
    for (const file of affected) {
        if (undecided.size === 0)
            break;
        const suspects = isFolderLink(file, [base, head])
            ? [...undecided]
            : unique(addressesOf(file, [base, head], aliases).map(lastName)).flatMap((name) => referrers.get(name) ?? []);
        for (const suspect of suspects) {
            if (!undecided.has(suspect))
                continue;
            const reached = targets.get(suspect) ?? targetsOf(suspect, base, head);
            targets.set(suspect, reached);
            if (reached !== 'differ' && !reached.includes(file))
                continue;
            affected.add(suspect);
            undecided.delete(suspect);
        }
    }
    return [...affected].slice(changed.length);
}
function aliasesOf(paths, sides) {
    const aliases = new Map();
    for (const side of sides) {
        for (const link of paths.filter((path) => side.isLink(path))) {
            const target = side.linkTarget(link);
            if (target !== undefined)
                append(aliases, target, link);
        }
    }
    return aliases;
}
function isFolderLink(path, sides) {
    return sides.some((side) => side.isLink(path) && side.linkTarget(path) === undefined);
}
/** The files that an untouched file refers to, or `differ` when the two sides disagree or one cannot tell. */
function targetsOf(file, base, head) {
    const before = attempt(() => base.targetsOf(file, possibleRefsIn));
    const after = attempt(() => head.targetsOf(file, possibleRefsIn));
    if (before instanceof DriftError || after instanceof DriftError)
        return 'differ';
    return before.every((target, index) => target === after[index]) ? present(after) : 'differ';
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/selectors.js



/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
function selects(selector, schema) {
    if (selector === schema.name)
        return true;
    if (!selector.startsWith('/')) {
        const matches = isGlob(selector) ? matcherOf([selector]) : (name) => name === selector;
        return [schema.name, ...itemNamesOf(schema)].some((name) => matches(name));
    }
    return present([schema.pointer, schema.sharedAt, pointerByName(schema)]).some((place) => `${place}/`.startsWith(`${selector}/`) || (isGlob(selector) && matcherOf([selector.slice(1)])(place.slice(1))));
}
/** Its pointer, with a name in place of its position in a list. What a pointer found has just that for its name. */
function pointerByName({ name, givenName = name, pointer }) {
    return name.startsWith('/') ? givenName : pointer.replace(/\/\d+(?=\/|$)/, () => pointerSegment(name));
}
/** The names of the list items on the way to a schema that a pointer found. */
function itemNamesOf({ name, givenName = name, pointer }) {
    if (!name.startsWith('/') || name === pointer)
        return NONE;
    const steps = parsePointer(pointer);
    return parsePointer(givenName).filter((step, index) => /^\d+$/.test(steps[index] ?? '') && step !== steps[index]);
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/selection.js





function isWhole(glob) {
    return splitSelector(glob)[1] === undefined;
}
function isNegated(glob) {
    return glob.startsWith('!');
}
function selectorsIn(globs) {
    return globs
        .map(splitSelector)
        .flatMap(([file, selector]) => (selector === undefined ? [] : [{ matchesFile: matcherOf([file]), selector }]));
}
/** Which files a config takes for schemas, as far as their paths tell. */
class Selection {
    constructor(config, scope, folderLinks) {
        this.config = config;
        this.scope = scope;
        this.folderLinks = folderLinks;
        this.withoutSelectors = lazy(() => {
            if (this.selected.length === 0)
                return this;
            const { config, scope, folderLinks } = this;
            const schemas = config.policy.schemas.filter(isWhole);
            // An empty list would stand for every file.
            if (schemas.every(isNegated))
                return undefined;
            return new Selection({ ...config, policy: { ...config.policy, schemas } }, scope, folderLinks);
        });
        const { policy } = config;
        const schemas = policy.schemas
            .filter((glob) => isWhole(glob) || !isNegated(glob))
            .map((glob) => splitSelector(glob)[0]);
        this.files = schemas;
        this.isListed = matcherOf(schemas);
        this.isExcluded = matcherOf(policy.exclude.filter(isWhole));
        this.selected = selectorsIn(policy.schemas.filter((glob) => !isNegated(glob)));
        this.deselected = selectorsIn([
            ...policy.exclude,
            ...policy.schemas.filter(isNegated).map((glob) => glob.slice(1)),
        ]);
        // A bare folder only says where to look.
        const patterns = schemas.filter((glob) => isGlob(glob) && glob !== '**' && !isNegated(glob));
        this.vouchesFor = matcherOf(patterns);
        this.endings = patterns.flatMap(endingsOf);
    }
    lists(path) {
        return this.isListed(path) || this.linkedPaths(path).some(this.isListed);
    }
    /** What follows the `#` in the entries of `schemas` for a file. */
    selectorsOf(path) {
        const selectors = this.selected.filter(({ matchesFile }) => matchesFile(path)).map(({ selector }) => selector);
        return selectors.length > 0 && this.verdict(path) === 'schema' ? selectors : [];
    }
    /** What the entries with no `#` make of a file. */
    verdictAsWhole(path) {
        return this.withoutSelectors()?.verdict(path) ?? 'no';
    }
    excludes(path, part) {
        if (this.isExcluded(path))
            return true;
        return (part !== undefined &&
            this.deselected.some(({ matchesFile, selector }) => matchesFile(path) && selects(selector, part)));
    }
    verdict(path) {
        const own = this.verdictByName(path);
        if (own !== 'no' || this.isExcluded(path))
            return own;
        return (this.linkedPaths(path)
            .map((linked) => this.verdictByName(linked))
            .find((verdict) => verdict !== 'no') ?? 'no');
    }
    linkedPaths(path) {
        if (this.folderLinks.size === 0)
            return [];
        return foldersUpFrom(folderOf(path)).flatMap((folder) => this.folderLinks.get(folder)?.map((link) => link + path.slice(folder.length)) ?? []);
    }
    verdictByName(path) {
        const schemas = this.files;
        if (path === this.config.file || !isInside(path, this.scope) || this.isExcluded(path))
            return 'no';
        if (schemas.length === 0)
            return hasDataName(path) ? 'by-content' : 'no';
        if (schemas.includes(path))
            return 'schema';
        if (!this.isListed(path) || isToolFile(path))
            return 'no';
        if (this.vouchesFor(path) && (hasDataName(path) || this.endings.some((ending) => path.endsWith(ending))))
            return 'schema';
        // A folder of schemas also holds a README.
        return hasDataName(path) || !nameOf(path).includes('.') ? 'by-content' : 'no';
    }
}
/** What a glob spells out after its last star, as in `*.event` and `*.{json,event}`. */
function endingsOf(glob) {
    const [, start = '', choices = '', end = ''] = /\*(\.[\w.-]*|(?=\{\.))(?:\{([\w.,-]+)\})?([\w.-]*)$/.exec(glob) ?? [];
    return choices
        .split(',')
        .map((choice) => start + choice + end)
        .filter((ending) => ending.length > 1);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/type-slips.js



/** What people and generators write from other languages, in lower case, and what JSON Schema calls it. */
const USUAL_SLIPS = [
    [/^(date[-_]?time|timestamp|instant)$/, '"string" with "format": "date-time"'],
    // JavaScript's `Date` has a time of day, and SQL's has none.
    [/^date$/, '"string" with "format": "date-time" or "date"'],
    [/^(time|uuid|uri|email|duration)$/, '"string" with "format": "$1"'],
    [/^(str|text|(var)?char|bytes|binary|url|guid)$/, '"string"'],
    [/^(u?int\d*|long|short|byte|(big|small|tiny)int)$/, '"integer"'],
    [/^(float\d*|double|decimal|numeric|real|num)$/, '"number"'],
    [/^bool$/, '"boolean"'],
    [/^(list|set|tuple)$/, '"array"'],
    [/^(dict|map|record|struct|hash)$/, '"object"'],
    [/^(none|nil|void|undefined)$/, '"null"'],
];
function unknownTypeMessage(name) {
    const known = [...KINDS_BY_TYPE_NAME.keys()];
    const meant = typeof name.value === 'string' ? meaningOf(name.value.toLowerCase(), known) : undefined;
    const hint = meant === undefined ? '' : `Did you mean ${meant}? `;
    return `unknown type ${code(shorten(name.text, 40))}. ${hint}The types are ${known.join(', ')}`;
}
function meaningOf(word, known) {
    const usual = USUAL_SLIPS.find(([slip]) => slip.test(word));
    if (usual)
        return word.replace(...usual);
    const near = nearest(word, known);
    return near && `"${near}"`;
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/own-facts.js






const PIN_KEYWORD = 'x-spark-type';
const BEARS_ON_TYPE = new Set([
    ...['type', 'format', 'enum', 'const', 'not', 'contentSchema', PIN_KEYWORD],
    ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'],
    ...['properties', 'required', 'additionalProperties', 'patternProperties'],
    ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains', 'maxItems'],
]);
/** What a schema's own keywords say, before any `$ref`, `allOf` or branch. */
function ownFacts(node, value) {
    const facts = noFacts(node);
    for (const key in value) {
        if (!BEARS_ON_TYPE.has(key))
            continue;
        facts.parts = [node];
        break;
    }
    if (typeof value.description === 'string')
        facts.description = value.description;
    if (typeof value.format === 'string')
        facts.format = node.get('format');
    if (value[PIN_KEYWORD] !== undefined)
        readPin(node.get(PIN_KEYWORD), facts);
    if (value.type !== undefined)
        readType(node.get('type'), facts);
    if (Array.isArray(value.enum))
        noteNull(facts, 'enum', value.enum.includes(null));
    if (value.const !== undefined)
        noteNull(facts, 'const', value.const === null);
    if (isObject(value.not) && Object.keys(value.not).length === 1 && [value.not.type].flat().includes('null')) {
        noteNull(facts, 'not', false);
    }
    return facts;
}
function noteNull(facts, keyword, isAdmitted) {
    if (facts.nulls === 'excluded')
        return;
    facts.nulls = isAdmitted ? 'admitted' : 'excluded';
    facts.nullOrigin = [...facts.nullOrigin, facts.node.get(keyword)];
}
function noteFlaw(facts, node, message) {
    facts.gaps = [...facts.gaps, flawAt(node, message)];
}
function readPin(keyword, facts) {
    const { value } = keyword;
    const type = typeof value === 'string' ? attempt(() => parseDdl(value)) : undefined;
    if (!type)
        noteFlaw(facts, keyword, `\`${PIN_KEYWORD}\` must be a string, such as "decimal(12,2)"`);
    else if (type instanceof DriftError)
        noteFlaw(facts, keyword, `${PIN_KEYWORD}: ${type.message}`);
    else
        facts.pin = keyword;
}
function readType(keyword, facts) {
    const names = Array.isArray(keyword.value) ? keyword.items() : [keyword];
    if (names.length === 0) {
        noteFlaw(facts, keyword, '`type` is an empty list');
        return;
    }
    let declared = 0;
    let admitsNull = false;
    for (const name of names) {
        if (name.value === 'any')
            return;
        // An unquoted `null` in YAML can mean nothing else; the meta-schema check still warns of it.
        const text = name.value === null ? 'null' : name.value;
        const kinds = typeof text === 'string' ? KINDS_BY_TYPE_NAME.get(text) : undefined;
        if (kinds === undefined) {
            noteFlaw(facts, name, unknownTypeMessage(name));
            return;
        }
        declared |= kinds;
        admitsNull ||= kinds === 0;
    }
    facts.declared = declared;
    facts.nulls = admitsNull ? 'admitted' : 'excluded';
    facts.nullOrigin = [keyword];
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/readings.js

const NO_LOOP = Number.POSITIVE_INFINITY;
/**
 * Remembers the facts of each schema. Schemas can apply one another in a loop, as a subtype that extends its own union
 * does. Where such a loop is cut depends on where it was entered, so what is read inside it serves only that entry.
 */
class Readings {
    constructor() {
        this.finished = new Map();
        this.open = [];
        /** What was read inside a loop that is still open, each with the depth that the loop comes back to. */
        this.inLoops = new Map();
        this.loopDepth = NO_LOOP;
    }
    recall(node, read) {
        const { facts, loop } = this.finished.get(node) ?? {};
        if (facts && !(loop && this.open.some((schema) => loop.has(schema))))
            return facts;
        const inLoop = this.inLoops.get(node);
        if (!inLoop)
            return this.readAnew(node, read);
        this.loopDepth = Math.min(this.loopDepth, inLoop.depth);
        return inLoop.facts;
    }
    /** Whether `target` is being read already, so that following a `$ref` to it would never end. */
    loopsBackTo(target) {
        const depth = this.open.indexOf(target);
        if (depth !== -1)
            this.loopDepth = Math.min(this.loopDepth, depth);
        return depth !== -1;
    }
    readAnew(node, read) {
        if (this.open.length > LIMITS.referenceChain) {
            throw node.error(`schemas apply one another deeper than the limit of ${LIMITS.referenceChain} levels`);
        }
        const [depth, outerLoopDepth, earlier] = [this.open.push(node) - 1, this.loopDepth, this.inLoops.size];
        this.loopDepth = NO_LOOP;
        try {
            const facts = read();
            if (this.loopDepth < depth)
                this.inLoops.set(node, { facts, depth: this.loopDepth });
            else
                this.finished.set(node, this.loopDepth === NO_LOOP ? { facts } : { facts, loop: this.closeLoop(earlier) });
            return facts;
        }
        finally {
            this.open.pop();
            this.loopDepth = Math.min(outerLoopDepth, this.loopDepth < depth ? this.loopDepth : NO_LOOP);
        }
    }
    /** Forgets what was read inside the loop, which is all but the first `earlier` entries. */
    closeLoop(earlier) {
        const loop = new Set([...this.inLoops.keys()].slice(earlier));
        for (const schema of loop)
            this.inLoops.delete(schema);
        return loop;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/term.js




/** The kinds that `type` gives, or else those that `properties` or `items` imply. */
function structuralKinds(facts) {
    if (facts.declared !== undefined)
        return facts.declared;
    if (keywords(facts, 'properties').some(({ value }) => isObject(value)))
        return OBJECT;
    return keywords(facts, 'items', 'prefixItems').some(({ value }) => isContainer(value) || typeof value === 'boolean')
        ? ARRAY
        : undefined;
}
function possibleKinds(facts) {
    return structuralKinds(facts) ?? listedKinds(facts, 'enum') ?? listedKinds(facts, 'const') ?? ANY;
}
/** Whether the branches decide the type, because nothing beside them does. */
function isBareUnion(facts) {
    return facts.unions.length > 0 && structuralKinds(facts) === undefined && listedKinds(facts, 'enum') === undefined;
}
/** Whether it only narrows a type that is given elsewhere, as `{minimum: 1}` does. */
function onlyConstrains(facts) {
    const isOpaque = facts.pin !== undefined || facts.gaps.length + facts.loops.length > 0;
    return !isOpaque && facts.unions.length === 0 && (structuralKinds(facts) ?? listedKinds(facts, 'enum')) === undefined;
}
function isLoneConst(facts) {
    return onlyConstrains(facts) && listedKinds(facts, 'const') !== undefined;
}
function admitsNull(facts, budget) {
    if (facts.nulls !== 'open')
        return facts.nulls === 'admitted';
    if (!isBareUnion(facts))
        return structuralKinds(facts) === undefined;
    return splitUnions([{ facts, extras: NONE }], budget).some((term) => structuralKinds(term.facts) === undefined);
}
/** The terms with each bare union, however nested, replaced by its branches. */
function splitUnions(terms, budget) {
    return split(terms, budget, ({ facts, extras }) => {
        if (!isBareUnion(facts))
            return undefined;
        const branches = facts.unions.flatMap((union) => union.branches);
        if (facts.unions.length === 1)
            return branches.map((branch) => ({ facts: branch, extras }));
        // Several unions at once would multiply. Side by side, their branches give the same columns.
        const all = distinctFacts([...extras, ...branches]);
        return branches.map((branch) => ({ facts: withoutProperties(branch), extras: all }));
    });
}
/** Replaces each term by the branches that `choose` gives for it, with what stands beside them, until it gives none. */
function split(terms, budget, choose) {
    const leaves = [];
    const seen = new Set();
    const visit = (term) => {
        const key = termKey(term);
        budget.spend(1 + term.extras.length);
        if (seen.has(key))
            return;
        seen.add(key);
        const branches = choose(term);
        if (!branches) {
            leaves.push(term);
            return;
        }
        const parts = term.facts.parts.filter(constrains);
        const rest = { ...term.facts, unions: NONE, gaps: NONE, refs: NONE, nulls: 'open', nullOrigin: NONE, parts };
        for (const { facts, extras } of branches) {
            const joined = conjoin([facts, rest]);
            if (!matchesNothing(joined))
                visit({ facts: joined, extras });
        }
    };
    terms.forEach(visit);
    return leaves;
}
function constrains({ value }) {
    return (isObject(value) &&
        Object.keys(value).some((key) => !/^(\$\w+|(any|one|all)Of|title|description|definitions)$/.test(key)));
}
function withoutProperties(branch) {
    return structuralKinds(branch) === OBJECT ? { ...branch, declared: OBJECT, parts: NONE } : branch;
}
/**
 * The identity of a type. It lists schemas of the documents, none twice and whichever `$ref`s led to them. There are only
 * so many such lists, so mapping a recursive schema must come back to a type that it has seen.
 */
function termKey({ facts, extras }) {
    return extras.length === 0 ? factsKey(facts) : [facts, ...extras].map(factsKey).join('+');
}
function factsKey({ parts, unions, declared, pin, format, gaps, loops }) {
    let key = `${declared} ${pin?.serial} ${format?.serial} ${loops.length > 0}`;
    for (const part of parts)
        key += ` ${part.serial}`;
    for (const { serial } of unique(unions.map(({ keyword }) => keyword)))
        key += ` ${serial}`;
    for (const { serial } of unique(gaps.map(({ node }) => node)))
        key += ` ${serial}`;
    return key;
}
/** A term with only the extras that say something new. A branch often declares a property again just as it was. */
function termOf(facts, extras) {
    if (extras.length === 0)
        return { facts, extras };
    const isNew = ({ parts }) => parts.some((part) => !facts.parts.includes(part));
    return { facts, extras: distinctFacts(extras.filter(isNew)) };
}
function distinctFacts(all) {
    return uniqueBy(all, factsKey);
}
/** Each branch of a term, however nested, once. */
function branchesOf({ facts, extras }) {
    if (facts.unions.length + facts.conditionals.length + extras.length === 0)
        return NONE;
    const direct = (parent) => [
        ...parent.unions.flatMap(({ branches }) => branches),
        ...parent.conditionals,
    ];
    const branches = new Set([...direct(facts), ...extras]);
    for (const branch of branches)
        for (const nested of direct(branch))
            branches.add(nested);
    return distinctFacts([...branches]);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/fact-finder.js










const APPLICATORS = new Set([
    ...REF_KEYWORDS,
    ...['allOf', 'anyOf', 'oneOf', 'if', 'dependencies', 'dependentSchemas'],
]);
/** Gathers the facts of a schema by following the keywords that apply other schemas to the same value. */
class FactFinder {
    constructor(resolver, 
    /** The keywords that bear on a type only because an option names them. */
    hints, budget) {
        this.resolver = resolver;
        this.hints = hints;
        this.budget = budget;
        this.readings = new Readings();
        this.destinations = new Map();
    }
    factsOf(node) {
        return this.readings.recall(node, () => this.read(node));
    }
    /** Whether it is the schema `false`, also through `$ref` and `allOf`. Without those, it need not be read to tell. */
    isFalse(node) {
        const { value } = node;
        if (!isObject(value))
            return value === false;
        return (value.allOf !== undefined || REF_KEYWORDS.some((keyword) => keyword in value)) && this.factsOf(node).never;
    }
    /** Reads through `properties: {$ref}` and `required: {$ref}`. Undefined when that `$ref` leads nowhere. */
    throughBareRef(keyword) {
        let node = keyword;
        for (let hops = 0; node && isBareRef(node); hops++) {
            const destination = this.destinationOf(node.get('$ref'));
            node = hops < LIMITS.referenceChain && !('node' in destination) ? destination : undefined;
        }
        return node;
    }
    read(node) {
        const { value } = node;
        if (typeof value === 'boolean')
            return { ...noFacts(node), never: !value };
        if (!isObject(value)) {
            const message = `expected a schema (an object, true or false), found ${code(shorten(node.text, 40))}`;
            return { ...noFacts(node), gaps: [flawAt(node, message)] };
        }
        const facts = this.combine(node, value);
        this.budget.spend(1 + (facts.parts.length + facts.refs.length) / 20);
        if (value.nullable !== true)
            return facts;
        return { ...facts, nulls: 'admitted', nullOrigin: [node.get('nullable'), ...facts.nullOrigin] };
    }
    combine(node, value) {
        const own = ownFacts(node, value);
        if (this.hints.some((hint) => Object.hasOwn(value, hint)))
            countAsPart(own);
        let applied;
        // Its own properties stand among those that it inherits as they do in the file.
        let ownPosition = 0;
        for (const key in value) {
            if (key === 'properties')
                ownPosition = applied?.length ?? 0;
            if (key === 'properties' || key === 'required')
                this.checkList(node.get(key), own);
            else if (APPLICATORS.has(key))
                applied = [...(applied ?? []), ...this.applied(node.get(key), own)];
        }
        return applied ? conjoin(applied.toSpliced(ownPosition, 0, own), own) : own;
    }
    applied(keyword, own) {
        const schema = own.node;
        switch (keyword.key) {
            case 'allOf':
            case 'anyOf':
            case 'oneOf': {
                if (!Array.isArray(keyword.value)) {
                    noteFlaw(own, keyword, `${code(keyword.key)} must be a list of schemas`);
                    return NONE;
                }
                const listed = keyword.items().map((item) => this.factsOf(item));
                return keyword.key === 'allOf' ? listed : [unionOf(keyword, listed, own)];
            }
            case 'if':
                return this.conditional(present([schema.get('then'), schema.get('else')]), own);
            case 'dependencies':
            case 'dependentSchemas':
                return this.conditional(keyword.members(), own);
            default:
                return [this.follow(keyword)];
        }
    }
    conditional(schemas, own) {
        const branches = schemas.filter(({ value }) => isObject(value)).map((schema) => this.factsOf(schema));
        if (branches.length === 0)
            return NONE;
        countAsPart(own);
        return [{ ...besideBranches(own.node, branches), conditionals: branches }];
    }
    follow(ref) {
        const target = this.destinationOf(ref);
        if ('node' in target)
            return { ...noFacts(ref), refs: [{ ref, target: undefined }], gaps: [target] };
        if (this.readings.loopsBackTo(target))
            return { ...noFacts(ref), refs: [{ ref, target }], loops: [ref] };
        const facts = this.factsOf(target);
        return { ...facts, refs: facts.refs.toSpliced(0, 0, { ref, target }) };
    }
    destinationOf(ref) {
        return getOrCreate(this.destinations, ref, () => {
            if (typeof ref.value !== 'string') {
                const hint = ref.value === null ? ' (in YAML, put quotes around a value that starts with #)' : '';
                return flawAt(ref, `${code(ref.key)} must be a string${hint}`);
            }
            const target = attempt(() => this.resolver.resolve(ref));
            if (target instanceof UnreadableError)
                throw target;
            if (target instanceof DriftError)
                return { node: ref, flaw: () => target };
            return target ?? { node: ref, hasDocument: this.resolver.resourceOf(ref) !== undefined };
        });
    }
    /** `properties` and `required` may be a `$ref` to the list. */
    checkList(keyword, own) {
        const list = this.throughBareRef(keyword);
        if (list !== keyword) {
            const ref = keyword.get('$ref');
            const destination = this.destinationOf(ref);
            own.refs = [...own.refs, { ref, target: list }];
            if (!list)
                own.gaps = [...own.gaps, 'node' in destination ? destination : { node: ref }];
        }
        if (keyword.key === 'properties' && list && list.value !== null && !isObject(list.value)) {
            noteFlaw(own, list, '`properties` must be an object that maps names to schemas');
        }
    }
}
/** A union in its normal form: no branch that matches nothing, null as nullability, and one branch as that schema. */
function unionOf(keyword, listed, own) {
    const possible = listed.filter((branch) => !matchesNothing(branch));
    const branches = possible.filter((branch) => !allowsOnlyNull(branch));
    const states = possible.map(({ nulls }) => nulls);
    const nulls = states.includes('admitted') ? 'admitted' : states.includes('open') ? 'open' : 'excluded';
    const nullBranches = possible.filter(allowsOnlyNull).flatMap(({ nullOrigin }) => nullOrigin);
    const nullOrigin = nullBranches.length > 0 ? nullBranches : gather(possible, (branch) => branch.nullOrigin);
    const standsBesideType = own.declared !== undefined || own.node.get('properties') !== undefined;
    const [only] = branches;
    // A constant stays a branch, because a union of constants has the type that a lone `const` lacks.
    if (only && branches.length === 1 && !standsBesideType && !isLoneConst(only))
        return { ...only, nulls, nullOrigin };
    countAsPart(own);
    const facts = { ...besideBranches(own.node, branches), nulls, nullOrigin };
    if (only)
        return { ...facts, unions: [{ keyword, branches }] };
    return standsBesideType ? facts : { ...facts, declared: 0 };
}
/** A schema with branches bears on the type even with no other keyword, and must not pass for a bare `$ref`. */
function countAsPart(own) {
    own.parts = [own.node];
}
/** Branches do not all apply, but what hides behind their `$ref`s still bears on this value. */
function besideBranches(node, branches) {
    return {
        ...noFacts(node),
        refs: gather(branches, ({ refs }) => refs),
        gaps: gather(branches, ({ gaps }) => gaps),
    };
}

;// CONCATENATED MODULE: ./build/generated/js/containers/container.js





const MAX_HOPS = 20;
function partAt(name, node) {
    return { name, pointer: node.pointer, root: () => node, isEntry: true };
}
/** A schema that was written without regard to the file around it, perhaps as a string. */
function standalonePart(name, node) {
    if (isObject(node.value))
        node.document.standalone.add(node);
    return { ...partAt(name, node), root: lazy(() => (typeof node.value === 'string' ? schemaInString(node) : node)) };
}
/** The part under a name that tells it from a namesake. */
function renamed(part, name) {
    return { ...part, name, givenName: part.givenName ?? part.name };
}
/** Undefined where its name holds a position or a number, which another schema may have in another version. */
function lastingNameOf(part) {
    return part && part.name === (part.givenName ?? part.name) ? part.name : undefined;
}
function isPlaceholder(part) {
    return part.root().members().length === 0;
}
function textAt(node, ...keys) {
    return keys.map((key) => node?.get(key)?.value).find((value) => typeof value === 'string');
}
/** What a reference object stands for. Undefined when it leads nowhere. */
function dereferenced(start, resolver) {
    let node = start;
    for (let hops = 0; node && isBareRef(node); hops++) {
        const ref = node.get('$ref');
        const target = hops < MAX_HOPS ? attempt(() => resolver.resolve(ref)) : undefined;
        node = target instanceof DriftError ? undefined : target;
    }
    return node;
}
/** The members of the map at a path, where each level may be a reference object. */
function membersAt(start, path, resolver) {
    return path.reduce((node, key) => dereferenced(node?.get(key), resolver), start)?.members() ?? NONE;
}

;// CONCATENATED MODULE: ./build/generated/js/containers/definitions.js







const DEFINITION_KEYS = ['$defs', 'definitions'];
function speaksOfValue(key) {
    return BEARS_ON_TYPE.has(key) || APPLICATORS.has(key);
}
/** Whether a schema says anything of its own value. */
function describesValue({ value }) {
    if (!isObject(value))
        return value === false;
    return Object.keys(value).some(speaksOfValue);
}
function definitionsIn(root) {
    return DEFINITION_KEYS.flatMap((key) => root.get(key)?.members() ?? []);
}
/** Some bundles say `type: object` of themselves, which gives no column. */
function isBareObject(root) {
    const addsNoColumn = ({ key, value }) => {
        if (key === 'type')
            return value === 'object';
        if (key === 'properties')
            return isObject(value) && Object.keys(value).length === 0;
        return key === 'additionalProperties' ? typeof value === 'boolean' : !speaksOfValue(key);
    };
    return root.members().every(addsNoColumn);
}
function isBundle(root) {
    if (!DEFINITION_KEYS.some((key) => root.get(key)))
        return false;
    if (!describesValue(root))
        return definitionsIn(root).length > 0;
    return isBareObject(root) && definitionsIn(root).some((definition) => definition.get('properties'));
}
function definitions_targetsOf(refs, resolver) {
    const targets = refs.map((ref) => attempt(() => resolver.resolve(ref)));
    return present(targets.map((target) => (target instanceof DriftError ? undefined : target)));
}
/** What a schema refers to, leaving out what only its own definitions do: nothing need use those. */
function targetsUsedBy(schema, resolver) {
    const isInDefinition = (node) => node !== undefined &&
        node !== schema &&
        ((DEFINITION_KEYS.includes(node.key) && namesSchemas(node)) || isInDefinition(node.parent));
    return definitions_targetsOf(refsIn(schema).filter((ref) => !isInDefinition(ref)), resolver);
}
/** For each definition, the others that it refers to. A `$ref` to one property of another leaves the rest of it unused. */
function usesAmong(definitions, resolver) {
    const all = new Set(definitions);
    return new Map(definitions.map((definition) => [
        definition,
        definitions_targetsOf(refsIn(definition), resolver).filter((used) => all.has(used) && used !== definition),
    ]));
}
/** An object, or a union or an array that leads to one. A scalar is no event. */
function holdsObject(definition, resolver) {
    const reached = new Set([definition]);
    for (const schema of reached) {
        if (schema.get('properties') || [schema.get('type')?.value].flat().includes('object'))
            return true;
        const branches = ['allOf', 'anyOf', 'oneOf', 'items', 'prefixItems'].flatMap((key) => schema.get(key)?.items() ?? []);
        for (const next of present([...branches, schema.get('items'), dereferenced(schema, resolver)]))
            reached.add(next);
    }
    return false;
}
function reachedFrom(starts, uses) {
    const reached = new Set(starts);
    for (const definition of reached)
        for (const used of uses.get(definition) ?? [])
            reached.add(used);
    return reached;
}
/** Those that no other refers to, and the members of each cycle that nothing leads into. */
function entriesAmong(uses) {
    const used = new Set([...uses.values()].flat());
    const tops = [...uses.keys()].filter((definition) => !used.has(definition));
    const covered = reachedFrom(tops, uses);
    const rest = new Map([...uses.keys()].filter((each) => !covered.has(each)).map((each) => [each, reachedFrom([each], uses)]));
    const isInTopCycle = ([definition, below]) => [...rest].every(([other, reached]) => !reached.has(definition) || below.has(other));
    return new Set([...tops, ...[...rest].filter(isInTopCycle).map(([definition]) => definition)]);
}
/** What only an excluded entry refers to is judged through nothing, so it is an entry too. */
function entriesBesides(uses, isExcluded) {
    const entries = [...entriesAmong(uses)];
    const excluded = entries.filter(isExcluded);
    for (const definition of excluded)
        uses.delete(definition);
    return excluded.length === 0 ? entries : [...excluded, ...entriesBesides(uses, isExcluded)];
}
/** A file that is one schema, read as if it were a bundle, to be compared with one. */
function asDefinitions(root, resolver) {
    const main = dereferenced(root, resolver);
    const parts = definitionsIn(root).map((node) => ({ ...partAt(node.key, node), isEntry: node === main }));
    if (parts.some(({ isEntry }) => isEntry) || !describesValue(root))
        return parts;
    return [rootPart(root), ...parts];
}
function rootPart(root) {
    return partAt(textAt(root, 'title') ?? '', root);
}
/** What pydantic's `models_json_schema` and ts-json-schema-generator write for several types. */
const DEFINITIONS = {
    description: 'a definition that no other refers to',
    recognizes: isBundle,
    read(root, resolver, isExcluded) {
        const definitions = definitionsIn(root);
        const entries = new Set(entriesBesides(usesAmong(definitions, resolver), (node) => isExcluded(partAt(node.key, node))));
        const isEntry = (node) => entries.has(node) && holdsObject(node, resolver);
        const parts = definitions.map((node) => ({ ...partAt(node.key, node), isEntry: isEntry(node) }));
        // A root with a type is compared only when it has columns on the other side.
        return { parts: describesValue(root) ? [...parts, { ...rootPart(root), isEntry: false }] : parts };
    },
};

;// CONCATENATED MODULE: ./build/generated/js/containers/airbyte-catalog.js



/** The times of day need no rule: Spark keeps them as strings. */
const AIRBYTE_TYPES = [
    { when: { airbyte_type: 'integer' }, type: 'bigint' },
    { when: { airbyte_type: 'big_integer' }, type: 'decimal(38,0)' },
    { when: { airbyte_type: 'timestamp_with_timezone' }, type: 'timestamp' },
    { when: { airbyte_type: 'timestamp_without_timezone' }, type: 'timestamp_ntz' },
];
/** `discover` wraps the catalog in a message, and a configured catalog wraps each stream. */
function streamsIn(root) {
    return ((root.get('catalog') ?? root).get('streams')?.items() ?? []).flatMap((entry) => {
        const stream = entry.get('stream') ?? entry;
        const [name, schema] = [textAt(stream, 'name'), stream.get('json_schema')];
        if (name === undefined || !schema || !isObject(schema.value))
            return [];
        return [standalonePart(present([textAt(stream, 'namespace'), name]).join('.'), schema)];
    });
}
const AIRBYTE_CATALOG = {
    description: 'a stream of an Airbyte catalog',
    types: AIRBYTE_TYPES,
    recognizes: (root) => streamsIn(root).length > 0,
    // A configured catalog often has `{}` in place of a schema.
    read: (root) => ({ parts: streamsIn(root).filter((part) => !isPlaceholder(part)) }),
};

;// CONCATENATED MODULE: ./build/generated/js/containers/airbyte-references.js




/**
 * A manifest as Airbyte reads it. A bare string that starts with `#/` becomes a `$ref`. An object with keys beside its
 * `$ref` becomes its target, with those keys replaced.
 */
function withReferencesApplied({ file, revision, parsed }) {
    const references = new References(parsed.value);
    const value = references.applied(parsed.value);
    return new SchemaDocument(file, revision, {
        value,
        repeatedKeys: parsed.repeatedKeys,
        lineAt: (path) => parsed.lineAt(references.asWritten(path)),
        digitsAt: (path) => parsed.digitsAt(references.asWritten(path)),
        keysAt(path) {
            const keys = new Set(Object.keys(path.reduce(childOf, value) ?? {}));
            return unique([...parsed.keysAt(references.asWritten(path)).filter((key) => keys.has(key)), ...keys]);
        },
    });
}
function targetOf(value) {
    const ref = isObject(value) ? value.$ref : value;
    return typeof ref === 'string' && ref.startsWith('#/') ? parsePointer(ref.slice(1)) : undefined;
}
class References {
    constructor(root) {
        this.root = root;
        this.copies = new Map();
        this.sizes = new Map();
        this.underWay = new Set();
        this.inheritedValues = 0;
    }
    applied(value) {
        if (!isContainer(value))
            return targetOf(value) ? { $ref: value } : value;
        return getOrCreate(this.copies, value, () => {
            this.underWay.add(value);
            const copy = Array.isArray(value) ? value.map((item) => this.applied(item)) : this.merged(value);
            this.underWay.delete(value);
            return copy;
        });
    }
    /** The path in the file's text of what stands at `path` once references are applied. */
    asWritten(path) {
        return path.reduce((written, key) => {
            const holder = this.layersAt(written).find((layer) => childOf(this.at(layer), key) !== undefined);
            return holder ? [...holder, key] : written;
        }, []);
    }
    merged(object) {
        const own = Object.entries(object).map(([key, member]) => [key, key === '$ref' ? member : this.applied(member)]);
        const inherited = own.length > 1 ? this.inheritedBy(object) : undefined;
        return Object.fromEntries(inherited ? [...Object.entries(inherited), ...own.filter(([key]) => key !== '$ref')] : own);
    }
    /** Undefined in a circle, which Airbyte refuses, and past a limit. The `$ref` then stays, and is read as JSON Schema. */
    inheritedBy(object) {
        const start = targetOf(object);
        const layers = start ? this.layersAt(start).map((layer) => this.at(layer)) : [];
        const target = layers.find((layer) => isObject(layer) && !(targetOf(layer) && Object.keys(layer).length === 1));
        if (!target || this.underWay.size > LIMITS.referenceChain || this.underWay.has(target))
            return undefined;
        const inherited = this.applied(target);
        this.inheritedValues += this.sizeOf(inherited);
        return this.inheritedValues > LIMITS.aliasedValues ? undefined : inherited;
    }
    sizeOf(value) {
        if (!isContainer(value))
            return 1;
        return getOrCreate(this.sizes, value, () => Object.values(value).reduce((sum, each) => sum + this.sizeOf(each), 1));
    }
    /** A place, and each that it refers to in turn. */
    layersAt(start) {
        const layers = [];
        for (let path = start; path && layers.length < LIMITS.referenceChain; path = targetOf(this.at(path)))
            layers.push(path);
        return layers;
    }
    at(path) {
        return path.reduce(childOf, this.root);
    }
}

;// CONCATENATED MODULE: ./build/generated/js/containers/airbyte-manifest.js




/** The keys under which a stream leaves the reading to another. */
const DELEGATES = ['full_refresh_stream', 'incremental_stream', 'stream_template'];
/** A component, and each that it refers to in turn. */
function layersOf(component) {
    const layers = new Set(present([component]));
    for (const layer of layers) {
        const ref = textAt(layer, '$ref');
        const target = ref?.startsWith('#/') && layer.document.root.pointedTo(ref.slice(1));
        if (target)
            layers.add(target);
    }
    return [...layers];
}
function inherited(component, key) {
    return present(layersOf(component).map((layer) => layer.get(key)))[0];
}
function parameterOf(component, key) {
    return inherited(inherited(component, '$parameters'), key);
}
function settingOf(component, key) {
    return inherited(component, key) ?? parameterOf(component, key);
}
function listed(list) {
    return layersOf(list).at(-1)?.items() ?? [];
}
/** Those that the connector offers, some under a condition. One that is only a parent of others fills no table. */
function airbyte_manifest_streamsIn(root) {
    const streams = new Set([...listed(root.get('streams')), ...listed(root.get('dynamic_streams'))]);
    for (const stream of streams)
        for (const member of listed(inherited(stream, 'streams')))
            streams.add(member);
    return [...streams];
}
function airbyte_manifest_nameOf(stream) {
    const names = [inherited(stream, 'name')?.value, parameterOf(stream, 'name')?.value];
    const keys = layersOf(stream).flatMap(({ key, parent }) => (Array.isArray(parent?.value) ? [] : key));
    return String([...names, ...keys].find((name) => typeof name === 'string' && !name.includes('{{')) ?? 'stream');
}
function schemasOf(stream) {
    const readers = present([stream, ...DELEGATES.map((key) => inherited(stream, key))]);
    const loaders = present(readers.map((reader) => settingOf(reader, 'schema_loader')))
        .flatMap((loader) => [loader, ...listed(loader)])
        .filter((loader) => inherited(loader, 'type')?.value === 'InlineSchemaLoader');
    const schemas = present(loaders.map((loader) => settingOf(loader, 'schema') ?? parameterOf(stream, 'schema')));
    return unique(schemas.map((schema) => layersOf(schema).find((layer) => !isBareReference(layer)) ?? schema));
}
function isBareReference(node) {
    return node.members().length === 1 && node.get('$ref') !== undefined;
}
const AIRBYTE_MANIFEST = {
    description: 'an inline schema of an Airbyte manifest',
    types: AIRBYTE_TYPES,
    recognizes: (root) => textAt(root, 'type') === 'DeclarativeSource' || ['version', 'streams', 'check'].every((key) => root.get(key)),
    read({ document }) {
        const { root } = withReferencesApplied(document);
        const uses = uniqueBy(airbyte_manifest_streamsIn(root).flatMap((stream) => schemasOf(stream).map((schema) => ({ stream, schema }))), ({ stream, schema }) => `${schema.serial} ${airbyte_manifest_nameOf(stream)}`);
        const users = groupBy(uses, ({ schema }) => schema);
        // The place of a schema that several streams share would not tell them apart.
        return {
            parts: uses.map(({ stream, schema }) => ({
                ...partAt(airbyte_manifest_nameOf(stream), schema),
                ...(users.get(schema)?.length !== 1 && { pointer: stream.pointer, sharedAt: schema.pointer }),
            })),
        };
    },
};

;// CONCATENATED MODULE: ./build/generated/js/documents/multi-format.js

const JSON_SCHEMA_FORMAT = /^application\/(vnd\.aai\.asyncapi|vnd\.oai\.openapi|schema\+(json|yaml))/;
function isJsonSchemaFormat(format) {
    return JSON_SCHEMA_FORMAT.test(format);
}
/** AsyncAPI 3 may wrap a schema in an object that names its format. */
function unwrapped(node) {
    const format = isObject(node.value) ? node.value.schemaFormat : undefined;
    return (typeof format === 'string' && isJsonSchemaFormat(format) && node.get('schema')) || node;
}

;// CONCATENATED MODULE: ./build/generated/js/containers/openapi.js



/** The formats that OpenAPI and AsyncAPI define as types. */
const SIZED_NUMBERS = [
    { when: { format: 'int32', type: 'integer' }, type: 'int' },
    { when: { format: 'int64', type: 'integer' }, type: 'bigint' },
    { when: { format: 'float', type: 'number' }, type: 'float' },
    { when: { format: 'double', type: 'number' }, type: 'double' },
];
const OPENAPI = {
    description: 'an OpenAPI component',
    // Most APIs feed no table.
    isOptIn: true,
    types: SIZED_NUMBERS,
    recognizes: (root) => /^3(\.|$)/.test(String(root.get('openapi')?.value)),
    read(root, resolver) {
        const schemas = membersAt(root, ['components', 'schemas'], resolver);
        const shared = new Set([...usesAmong(schemas, resolver).values()].flat());
        return {
            parts: schemas.map((node) => ({
                ...partAt(node.key, node),
                // The map may stand in another file.
                pointer: `/components/schemas${pointerSegment(node.key)}`,
                isEntry: holdsObject(node, resolver),
                isShared: shared.has(node),
            })),
        };
    },
};

;// CONCATENATED MODULE: ./build/generated/js/containers/asyncapi.js







function mentionsIn(root, resolver) {
    const membersOf = (...path) => membersAt(root, path, resolver).map((place) => [place, [...path, place.key].map(pointerSegment).join('')]);
    return [
        ...membersOf('components', 'messages').map(([place, pointer]) => ({
            name: place.key,
            pointer,
            place,
            channels: [],
        })),
        ...[...membersOf('channels'), ...membersOf('components', 'channels')].flatMap(([place, pointer]) => mentionsInChannel(place, pointer, resolver)),
    ];
}
/** Version 3 has a map of messages, and version 2 has one message, or a choice, for each operation. */
function mentionsInChannel(start, pointer, resolver) {
    const channel = dereferenced(start, resolver);
    const channels = unique(present([start.key, textAt(channel, 'address')]));
    const mention = (place, names, path) => ({
        name: present([start.key, ...names]).join('/'),
        pointer: pointer + path.map(pointerSegment).join(''),
        place,
        channels,
    });
    const named = membersAt(channel, ['messages'], resolver).map((place) => mention(place, [place.key], ['messages', place.key]));
    const ofOperations = ['publish', 'subscribe'].flatMap((operation) => {
        const message = channel?.at([operation, 'message']);
        const choices = dereferenced(message, resolver)?.get('oneOf')?.items();
        if (!choices)
            return message ? [mention(message, [operation], [operation, 'message'])] : [];
        return choices.map((place) => mention(place, [operation, choices.length > 1 ? ownNameOf(place) : undefined], [operation, 'message', 'oneOf', place.key]));
    });
    return [...named, ...ofOperations];
}
function ownNameOf(message) {
    return textAt(message, 'messageId', 'name', 'title') ?? textAt(message.get('payload'), '$ref', 'title');
}
/** What a message is called wherever it stands: its keys in maps of messages, and the names that it gives itself. */
function labelsOf(mentions, message) {
    const keys = mentions.flatMap(({ place }) => (place.parent?.key === 'messages' ? place.key : []));
    const names = unique([...keys, ...present([textAt(message, 'messageId'), textAt(message, 'name')])]);
    return names.map((value) => ({ key: 'name', value }));
}
function formatOf(message, payload, resolver) {
    const traits = (message.get('traits')?.items() ?? []).map((trait) => dereferenced(trait, resolver));
    return present([payload, message, ...traits].map((node) => textAt(node, 'schemaFormat')))[0];
}
const ASYNCAPI = {
    description: 'the payload of an AsyncAPI message',
    types: SIZED_NUMBERS,
    recognizes: (root) => /^[23](\.|$)/.test(String(root.get('asyncapi')?.value)),
    read(root, resolver) {
        const parts = [];
        const passedOver = [];
        const byMessage = groupBy(mentionsIn(root, resolver), ({ place }) => dereferenced(place, resolver) ?? place);
        for (const mentions of byMessage.values()) {
            const { name, pointer, place } = mentions[0];
            const carriers = mentions.flatMap((each) => each.channels.map((name) => ({ name, pointer: each.pointer })));
            const message = dereferenced(place, resolver);
            const payload = message?.get('payload');
            const behind = dereferenced(payload, resolver);
            const format = message && formatOf(message, behind, resolver);
            // A `$ref` that leads nowhere is compared as it stands, so that breaking it is a finding.
            if (!message)
                parts.push({ ...partAt(name, place), pointer, carriers });
            else if (format !== undefined && !isJsonSchemaFormat(format))
                passedOver.push(`The payload of ${code(name)} is in ${code(format)}, which is not JSON Schema.`);
            else if (payload) {
                const schema = (behind && !describesValue(behind) && behind.get('schema')) || payload;
                const isElsewhere = message.file !== root.file;
                const ownName = isElsewhere ? (textAt(place, '$ref') ?? name) : name;
                const labels = labelsOf(mentions, message);
                parts.push({ ...partAt(ownName, schema), pointer: isElsewhere ? pointer : payload.pointer, carriers, labels });
            }
        }
        return { parts, passedOver };
    },
};

;// CONCATENATED MODULE: ./build/generated/js/containers/registry.js




// The version of a reference that follows its subject.
const LATEST = -1;
/** What `/subjects/…/versions/…` answers, or the list that `/schemas` does. */
function entriesIn(root) {
    const [first] = Array.isArray(root.value) ? root.value : [root.value];
    // A long list of other data is not worth a node for each item.
    if (typeof first !== 'object' || first === null || !('schema' in first))
        return [];
    return [root, ...root.items()].filter((entry) => textAt(entry, 'schema') !== undefined);
}
/** Without `schemaType`, an entry is Avro. */
function isJson(entry) {
    return textAt(entry, 'schemaType') === 'JSON';
}
function versionOf(entry) {
    return Number(entry.get('version')?.value) || 0;
}
/** Gives the schema of each entry, in which a `$ref` reaches the entries that its `references` name. */
function registry_schemasOf(entries) {
    const bySubject = groupBy(entries.filter(isJson), (entry) => textAt(entry, 'subject'));
    const targetOf = (reference) => {
        const versions = bySubject.get(textAt(reference, 'subject')) ?? NONE;
        const version = versionOf(reference);
        return version === LATEST ? maxBy(versions, versionOf) : versions.find((entry) => versionOf(entry) === version);
    };
    const schemas = new Map();
    const schemaOf = (entry) => getOrCreate(schemas, entry, () => {
        const schema = schemaInString(entry.get('schema'));
        for (const reference of entry.get('references')?.items() ?? NONE) {
            const [name, target] = [textAt(reference, 'name'), targetOf(reference)];
            if (name)
                schema.document.imports.set(name, () => target && schemaOf(target));
        }
        return schema;
    });
    return schemaOf;
}
const REGISTRY_EXPORT = {
    description: 'a subject of a schema registry export',
    countsVersions: true,
    recognizes: (root) => entriesIn(root).some(isJson),
    read(root) {
        const parts = [];
        const passedOver = [];
        const all = entriesIn(root);
        const schemaOf = registry_schemasOf(all);
        const partOf = (name, entry) => ({
            ...partAt(name, entry.get('schema')),
            root: () => schemaOf(entry),
            version: versionOf(entry),
        });
        for (const [subject, entries] of groupBy(all, (entry) => textAt(entry, 'subject') ?? 'schema')) {
            const [latest, ...older] = entries.toSorted((first, second) => versionOf(second) - versionOf(first));
            const earlier = older.filter(isJson).map((entry) => partOf(`${subject} version ${versionOf(entry)}`, entry));
            if (latest && isJson(latest))
                parts.push({ ...partOf(subject, latest), earlier });
            else if (earlier.length > 0)
                passedOver.push(`The latest version of ${code(subject)} is not JSON Schema.`);
        }
        return { parts, passedOver };
    },
};

;// CONCATENATED MODULE: ./build/generated/js/containers/singer.js


function singer_streamsIn(root) {
    return (root.get('streams')?.items() ?? []).flatMap((stream) => {
        const [name, schema] = [textAt(stream, 'tap_stream_id', 'stream'), stream.get('schema')];
        return name !== undefined && schema && isObject(schema.value) ? [standalonePart(name, schema)] : [];
    });
}
const SINGER_CATALOG = {
    description: 'a stream of a Singer catalog',
    recognizes: (root) => singer_streamsIn(root).length > 0,
    read: (root) => ({ parts: singer_streamsIn(root).filter((part) => !isPlaceholder(part)) }),
};

;// CONCATENATED MODULE: ./build/generated/js/documents/dialect.js

const IGLU = /self-desc\/schema\/jsonschema\//;
const OFFICIAL = /^(?:https?:\/\/)?json-schema\.org\/(?:draft[-/]([\d-]+|next)\/|v1\/?)?(?:(?:hyper-)?schema|$)/;
function isDialect(uri) {
    return OFFICIAL.test(uri) || IGLU.test(uri);
}
function draftOf(root) {
    const uri = (root.get('$schema') ?? root.document.root.get('$schema'))?.value;
    return (typeof uri === 'string' ? namedDraft(uri) : undefined) ?? draftByKeywords(root);
}
function namedDraft(uri) {
    if (IGLU.test(uri))
        return 'draft-04';
    const version = OFFICIAL.exec(uri)?.[1];
    if (version === '2019-09' || version === '2020-12')
        return version;
    if (version === '06' || version === '07')
        return `draft-${version}`;
    return version !== undefined && version <= '05' ? 'draft-04' : undefined;
}
const SIGNS = [
    ['2020-12', (schema) => 'prefixItems' in schema || '$dynamicRef' in schema || '$dynamicAnchor' in schema],
    [
        'draft-04',
        (schema) => typeof schema.exclusiveMaximum === 'boolean' || typeof schema.exclusiveMinimum === 'boolean',
    ],
    ['2019-09', (schema) => Object.keys(schema).some((key) => /^(\$defs$|\$anchor$|\$recursive|unevaluated)/.test(key))],
];
function draftByKeywords(root) {
    const seen = new Set();
    forEachSubschema(root, (schema) => {
        for (const [draft, showsIt] of SIGNS)
            if (showsIt(schema))
                seen.add(draft);
    });
    return SIGNS.find(([draft]) => seen.has(draft))?.[0] ?? 'draft-07';
}

;// CONCATENATED MODULE: ./build/generated/js/containers/zod.js




function schemasIn(root) {
    const schemas = root.get('schemas');
    return schemas && root.members().length === 1 ? schemas.members() : [];
}
/** What `z.toJSONSchema` writes for a registry. */
const ZOD_REGISTRY = {
    description: 'a schema of a zod registry',
    recognizes: (root) => schemasIn(root).some((schema) => isDialect(textAt(schema, '$schema') ?? '')),
    read(root, resolver) {
        // They refer to one another by their keys, so all must be known before a `$ref` is followed.
        const parts = schemasIn(root)
            .filter(({ value }) => isObject(value))
            .map((schema) => standalonePart(schema.key, schema));
        return { parts: parts.map((part) => ({ ...part, isEntry: holdsObject(part.root(), resolver) })) };
    },
};

;// CONCATENATED MODULE: ./build/generated/js/containers/index.js









// Other formats have `definitions` too, so a bundle comes last.
const CONTAINERS = [
    ASYNCAPI,
    OPENAPI,
    AIRBYTE_CATALOG,
    SINGER_CATALOG,
    AIRBYTE_MANIFEST,
    REGISTRY_EXPORT,
    ZOD_REGISTRY,
    DEFINITIONS,
];
function containerOf(root) {
    return CONTAINERS.find((container) => container.recognizes(root));
}
/** Where the file gives two schemas one name, the later ones are numbered. */
function withDistinctNames({ parts, passedOver }) {
    const taken = new Set(parts.map(({ name }) => name));
    const counts = new Map();
    const named = parts.map((part) => {
        let count = (counts.get(part.name) ?? 0) + 1;
        while (count > 1 && taken.has(numbered(part, count).name))
            count++;
        counts.set(part.name, count);
        return count === 1 ? part : numbered(part, count);
    });
    return { parts: named, passedOver };
}
function numbered(part, count) {
    return renamed(part, `${part.name} (${count})`);
}

;// CONCATENATED MODULE: ./build/generated/js/documents/recognize.js




const TYPE_NAMES = new Set(['object', 'array', 'string', 'integer', 'number', 'boolean', 'null']);
const KEYWORD_FAMILY = /^(\$|x-|min|max|exclusive|dependent|content[EMS])|\w(Properties|Items)$/;
const SCHEMA_WORD = /\$schema|\$ref|\$defs|definitions|properties|items|(all|any|one)Of|enum|type|schemaType|payload|streams/;
/** Most JSON and YAML in a repository can be ruled out without being parsed. */
function mayHoldSchemas(store, file) {
    return store.isOpen(file) || SCHEMA_WORD.test(store.text(file));
}
function signOfSchema(store, file) {
    if (hasSchemaName(file))
        return 'name';
    if (!mayHoldSchemas(store, file))
        return undefined;
    const document = store.tryOpen(file);
    if (!document)
        return looksLikeBrokenSchema(store.text(file)) ? 'content' : undefined;
    const { value } = document.root;
    if (!isObject(value))
        return undefined;
    if (typeof value.$schema === 'string' && isDialect(value.$schema))
        return '$schema';
    return isPlainlySchema(value) ? 'content' : undefined;
}
function isPlainlySchema(root) {
    const { type, properties } = root;
    if (type === 'object' && isObject(properties) && holdsSchemas(properties))
        return true;
    if (type !== undefined && !hasKnownType(root))
        return false;
    const branches = [root.allOf, root.anyOf, root.oneOf].flat().filter(isObject);
    const children = [
        ...[properties, root.patternProperties, root.definitions, root.$defs].filter(isObject).flatMap(Object.values),
        ...[root.items, root.prefixItems, root.additionalProperties].flat(),
        ...branches,
    ].filter(isObject);
    const hasOnlyKeywords = Object.keys(root).every(mayBeKeyword);
    if (children.length === 0) {
        return hasOnlyKeywords && (typeof root.$ref === 'string' || (type !== undefined && constrainsScalar(root)));
    }
    if (!children.some(isEvidentSchema))
        return false;
    // With nothing else to go by, a foreign key marks another format with schemas inside, such as Swagger.
    const speaksOfItself = hasOnlyKeywords || branches.length > 0 || Array.isArray(root.required);
    return type !== undefined || (speaksOfItself && children.every(mayBeSchema));
}
function holdsSchemas(properties) {
    const values = Object.values(properties);
    if (values.length === 0 || typeof properties.$ref === 'string')
        return true;
    return (values.some((value) => isObject(value) && Object.keys(value).every(mayBeKeyword)) || values.some(isEvidentSchema));
}
function mayBeKeyword(key) {
    return isKeyword(key) || KEYWORD_FAMILY.test(key);
}
function hasKnownType({ type }) {
    return [type].flat().some((name) => typeof name === 'string' && TYPE_NAMES.has(name));
}
function isEvidentSchema(value) {
    if (!isObject(value))
        return false;
    return hasKnownType(value) || ['$ref', 'enum', 'properties', 'allOf', 'anyOf', 'oneOf'].some((key) => key in value);
}
function mayBeSchema(value) {
    return value.type === undefined || hasKnownType(value);
}
function constrainsScalar(root) {
    return Object.keys(root).some((key) => /^(\$id|enum|format|pattern|min|max)/.test(key));
}
/** A file that cannot be parsed must not slip through as "not a schema". Only its top level counts. */
function looksLikeBrokenSchema(text) {
    const start = text.slice(0, 65_536);
    const json = /^\s{0,200}\{(?:[ \t]*\n)*([ \t]{0,200})/.exec(start);
    const keyStart = json && !json[0].includes('\n') ? '[{,]\\s?' : `^${json?.[1] ?? ''}`;
    const topLevel = (key) => new RegExp(`${keyStart}["']?${key}["']?[ \\t]*:[ \\t]*["']?([^\\s"',]*)`, 'm').exec(start)?.[1];
    if (isDialect(topLevel('\\$schema') ?? '') || /^[23]\./.test(topLevel('asyncapi') ?? ''))
        return true;
    const startsAsSchema = !json || /^\s*\{\s*["']?(\$\w+|type|title|description|properties|required)\b/.test(start);
    return startsAsSchema && topLevel('type') === 'object' && topLevel('properties') !== undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/maps.js





/** The map of objects that describe their values. Undefined when one of them does not. */
function dictionaryOf(terms, context) {
    const values = terms.map((term) => {
        const extras = branchesOf(term).flatMap((branch) => [...valueSchemas(branch, context).values()]);
        return [...valueSchemas(term.facts, context).values()].map((all) => ({ all, extras }));
    });
    if (values.some((declarations) => declarations.length === 0))
        return undefined;
    const describing = gather(terms, ({ facts }) => keywords(facts, 'additionalProperties', 'patternProperties'));
    const inBranches = terms
        .flatMap(branchesOf)
        .flatMap((branch) => keywords(branch, 'additionalProperties', 'patternProperties'));
    const sources = unique([...describing, ...inBranches].map(({ parent }) => parent));
    return {
        kind: 'map',
        kinds: OBJECT,
        key: { kind: 'string' },
        origin: [...gather(terms, ({ facts }) => keywords(facts, 'type')), ...describing],
        sources,
        value: lazy(() => context.slot(values.flat(), sources, 'fallback') ?? context.anySlot(describing[0])),
    };
}
/** The values of the keys that `properties` does not name: one member for each pattern, and one for the rest. */
function otherValuesOf(terms, context) {
    const byPattern = new Map();
    for (const term of terms) {
        for (const facts of [term.facts, ...branchesOf(term)])
            for (const [pattern, all] of valueSchemas(facts, context))
                append(byPattern, pattern, { all });
    }
    return present([...byPattern].map(([pattern, declarations]) => {
        const slot = context.slot(declarations, NONE);
        return slot && { step: pattern === undefined ? 'values' : { pattern }, slot };
    }));
}
/** The schemas of each pattern of `patternProperties`, and under no pattern those of `additionalProperties`. */
function valueSchemas(facts, context) {
    const byPattern = new Map();
    for (const keyword of keywords(facts, 'patternProperties')) {
        for (const node of keyword.members())
            append(byPattern, node.key, node);
    }
    for (const node of keywords(facts, 'additionalProperties')) {
        if (node.value === false || isObject(node.value))
            append(byPattern, undefined, node);
    }
    for (const [pattern, all] of byPattern)
        if (all.some((node) => context.factsOf(node).never))
            byPattern.delete(pattern);
    return byPattern;
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/objects.js






/** The struct of an object, or of several merged. Undefined when they declare no property. */
function structOf(terms, context, allowEmpty = false) {
    const describing = terms.flatMap((term) => [term.facts, ...branchesOf(term)]);
    const sources = gather(describing, (facts) => propertyListsOf(facts, context).filter(declaresProperty));
    context.budget.spend(describing.length / 4);
    const origin = gather(terms, ({ facts }) => keywords(facts, 'type', 'properties'));
    if (sources.length === 0 && !(allowEmpty && origin.some(({ key }) => key === 'properties')))
        return undefined;
    const fields = lazy(() => {
        const byName = new Map();
        for (const declarer of terms.map((term) => declarerOf(term, context)))
            for (const name of namesOf(declarer))
                append(byName, name, declaredField(name, declarer, context));
        const slots = [];
        byName.forEach((declared, name) => {
            const slot = fieldOf(name, declared, terms.length, context);
            if (slot)
                slots.push(slot);
        });
        return slots;
    });
    const others = lazy(() => otherValuesOf(terms, context));
    return { kind: 'struct', kinds: OBJECT, origin, sources, fields, others };
}
function namesOf({ own, inBranches }) {
    return inBranches.size === 0 ? [...own.keys()] : unique([...own.keys(), ...inBranches.keys()]);
}
function ownerOf(schema) {
    return schema.parent;
}
function declarerOf(term, context) {
    const inBranches = new Map();
    for (const branch of branchesOf(term)) {
        for (const [name, properties] of propertiesOf(branch, context))
            append(inBranches, name, properties);
    }
    const { facts } = term;
    const typedIn = (branch) => branch === facts
        ? new Map()
        : new Map([...propertiesOf(branch, context)].filter(([, all]) => givesType(all, context)));
    return {
        own: propertiesOf(facts, context),
        inBranches,
        required: lazy(() => inEveryBranch(facts, (branch) => requiredOf(branch, context))),
        typedByBranches: lazy(() => inEveryBranch(facts, typedIn)),
    };
}
/** The names that `namesIn` gives for a schema, and those that it gives for every branch of one of its unions. */
function inEveryBranch(facts, namesIn, known = new Map()) {
    if (facts.unions.length === 0)
        return namesIn(facts);
    const names = new Map(namesIn(facts));
    for (const { branches } of facts.unions) {
        const lists = branches.map((branch) => known.get(branch) ?? inEveryBranch(branch, namesIn, known));
        for (const name of lists[0].keys()) {
            if (names.has(name) || !lists.every((list) => list.has(name)))
                continue;
            names.set(name, unique(lists.flatMap((list) => list.get(name) ?? NONE)));
        }
    }
    known.set(facts, names);
    return names;
}
function givesType(schemas, context) {
    return schemas.some((schema) => {
        const facts = context.factsOf(schema);
        return !onlyConstrains(facts) || listedKinds(facts, 'const') !== undefined;
    });
}
function propertiesOf(facts, context) {
    const properties = new Map();
    for (const list of propertyListsOf(facts, context)) {
        const declared = list.members();
        context.budget.spend(declared.length / 4);
        for (const node of declared)
            if (!isMisplacedKeyword(node.key, node.value))
                append(properties, node.key, node);
    }
    return properties;
}
function propertyListsOf(facts, context) {
    return present(keywords(facts, 'properties').map((keyword) => context.throughBareRef(keyword)));
}
function declaresProperty({ value }) {
    if (isObject(value))
        for (const key in value)
            if (!isMisplacedKeyword(key, value[key]))
                return true;
    return false;
}
/** A `required` list or a `description` one level too deep declares no property; the meta-schema check warns of it. */
function isMisplacedKeyword(key, value) {
    if (key === 'required')
        return Array.isArray(value);
    if (key === 'type')
        return value === 'object';
    return (key === 'description' || key === 'title' || key === '$comment') && typeof value === 'string';
}
function requiredOf(facts, context) {
    const required = new Map();
    for (const keyword of keywords(facts, 'required')) {
        for (const name of context.throughBareRef(keyword)?.items() ?? NONE)
            required.set(String(name.value), [name]);
    }
    return required;
}
function fieldOf(name, declared, termCount, context) {
    const isRequired = declared.length === termCount && declared.every(({ requirement }) => requirement);
    const slot = context.slot(gather(declared, ({ declarations }) => declarations), gather(declared, ({ owners }) => owners));
    return slot?.asField(name, isRequired ? gather(declared, ({ requirement = NONE }) => requirement) : undefined);
}
function declaredField(name, declarer, context) {
    const all = declarer.own.get(name) ?? NONE;
    const extras = declarer.inBranches.get(name) ?? NONE;
    const schemas = extras.length === 0 ? all : [...extras.flat(), ...all];
    const branchesDecide = extras.length > 0 && !givesType(all, context) && declarer.typedByBranches().has(name);
    return {
        declarations: all.length > 0 && !branchesDecide
            ? [{ all, extras }]
            : alternativesAmong(extras, context).map((branch) => ({ all: [...all, ...branch.all] })),
        owners: schemas.length === 1 ? schemas.map(ownerOf) : unique(schemas.map(ownerOf)),
        // A branch that does not declare it lets it be null.
        requirement: all.length > 0 || branchesDecide ? (declarer.required().get(name) ?? requiredFlag(all, context)) : undefined,
    };
}
/** What branches say of a property. One that only constrains it, where others give its type, is no alternative to them. */
function alternativesAmong(branches, context) {
    const read = branches.map((all) => ({ all, facts: conjoin(all.map((schema) => context.factsOf(schema))) }));
    const typed = read.filter(({ facts }) => !onlyConstrains(facts));
    const kinds = typed.reduce((bits, { facts }) => bits | possibleKinds(facts), 0);
    const isAlternative = ({ facts }) => typed.length === 0 || !onlyConstrains(facts) || !isWithin(listedKinds(facts, 'const') ?? 0, kinds);
    return read.filter(isAlternative).map(({ all }) => ({ all }));
}
/** `required: true` on the property itself. */
function requiredFlag(schemas, context) {
    for (const schema of schemas) {
        const { value } = schema;
        if (!isObject(value) || !(value.required === true || value.$ref || value.allOf || value.anyOf || value.oneOf))
            continue;
        const flag = keywords(context.factsOf(schema), 'required').find((keyword) => keyword.value === true);
        if (flag)
            return [flag];
    }
    return undefined;
}
/** For an object that declares no property: whether it requires one all the same, and allows none. */
function requiresForbiddenKey(facts) {
    const isClosed = keywords(facts, 'additionalProperties').some(({ value }) => value === false);
    return isClosed && facts.gaps.length === 0 && keywords(facts, 'required').some((list) => list.items().length > 0);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/gaps.js







const HOLDS_SCHEMAS = ['items', 'prefixItems', 'additionalItems', 'additionalProperties', 'contains', 'contentSchema'];
/** Every gap that a schema reaches, also inside its fallbacks. It reads each subschema once, and maps none. */
function gapsBelow(root, context) {
    const gaps = [];
    const reached = new Map([[root, undefined]]);
    const opened = new Set();
    for (const [schema, above] of reached) {
        const facts = context.factsOf(schema);
        const via = facts.refs.findLast(({ ref }) => ref.file === root.file)?.ref ?? above;
        for (const gap of facts.gaps)
            if (gap.flaw || !facts.pin)
                gaps.push({ ...gap, via });
        for (const branch of facts.pin ? NONE : [facts, ...branchesOf({ facts, extras: NONE })]) {
            const parts = branch.parts.filter((part) => !opened.has(part));
            for (const part of parts)
                opened.add(part);
            for (const child of childrenOf({ ...branch, parts }, context))
                if (!reached.has(child))
                    reached.set(child, via);
        }
    }
    return uniqueBy(gaps, ({ node }) => node);
}
function childrenOf(facts, context) {
    return [
        ...[...propertiesOf(facts, context).values()].flat(),
        ...keywords(facts, 'patternProperties').flatMap((patterns) => patterns.members()),
        ...keywords(facts, ...HOLDS_SCHEMAS).flatMap((keyword) => {
            if (keyword.key === 'additionalProperties')
                return isObject(keyword.value) ? [keyword] : NONE;
            return Array.isArray(keyword.value) ? keyword.items() : [keyword];
        }),
    ];
}
/** The error of a flaw, told at the `$ref` that leads to it. The file that it stands in may be fine in itself. */
function errorThrough(ref, error) {
    return ref.error(`${code(`$ref: ${ref.text}`)} leads to ${formatPlace(error)}: ${error.message}`);
}
/** For a schema that is to be printed, where no place may stay unknown for a flaw. */
function refuseFlaws(schema) {
    const { flaw, via } = schema.gaps().find((gap) => gap.flaw) ?? {};
    const error = flaw?.();
    if (error instanceof DriftError)
        throw via && error.file !== via.file ? errorThrough(via, error) : error;
}

;// CONCATENATED MODULE: ./build/generated/js/documents/resolver.js






const NAMES_A_FOLDER = /(^|\/)\.{1,2}\/*$|^\/*$/;
/** Follows `$ref`s inside one revision. It never reaches the network or leaves the repository. */
class Resolver {
    constructor(store, folders) {
        this.store = store;
        /** The files that some other file was seen to refer to. */
        this.referencedFiles = new Set();
        // These hold names and no nodes, so that the store can let a document go.
        this.paths = new Map();
        this.urls = new Map();
        this.claims = new Map();
        this.folders = Object.entries(folders).sort(([first], [second]) => second.length - first.length);
    }
    /** The same node for the same target. Throws when the file that it points to cannot be read. */
    resolve(ref) {
        const resource = this.resourceOf(ref);
        if (!resource)
            return undefined;
        const [address, fragment] = splitFragment(String(ref.value));
        // Generators put an `id` on every level and still mean the file by `#/…`.
        const target = this.find(resource, fragment) ?? (address === '' ? this.find(ref.document.root, fragment) : undefined);
        return target && unwrapped(target);
    }
    /** The schema that the part before `#` names. */
    resourceOf(ref) {
        const [address] = splitFragment(String(ref.value));
        if (address === '')
            return enclosingResource(ref);
        const resource = importFor(ref)?.() ?? this.locate(ref, address);
        if (resource && resource.file !== ref.file)
            this.referencedFiles.add(resource.file);
        return resource;
    }
    find(resource, fragment) {
        if (fragment === '' || fragment === '/')
            return resource;
        const decoded = percentDecode(fragment);
        if (decoded.startsWith('/'))
            return resource.pointedTo(decoded);
        return identifiersOf(resource.document).anchors.get(`${baseAddress(resource)}#${decoded}`);
    }
    locate(ref, address) {
        const hasOwnAddress = declaredId(enclosingResource(ref)) !== undefined;
        const base = baseAddress(ref);
        const url = getOrCreate(this.urls, `${base}\0${address}`, () => absolute(address, base));
        const embedded = this.mayClaim(ref.file, url) ? identifiersOf(ref.document).resources.get(url) : undefined;
        if (embedded)
            return embedded;
        const mapped = this.inMappedFolder(address) ?? this.inMappedFolder(url);
        if (mapped)
            return mapped;
        const folder = folderOf(ref.file);
        const file = getOrCreate(this.paths, `${folder}\0${address}`, () => this.byPath(folder, pathIn(address))?.file);
        const byPath = file === undefined ? undefined : this.store.open(file).root;
        // A file cannot be only itself. In Airbyte's connectors, it then means its namesake in `shared/`.
        if (byPath && byPath === ref.parent && address === ref.value)
            return this.inShared(folder, address) ?? byPath;
        // By the standard an `$id` beats a path, but only a file with an address of its own can mean that.
        const pathSettlesIt = byPath && (!hasOwnAddress || address.startsWith('/') || baseAddress(byPath) === url);
        if (pathSettlesIt)
            return byPath;
        const byId = this.byId(url, ref.file);
        const found = url.startsWith(absolute('/'))
            ? (byPath ?? byId)
            : (byId ?? byPath ?? this.besideOwnAddress(ref, url));
        if (found || isUrl(address))
            return found;
        // Some repositories write every path from the top of their schemas, without a slash before it.
        return siblingNamed(ref, address) ?? this.byPath(folder, `/${pathIn(address)}`) ?? this.inShared(folder, address);
    }
    /** Airbyte's connectors write their paths from there. */
    inShared(folder, address) {
        return this.byPath(folder, `shared/${pathIn(address)}`);
    }
    byPath(folder, path) {
        if (isUrl(path) || NAMES_A_FOLDER.test(path))
            return undefined;
        for (const root of path.startsWith('/') ? foldersUpFrom(folder) : [folder]) {
            const found = this.openFile(joinPath(root, path));
            if (found)
                return found;
        }
        return undefined;
    }
    inMappedFolder(address) {
        const match = this.folders.find(([prefix]) => address.startsWith(prefix));
        return match && this.openFile(joinPath(match[1], percentDecode(address.slice(match[0].length))));
    }
    /** A full URL for a neighbour that declares no `$id` itself. */
    besideOwnAddress(ref, url) {
        const folderUrl = absolute('.', baseAddress(ref.document.root));
        if (!url.startsWith(folderUrl))
            return undefined;
        return this.openFile(joinPath(folderOf(ref.file), percentDecode(url.slice(folderUrl.length))));
    }
    byId(url, from) {
        const files = getOrCreate(this.claims, url, () => {
            const claimants = this.store.claimants(url).filter(({ id }) => couldBecome(id, url));
            // Sorted, so that a tie goes the same way however a revision lists its files.
            return unique(claimants.map(({ file }) => file)).sort();
        });
        const claims = present(files.map((file) => identifiersOf(this.store.open(file)).resources.get(url)));
        // Copies share ids. Prefer a whole file to a subschema, then the one named like the id, then the nearest.
        return maxBy(claims, ({ file, parent }) => (parent ? 0 : 1e6) +
            (withoutExtension(url).endsWith(withoutExtension(file.slice(file.lastIndexOf('/') + 1))) ? 1e3 : 0) +
            sharedPrefixLength(file.split('/'), from.split('/')));
    }
    mayClaim(file, url) {
        return this.store.mentions(file, 'ids').some((id) => couldBecome(id, url));
    }
    openFile(path) {
        if (path === undefined)
            return undefined;
        for (const extension of IMPLIED_EXTENSIONS) {
            const file = realPath(this.store.revision, path + extension);
            if (file !== undefined && this.store.isReadable(file))
                return this.store.open(file).root;
        }
        return undefined;
    }
}
/** In a zod registry, schemas that stand side by side refer to one another by their keys. */
function siblingNamed(ref, key) {
    const schema = enclosingResource(ref);
    return ref.document.standalone.has(schema) ? schema.parent?.get(key) : undefined;
}
function pathIn(address) {
    return percentDecode(address).replace(/^file:(\/\/)?/, '');
}
/** Whether `id`, resolved against some base, could give `url`. */
function couldBecome(id, url) {
    return percentDecode(url).endsWith(percentDecode(id).replace(/^(\.\.?\/)+/, '')) || absolute(id) === url;
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/budget.js

/**
 * The work that one schema may take to be mapped and compared. Every cycle closes by itself, but a few definitions
 * can still combine into more types than anyone would wait for. Steps are counted, so every machine refuses alike.
 */
class Budget {
    constructor(schema) {
        this.schema = schema;
        this.spent = 0;
    }
    get isSpent() {
        return this.spent > LIMITS.workPerSchema;
    }
    /** A full budget for other work on the same schema. */
    anew() {
        return new Budget(this.schema);
    }
    spend(steps) {
        this.spent += steps;
        if (!this.isSpent)
            return;
        throw this.schema.error(`its definitions combine past the limit of ${formatCount(LIMITS.workPerSchema)} steps of work, so it was not ` +
            'checked. Pin the most tangled part with `"x-spark-type": "variant"`, or `exclude` the file');
    }
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/bounds.js


// Past every Spark type, and small enough that 1e999999999 costs nothing.
const MAX_DIGITS = 60;
const DECIMAL = /^([-+]?)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/;
function integerBounds(schemas) {
    let lower;
    let upper;
    for (const schema of schemas) {
        for (const bound of boundsOn(schema, 'minimum', 'exclusiveMinimum')) {
            if (!lower || bound.value > lower.value)
                lower = bound;
        }
        for (const bound of boundsOn(schema, 'maximum', 'exclusiveMaximum')) {
            if (!upper || bound.value < upper.value)
                upper = bound;
        }
    }
    return { lower, upper };
}
function fitsRange(bound, { min, max }) {
    return bound !== undefined && bound.value >= min && bound.value <= max;
}
function narrowestInteger({ lower, upper }) {
    const holdsBoth = (kind) => fitsRange(lower, INTEGER_RANGES[kind]) && fitsRange(upper, INTEGER_RANGES[kind]);
    return INTEGER_KINDS.find(holdsBoth) ?? 'long';
}
function boundsOn(schema, side, exclusiveName) {
    const inclusive = schema.get(side);
    const exclusive = schema.get(exclusiveName);
    if (!inclusive && !exclusive)
        return NONE;
    const bounds = [];
    for (const keyword of [inclusive, exclusive]) {
        const around = typeof keyword?.value === 'number' ? integersAround(keyword) : undefined;
        if (!keyword || !around)
            continue;
        const [floor, ceiling] = around;
        const isExclusive = keyword === exclusive || exclusive?.value === true;
        if (side === 'minimum')
            bounds.push({ value: isExclusive ? floor + 1n : ceiling, keyword });
        else
            bounds.push({ value: isExclusive ? ceiling - 1n : floor, keyword });
    }
    return bounds;
}
/** The floor and the ceiling of a number, from its digits and not from a double. */
function integersAround(number) {
    const { text } = number;
    if (/^(-?\d{1,20}|0x[\da-fA-F]{1,40}|0o[0-7]{1,60})$/.test(text))
        return [BigInt(text), BigInt(text)];
    const match = DECIMAL.exec(text);
    if (!match)
        return undefined;
    const [, sign, whole = '', fraction = '', exponent = '0'] = match;
    const digits = (whole + fraction).replace(/^0+/, '');
    if (digits === '')
        return [0n, 0n];
    const point = Math.min(Math.max(digits.length - fraction.length + Number(exponent), 0), MAX_DIGITS);
    const truncated = BigInt(digits.slice(0, point).padEnd(point, '0') || '0');
    const outward = /[1-9]/.test(digits.slice(point)) ? truncated + 1n : truncated;
    return sign === '-' ? [-outward, -truncated] : [truncated, outward];
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/graph.js

const FALLBACK_REASONS = {
    union: 'it allows several shapes',
    any: 'it allows any value',
    const: 'a `const` alone gives no type',
    'free-object': 'it is an object with no declared properties',
    'open-tuple': 'it is a tuple that allows more items',
    recursive: 'it contains itself',
    unresolved: 'its `$ref` cannot be resolved',
    pinned: 'its Spark type is set to `string`',
    snowplow: "Snowplow's loader has no type for it",
    flawed: 'its schema has a flaw',
    contradiction: 'no value fits all of its rules',
};
function fallback(reason, kinds, origin) {
    return { kind: 'fallback', reason, kinds, origin };
}
/** Whether the schema does not tell the type. `map` must print one, and prints a string, but nothing is judged by that. */
function isUnknown(type) {
    return type.kind === 'fallback' && ['unresolved', 'flawed', 'contradiction'].includes(type.reason);
}
function keyOf({ key, name }) {
    return key ?? name;
}
function slotsOf(type) {
    if (type.kind === 'struct')
        return type.fields();
    if (type.kind === 'array')
        return [type.element()];
    return type.kind === 'map' ? [type.value()] : [];
}
function graph_isContainer(type) {
    return type.kind !== 'atom' && type.kind !== 'fallback';
}
function isAtom(type, kind) {
    return type?.kind === 'atom' && type.spark.kind === kind;
}
/** Whether `type` has the slot `ancestor` again, so that expanding it below that slot would never end. */
function reenters(type, ancestor) {
    if (!graph_isContainer(type) || ancestor.owners.length === 0)
        return false;
    for (const owner of ancestor.owners)
        if (!type.sources.some(owner.isSame, owner))
            return false;
    return true;
}
/** What stands in a slot whose type re-enters one above it. */
function recursionFallback(slot) {
    const { type, refs } = slot;
    const origin = refs.slice(0, 1).map(({ ref }) => ref);
    return { ...fallback('recursive', type.kinds, origin), content: type.content };
}
function tooManyLevels({ node }) {
    return node.error(`columns nest deeper than the limit of ${formatCount(LIMITS.columnDepth)} levels`);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/pinned.js









/** The type that `x-spark-type` sets, or else the first of the rules that matches. */
function pinnedType(facts, rules) {
    const { pin } = facts;
    const ruling = pin ? { ddl: String(pin.value), origin: [pin] } : rulingOn(facts, rules);
    if (!ruling)
        return undefined;
    const { ddl, origin } = ruling;
    const spark = attempt(() => parseDdl(ddl));
    if (spark instanceof DriftError)
        throw (origin[0] ?? facts.node).error(`${code(ddl)}: ${spark.message}`);
    const type = fromSparkType(spark, unique([...origin, ...keywords(facts, 'type')]), facts.declared);
    if (type.kind !== 'atom' || !isIntegerKind(type.spark.kind))
        return type;
    return { ...type, bounds: integerBounds(facts.parts) };
}
function fromSparkType(spark, origin, declared) {
    const slot = (type, nullable, comment) => ({
        ...bareSlot(origin[0], fromSparkType(type, origin)),
        nullable,
        nullOrigin: origin,
        comment,
    });
    const container = { origin, sources: NONE };
    switch (spark.kind) {
        case 'array':
            return {
                kind: 'array',
                kinds: ARRAY,
                ...container,
                element: lazy(() => slot(spark.element, spark.containsNull)),
            };
        case 'map': {
            const value = lazy(() => slot(spark.value, spark.valueContainsNull));
            return { kind: 'map', kinds: OBJECT, ...container, key: spark.key, value };
        }
        case 'struct': {
            const fields = lazy(() => spark.fields.map(({ name, type, nullable, comment }) => ({ ...slot(type, nullable, comment), name })));
            return { kind: 'struct', kinds: declared === ARRAY ? ARRAY : OBJECT, ...container, fields };
        }
        default:
            return { kind: 'atom', spark, kinds: declared ?? usualKinds(spark), origin, isSet: true };
    }
}
/** A nullable slot that no schema of its own describes. */
function bareSlot(node, type) {
    return {
        name: '',
        type,
        nullable: true,
        node,
        owners: NONE,
        alternatives: NONE,
        nullOrigin: NONE,
        refs: NONE,
        gaps: NONE,
        comment: undefined,
    };
}
function usualKinds(spark) {
    if (isNumeric(spark))
        return isIntegerKind(spark.kind) ? INTEGER : NUMBER;
    if (spark.kind === 'boolean')
        return BOOLEAN;
    if (spark.kind === 'void')
        return 0;
    return spark.kind === 'variant' ? ANY : STRING;
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/json2spark.js






/** Stands for any exception that the Python package raises. */
class Raises extends Error {
}
const DRAFT_URL = /^json-schema\.org\/(?:draft-0([1-7])|draft\/(2019)-09|draft\/(2020)-12)\/schema(?:#|$)/;
const FIRST_WITH_OBJECTS = 7;
const json2spark_LATEST = 2020;
/** What json2spark-mapper 0.1.0 returns for a schema, quirks included. Undefined where it raises. */
function json2sparkRoot(root) {
    try {
        return slotOf(root, new Json2Spark(draftNumber(root)).struct(root));
    }
    catch (error) {
        if (error instanceof Raises)
            return undefined;
        throw error;
    }
}
function draftNumber(root) {
    const url = root.get('$schema')?.value;
    if (url === undefined)
        return json2spark_LATEST;
    const match = typeof url === 'string' ? DRAFT_URL.exec(url.split('://')[1] ?? '') : null;
    return Number(demand(match?.[1] ?? match?.[2] ?? match?.[3]));
}
function demand(value) {
    if (value === undefined)
        throw new Raises();
    return value;
}
function slotOf(node, type) {
    return { ...bareSlot(node, type), alternatives: [{ all: [node] }] };
}
function originOf(node, ...keys) {
    return present(keys.map((key) => node.get(key)));
}
function atom(node, kind, kinds) {
    return { kind: 'atom', spark: { kind }, kinds, origin: originOf(node, 'type', 'format') };
}
/** Python's `in`, which also searches strings and the keys of a dict. */
function holds(container, name) {
    const { value } = container;
    if (typeof value === 'string')
        return value.includes(name) ? container : undefined;
    if (Array.isArray(value))
        return container.items().find((item) => item.value === name);
    if (isObject(value))
        return container.get(name);
    throw new Raises();
}
/** Python's `int`, which truncates and also takes booleans and digits in a string. */
function pythonInt(node) {
    const { value } = node;
    if (typeof value === 'boolean')
        return BigInt(value);
    if (typeof value === 'string' && /^\s*[-+]?\d+\s*$/.test(value))
        return BigInt(value.trim());
    if (typeof value !== 'number' || (!Number.isFinite(value) && /[.eE]/.test(node.text)))
        throw new Raises();
    return /[.eE]/.test(node.text) ? BigInt(Math.trunc(value)) : demand(integersAround(node))[0];
}
class Json2Spark {
    constructor(draft) {
        this.draft = draft;
    }
    struct(node) {
        const properties = demand(node.get('properties'));
        if (!isObject(properties.value))
            throw new Raises();
        const required = node.get('required');
        const fields = properties.members().map((member) => {
            const requirement = required && holds(required, member.key);
            const slot = slotOf(member, this.type(member));
            return {
                ...slot,
                name: member.key,
                owners: [properties],
                nullable: !requirement,
                nullOrigin: present([requirement]),
            };
        });
        return {
            kind: 'struct',
            kinds: OBJECT,
            origin: originOf(node, 'type', 'properties'),
            sources: NONE,
            fields: () => fields,
        };
    }
    type(node) {
        const type = node.get('type')?.value;
        if (type === undefined) {
            const keyword = demand(node.get('anyOf') ?? node.get('const'));
            return fallback(keyword.key === 'const' ? 'const' : 'union', ANY, [keyword]);
        }
        if (!Array.isArray(type))
            return this.named(node, type);
        if (type.length === 0)
            return this.listOfText(node);
        if (type.length === 1)
            throw new Raises();
        if (type.length > 2 || !type.includes('null'))
            return fallback('union', ANY, originOf(node, 'type'));
        return this.named(node, type[0] === 'null' ? type[1] : type[0]);
    }
    named(node, name) {
        const format = node.get('format')?.value;
        if (name === 'string')
            return atom(node, format === 'date-time' ? 'timestamp' : format === 'date' ? 'date' : 'string', STRING);
        if (name === 'boolean')
            return atom(node, 'boolean', BOOLEAN);
        if (name === 'number')
            return atom(node, 'double', NUMBER);
        if (name === 'null')
            return atom(node, 'void', 0);
        if (name === 'any')
            return fallback('any', ANY, originOf(node, 'type'));
        if (name === 'integer')
            return this.integer(node);
        if (name === 'array')
            return this.draft === json2spark_LATEST ? this.latestArray(node) : this.olderArray(node);
        if (name === 'object' && this.draft >= FIRST_WITH_OBJECTS)
            return this.struct(node);
        throw new Raises();
    }
    integer(node) {
        const bound = (side, exclusiveName, outward) => {
            const inclusive = node.get(side);
            const value = inclusive && pythonInt(inclusive);
            const exclusive = this.draft >= 3 ? node.get(exclusiveName) : undefined;
            // The package subtracts one on both sides.
            if (exclusive)
                return { value: pythonInt(exclusive) - 1n, keyword: exclusive };
            if (!inclusive || value === undefined)
                return undefined;
            return { value: this.draft < 3 && node.get(`${side}CanEqual`) ? value + outward : value, keyword: inclusive };
        };
        const bounds = {
            lower: bound('minimum', 'exclusiveMinimum', -1n),
            upper: bound('maximum', 'exclusiveMaximum', 1n),
        };
        const origin = present([node.get('type'), bounds.upper?.keyword, bounds.lower?.keyword]);
        return { kind: 'atom', spark: { kind: narrowestInteger(bounds) }, kinds: INTEGER, origin, bounds };
    }
    olderArray(node) {
        const items = node.get('items');
        if (!Array.isArray(items?.value))
            return this.plainArray(node);
        return node.get('additionalItems')?.value === false ? this.tuple(node, items) : this.listOfText(node);
    }
    latestArray(node) {
        const prefix = node.get('prefixItems');
        if (!prefix)
            return this.plainArray(node);
        const items = node.get('items');
        return !items || items.value === false ? this.tuple(node, prefix) : this.listOfText(node);
    }
    plainArray(node) {
        const items = node.get('items');
        if (!items)
            return demand(node.get('contains')) && this.listOfText(node);
        demand(items.get('type'));
        return this.list(node, this.item(items));
    }
    /** Items skip the check that refuses objects before draft 7. */
    item(node) {
        return slotOf(node, node.get('type')?.value === 'object' ? this.struct(node) : this.type(node));
    }
    tuple(node, items) {
        if (!Array.isArray(items.value))
            throw new Raises();
        const fields = items.items().map((item) => ({ ...this.item(item), name: '' }));
        return { kind: 'struct', kinds: ARRAY, origin: this.arrayOrigin(node), sources: NONE, fields: () => fields };
    }
    listOfText(node) {
        return this.list(node, bareSlot(node, fallback('any', ANY, NONE)));
    }
    list(node, element) {
        return { kind: 'array', kinds: ARRAY, origin: this.arrayOrigin(node), sources: NONE, element: () => element };
    }
    arrayOrigin(node) {
        return originOf(node, 'type', 'items', 'prefixItems', 'additionalItems');
    }
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/lazy-slot.js
/** A slot whose schemas are read, and whose type is mapped, on first use. For a column that has not changed, that is never. */
class LazySlot {
    constructor(read, owners, alternatives) {
        this.read = read;
        this.owners = owners;
        this.alternatives = alternatives;
        this.name = '';
        this.key = undefined;
        this.isRequired = false;
        this.isOptional = false;
        this.requirement = undefined;
        this.known = undefined;
        this.mapped = undefined;
    }
    /** `requirement` holds the keywords that make each object have the field. Without it, the field is nullable. */
    asField(name, requirement) {
        this.name = name;
        this.requirement = requirement;
        this.isRequired = requirement !== undefined;
        this.isOptional = requirement === undefined;
        return this;
    }
    get type() {
        this.mapped ??= this.traits.typeUnder();
        return this.mapped;
    }
    typeUnder(options) {
        return this.traits.typeUnder(options);
    }
    get nullable() {
        return this.isOptional || this.traits.nullable;
    }
    get nullOrigin() {
        return this.requirement ? [...this.requirement, ...this.traits.nullOrigin] : this.traits.nullOrigin;
    }
    get node() {
        return this.traits.node;
    }
    get refs() {
        return this.traits.refs;
    }
    get gaps() {
        return this.traits.gaps;
    }
    get comment() {
        return this.traits.comment;
    }
    get traits() {
        this.known ??= this.read();
        return this.known;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/loader-columns.js




/** `userID` gives `user_id`, `HTTPCode` gives `http_code`, and `1a-b` gives `_1a_b`. */
function snakeCase(name) {
    return name
        .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
        .replace(/\W/gu, '_')
        .replace(/^\d/, '_$&')
        .toLowerCase();
}
/** Applies `nullable` and `names`, which change the columns of any mapping and none of its types. */
function withLoaderColumns(root, { nullable, names }) {
    if (nullable === 'declared' && names === 'declared')
        return root;
    // A shared type must stay shared, as that is what closes a cycle.
    const types = new Map();
    const slotOf = (slot, isNamedByKey = false) => {
        const read = () => ({
            node: slot.node,
            nullable: nullable === 'all' || slot.nullable,
            nullOrigin: slot.nullOrigin,
            refs: slot.refs,
            gaps: slot.gaps,
            comment: slot.comment,
            typeUnder: (options) => typeOf((options && slot.typeUnder?.(options)) ?? slot.type),
        });
        return Object.assign(new LazySlot(read, slot.owners, slot.alternatives), {
            name: isNamedByKey && names === 'snake_case' ? snakeCase(slot.name) : slot.name,
            key: keyOf(slot),
            isRequired: slot.isRequired ?? false,
        });
    };
    const typeOf = (type) => getOrCreate(types, type, () => {
        if (type.kind === 'array')
            return { ...type, element: lazy(() => slotOf(type.element())) };
        if (type.kind === 'map')
            return { ...type, value: lazy(() => slotOf(type.value())) };
        if (type.kind !== 'struct')
            return type;
        // The fields of a pinned struct have no owner, and keep the names that the pin gives them.
        const fieldOf = (field) => slotOf(field, type.kinds !== ARRAY && field.owners.length > 0);
        return { ...type, fields: lazy(() => type.fields().map(fieldOf)) };
    });
    return slotOf(root);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/arrays.js





const SHAPE_KEYWORDS = ['items', 'prefixItems', 'additionalItems', 'unevaluatedItems'];
function itemsOf(facts) {
    const found = [];
    for (const owner of facts.parts) {
        const items = owner.get('items');
        const prefix = Array.isArray(items?.value) ? items : owner.get('prefixItems');
        const rest = prefix && (prefix === items || !items) ? owner.get('additionalItems') : items;
        if (prefix || rest)
            found.push({ owner, prefix: prefix?.items() ?? NONE, rest });
    }
    return found;
}
function tupleLength(facts) {
    return itemsOf(facts).reduce((longest, { prefix }) => Math.max(longest, prefix.length), 0);
}
function maxLength(facts, context) {
    const isFalse = (node) => node !== undefined && (node.value === false || (isObject(node.value) && context.factsOf(node).never));
    const items = itemsOf(facts);
    const limits = [
        ...keywords(facts, 'maxItems').map(({ value }) => (typeof value === 'number' ? Math.floor(value) : undefined)),
        ...items.map(({ prefix, rest }) => (isFalse(rest) ? prefix.length : undefined)),
        items.every(({ rest }) => !rest) && keywords(facts, 'unevaluatedItems').some(isFalse)
            ? tupleLength(facts)
            : undefined,
    ];
    return Math.min(...present(limits));
}
function arrayForm(facts, context) {
    const length = tupleLength(facts);
    if (length === 0)
        return 'list';
    return maxLength(facts, context) <= length ? 'closed-tuple' : 'open-tuple';
}
function arrayOrigin(terms, form) {
    const names = form === 'list' ? ['type', 'items'] : ['type', ...SHAPE_KEYWORDS, 'maxItems'];
    return gather(terms, ({ facts }) => keywords(facts, ...names));
}
function sourcesOf(items) {
    return gather(items, (parts) => parts.map(({ owner }) => owner));
}
/** What each position of a tuple may hold. */
function positionsOf(facts, context) {
    const items = itemsOf(facts);
    const length = Math.min(tupleLength(facts), maxLength(facts, context));
    return Array.from({ length }, (_, index) => ({
        all: present(items.map(({ prefix, rest }) => prefix[index] ?? rest)),
    }));
}
/** What the schema says of the items past a tuple's positions, where it allows some and says something. */
function describedRest(facts, context) {
    const all = present(itemsOf(facts).map(({ rest }) => rest)).filter(({ value }) => isObject(value));
    return all.length > 0 && arrayForm(facts, context) === 'open-tuple' ? [{ all }] : [];
}
/** Whether an ArrayType holds it: a list, a closed tuple whose positions share a type, or any under `tuples: array`. */
function isList(facts, context) {
    const form = arrayForm(facts, context);
    if (context.options.tuples === 'array')
        return true;
    return form === 'list' || (form === 'closed-tuple' && context.shareType(positionsOf(facts, context)));
}
function listTypeOf(terms, context) {
    const items = terms.map(({ facts }) => itemsOf(facts));
    const inBranches = terms.map((term) => branchesOf(term)
        .map(itemsOf)
        .filter((parts) => parts.some(isForAllItems)));
    const sources = sourcesOf([...items, ...inBranches.flat()]);
    const { facts } = terms[0];
    const node = facts.parts[0] ?? facts.node;
    const element = lazy(() => {
        const declarations = terms.flatMap(({ facts }, term) => {
            const extras = inBranches[term]?.map(forAllItems) ?? NONE;
            if (tupleLength(facts) > 0)
                return [...positionsOf(facts, context), ...describedRest(facts, context)].map(({ all }) => ({ all, extras }));
            return [{ all: forAllItems(items[term]), extras, node }];
        });
        return context.slot(declarations, sources) ?? context.anySlot(node);
    });
    const form = terms.some((term) => tupleLength(term.facts) > 0) ? 'closed-tuple' : 'list';
    return { kind: 'array', kinds: ARRAY, origin: arrayOrigin(terms, form), sources, element };
}
function isForAllItems({ prefix, rest }) {
    return prefix.length === 0 && rest !== undefined;
}
function forAllItems(parts) {
    return parts.filter(isForAllItems).map(({ rest }) => rest);
}
function tupleOf(terms, context) {
    const sources = sourcesOf(terms.map(({ facts }) => itemsOf(facts)));
    const fields = lazy(() => {
        const positions = terms.map(({ facts }) => positionsOf(facts, context));
        const fieldAt = (index) => {
            const slot = context.slot(present(positions.map((declarations) => declarations[index])), sources);
            return slot?.asField(`col${index + 1}`);
        };
        const length = Math.max(...positions.map((declarations) => declarations.length));
        return present(Array.from({ length }, (_, index) => fieldAt(index)));
    });
    return { kind: 'struct', kinds: ARRAY, origin: arrayOrigin(terms, 'closed-tuple'), sources, fields };
}
/** All that one term says of an array's items: those at fixed positions, and then the others. */
function itemMembersOf(term, context) {
    const { facts } = term;
    const positions = positionsOf(facts, context);
    const rests = (each) => present(itemsOf(each).map(({ rest }) => rest));
    const all = positions.length < maxLength(facts, context) ? rests(facts) : NONE;
    const inBranches = branchesOf(term).map(rests);
    const extras = [...inBranches, keywords(facts, 'contains')].filter((schemas) => schemas.length > 0);
    const others = all.length + extras.length > 0 ? context.slot([{ all, extras, node: facts.node }], NONE) : undefined;
    return present([
        ...positions.map((declaration, index) => {
            const slot = context.slot([declaration], NONE);
            return slot && { step: { index }, slot };
        }),
        others && { step: 'items', slot: others },
    ]);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/content.js








const MAX_CONSTANTS = 100;
const DESCRIBES_CONTENT = ['type', 'properties', 'patternProperties', 'additionalProperties', 'items', 'prefixItems'];
function contentOf(type) {
    if (type.content)
        return type.content();
    const { kinds, origin } = type;
    const members = columnsAsMembers(type);
    const node = members[0]?.slot.node;
    const shapes = node
        ? [{ kind: kinds, node, ref: undefined, members: () => members, constants: () => new Map() }]
        : NONE;
    return { kinds: kinds === ANY ? 0 : kinds, origin, shapes };
}
function columnsAsMembers(type) {
    return slotsOf(type).map((slot, index) => {
        if (type.kind !== 'struct')
            return { step: type.kind === 'array' ? 'items' : 'values', slot };
        return { step: type.kinds === ARRAY ? { index } : { key: keyOf(slot) }, slot };
    });
}
function contentOfTerms(terms, context) {
    const branches = split(terms.flatMap(withTypedBranches), context.budget, ({ facts, extras }) => {
        const unions = facts.unions.filter((union) => isBareUnion(facts) || union.branches.some(describesContent));
        if (unions.length === 0)
            return undefined;
        return unions.flatMap((union) => union.branches.map((branch) => ({ facts: branch, extras })));
    });
    const named = branches.map(({ facts }) => possibleKinds(facts)).filter((kinds) => kinds !== ANY);
    return {
        kinds: named.reduce((all, kinds) => all | kinds, 0),
        origin: gather(branches, ({ facts }) => keywords(facts, 'type', 'enum', 'const')),
        shapes: branches.flatMap((branch) => shapesOf(branch, context)),
    };
}
/** Where a schema names no type, what its conditions and its parent's branches say is all that is known of the value. */
function withTypedBranches(term) {
    if (!onlyConstrains(term.facts))
        return [term];
    const plain = { ...term.facts, conditionals: NONE };
    const typed = branchesOf(term).filter(describesContent);
    return [plain, ...typed.map((branch) => conjoin([branch, plain]))].map((facts) => ({ facts, extras: NONE }));
}
function describesContent(facts) {
    return facts.unions.length + facts.conditionals.length + keywords(facts, ...DESCRIBES_CONTENT).length > 0;
}
function shapesOf(term, context) {
    const { facts } = term;
    const kinds = possibleKinds(facts);
    const shape = (kind, find) => {
        const members = lazy(find);
        if (!(kinds & kind) || ((kinds === ANY || kind === STRING) && members().length === 0))
            return undefined;
        const ref = facts.refs[0]?.ref.value;
        return { kind, node: facts.node, ref, members, constants: lazy(() => constantsOf(members(), facts, context)) };
    };
    return present([
        shape(OBJECT, () => [
            ...(structOf([term], context)?.fields() ?? NONE).map((slot) => ({ step: { key: slot.name }, slot })),
            ...otherValuesOf([term], context),
        ]),
        shape(ARRAY, () => itemMembersOf(term, context)),
        shape(STRING, () => {
            const all = keywords(facts, 'contentSchema');
            const slot = all.length > 0 ? context.slot([{ all }], NONE) : undefined;
            return slot ? [{ step: 'content', slot }] : NONE;
        }),
    ]);
}
function constantsOf(members, facts, context) {
    const constants = new Map(mappedDiscriminators(facts));
    for (const { step, slot } of members) {
        if (typeof step === 'string' || 'pattern' in step || slot.alternatives.length !== 1)
            continue;
        const listing = (slot.alternatives[0]?.all ?? NONE)
            .flatMap((schema) => keywords(context.factsOf(schema), 'const', 'enum'))
            .map(({ key, value }) => (key === 'enum' && Array.isArray(value) ? value : [value]))
            .sort((first, second) => first.length - second.length)[0];
        if (!listing || listing.length > MAX_CONSTANTS)
            continue;
        constants.set('key' in step ? step.key : String(step.index), listing.map((value) => JSON.stringify(value)));
    }
    return constants;
}
/** OpenAPI's `discriminator` may give a branch its value from outside, by the branch's `$ref`. */
function mappedDiscriminators(facts) {
    const ref = facts.refs[0]?.ref.value;
    return keywords(facts, 'discriminator').flatMap((discriminator) => {
        const entries = discriminator.get('mapping')?.members() ?? NONE;
        const values = entries.filter(({ value }) => value === ref).map(({ key }) => JSON.stringify(key));
        return values.length > 0 ? [[String(discriminator.get('propertyName')?.value), values]] : [];
    });
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/same-type.js



/** Whether two graphs give the same Spark type, nullability aside. */
function sameType(first, second, budget) {
    const assumed = new Map();
    const pending = [[first, second]];
    for (const [left, right] of pending) {
        const partners = getOrCreate(assumed, left, () => new Set());
        if (left === right || partners.has(right))
            continue;
        partners.add(right);
        if (left.kind !== right.kind)
            return false;
        if (left.kind === 'atom' && right.kind === 'atom' && !sameAtomicType(left.spark, right.spark))
            return false;
        const [leftSlots, rightSlots] = [slotsOf(left), slotsOf(right)];
        if (leftSlots.length !== rightSlots.length)
            return false;
        budget.spend(leftSlots.length);
        const byName = new Map(rightSlots.map(({ name, type }) => [name, type]));
        for (const { name, type } of leftSlots) {
            const partner = byName.get(name);
            if (!partner)
                return false;
            pending.push([type, partner]);
        }
    }
    return true;
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/snowplow-atoms.js




const PRECISIONS = [9, 18, 38];
/** The names in `type`, without null. */
function typeNames(node) {
    return [node.get('type')?.value ?? []].flat().flatMap((name) => (name === 'null' ? [] : String(name)));
}
/** The loader's type for a schema of single values. Undefined where it has none. */
function snowplowAtom(node) {
    const atom = (spark, kinds, ...keys) => spark && { kind: 'atom', spark, kinds, origin: present(['type', ...keys].map((key) => node.get(key))) };
    const names = typeNames(node).sort().join();
    if (names === 'boolean')
        return atom({ kind: 'boolean' }, BOOLEAN);
    if (names === 'string') {
        const format = node.get('format')?.value;
        return atom({ kind: format === 'date-time' ? 'timestamp' : format === 'date' ? 'date' : 'string' }, STRING, 'format');
    }
    const bounds = present(['minimum', 'maximum'].map((key) => numberAt(node, key)));
    if (names === 'integer')
        return atom(wholeType(bounds, bounds.length === 2), INTEGER, 'maximum', 'minimum');
    if (names === 'number' || names === 'integer,number')
        return atom(numberType(bounds, numberAt(node, 'multipleOf')), NUMBER, 'multipleOf', 'maximum', 'minimum');
    const listed = (node.get('enum')?.items() ?? []).filter(({ value }) => value !== null);
    if (listed.length === 0)
        return undefined;
    if (listed.every(({ value }) => typeof value === 'string'))
        return atom({ kind: 'string' }, STRING, 'enum');
    if (!listed.every(({ value }) => typeof value === 'number'))
        return undefined;
    const scale = listed.reduce((most, number) => Math.max(most, scaleOf(number)), 0);
    return scale === 0 ? atom(wholeType(listed, true), INTEGER, 'enum') : atom(decimalFor(listed, scale), NUMBER, 'enum');
}
function numberAt(node, key) {
    const keyword = node.get(key);
    return typeof keyword?.value === 'number' ? keyword : undefined;
}
function numberType(bounds, step) {
    if (step && scaleOf(step) === 0)
        return wholeType(bounds, bounds.length === 2);
    return step && bounds.length === 2 ? decimalFor(bounds, scaleOf(step)) : { kind: 'double' };
}
function wholeType(extremes, isBounded) {
    const fit = ({ min, max }) => extremes.map(wholePart).every((value) => value >= min && value <= max);
    if (!isBounded)
        return { kind: 'long' };
    if (fit(INTEGER_RANGES.integer))
        return { kind: 'integer' };
    return fit(INTEGER_RANGES.long) ? { kind: 'long' } : decimalFor(extremes, 0);
}
function decimalFor(extremes, scale) {
    const digits = extremes.reduce((most, number) => Math.max(most, String(wholePart(number)).replace(/^-|^0$/, '').length), 0);
    const precision = PRECISIONS.find((size) => size >= digits + scale);
    return precision === undefined ? { kind: 'double' } : { kind: 'decimal', precision, scale };
}
function wholePart(number) {
    const [floor, ceiling] = integersAround(number) ?? [0n, 0n];
    return floor < 0n ? ceiling : floor;
}
function scaleOf({ value }) {
    const [digits = '', exponent] = value.toExponential().split('e');
    return Math.max((digits.split('.')[1] ?? '').length - Number(exponent ?? 0), 0);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/snowplow.js









const byText = (first, second) => (first < second ? -1 : first > second ? 1 : 0);
/** The column that Snowplow's Lake Loader makes of a schema. It follows no `$ref`, so nothing here is recursive. */
class SnowplowMapping {
    constructor(standard) {
        this.standard = standard;
    }
    root(node) {
        return this.slot(node) ?? bareSlot(node, this.struct(node, NONE));
    }
    /** Undefined for what gets no column. */
    slot(node) {
        this.standard.budget.spend(1);
        const type = this.typeOf(node);
        const description = node.get('description')?.value;
        return (type && {
            ...bareSlot(node, type),
            alternatives: [{ all: [node] }],
            nullable: snowplow_admitsNull(node, type),
            nullOrigin: present([node.get('type') ?? node.get('enum')]),
            comment: typeof description === 'string' ? description : undefined,
        });
    }
    typeOf(node) {
        const names = typeNames(node).join();
        if (names === 'array')
            return this.array(node);
        if (names !== 'object')
            return snowplowAtom(node) ?? (names === '' ? this.union(node) : this.text(node));
        const fields = this.fieldsOf(node);
        if (fields.length > 0)
            return this.struct(node, fields);
        return node.get('additionalProperties')?.value === false ? undefined : this.union(node);
    }
    fieldsOf(node, union) {
        const entries = [node, union].flatMap((schema) => schema?.get('required')?.items() ?? NONE);
        const required = new Map(entries.map((entry) => [entry.value, entry]));
        return (node.get('properties')?.members() ?? NONE).flatMap((member) => {
            const [slot, requirement] = [this.slot(member), required.get(member.key)];
            if (!slot)
                return [];
            const nullOrigin = present([requirement, ...slot.nullOrigin]);
            const nullable = slot.nullable || !requirement;
            return {
                ...slot,
                name: snakeCase(member.key),
                key: member.key,
                nullable,
                isRequired: Boolean(requirement),
                nullOrigin,
            };
        });
    }
    /** Keys that give one name share a column, which has the type of the key that sorts first. */
    struct(node, fields) {
        const sorted = fields.toSorted((first, second) => byText(first.name, second.name) || byText(keyOf(first), keyOf(second)));
        const columns = [...groupBy(sorted, ({ name }) => name).values()].map(([first]) => first);
        const origin = present([node.get('type'), node.get('properties'), node.get('oneOf'), node.get('anyOf')]);
        return { kind: 'struct', kinds: OBJECT, origin, sources: NONE, fields: () => columns };
    }
    /** A union of objects is one struct with the fields of all. A branch may leave its `type` to the union. */
    union(node) {
        const isObjectType = (schema) => typeNames(schema).join() === 'object';
        const branches = snowplow_branchesOf(node).filter((branch) => branch.get('type')?.value !== 'null');
        const areObjects = branches.every((branch) => isObjectType(branch.get('type') ? branch : node));
        const structs = areObjects ? branches.map((branch) => this.fieldsOf(branch, node)) : [];
        if (structs.flat().length === 0)
            return this.text(node);
        const fields = groupBy(structs.flat(), ({ name }) => name);
        const merged = [...fields.values()].map((alike) => {
            const field = this.common(alike);
            return { ...field, nullable: field.nullable || alike.length < structs.length };
        });
        return this.struct(node, merged);
    }
    array(node) {
        const items = node.get('items');
        const schemas = Array.isArray(items?.value) ? items.items() : present([items]);
        const slots = present(schemas.map((schema) => this.slot(schema)));
        if (slots.length === 0 && schemas.length > 0)
            return undefined;
        const element = slots.length > 0 ? this.common(slots) : bareSlot(node, fallback('snowplow', ANY, NONE));
        return {
            kind: 'array',
            kinds: ARRAY,
            origin: present([node.get('type'), items]),
            sources: NONE,
            element: () => element,
        };
    }
    common(slots) {
        const first = slots[0];
        if (slots.length === 1)
            return first;
        // The loader does not join a lone `enum` with a `type`, even where both are strings.
        const isListed = ({ node }) => !node.get('type');
        const isShared = slots.every((slot) => isListed(slot) === isListed(first) && sameType(first.type, slot.type, this.standard.budget));
        const origin = slots.flatMap(({ type }) => type.origin);
        return {
            ...first,
            type: isShared ? first.type : fallback('snowplow', ANY, origin),
            nullable: !isShared || slots.some(({ nullable }) => nullable),
            alternatives: slots.flatMap(({ alternatives }) => alternatives),
        };
    }
    /** The standard mapping knows what the JSON text holds, so changes inside it are still seen. */
    text(node) {
        const keys = ['type', '$ref', 'allOf', 'anyOf', 'oneOf', 'enum', 'const'];
        const { type } = (isObject(node.value) && this.standard.slot([{ all: [node] }], NONE)) || this.standard.anySlot(node);
        return {
            ...fallback('snowplow', type.kinds || ANY, present(keys.map((key) => node.get(key)))),
            content: lazy(() => contentOf(type)),
        };
    }
}
function snowplow_branchesOf(node) {
    return (node.get('oneOf') ?? node.get('anyOf'))?.items() ?? NONE;
}
function snowplow_admitsNull(node, mapped) {
    const allowsNull = (schema) => [schema.get('type')?.value].flat().includes('null');
    if (node.get('type'))
        return allowsNull(node);
    if (mapped.kind === 'struct')
        return snowplow_branchesOf(node).some(allowsNull);
    const listed = node.get('enum')?.value;
    return !Array.isArray(listed) || listed.includes(null);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/atoms.js






/** Undefined for containers and for a mix of kinds. */
function plainType(kinds) {
    if (kinds === 0)
        return { kind: 'void' };
    if (kinds === STRING)
        return { kind: 'string' };
    if (kinds === BOOLEAN)
        return { kind: 'boolean' };
    if (kinds === INTEGER)
        return { kind: 'long' };
    return kinds === NUMBER || kinds === FRACTION ? { kind: 'double' } : undefined;
}
function declaredAtom(facts, kinds, options) {
    const origin = keywords(facts, 'type');
    if (kinds === INTEGER) {
        const bounds = integerBounds(facts.parts);
        const kind = options.integers === 'long' ? 'long' : narrowestInteger(bounds);
        origin.push(...present([bounds.upper?.keyword, bounds.lower?.keyword]));
        return { kind: 'atom', spark: { kind }, kinds, origin, bounds };
    }
    const { format } = facts;
    if (kinds === STRING && format) {
        const kind = format.value === 'date-time' ? 'timestamp' : format.value === 'date' ? 'date' : 'string';
        return { kind: 'atom', spark: { kind }, kinds, origin: [...origin, format] };
    }
    const spark = plainType(kinds);
    return spark && { kind: 'atom', spark, kinds, origin };
}
/** The type of the values that `enum` or `const` lists. */
function listedAtom(facts, kinds) {
    const spark = plainType(kinds);
    const origin = keywords(facts, 'enum', 'const');
    return spark && { kind: 'atom', spark, kinds: kinds & FRACTION ? NUMBER : kinds, origin };
}
/** The type of branches that a `type` list would give one too: alike, or all numbers, or all strings. */
function sharedAtom(atoms) {
    const common = commonAtom(atoms);
    if (!common || atoms.every(({ spark }) => sameAtomicType(spark, common.spark)))
        return common;
    if (atoms.every(({ spark }) => isIntegerKind(spark.kind) || spark.kind === 'double'))
        return common;
    return common.kinds === STRING ? { ...common, spark: { kind: 'string' } } : undefined;
}
/** The one type that holds the values of all these, if there is one. */
function commonAtom(atoms) {
    const kinds = atoms.reduce((bits, atom) => bits | atom.kinds, 0);
    const spark = commonType(atoms.map((atom) => atom.spark), kinds);
    if (!spark)
        return undefined;
    const widest = maxBy(atoms, ({ bounds }) => Number(bounds?.upper?.value ?? 0));
    const origin = gather(atoms, (atom) => atom.origin);
    return {
        kind: 'atom',
        spark,
        kinds,
        origin,
        ...(isIntegerKind(spark.kind) && widest?.bounds && { bounds: widest.bounds }),
    };
}
function commonType(types, kinds) {
    const first = types[0];
    if (types.every((type) => sameAtomicType(first, type)))
        return first;
    if (types.every(({ kind }) => isIntegerKind(kind)))
        return maxBy(types, (type) => Number(exactIntegers(type)?.max));
    if (types.every(isNumeric) && isWithin(kinds, NUMBER))
        return { kind: 'double' };
    if (types.every(({ kind }) => kind === 'date' || kind === 'timestamp'))
        return { kind: 'timestamp' };
    return kinds === STRING ? { kind: 'string' } : undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/standard.js
















/** The standard mapping of one schema. Each shared definition is mapped once, and only when it is asked for. */
class StandardMapping {
    constructor(finder, options, 
    /** The rules of the format that holds the schema. */
    types, budget, isDraft = false) {
        this.finder = finder;
        this.options = options;
        this.types = types;
        this.budget = budget;
        this.isDraft = isDraft;
        this.shared = new Map();
        /**
         * Whether a tuple or a map has one type inside depends on types that may lead back to it. So they are compared in a
         * draft of the mapping, which does not ask that question again.
         */
        this.draft = lazy(() => new StandardMapping(this.finder, this.options, this.types, this.budget, true));
        this.variants = new Map();
        this.rules = typeRulesOf(options, types);
    }
    root(node) {
        if (this.factsOf(node).never)
            return this.anySlot(node);
        const declarations = [{ all: [node] }];
        const type = this.rootTypeOf(node);
        const traits = {
            ...this.traitsOf(declarations),
            typeUnder: (options) => (options ? this.under(options).rootTypeOf(node) : type),
        };
        return new LazySlot(() => traits, NONE, declarations);
    }
    rootTypeOf(node) {
        const whole = { facts: this.factsOf(node), extras: NONE };
        const type = this.sharedTypeOf([whole], false);
        if (type.kind !== 'fallback')
            return type;
        // A table needs columns: a union of objects is merged, and `properties: {}` is a struct waiting for its first.
        const terms = splitUnions([whole], this.budget);
        if (!terms.every(({ facts }) => structuralKinds(facts) === OBJECT))
            return type;
        const struct = structOf(whole.facts.unions.length > 1 ? [whole] : terms, this, true);
        return struct ? this.withContent(struct, [whole]) : type;
    }
    /** The facts of a schema are the same under any options, so they are not read again. */
    under(options) {
        if (!options)
            return this;
        return getOrCreate(this.variants, options, () => new StandardMapping(this.finder, { ...this.options, ...options }, this.types, this.budget.anew()));
    }
    factsOf(node) {
        return this.finder.factsOf(node);
    }
    throughBareRef(keyword) {
        return this.finder.throughBareRef(keyword);
    }
    anySlot(node) {
        return bareSlot(node, fallback('any', ANY, NONE));
    }
    slot(declarations, owners, differing) {
        const allowsValue = ({ all }) => !all.some((schema) => this.finder.isFalse(schema));
        if (!declarations.some(allowsValue))
            return undefined;
        return new LazySlot(() => this.traitsOf(declarations, differing), owners, declarations);
    }
    traitsOf(declarations, differing) {
        const terms = this.termsOf(declarations);
        const { facts } = terms[0];
        const whole = terms.length === 1 ? facts : conjoin(terms.map((term) => term.facts));
        const inBranches = declarations.flatMap(({ extras = NONE }) => extras.map((all) => this.factsOfAll(all)));
        const { refs, gaps } = inBranches.length === 0 ? whole : conjoin([whole, ...inBranches]);
        return {
            node: facts.node,
            nullable: terms.some((term) => admitsNull(term.facts, this.budget)),
            nullOrigin: whole.nullOrigin,
            refs,
            gaps: whole.pin ? gaps.filter(({ flaw }) => flaw) : gaps,
            comment: whole.description,
            typeUnder: (options) => {
                const mapping = this.under(options);
                return mapping.sharedTypeOf(terms, differing === 'fallback' && mapping.options.unions === 'string');
            },
        };
    }
    shareType(declarations) {
        const terms = this.termsOf(declarations);
        if (terms.length === 0)
            return false;
        const atoms = this.atomsOf(terms);
        if (!atoms)
            return !this.isDraft && this.agree(terms);
        // Bounds alone do not make positions unlike, just as they do not make branches so.
        const { spark } = atoms[0];
        return atoms.every((atom) => isIntegerKind(spark.kind) ? isIntegerKind(atom.spark.kind) : sameAtomicType(atom.spark, spark));
    }
    termsOf(declarations) {
        const terms = [];
        for (const { all, extras = NONE, node } of declarations) {
            this.budget.spend(1 + all.length + extras.length);
            const facts = node && all.length === 0 ? noFacts(node) : this.factsOfAll(all);
            if (!facts.never)
                terms.push(termOf(facts, extras.map((branch) => this.factsOfAll(branch))));
        }
        return terms;
    }
    factsOfAll(schemas) {
        return schemas.length === 1
            ? this.factsOf(schemas[0])
            : conjoin(schemas.map((schema) => this.factsOf(schema)));
    }
    /** Only a `$ref` can lead to one definition twice, and sharing its type is what closes a cycle. */
    sharedTypeOf(terms, mustAgree) {
        const distinct = terms.length === 1 ? terms : uniqueBy(terms, termKey);
        const first = distinct[0];
        if (distinct.length > 1) {
            const key = `${mustAgree}|${distinct.map(termKey).join('|')}`;
            return getOrCreate(this.shared, key, () => this.withContent(this.typeOfSeveral(distinct, mustAgree), distinct));
        }
        const create = () => this.withContent(this.typeOf(first), distinct);
        const { facts, extras } = first;
        const isShareable = extras.length > 0 || (facts.refs.length > 0 && facts.parts.length > 0);
        return isShareable ? getOrCreate(this.shared, termKey(first), create) : create();
    }
    withContent(type, terms) {
        const isPlain = ({ facts }) => facts.unions.length + keywords(facts, 'contentSchema').length === 0;
        if (type.kind === 'atom' && terms.every(isPlain))
            return type;
        return Object.assign(type, { content: lazy(() => contentOfTerms(terms, this)) });
    }
    typeOf(term) {
        const { facts } = term;
        const pinned = pinnedType(facts, this.rules);
        if (pinned)
            return (isAtom(pinned, 'string') ? this.asText(term, pinned) : undefined) ?? pinned;
        const kinds = structuralKinds(facts);
        if (kinds === OBJECT)
            return this.objectOf([term]);
        if (kinds === ARRAY)
            return this.arrayOf([term]);
        if (isContradiction(facts))
            return fallback('contradiction', 0, keywords(facts, 'type', 'enum'));
        if (kinds !== undefined)
            return declaredAtom(facts, kinds, this.options) ?? this.fallbackOf('union', [term]);
        const listed = listedKinds(facts, 'enum');
        if (listed !== undefined)
            return listedAtom(facts, listed) ?? this.fallbackOf('union', [term]);
        if (isBareUnion(facts))
            return this.typeOfUnion(term);
        if (facts.gaps.length > 0)
            return unknownType(facts.gaps);
        if (facts.loops.length > 0)
            return fallback('recursive', ANY, facts.loops);
        return this.fallbackOf(isLoneConst(facts) ? 'const' : 'any', [term]);
    }
    typeOfUnion(term) {
        const branches = splitUnions([term], this.budget);
        const common = this.unlessUnknown(branches, (known) => {
            if (this.options.unions === 'merge')
                return this.commonType(known);
            const atoms = this.atomsOf(known);
            return atoms && sharedAtom(atoms);
        });
        if (common?.kind !== 'atom')
            return common ?? this.fallbackOf('union', [term]);
        return { ...common, origin: [...term.facts.unions.map(({ keyword }) => keyword), ...common.origin] };
    }
    /** A branch that cannot be read may or may not share the type of the others, if they have one. */
    unlessUnknown(branches, commonTypeOf) {
        const known = branches.filter(({ facts }) => !isUnreadable(facts));
        const common = known.length > 0 ? commonTypeOf(known) : undefined;
        if (known.length === branches.length || (known.length > 0 && !common))
            return common;
        return unknownType(gather(branches, ({ facts }) => facts.gaps));
    }
    /** The atomic type of each term, if each has one. Among others, a constant has the type of its value. */
    atomsOf(terms) {
        const atoms = [];
        for (const term of terms) {
            const { facts } = term;
            // A container is not mapped here: that can take this very answer.
            const kinds = this.kindsOf([term]);
            const type = !(kinds & kinds_CONTAINER) || pinnedType(facts, this.rules) ? this.typeOf(term) : undefined;
            const atom = isLoneConst(facts) && type?.kind === 'fallback' ? listedAtom(facts, kinds) : type;
            if (atom?.kind !== 'atom')
                return undefined;
            atoms.push(atom);
        }
        return atoms.length > 0 ? atoms : undefined;
    }
    /** A string that is pinned over objects or arrays holds JSON text, whose shape still matters. */
    asText(term, { origin }) {
        const text = this.fallbackOf('pinned', [term]);
        return text.kinds !== ANY && text.kinds & kinds_CONTAINER ? { ...text, origin } : undefined;
    }
    /** A property that several branches declare, the positions of a tuple, or the values of several patterns. */
    typeOfSeveral(terms, mustAgree) {
        const valued = terms.filter(({ facts }) => !allowsOnlyNull(facts));
        if (valued.length <= 1)
            return this.typeOf(valued[0] ?? terms[0]);
        const candidates = this.options.unions === 'merge' ? splitUnions(valued, this.budget) : valued;
        const common = this.unlessUnknown(candidates, (known) => mustAgree && !this.isDraft && !this.agree(known) ? undefined : this.commonType(known));
        return common ?? this.fallbackOf('union', valued);
    }
    agree(terms) {
        const [first, ...others] = terms.map((term) => this.draft().sharedTypeOf([term], false));
        return others.every((other) => sameType(first, other, this.budget));
    }
    commonType(terms) {
        const atoms = this.atomsOf(terms);
        if (atoms)
            return commonAtom(atoms);
        if (terms.some(({ facts }) => pinnedType(facts, this.rules))) {
            const types = terms.map((term) => this.typeOf(term));
            return types.every((type) => sameType(types[0], type, this.budget)) ? types[0] : undefined;
        }
        const kinds = terms.map(({ facts }) => structuralKinds(facts));
        if (kinds.every((kind) => kind === ARRAY))
            return this.arrayOf(terms);
        if (!kinds.every((kind) => kind === OBJECT))
            return undefined;
        const types = terms.map((term) => this.objectOf([term]).kind);
        return types.includes('map') && types.includes('struct') ? undefined : this.objectOf(terms);
    }
    objectOf(terms) {
        const typed = structOf(terms, this) ?? dictionaryOf(terms, this);
        if (typed)
            return typed;
        const free = this.fallbackOf('free-object', terms);
        return terms.every(({ facts }) => requiresForbiddenKey(facts)) ? fallback('contradiction', 0, free.origin) : free;
    }
    arrayOf(terms) {
        if (terms.every(({ facts }) => isList(facts, this)))
            return listTypeOf(terms, this);
        if (terms.every(({ facts }) => arrayForm(facts, this) === 'closed-tuple'))
            return tupleOf(terms, this);
        return { ...this.fallbackOf('open-tuple', terms), origin: arrayOrigin(terms, 'open-tuple') };
    }
    fallbackOf(reason, terms) {
        const origin = gather(terms, ({ facts }) => [
            ...(isBareUnion(facts) ? facts.unions.map(({ keyword }) => keyword) : NONE),
            ...keywords(facts, 'type', 'enum', 'const', 'not'),
        ]);
        return fallback(reason, this.kindsOf(terms), origin);
    }
    kindsOf(terms) {
        return splitUnions(terms, this.budget).reduce((bits, { facts }) => bits | possibleKinds(facts), 0);
    }
}
function isUnreadable(facts) {
    return facts.gaps.length > 0 && !facts.pin && !isBareUnion(facts) && possibleKinds(facts) === ANY;
}
function unknownType(gaps) {
    const origin = gaps.map(({ node }) => node);
    return fallback(gaps.some(({ flaw }) => flaw) ? 'flawed' : 'unresolved', ANY, origin);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/mapper.js











/** Maps the schemas of one revision, with that revision's options. */
class Mapper {
    constructor(store, options) {
        this.options = options;
        this.resolver = new Resolver(store, options.refs);
    }
    /** Each call starts a graph of its own, which is worked out as far as it is read and is freed with its root. */
    map(node, types = NONE, sharedBudget, options = this.options) {
        if (!isObject(node.value) && typeof node.value !== 'boolean') {
            throw node.error(node.value === null ? 'the file holds no schema' : 'a schema must be an object, true or false');
        }
        const budget = sharedBudget ?? new Budget(node);
        const finder = new FactFinder(this.resolver, typeRulesOf(options, types).flatMap(keywordsUsedBy), budget);
        const standard = new StandardMapping(finder, options, types, budget);
        const mimicked = mimickedRoot(node, standard);
        const gaps = lazy(() => (mimicked ? NONE : gapsBelow(node, standard)));
        return { node, root: withLoaderColumns(mimicked ?? standard.root(node), options), budget, gaps };
    }
}
function mimickedRoot(node, standard) {
    const { mapping } = standard.options;
    if (mapping === 'snowplow')
        return new SnowplowMapping(standard).root(node);
    return mapping === 'json2spark' ? json2sparkRoot(node) : undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/pointers.js




// The keys that name an item of a list, the surest first.
const NAMING_KEYS = [
    ...['name', 'subject', 'stream', 'title', '$id', 'id'],
    ...['event', 'event_name', 'eventName', 'event_type', 'eventType'],
    ...['topic', 'topic_name', 'topicName', 'table', 'table_name', 'tableName'],
];
/**
 * The schemas at a pointer, in a file of any format. An item of a list is known by its name. Those with none are
 * namesakes, so that their labels and their content pair them, and not their position.
 */
function partsAt(pointer, root, isInSchema) {
    let found = [{ name: '', givenName: '', labels: NONE, node: root }];
    for (const segment of parsePointer(pointer)) {
        found = found.flatMap(({ name, givenName, labels: above, node }) => {
            const labels = [...above, ...node.members().filter(isLabel)];
            return childrenAt(segment, node).map((child) => ({
                name: name + pointerSegment(pointers_nameOf(child) ?? child.key),
                givenName: givenName + pointerSegment(pointers_nameOf(child) ?? segment),
                labels,
                node: child,
            }));
        });
    }
    return found
        .filter(({ node }) => isObject(node.value) || isSchemaText(node.value))
        .map(({ name, givenName, labels, node }) => ({
        ...(isInSchema && isObject(node.value) ? partAt(name, node) : standalonePart(name, node)),
        givenName,
        labels,
    }));
}
function isSchemaText(value) {
    return typeof value === 'string' && /^\s*\{/.test(value);
}
function isLabel({ value }) {
    return typeof value !== 'object' && !isSchemaText(value);
}
function childrenAt(segment, node) {
    if (!isGlob(segment) || node.get(segment))
        return present([node.get(segment) ?? node.items().find((item) => pointers_nameOf(item) === segment)]);
    const matches = matcherOf([segment]);
    return [...node.members(), ...node.items()].filter((child) => present([child.key, pointers_nameOf(child)]).some((name) => matches(pointerSegment(name).slice(1))));
}
function pointers_nameOf(node) {
    if (!Array.isArray(node.parent?.value))
        return node.key;
    return present(NAMING_KEYS.map((key) => textAt(node, key))).find((text) => !isSchemaText(text));
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/side.js











/** One revision, ready to be read and mapped by its own config. */
class Side {
    constructor(revision, config, isReadable, cache) {
        this.revision = revision;
        this.config = config;
        this.containers = new Map();
        this.linkTargets = new Map();
        this.store = new DocumentStore(revision, isReadable, cache);
        this.mapper = new Mapper(this.store, config.options);
    }
    has(path) {
        return this.revision.entry(path) !== undefined;
    }
    isLink(path) {
        return this.revision.entry(path)?.isSymlink === true;
    }
    /** The file that a link leads to, if it leads to one. */
    linkTarget(link) {
        return getOrCreate(this.linkTargets, link, () => {
            const target = attempt(() => realPath(this.revision, link));
            return target instanceof DriftError ? undefined : target;
        });
    }
    isLoadable(path) {
        const entry = this.revision.entry(path);
        return entry !== undefined && (entry.isSymlink || this.store.isReadable(path));
    }
    loadablePaths() {
        return [...this.revision.paths()].filter((path) => this.isLoadable(path));
    }
    /** The file behind each `$ref` of a file, in order; undefined where one leads nowhere. */
    targetsOf(file, refsIn) {
        return refsIn(this.store.open(file).root).map((ref) => this.mapper.resolver.resourceOf(ref)?.file);
    }
    /** Throws a DriftError when it cannot be parsed. */
    rootOf({ file, part }) {
        return part?.root() ?? this.store.open(file).root;
    }
    map(schema, budget, options) {
        return this.mapper.map(this.rootOf(schema), this.typesOf(schema), budget, options);
    }
    typesOf({ file, part }) {
        return part && this.containerOf(file)?.types;
    }
    /** Undefined for a file that is one schema, or none, or cannot be parsed. */
    containerOf(file) {
        return getOrCreate(this.containers, file, () => {
            const root = mayHoldSchemas(this.store, file) ? this.store.tryOpen(file)?.root : undefined;
            return root && containerOf(root);
        });
    }
    /** The schemas in a file, or those that `selectors` name. Undefined for a file that is to be taken whole. */
    contentsOf(file, selectors = [], isExcluded = (_part) => false) {
        const container = this.containerOf(file);
        const root = container || selectors.length > 0 ? this.store.tryOpen(file)?.root : undefined;
        const contents = root && container && withDistinctNames(container.read(root, this.mapper.resolver, isExcluded));
        if (!root || selectors.length === 0)
            return contents;
        // A bundle may gain a type of its own, so the definitions of any schema go by the same names as a bundle's.
        const named = contents?.parts ?? (this.isOneSchema(file) ? asDefinitions(root, this.mapper.resolver) : []);
        const byPointer = new Map(named.map((part) => [part.pointer, part]));
        const parts = selectors.flatMap((selector) => {
            const known = named.filter((part) => selects(selector, part));
            if (!selector.startsWith('/') || (contents && known.length > 0))
                return known;
            return partsAt(selector, root, this.isOneSchema(file)).map((part) => byPointer.get(part.pointer) ?? part);
        });
        const selected = uniqueBy(parts, ({ pointer, name }) => `${pointer} ${name}`);
        return withDistinctNames({ parts: selected.map((part) => ({ ...part, isEntry: true })) });
    }
    canMap(file) {
        return !(attempt(() => refuseFlaws(this.map({ file }))) instanceof DriftError);
    }
    /** Whether a file that a pointer leads into is a schema itself. A mere wrapper may have a `type` or `items` too. */
    isOneSchema(file) {
        const root = this.store.tryOpen(file)?.root;
        if (!root || !describesValue(root))
            return false;
        return root.get('properties') !== undefined || signOfSchema(this.store, file) !== undefined;
    }
    /** Whether a file that nobody named is to be checked. */
    holdsSchema(file) {
        const container = this.containerOf(file);
        return container && container !== DEFINITIONS ? !container.isOptIn : signOfSchema(this.store, file) !== undefined;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/sides.js










/** Reads each revision's config, and works out which files it takes for schemas. */
async function openSides(request) {
    const { policyFrom = 'head', cache = new ContentCache(), folder = '', scope } = request;
    const notices = [];
    const baseFolder = request.config ? folder : formerFolder(folder, request.base, request.head);
    const { baseConfig, headConfig, changesPolicy } = await loadConfigs(request, baseFolder, notices);
    const [atBase, atHead] = await Promise.all([
        selectionOf(request.base, baseConfig, scope === folder ? { ...request, scope: baseFolder } : request),
        selectionOf(request.head, headConfig, request),
    ]);
    const isReadable = (path) => hasDataName(path) || atHead.verdict(path) !== 'no' || atBase.verdict(path) !== 'no';
    const base = new Side(request.base, baseConfig, isReadable, cache);
    const head = new Side(request.head, headConfig, isReadable, cache);
    const [config, selection, otherSelection] = policyFrom === 'base' ? [baseConfig, atBase, atHead] : [headConfig, atHead, atBase];
    const sides = { base, head, policyFrom, config, selection, otherSelection, changesPolicy, notices };
    if (!request.isPastRelease)
        requireMatch(sides);
    return sides;
}
async function selectionOf(revision, config, request) {
    const scope = scopeOf(config, request);
    const coversAll = scope === '' && config.policy.schemas.length === 0;
    return new Selection(config, scope, coversAll ? new Map() : await folderLinksIn(revision));
}
/** Globs may reach out of the folder that they were written for, but not out of a narrower one that was asked for. */
function scopeOf({ policy, file }, request) {
    const configFolder = folderOf(file ?? '');
    if (policy.schemas.length === 0)
        return request.scope ?? (request.config ? '' : configFolder);
    const isNarrower = request.scope !== undefined && !request.overrides?.schemas && isInside(request.scope, configFolder);
    return isNarrower ? request.scope : '';
}
function requireMatch({ base, head, selection, config }) {
    const { policy, file, lines } = config;
    if (policy.schemas.length === 0)
        return;
    for (const { revision } of [head, base]) {
        for (const path of revision.paths())
            if (selection.lists(path) && head.store.isReadable(path))
                return;
    }
    const place = lines.schemas === undefined ? {} : { file, line: lines.schemas };
    throw new DriftError(`\`schemas\` matches no schema file on either side: ${listOf(policy.schemas.map(code))}`, place);
}
/** Either side's policy can bring a file in. */
function verdictOn(path, { selection, otherSelection }) {
    const verdict = selection.verdict(path);
    return verdict === 'no' ? otherSelection.verdict(path) : verdict;
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/affected.js




/** The paths that changed, and those that reach one by `$ref` or symlink. */
async function affectedPaths(sides) {
    const { base, head } = sides;
    const differing = differingPaths(base, head);
    if (differing.length === 0 && !isAllRemapped(base, head))
        return { paths: [], errors: [] };
    const headPaths = head.loadablePaths();
    // What the two sides share is loaded once, by the head.
    const basePaths = differing.filter((path) => base.isLoadable(path));
    const differs = new Set(differing);
    // Git takes a while over many files. Meanwhile, those that have arrived are read as far as they will be needed.
    const readAhead = (side) => (path) => {
        if (side.isLink(path))
            return;
        if (!differs.has(path))
            side.store.mentions(path, 'refs');
        else if (verdictOn(path, sides) !== 'no')
            side.containerOf(path);
    };
    await Promise.all([head.revision.load(headPaths, readAhead(head)), base.revision.load(basePaths, readAhead(base))]);
    const errors = [...unreadable(head, headPaths), ...unreadable(base, basePaths)];
    const lost = new Set(errors.map(({ file }) => file));
    const changed = new Set(differing.filter((path) => !lost.has(path) && !hasSameBytes(path, base, head)));
    const untouched = headPaths.filter((path) => !changed.has(path) && !lost.has(path));
    const reaching = isAllRemapped(base, head) ? untouched : dependentsOf([...changed], untouched, base, head);
    const affected = new Set([...changed, ...reaching]);
    const leadsToAffected = (link) => {
        const [before, after] = [base.linkTarget(link), head.linkTarget(link)];
        return before !== after || affected.has(after ?? '');
    };
    const links = untouched.filter((path) => head.isLink(path) && !affected.has(path) && leadsToAffected(path));
    return { paths: [...affected, ...links], errors };
}
function isAllRemapped(base, head) {
    return changedOptions(base.config.options, head.config.options).length > 0;
}
/** The paths that may matter and may have changed. Nothing is read to tell. */
function differingPaths(base, head) {
    const differing = [];
    let kept = 0;
    for (const path of head.revision.paths()) {
        const old = base.revision.entry(path);
        if (old)
            kept++;
        const entry = head.revision.entry(path);
        if (old !== entry && old?.contentId !== entry?.contentId)
            differing.push(path);
    }
    const oldPaths = [...base.revision.paths()];
    if (kept < oldPaths.length)
        for (const path of oldPaths)
            if (!head.has(path))
                differing.push(path);
    return differing.filter((path) => base.isLoadable(path) || head.isLoadable(path));
}
function unreadable({ revision }, paths) {
    return paths.map((path) => attempt(() => revision.read(path))).filter((result) => result instanceof DriftError);
}
function hasSameBytes(path, base, head) {
    if (!base.isLoadable(path) || !head.isLoadable(path) || base.isLink(path) !== head.isLink(path))
        return false;
    const [before, after] = [base.revision.read(path), head.revision.read(path)];
    const isWhole = before.bytes.length === before.size;
    return isWhole && before.size === after.size && before.bytes.every((byte, index) => byte === after.bytes[index]);
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/fragments.js



/**
 * The removed files that other schemas referred to. Each such schema is among the pairs, as the removal affects it.
 * Files that referred only to one another were whole schemas, not fragments.
 */
function removedFragments(pairs, base) {
    const removed = new Set(pairs.filter(({ status }) => status === 'removed').map(({ file }) => file));
    if (removed.size === 0)
        return removed;
    const referrers = new Map();
    const files = new Set(pairs.flatMap(({ before }) => (before?.side === base ? before.file : [])));
    for (const file of files) {
        const targets = attempt(() => base.targetsOf(file, refsIn));
        for (const target of targets instanceof DriftError ? [] : new Set(targets)) {
            if (target === undefined || target === file)
                continue;
            append(referrers, target, file);
            files.add(target);
        }
    }
    const isReachedFromOutside = (file) => {
        const above = new Set([file]);
        for (const each of above) {
            if (each !== file && (!removed.has(each) || !referrers.has(each)))
                return true;
            for (const referrer of referrers.get(each) ?? [])
                above.add(referrer);
        }
        return false;
    };
    return new Set([...removed].filter(isReachedFromOutside));
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/versions.js


// `v2` and `1.2.0` count after any separator. A bare number counts after a dot, or as a whole name
// if it is short: neither `utf-8` nor `404` is a version.
const VERSION = /(?<=^|[/._-])(?:v\d+(?:[._-]\d+)*|\d+(?:[._-]\d+)+)(?=$|[/._-])|(?<=\.)\d+(?=$|[/.])|(?<=^|\/)\d\d?(?=$|[/.])/gi;
const FIRST_YEAR = 1970;
/** The version nearest to the file's name comes first. Equal ones, as in `v2/order.v2.json`, go together. */
function readingsOf(path) {
    const stem = withoutExtension(path);
    const bare = (text) => text.replace(/^v/i, '');
    const tokens = new Set((stem.match(VERSION) ?? []).map(bare).reverse());
    const together = [...tokens].map((token) => ({
        family: stem.replace(VERSION, (match) => (bare(match) === token ? '\0' : match)),
        version: token.split(/[._-]/).map(Number),
    }));
    const alone = [...stem.matchAll(VERSION)].reverse().map(({ 0: match, index }) => ({
        family: `${stem.slice(0, index)}\0${stem.slice(index + match.length)}`,
        version: bare(match).split(/[._-]/).map(Number),
    }));
    return [...alone, ...together];
}
function compareVersions(first, second) {
    for (let index = 0; index < Math.max(first.length, second.length); index++) {
        const difference = (first[index] ?? 0) - (second[index] ?? 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
/** The versions of two paths that differ only by one. */
function versionStep(from, to) {
    if (from === to)
        return undefined;
    const earlier = readingsOf(from);
    for (const { family, version } of readingsOf(to)) {
        const match = earlier.find((reading) => reading.family === family && compareVersions(reading.version, version) !== 0);
        if (match)
            return [match.version, version];
    }
    return undefined;
}
function isHigherMajor(from, to) {
    const [older, newer] = versionStep(from, to) ?? [];
    const major = newer?.[0] ?? 0;
    // A new year in a dated name promises no break.
    return major > (older?.[0] ?? 0) && major < FIRST_YEAR;
}
class VersionIndex {
    constructor(paths) {
        this.families = new Map();
        for (const path of paths) {
            for (const { family, version } of /\d/.test(path) ? readingsOf(path) : [])
                append(this.families, family, { path, version });
        }
    }
    /** The earlier versions of a path, the highest first. */
    before(path) {
        return readingsOf(path).flatMap(({ family, version }) => (this.families.get(family) ?? [])
            .filter((member) => compareVersions(member.version, version) < 0)
            .sort((first, second) => compareVersions(second.version, first.version))
            .map((member) => member.path));
    }
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/moves.js







const MIN_SIMILARITY = 0.6;
const SAME_NAME_BONUS = 0.35;
const OTHER_IDENTITY_MALUS = 0.3;
// A property that this many removed schemas share says nothing about which one moved.
const MAX_HOLDERS = 50;
/** Pairs removed schemas with added ones, the surest evidence first. */
class Moves {
    constructor(removed, added, base, head) {
        this.base = base;
        this.head = head;
        /** New path → old path. */
        this.origins = new Map();
        /** The new paths for whose move nothing but likeness speaks. */
        this.guesses = new Set();
        this.removed = new Set(removed);
        this.added = new Set(added);
    }
    pair(from, to) {
        this.origins.set(to, from);
        this.removed.delete(from);
        this.added.delete(to);
    }
    findCertain() {
        this.pairBy((_side, file) => withoutExtension(file));
        this.findNamesakes();
        this.pairBy((side, file) => side.textOf(file));
    }
    /** A name is common enough to be taken anew, so most of the properties must stay too. */
    findNamesakes() {
        this.pairBy((side, file) => side.nameOf?.(file), (old, file) => overlap(propertyNames(this.base, old), propertyNames(this.head, file)) >= MIN_SIMILARITY);
    }
    findLikely() {
        this.pairBy((side, file) => {
            const root = side.rootOf(file);
            return root && declaredId(root);
        });
        if (this.removed.size > 0)
            this.pairBySimilarity();
    }
    /** Two versions of one schema are no move, even if they are alike: a third may lie between them. */
    pairBy(keyOf, fits = (_old, _file) => true) {
        if (this.removed.size === 0 || this.added.size === 0)
            return;
        const groups = groupBy(this.removed, (file) => keyOf(this.base, file));
        const byName = new Map();
        for (const file of [...this.added]) {
            const key = keyOf(this.head, file);
            const alike = key === undefined ? [] : (groups.get(key) ?? []);
            const namesakes = getOrCreate(byName, key, () => groupBy(alike, nameOf)).get(nameOf(file));
            const free = (files) => files.filter((old) => this.removed.has(old) && !versionStep(old, file) && fits(old, file));
            const origin = maxBy(free(namesakes ?? []), (old) => sharedEnding(old, file)) ?? free(alike)[0];
            if (origin !== undefined)
                this.pair(origin, file);
        }
    }
    /** Events of one team share their envelope, so what they call themselves counts. */
    claimToDiffer(old, file) {
        const [before, after] = [this.base.rootOf(old), this.head.rootOf(file)];
        return [['$id'], ['id'], ['title'], ['self', 'name']].some((path) => {
            const [first, second] = [before?.at(path)?.value, after?.at(path)?.value];
            return typeof first === 'string' && typeof second === 'string' && first !== second;
        });
    }
    pairBySimilarity() {
        const traits = new Map([...this.removed].map((file) => [file, propertyNames(this.base, file)]));
        const holders = new Map();
        for (const [file, names] of traits)
            for (const trait of [...names, ...pathEndings(file)])
                append(holders, trait, file);
        const scored = [...this.added].flatMap((file) => {
            const names = propertyNames(this.head, file);
            const lists = [...names, ...pathEndings(file)].map((trait) => holders.get(trait) ?? []);
            const candidates = new Set(lists.filter((list) => list.length <= MAX_HOLDERS).flat());
            return [...candidates].map((old) => {
                const isNamesake = withoutExtension(nameOf(old)) === withoutExtension(nameOf(file));
                const bonus = isNamesake ? SAME_NAME_BONUS : this.claimToDiffer(old, file) ? -OTHER_IDENTITY_MALUS : 0;
                const likeness = overlap(traits.get(old), names);
                const isGuess = !isNamesake || likeness < MIN_SIMILARITY;
                return { old, file, isGuess, score: likeness + bonus + sharedEnding(old, file) / 100 };
            });
        });
        for (const { old, file, isGuess, score } of scored.sort((first, second) => second.score - first.score)) {
            if (score < MIN_SIMILARITY || !this.removed.has(old) || !this.added.has(file))
                continue;
            this.pair(old, file);
            if (isGuess)
                this.guesses.add(file);
        }
    }
}
function sharedEnding(first, second) {
    return sharedPrefixLength(first.split('/').reverse(), second.split('/').reverse());
}
function pathEndings(file) {
    const segments = withoutExtension(file).split('/');
    return [1, 2, 3].map((length) => `\0${segments.slice(-length).join('/')}`);
}
function propertyNames(side, file) {
    const names = new Set();
    const root = side.rootOf(file);
    if (!root)
        return names;
    forEachSubschema(root, ({ properties }) => {
        if (isObject(properties))
            for (const name in properties)
                names.add(name);
    });
    return names;
}
/** From 0 for no name in common to 1 for the same names. */
function overlap(first, second) {
    if (first.size + second.size === 0)
        return 0.3;
    return (2 * [...first].filter((name) => second.has(name)).length) / (first.size + second.size);
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/pair.js
function addedPair(file, after) {
    return { file, previous: null, status: 'added', before: undefined, after, isNewMajor: false };
}
function removedPair(file, before) {
    return { file, previous: file, status: 'removed', before, after: undefined, isNewMajor: false };
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/predecessors.js



/** Finds what a new, versioned file follows. */
class Predecessors {
    constructor(
    /** The base first. */
    sides, isListedSchema) {
        this.sides = sides;
        this.isListedSchema = isListedSchema;
        this.index = lazy(() => new VersionIndex(new Set(this.sides.flatMap(({ revision }) => [...revision.paths()]))));
    }
    /** The highest earlier version that can be mapped, as the base has it if it can; failing that, a broken one. */
    of(path) {
        let broken;
        for (const predecessor of this.all(path)) {
            if (predecessor.side.canMap(predecessor.file))
                return predecessor;
            broken ??= predecessor;
        }
        return broken;
    }
    /** The earlier versions whose rows share a table with this one's, the highest first. */
    withinMajor(path) {
        const inTable = [...this.all(path)].filter(({ isNewMajor, side, file }) => !isNewMajor || side.containerOf(file)?.countsVersions);
        return uniqueBy(inTable, ({ file }) => file);
    }
    *all(path) {
        for (const earlier of /\d/.test(path) ? this.index().before(path) : []) {
            for (const side of this.sides) {
                const file = versionAt(earlier, side);
                if (file === undefined || file === path || !(this.isListedSchema(earlier) || side.holdsSchema(file)))
                    continue;
                yield { side, file, isNewMajor: isHigherMajor(earlier, path) };
            }
        }
    }
}
/** The file that holds the version at `path`. A link such as `1.json` → `1.3.0.json` is only another name for one. */
function versionAt(path, side) {
    const file = side.isLink(path) ? side.linkTarget(path) : path;
    if (file === undefined || !side.isLoadable(file))
        return undefined;
    const isAlias = file !== path && (withoutExtension(file) === withoutExtension(path) || versionStep(file, path));
    return isAlias ? undefined : file;
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/pairer.js










/** Decides what each changed path is compared with. */
class Pairer {
    constructor(sides) {
        this.sides = sides;
        this.errors = [];
        this.base = sides.base;
        this.head = sides.head;
        this.predecessors = new Predecessors([this.base, this.head], (path) => verdictOn(path, this.sides) === 'schema');
    }
    pair(paths) {
        const found = present(paths.map((path) => this.examine(path)));
        const isLink = ({ file }) => this.base.isLink(file) || this.head.isLink(file);
        const files = found.filter((pair) => !isLink(pair));
        const ofStatus = (status) => files.filter((pair) => pair.status === status).map(({ file }) => file);
        const newAndGone = this.pairNewAndGone(ofStatus('removed'), ofStatus('added')).filter((pair) => !this.isNewAndExcluded(pair));
        const regular = [
            ...this.followingMajors(files.filter(({ status }) => status === 'modified'), newAndGone),
            ...newAndGone,
        ];
        const byFile = new Map(regular.map((pair) => [pair.file, pair]));
        const links = found
            .filter(isLink)
            .map((link) => this.asNewVersion(link))
            .filter((link) => !this.isToldByTarget(link, byFile));
        return [...regular, ...links]
            .map((pair) => ({
            ...pair,
            earlier: () => this.predecessors.withinMajor(pair.file).filter(({ file }) => file !== pair.before?.file),
        }))
            .sort((first, second) => (first.file < second.file ? -1 : 1));
    }
    examine(path) {
        const verdict = verdictOn(path, this.sides);
        if (verdict === 'no')
            return undefined;
        const old = attempt(() => this.locate(this.base, path));
        const before = old instanceof DriftError ? undefined : old;
        const holdsSchema = (located) => located?.side.holdsSchema(located.file) === true;
        const after = attempt(() => this.locate(this.head, path));
        if (after instanceof DriftError) {
            if (verdict === 'schema' || hasSchemaName(path) || holdsSchema(before))
                this.errors.push(after);
            return undefined;
        }
        const wasSchema = before && (verdict === 'schema' || holdsSchema(before));
        if (!wasSchema && !(after && (verdict === 'schema' || holdsSchema(after))))
            return undefined;
        if (!after)
            return removedPair(path, before);
        if (!before)
            return addedPair(path, after);
        return {
            file: path,
            previous: path,
            status: 'modified',
            before,
            after,
            isNewMajor: isHigherMajor(before.file, after.file),
        };
    }
    /** A schema that the change both adds and excludes has no past to break. */
    isNewAndExcluded({ file, status }) {
        return status === 'added' && this.sides.policyFrom === 'head' && this.sides.selection.verdict(file) === 'no';
    }
    locate(side, path) {
        const file = side.has(path) ? realPath(side.revision, path) : undefined;
        return file === undefined || !side.store.isReadable(file) ? undefined : { side, file };
    }
    pairNewAndGone(removed, added) {
        const { base, head } = this;
        const moves = new Moves(removed, added, evidenceOf(base), evidenceOf(head));
        moves.findCertain();
        const successors = new Map();
        const findSuccessors = (isWanted) => {
            for (const file of [...moves.added]) {
                const earlier = this.predecessors.of(file);
                if (!earlier || !isWanted(earlier))
                    continue;
                if (moves.removed.has(earlier.file))
                    moves.pair(earlier.file, file);
                else if (moves.added.delete(file))
                    successors.set(file, earlier);
            }
        };
        // An earlier version at the base beats a resemblance; one that is itself new may have moved along with this file.
        findSuccessors(({ side }) => side === base);
        moves.findLikely();
        findSuccessors(() => true);
        const step = (file, before, status) => ({
            file,
            previous: before.file,
            status,
            before,
            after: { side: head, file },
            isNewMajor: before.isNewMajor,
            isGuess: moves.guesses.has(file),
        });
        return [
            ...[...moves.origins].map(([file, old]) => step(file, { side: base, file: old, isNewMajor: isHigherMajor(old, file) }, 'renamed')),
            ...[...successors].map(([file, before]) => step(file, before, 'versioned')),
            ...[...moves.added].map((file) => addedPair(file, { side: head, file })),
            ...[...moves.removed].map((file) => removedPair(file, { side: base, file })),
        ];
    }
    asNewVersion(link) {
        const isVersion = link.status === 'added' && versionAt(link.file, this.head) !== undefined;
        const before = isVersion ? this.predecessors.of(link.file) : undefined;
        if (!before || before.file === link.after?.file)
            return link;
        return { ...link, previous: before.file, status: 'versioned', before, isNewMajor: before.isNewMajor };
    }
    /** A working copy such as `current.yaml` that takes on the `$id` of a new major version is that version. */
    followingMajors(modified, others) {
        const idOf = (located) => {
            const root = located?.side.store.tryOpen(located.file)?.root;
            return root && declaredId(root);
        };
        const majors = new Set(present(others.filter(({ isNewMajor }) => isNewMajor).map(({ after }) => idOf(after))));
        if (majors.size === 0)
            return [...modified];
        return modified.map((pair) => {
            const [from = '', to = ''] = [idOf(pair.before), idOf(pair.after)];
            return { ...pair, isNewMajor: majors.has(to) && isHigherMajor(from, to) };
        });
    }
    /** Whether the report on a symlink's target already says all that the link would. */
    isToldByTarget({ file, before, after }, regular) {
        const target = (after ?? before);
        if (!before || !after || before.file === after.file) {
            return target.file !== file && verdictOn(target.file, this.sides) !== 'no';
        }
        const told = regular.get(after.file);
        return (told?.previous === before.file ||
            (told?.status === 'versioned' && versionStep(before.file, after.file) !== undefined));
    }
}
function evidenceOf({ store }) {
    return { rootOf: (file) => store.tryOpen(file)?.root, textOf: (file) => store.text(file) };
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/labels.js

/**
 * The old schema of each new one that its labels tell. Only a label that one schema has on each side counts. Where such
 * labels disagree, the key that pairs more schemas decides: a counter or a setting passes between only some of them.
 */
function originsByLabel(old, next) {
    const had = soleHolders(old);
    const links = [...soleHolders(next)].flatMap(([id, [{ key }, after]]) => present([had.get(id)]).map(([, before]) => ({ before, after, key })));
    const byKey = groupBy(links, ({ key }) => key);
    const weightOf = ({ key }) => byKey.get(key)?.length ?? 0;
    const [byOld, byNew] = [groupBy(links, ({ before }) => before), groupBy(links, ({ after }) => after)];
    const prevails = (link) => [...(byOld.get(link.before) ?? NONE), ...(byNew.get(link.after) ?? NONE)].every((other) => (other.before === link.before && other.after === link.after) || weightOf(other) < weightOf(link));
    return new Map(links.filter(prevails).map(({ before, after }) => [after, before]));
}
function shareLabel(first, second) {
    return originsByLabel([first], [second]).size > 0;
}
function soleHolders(schemas) {
    const held = schemas.flatMap((schema) => (schema.part.labels ?? NONE).map((label) => [label, schema]));
    const groups = groupBy(held, ([{ key, value }]) => JSON.stringify([key, value]));
    return new Map([...groups].flatMap(([id, [holder, ...others]]) => (holder && others.length === 0 ? [[id, holder]] : [])));
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/part-moves.js






/**
 * A schema may move to another name, another file, or a file of its own. It may also become one of the new definitions
 * in `inner`, which are otherwise judged only through the schemas that use them.
 */
function withMoves(loose, inner) {
    const [removed, added] = [byPath(loose, 'before'), byPath(loose, 'after')];
    const moves = movesAmong(part_moves_schemasOf(removed), part_moves_schemasOf(added));
    const left = present([...moves.removed].map((path) => removed.get(path)));
    const definitions = byPath(inner, 'after');
    const inwards = undecided(part_moves_schemasOf(byPath(left, 'before')), part_moves_schemasOf(definitions));
    inwards.findNamesakes();
    const pairsOf = ({ origins, guesses }, arrivals) => [...origins].map(([path, origin]) => moved(removed.get(origin), arrivals.get(path), guesses.has(path)));
    return [
        ...pairsOf(moves, added),
        ...pairsOf(inwards, definitions),
        ...present([...moves.added].map((path) => added.get(path))),
        ...present([...inwards.removed].map((path) => removed.get(path))),
    ];
}
/** The pairs that have a schema on this side. */
function byPath(pairs, side) {
    const pathOf = ({ file, [side]: schema }) => schema?.part ? `${file}#${pointerSegment(schema.part.name)}` : file;
    return new Map(pairs.filter((pair) => pair[side]).map((pair) => [pathOf(pair), pair]));
}
function part_moves_schemasOf(loose) {
    return new Map([...loose].map(([path, { before, after }]) => [path, (before ?? after)]));
}
function moved(gone, arrived, isGuess) {
    const before = gone.before;
    const isNewMajor = gone.isNewMajor && isHigherMajor(before.file, arrived.file);
    return { ...arrived, status: 'renamed', previous: before.file, before, isGuess, isNewMajor };
}
/** Pairs schemas by their names and their content. */
function movesAmong(removed, added) {
    const moves = undecided(removed, added);
    moves.findCertain();
    moves.findLikely();
    return moves;
}
function undecided(removed, added) {
    return new Moves(removed.keys(), added.keys(), part_moves_evidenceOf(removed), part_moves_evidenceOf(added));
}
function part_moves_evidenceOf(schemas) {
    const holders = groupBy(schemas.values(), ({ part }) => part?.givenName ?? part?.name);
    const rootOf = (key) => {
        const located = schemas.get(key);
        const root = attempt(() => located.side.rootOf(located));
        return root instanceof DriftError ? undefined : dereferenced(root, located.side.mapper.resolver);
    };
    const nameOf = (key) => {
        const name = lastingNameOf(schemas.get(key)?.part);
        return holders.get(name)?.length === 1 ? name : undefined;
    };
    return { rootOf, nameOf, textOf: (key) => rootOf(key)?.text };
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/match-parts.js





/** The schemas of a file. One with no `contents` is read as definitions, to be compared with a file that has them. */
function locatedParts(located, contents) {
    const { store, mapper } = located.side;
    const root = store.tryOpen(located.file)?.root;
    const parts = contents?.parts ?? (root ? asDefinitions(root, mapper.resolver) : NONE);
    return parts.map((part) => ({ ...located, part }));
}
function matchByName(old, next) {
    const nameOf = ({ part }) => part.givenName ?? part.name;
    const namesakes = groupBy(old, nameOf);
    const origins = new Map([...groupBy(next, nameOf)].flatMap(([name, group]) => [...originsAmong(namesakes.get(name) ?? NONE, group)]));
    joinRoots(origins, old);
    const kept = new Set(origins.values());
    const inUse = new Set(next.map(({ part }) => part.name));
    // A namesake may have moved up to the name of one that is removed.
    const withFreeName = (gone) => inUse.has(gone.part.name) ? { ...gone, part: renamed(gone.part, `${gone.part.name} (removed)`) } : gone;
    return [
        ...next.map((after) => ({ before: origins.get(after), after })),
        ...old.filter((before) => !kept.has(before)).map((before) => ({ before: withFreeName(before) })),
    ];
}
/** The root of a file goes by its `title`, and is still its root under another. */
function joinRoots(origins, old) {
    const isRoot = ({ part }) => part.pointer === '';
    const [before, after] = [old.find(isRoot), [...origins.keys()].find(isRoot)];
    if (after && !origins.get(after) && ![...origins.values()].includes(before))
        origins.set(after, before);
}
/** For schemas that no name pairs: the old one of each new one, by their labels, their content, and last their order. */
function originsAmong(old, next) {
    if (old.length <= 1 && next.length <= 1)
        return new Map(next.map((after) => [after, old[0]]));
    const labelled = originsByLabel(old, next);
    const taken = new Set([...labelled].flat());
    const keyed = (side, parts) => new Map(parts.filter((part) => !taken.has(part)).map((part, index) => [`${side}${index}`, part]));
    const sides = { before: keyed('before', old), after: keyed('after', next) };
    const moves = movesAmong(sides.before, sides.after);
    const leftOver = [...moves.removed];
    const originOf = (key) => sides.before.get(moves.origins.get(key) ?? leftOver.shift() ?? '');
    return new Map([...labelled, ...[...sides.after].map(([key, after]) => [after, originOf(key)])]);
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/switches.js




/** Adds a match for each channel that carries one schema in place of another. Neither then counts as removed or added. */
function withSwitches(matches) {
    const settled = new Set();
    const notices = [];
    const switches = switchesAmong(matches);
    const switched = switches.map(([from, to]) => {
        const isFirstUse = !to.match.before && !settled.has(to.match);
        const isRename = isFirstUse && !from.match.after && !settled.has(from.match);
        if (!from.match.after)
            settled.add(from.match);
        if (!to.match.before)
            settled.add(to.match);
        const [channel, old, next] = [to.carrier, from.schema.part, to.schema.part].map(({ name }) => code(name));
        if (!isRename)
            notices.push(`${channel} now carries ${next} in place of ${old}, so the two were compared.`);
        return { before: from.schema, after: isFirstUse ? to.schema : atChannel(to), isRename };
    });
    const replaced = new Set(switches.map(([from]) => from.carrier.pointer));
    notices.push(...matches.flatMap((match) => departureNotices(match, replaced)));
    return { matches: [...matches.filter((match) => !settled.has(match)), ...switched], notices };
}
/** A message that stays in the file and leaves a channel has no successor there that could be compared with it. */
function departureNotices({ before, after }, replaced) {
    if (!before?.part.carriers || !after)
        return [];
    const kept = new Set(after.part.carriers?.map(({ name }) => name));
    return [...groupBy(before.part.carriers, ({ pointer }) => pointer)]
        .filter(([pointer, names]) => !replaced.has(pointer) && !names.some(({ name }) => kept.has(name)))
        .map(([, [channel]]) => `${code(channel?.name ?? '')} no longer carries ${code(before.part.name)}, and nothing was compared in its place.`);
}
/** Under its own name, the schema is compared with something else already. */
function atChannel({ schema, carrier }) {
    return {
        ...schema,
        part: { ...schema.part, name: `${schema.part.name} on ${carrier.name}`, pointer: carrier.pointer },
    };
}
function switchesAmong(matches) {
    const carriedOn = (side) => {
        const all = matches.flatMap((match) => {
            const schema = match[side];
            return schema?.part.carriers?.map((carrier) => ({ match, schema, carrier })) ?? [];
        });
        return groupBy(all, ({ carrier }) => carrier.name);
    };
    const now = carriedOn('after');
    const switches = [...carriedOn('before')].flatMap(([name, old]) => switchesOn(old, now.get(name) ?? NONE));
    // A channel is known by its key and by its address, and may be found by both.
    return uniqueBy(switches, ([from, to]) => `${to.carrier.pointer} ${from.schema.part.name}`);
}
function switchesOn(old, next) {
    const [leaving, arriving] = [beyond(old, next), beyond(next, old)];
    return [...originsAmong([...leaving.keys()], [...arriving.keys()])].flatMap(([after, before]) => {
        const [from, to] = [before && leaving.get(before), arriving.get(after)];
        const isNamesake = before && shareLabel(before, after);
        // Where a channel has several messages, one that is deleted need have nothing to do with one that is written.
        const isUnrelated = old.length + next.length > 2 && !from?.match.after && !to?.match.before && !isNamesake;
        return from && to && !isUnrelated ? [[from, to]] : [];
    });
}
/** Those of `some` that are not among `others`. */
function beyond(some, others) {
    const known = new Set(others.map(({ match }) => match));
    return new Map(some.filter(({ match }) => !known.has(match)).map((each) => [each.schema, each]));
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/earlier-parts.js






/** `oldParts` are the schemas in the old file of `files`. */
function historyIn(files, oldParts, selectors) {
    const steps = lazy(() => stepsBack(oldParts, files.earlier?.() ?? NONE, selectors));
    const inEarlierFiles = ({ before, after }) => {
        let schema = before;
        let name = lastingNameOf(after?.part);
        return present(steps().map(({ origins, byName }) => {
            // Across a version that lacks a schema, only its name can tell that it is the same.
            name = lastingNameOf(schema?.part) ?? name;
            schema = origins.get(schema) ?? byName.get(name);
            return schema;
        }));
    };
    return (ends) => {
        const { before, after } = ends;
        const isSkipped = ({ part }) => (part.version ?? 0) > (before?.part?.version ?? 0);
        const others = before ? present([after, before]).flatMap(inSameFile) : [];
        return {
            earlier: () => [...others.filter((other) => !isSkipped(other)), ...inEarlierFiles(ends)],
            skipped: others.filter(isSkipped),
        };
    };
}
function stepsBack(latest, versions, selectors) {
    let later = latest;
    return versions.map((version) => {
        const parts = locatedParts(version, version.side.contentsOf(version.file, selectors));
        const kept = followed(parts, later).filter(({ after }) => after);
        later = parts;
        return {
            origins: new Map(kept.map(({ before, after }) => [after, before])),
            byName: new Map(parts.map((schema) => [schema.part.name, schema])),
        };
    });
}
/** Pairs the schemas of two versions as the check of that step did. */
function followed(old, next) {
    const { matches } = withSwitches(matchByName(old, next));
    const loose = matches.flatMap(({ before, after }) => {
        if (before)
            return after || !before.part.isEntry ? [] : removedPair('', before);
        return after?.part.isEntry ? addedPair('', after) : [];
    });
    return [...matches, ...withMoves(loose, NONE)];
}
function inSameFile(schema) {
    return (schema.part?.earlier ?? NONE).map((part) => ({ ...schema, part }));
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/libraries.js



/** Knows which definitions of a bundle are reached from a schema of another file that is checked. Those are judged there. */
class Libraries {
    constructor(checked, wishes) {
        this.checked = checked;
        this.wishes = wishes;
        this.uses = new Map();
    }
    isUsed({ side, file, part }) {
        if (!part || side.containerOf(file) !== DEFINITIONS)
            return false;
        const { outsideBundles, byDefinition } = getOrCreate(this.uses, side, () => this.findUses(side));
        const definition = part.root();
        if (outsideBundles.has(definition))
            return true;
        // Definitions that use one another cannot each leave it to the other.
        for (const [user, reached] of byDefinition)
            if (user.file !== file && reached.has(definition) && !byDefinition.get(definition)?.has(user))
                return true;
        return false;
    }
    findUses(side) {
        const files = uniqueBy(this.checked.filter((each) => each.side === side && side.store.mentions(each.file, 'refs').length > 0), ({ file }) => file);
        const schemasOf = (areBundles) => files
            .filter(({ file }) => (side.containerOf(file) === DEFINITIONS) === areBundles)
            .flatMap((each) => this.schemasIn(each));
        const targets = new Map();
        const reachedFrom = (starts) => {
            const reached = new Set(starts);
            for (const schema of reached)
                for (const target of getOrCreate(targets, schema, () => targetsUsedBy(schema, side.mapper.resolver)))
                    reached.add(target);
            return reached;
        };
        return {
            outsideBundles: reachedFrom(schemasOf(false)),
            byDefinition: new Map(schemasOf(true).map((definition) => [definition, reachedFrom([definition])])),
        };
    }
    schemasIn(located) {
        const { side, file } = located;
        const isExcluded = (part) => this.wishes.excludes(file, part);
        return this.wishes
            .waysToTake([located])
            .map((selectors) => side.contentsOf(file, selectors, isExcluded))
            .flatMap((contents) => contents?.parts.filter((part) => part.isEntry && !isExcluded(part)) ?? [undefined])
            .map((part) => attempt(() => side.rootOf({ file, part })))
            .filter((root) => !(root instanceof DriftError));
    }
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/parts.js









/** Turns the pairs of files that hold several schemas into pairs of those schemas. */
class PartPairer {
    constructor(files, wishes) {
        this.files = files;
        this.wishes = wishes;
        this.notices = [];
        /** The new definitions that are no schemas of their own. */
        this.inner = [];
        /** The earlier versions of each old schema, for the case that it has moved. */
        this.histories = new Map();
        this.libraries = new Libraries(files.flatMap(({ before, after }) => present([before, after])), wishes);
    }
    pair() {
        const pairs = this.files.flatMap((pair) => this.split(pair));
        const isLoose = ({ status }) => status === 'added' || status === 'removed';
        const loose = pairs.filter(isLoose);
        if (!loose.some(({ before, after }) => (before ?? after)?.part))
            return pairs;
        const settled = withMoves(loose, this.inner).map((pair) => ({
            ...pair,
            ...this.histories.get(pair.before)?.(pair),
        }));
        return [...pairs.filter((pair) => !isLoose(pair)), ...settled];
    }
    /** Where two entries take one file, the second adds only the schemas that the first left out. */
    split(pair) {
        const told = new Set();
        return this.wishes.waysToTake(present([pair.before, pair.after])).flatMap((selectors) => {
            const pairs = this.splitBy(selectors, pair).filter((each) => !placesOf(each).every((place) => told.has(place)));
            for (const place of pairs.flatMap(placesOf))
                told.add(place);
            return pairs;
        });
    }
    splitBy(selectors, pair) {
        const { file, before, after } = pair;
        const isExcluded = (part) => this.wishes.excludes(file, part);
        const [old, next] = [before, after].map((each) => each?.side.contentsOf(each.file, selectors, isExcluded));
        // A file that cannot be parsed at the head is told as a whole.
        if ((!old && !next) || (after && !after.side.store.tryOpen(after.file)))
            return this.whole(pair);
        this.notices.push(...(next?.passedOver ?? []).map((sentence) => `${code(file)}: ${sentence}`));
        const oldParts = before ? locatedParts(before, old) : [];
        const newParts = after ? locatedParts(after, next) : [];
        if (before && !before.side.store.tryOpen(before.file))
            return newParts.filter(isEntry).map((each) => ({ ...pair, after: each }));
        // A schema that only slides into an excluded position is still checked.
        const isWanted = (match) => !present([match.before, match.after]).every(({ part }) => isExcluded(part));
        let isLibrary = false;
        const matches = matchByName(oldParts, newParts).filter((match) => {
            const there = present([match.before, match.after]);
            const isUsed = selectors.length === 0 && there.every((each) => this.libraries.isUsed(each));
            isLibrary ||= isUsed;
            const isSchema = !isUsed && there.some(isEntry);
            if (!isSchema && !match.before)
                this.inner.push(addedPair(file, match.after));
            return isSchema;
        });
        const switched = withSwitches(matches.filter(isWanted));
        this.notices.push(...switched.notices.map((sentence) => `${code(file)}: ${sentence}`));
        const historyOf = historyIn(pair, oldParts, selectors);
        for (const match of switched.matches)
            if (!match.after)
                this.histories.set(match.before, historyOf);
        const pairs = switched.matches.map((match) => pairOfParts(pair, match, historyOf));
        const isBundle = [before, after].every((each) => !each || each.side.containerOf(each.file) === DEFINITIONS);
        // A library is still a file that comes, goes or moves, and that can be invalid.
        if (isBundle && isLibrary && pairs.length === 0)
            return [pair];
        if (oldParts.length + newParts.length === 0 || (isBundle && ![...oldParts, ...newParts].some(isEntry))) {
            const named = selectors.map((selector) => code(`#${selector}`));
            if (named.length > 0)
                this.notices.push(`${code(file)} has no schema at ${listOf(named, 'or')}, so it was not compared.`);
            else if (this.wishes.isNamed(file))
                this.notices.push(describesNothing(file));
        }
        return pairs;
    }
    whole(pair) {
        const isEmpty = ({ side, file }) => {
            const root = side.store.tryOpen(file)?.root;
            return root !== undefined && root.value !== null && !describesValue(root);
        };
        if (!this.wishes.isNamed(pair.file) || !present([pair.before, pair.after]).every(isEmpty))
            return [pair];
        this.notices.push(describesNothing(pair.file));
        return [];
    }
}
function placesOf(pair) {
    return ['before', 'after'].flatMap((side) => pair[side] ? `${side} ${pair[side].part?.pointer ?? ''}` : []);
}
function describesNothing(file) {
    return `${code(file)} describes nothing, so it was not compared. To reach a schema inside it, name it as ${code(`${shorten(file, 200)}#/POINTER`)}.`;
}
function isEntry({ part }) {
    return part?.isEntry === true;
}
function pairOfParts(files, match, historyOf) {
    const { before, after, isRename } = match;
    if (!before)
        return { ...addedPair(files.file, after), ...historyOf(match) };
    const isNewMajor = files.isNewMajor && !before.side.containerOf(before.file)?.countsVersions;
    if (!after) {
        // What a new version of a file leaves out is gone from that file; the old version keeps it.
        const file = files.status === 'renamed' ? before.file : files.file;
        return {
            ...removedPair(file, before),
            previous: files.previous,
            isNewMajor,
            wasFragment: before.part.isShared,
        };
    }
    const status = isRename ? 'renamed' : files.status;
    return { ...files, status, before, after, isNewMajor, ...historyOf(match) };
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/wishes.js


function wishesOf(sides) {
    const selections = [sides.selection, sides.otherSelection];
    return {
        isNamed: (file) => verdictOn(file, sides) === 'schema',
        waysToTake(files) {
            const selectors = unique(selections.flatMap((each) => files.flatMap(({ file }) => each.selectorsOf(file))));
            if (selectors.length === 0)
                return [NONE];
            // An entry with a `#` takes nothing away from another entry, of this side's policy or the other's.
            const isAlsoWhole = selections.some((each) => files.some((file) => takesWhole(each, file)));
            return isAlsoWhole ? [NONE, selectors] : [selectors];
        },
        excludes: (file, part) => selections.every((selection) => selection.excludes(file, part)),
    };
}
function takesWhole(selection, { side, file }) {
    const verdict = selection.verdictAsWhole(file);
    if (verdict !== 'schema')
        return verdict === 'by-content' && side.holdsSchema(file);
    return side.isOneSchema(file) || side.containerOf(file) !== undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/find-pairs.js











// Most repositories that have schemas show one among their first candidates.
const FIRST_LOOK = 50;
/** Decides what to compare with what: every schema that differs between the sides, in itself or through a `$ref`. */
async function findPairs(sides) {
    const { paths, errors } = await affectedPaths(sides);
    const pairer = new Pairer(sides);
    const files = pairer.pair(paths);
    const fragments = removedFragments(files, sides.base);
    const parts = new PartPairer(files.map((pair) => (fragments.has(pair.file) ? { ...pair, wasFragment: true } : pair)), wishesOf(sides));
    return {
        pairs: parts.pair(),
        errors: [...errors, ...pairer.errors, ...selectorsOfNothing(paths, sides)],
        notices: [...parts.notices, ...paths.filter((path) => isPassedOver(path, sides)).map(passedOverNotice)],
    };
}
/** A mistyped pointer or name must not pass for a schema that did not change. A glob may well match nothing in one file. */
function selectorsOfNothing(changed, { base, head, config }) {
    return config.policy.schemas.map(splitSelector).flatMap(([file, selector]) => {
        if (selector === undefined || isGlob(selector) || !changed.includes(file))
            return [];
        const lists = present([base, head].map((side) => (side.has(file) ? side.contentsOf(file, [selector])?.parts : undefined)));
        const isEmpty = lists.length > 0 && lists.flat().length === 0;
        return isEmpty ? new DriftError(`there is no schema at ${code(`#${selector}`)} on either side`, { file }) : [];
    });
}
function isPassedOver(path, sides) {
    const side = sides.head.has(path) ? sides.head : sides.base;
    if (side.isLink(path) || verdictOn(path, sides) !== 'by-content')
        return false;
    return side.containerOf(path)?.isOptIn === true;
}
function passedOverNotice(path) {
    return `${code(path)} is an OpenAPI document, and was not compared. To check its \`components.schemas\`, name it in \`schemas\`.`;
}
/** Whether the head has any schema at all. A file that cannot be had may be one. */
async function hasAnySchema(sides) {
    const { head } = sides;
    const candidates = head.loadablePaths().filter((path) => verdictOn(path, sides) !== 'no' && !head.isLink(path));
    if (candidates.some((path) => hasSchemaName(path) || verdictOn(path, sides) === 'schema'))
        return true;
    for (const paths of [candidates.slice(0, FIRST_LOOK), candidates.slice(FIRST_LOOK)]) {
        const failure = await head.revision
            .load(paths)
            .catch((error) => (error instanceof DriftError ? error : Promise.reject(error)));
        if (failure || paths.some((path) => attempt(() => head.holdsSchema(path)) !== false))
            return true;
    }
    return false;
}

;// CONCATENATED MODULE: ./build/generated/js/changes/hazards.js





const SPARK_PROBES = [integerOverflow, unreadableTuple];
function broughtIn(probes, before, after) {
    let hazards = NONE;
    for (const probe of probes) {
        for (const hazard of probe(after)) {
            const isSame = ({ kind, subject }) => kind === hazard.kind && subject === hazard.subject;
            if (!hazards.some(isSame) && !(before && probe(before).some(isSame)))
                hazards = [...hazards, hazard];
        }
    }
    return hazards;
}
/** Each field whose name newly clashes with another's, and that other's key. Of two new ones it is the later. */
function newClashes(before, after) {
    if (new Set(after.map(({ name }) => name.toLowerCase())).size === after.length)
        return undefined;
    const byName = (slots) => [...groupBy(slots, ({ name }) => name.toLowerCase()).values()];
    const oldKeys = new Set(before.map(keyOf));
    const clashedBefore = new Set(byName(before).flatMap((alike) => (alike.length > 1 ? alike.map(keyOf) : [])));
    const clashes = new Map();
    for (const alike of byName(after)) {
        const first = alike.find((field) => oldKeys.has(keyOf(field))) ?? alike[0];
        for (const field of alike)
            if (field !== first && !clashedBefore.has(keyOf(field)))
                clashes.set(field, keyOf(first));
    }
    return clashes;
}
function integerOverflow({ type }) {
    if (type.kind !== 'atom' || !type.bounds)
        return NONE;
    const { upper, lower } = type.bounds;
    const bound = [upper, lower].find((candidate) => candidate && !fitsRange(candidate, INTEGER_RANGES.long));
    return bound ? [{ kind: 'integer-overflow', subject: '', node: bound.keyword }] : NONE;
}
function unreadableTuple({ type, slot }) {
    if (type.kind !== 'struct' || type.kinds !== ARRAY)
        return NONE;
    return [{ kind: 'tuple-unreadable', subject: '', node: type.origin.find(({ key }) => key !== 'type') ?? slot.node }];
}

;// CONCATENATED MODULE: ./build/generated/js/changes/places.js
const isSamePlace = (before, after) => before.pointer === after.pointer && before.file === after.file;
/** For a schema that has moved. What is inside it goes along, and any other file keeps the first partner that it meets. */
function movedWith(oldRoot, newRoot) {
    const successors = new Map([[oldRoot.file, newRoot.file]]);
    const taken = new Set([newRoot.file]);
    const arePartners = (old, next) => {
        if (successors.has(old) || taken.has(next))
            return successors.get(old) === next;
        successors.set(old, next);
        taken.add(next);
        return true;
    };
    return (before, after) => {
        if (!arePartners(before.file, after.file))
            return false;
        if (before.file !== oldRoot.file || oldRoot.pointer === newRoot.pointer)
            return before.pointer === after.pointer;
        if (isBelow(before, oldRoot) && isBelow(after, newRoot))
            return before.pointer.slice(oldRoot.pointer.length) === after.pointer.slice(newRoot.pointer.length);
        const overlaps = (root) => isBelow(before, root) || isBelow(root, before);
        return before.pointer === after.pointer && !overlaps(oldRoot) && !overlaps(newRoot);
    };
}
function isBelow(node, above) {
    return `${node.pointer}/`.startsWith(`${above.pointer}/`);
}

;// CONCATENATED MODULE: ./build/generated/js/changes/same-text.js


const REFS = new Set(REF_KEYWORDS);
const BOUND = /^(m|exclusiveM)(in|ax)imum$/;
/** Holds the text of two schemas against each other, without making a node for what is in them. */
class SameText {
    constructor(before, after, 
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    differing) {
        this.before = before;
        this.after = after;
        this.differing = differing;
        this.path = [];
        this.refs = [];
    }
    /** Where both have a `$ref`. Undefined when they differ. */
    refsIfSame() {
        const { before, after } = this;
        if (this.differing.get(before.value) === after.value)
            return undefined;
        return this.sameValue(before.value, after.value) ? this.refs : undefined;
    }
    sameValue(first, second) {
        if (!isContainer(first) || !isContainer(second))
            return first === second;
        const same = Array.isArray(first)
            ? Array.isArray(second) && this.sameItems(first, second)
            : !Array.isArray(second) && this.sameMembers(first, second);
        if (!same)
            this.differing.set(first, second);
        return same;
    }
    sameItems(first, second) {
        return (first.length === second.length &&
            first.every((item, index) => {
                const other = second[index];
                return isContainer(item) ? this.sameBelow(String(index), item, other) : item === other;
            }));
    }
    sameMembers(first, second) {
        const keys = Object.keys(second);
        let index = 0;
        for (const key in first) {
            if (key !== keys[index++] || !this.sameMember(key, first[key], second[key]))
                return false;
        }
        return index === keys.length && (!mayBeReordered(keys) || this.orderIn(this.before) === this.orderIn(this.after));
    }
    sameMember(key, first, second) {
        if (isContainer(first))
            return this.sameBelow(key, first, second);
        if (first !== second)
            return false;
        if (typeof first === 'string' && REFS.has(key))
            this.refs.push([...this.path, key]);
        // A bound is read from its digits, which may differ where the doubles do not.
        const isBound = typeof first === 'number' && BOUND.test(key);
        return !isBound || this.digitsIn(this.before, key, first) === this.digitsIn(this.after, key, first);
    }
    sameBelow(key, first, second) {
        this.path.push(key);
        const same = this.sameValue(first, second);
        this.path.pop();
        return same;
    }
    orderIn({ document, path }) {
        return JSON.stringify(document.parsed.keysAt([...path, ...this.path]));
    }
    digitsIn({ document, path }, key, value) {
        return document.parsed.digitsAt([...path, ...this.path, key]) ?? String(value);
    }
}

;// CONCATENATED MODULE: ./build/generated/js/changes/unchanged.js



/**
 * Finds the schemas whose text, and all that it refers to, is the same on both sides. Most of a large schema is.
 * A file that many schemas share is looked at once.
 */
class Unchanged {
    constructor(resolvers, corresponds) {
        this.resolvers = resolvers;
        this.corresponds = corresponds;
        this.files = new Map();
    }
    covers({ alternatives: old }, { alternatives: next }, only) {
        if (old.length === 0 || old.length !== next.length)
            return false;
        return old.every(({ all, extras = NONE }, index) => {
            const { all: nextAll, extras: nextExtras = NONE } = next[index];
            return (this.areSame(all, nextAll, only) &&
                extras.length === nextExtras.length &&
                extras.every((branch, position) => this.areSame(branch, nextExtras[position] ?? NONE, only)));
        });
    }
    hasSameText(before, after) {
        return this.refsIfSame(before, after) !== undefined;
    }
    /** Lets go of the nodes of an old file. */
    forget(file) {
        this.files.delete(file);
    }
    areSame(old, next, only) {
        return old.length === next.length && old.every((node, index) => this.isSame(node, next[index], only));
    }
    isSame(before, after, only) {
        const refs = this.refsIfSame(before, after);
        if (!refs || refs.length === 0 || only)
            return refs?.length === 0;
        return !(this.recall(before, after) ?? this.settle(this.remember(before, after, refs))).differ;
    }
    refsIfSame(before, after) {
        const known = this.recall(before, after);
        return known ? known.refs : new SameText(before, after, this.knowledgeOf(before).differing).refsIfSame();
    }
    /** Follows the `$ref`s as far as they go. Whatever reaches a difference differs, also round a cycle. */
    settle(root) {
        const fresh = [root];
        const referrers = new Map();
        for (const twins of fresh) {
            twins.differ = !twins.refs?.every((path) => {
                const targets = this.follow(twins, path, fresh);
                if (typeof targets === 'string')
                    return targets === 'nowhere';
                append(referrers, targets, twins);
                return !targets.differ;
            });
        }
        const differing = fresh.filter(({ differ }) => differ);
        for (const targets of differing) {
            for (const referrer of referrers.get(targets) ?? []) {
                if (!referrer.differ)
                    differing.push(referrer);
                referrer.differ = true;
            }
        }
        return root;
    }
    /** Where one `$ref` leads on the two sides. Targets that are seen for the first time join `fresh`. */
    follow(twins, path, fresh) {
        const before = attempt(() => this.resolvers[0].resolve(twins.before.at(path)));
        const after = attempt(() => this.resolvers[1].resolve(twins.after.at(path)));
        if (before instanceof DriftError || after instanceof DriftError)
            return 'apart';
        if (!before || !after)
            return before === after ? 'nowhere' : 'apart';
        if (!this.corresponds(before, after))
            return 'apart';
        const known = this.recall(before, after);
        if (known)
            return known;
        const targets = this.remember(before, after, this.refsIfSame(before, after));
        fresh.push(targets);
        return targets;
    }
    recall(before, after) {
        return this.knowledgeOf(before).twins.get(before)?.get(after);
    }
    remember(before, after, refs) {
        const twins = { before, after, refs, differ: !refs };
        getOrCreate(this.knowledgeOf(before).twins, before, () => new Map()).set(after, twins);
        return twins;
    }
    knowledgeOf({ file }) {
        return getOrCreate(this.files, file, () => ({ twins: new Map(), differing: new Map() }));
    }
}

;// CONCATENATED MODULE: ./build/generated/js/changes/change.js

function isRetyping(kind) {
    return /^type-(?!unsupported)|-fallback$/.test(kind);
}
function isObstacle(observation) {
    return 'gap' in observation;
}
function lastStep({ path }) {
    return path.at(-1);
}
function columnName(path) {
    return path
        .slice(1)
        .map(({ name }) => quoteName(name))
        .join('.');
}

;// CONCATENATED MODULE: ./build/generated/js/findings/edits.js






/** The keywords that one side has and the other lacks, or has with another value. */
function keywordEdits(before, after, signature = typeSignature) {
    const only = (nodes, others) => nodes.filter((node) => !others.some((other) => other.key === node.key && signature(other) === signature(node)));
    const [removed, added] = [only(before, after), only(after, before)];
    return [
        ...added.map((node) => ({ before: removed.find(({ key }) => key === node.key), after: node })),
        ...removed.filter(({ key }) => !added.some((node) => node.key === key)).map((node) => ({ before: node })),
    ];
}
/** Nested schemas count only by their form: what changed inside them has a cause of its own. */
function fullSignature(node) {
    const form = (value) => (isObject(value) ? (value.type ?? {}) : value);
    if (Array.isArray(node.value))
        return JSON.stringify(node.value.map(form));
    return isObject(node.value) ? `{${Math.min(Object.keys(node.value).length, 1)}}` : node.text;
}
function typeSignature(node) {
    if (node.key !== 'type')
        return fullSignature(node);
    const names = Array.isArray(node.value) ? node.value.map(String) : [String(node.value)];
    return names
        .filter((name) => name !== 'null')
        .sort()
        .join();
}
function typeEdits(column) {
    const [before, after] = [column.before, column.after];
    const edits = keywordEdits(before.origin, after.origin);
    const decisive = decisiveBound(before, after);
    const rank = ({ before: old, after: next }) => {
        const { key } = (next ?? old);
        if (key === 'x-spark-type' || key === 'anyOf' || key === 'oneOf')
            return next ? 0 : 1;
        if (key === 'type')
            return old && next ? 2 : 5;
        return decisive && key.toLowerCase().endsWith(decisive) ? 3 : 4;
    };
    // Where no deciding keyword differs, something that the type needed is gone or was emptied.
    return [
        ...edits.sort((first, second) => rank(first) - rank(second)),
        ...before.origin.map((node) => ({ before: node })).reverse(),
    ];
}
/** The side on which the wider type's bound does not fit the narrower type. */
function decisiveBound(first, second) {
    if (first.kind !== 'atom' || second.kind !== 'atom' || !first.bounds || !second.bounds)
        return undefined;
    const [firstRange, secondRange] = [exactIntegers(first.spark), exactIntegers(second.spark)];
    const [wider, narrower] = firstRange.max > secondRange.max ? [first.bounds, secondRange] : [second.bounds, firstRange];
    return fitsRange(wider.upper, narrower) ? 'minimum' : 'maximum';
}
function nullabilityEdits(change) {
    const { before, after } = lastStep(change);
    const isEntry = ({ parent }) => Array.isArray(parent?.value);
    const [oldEntry, newEntry] = [before.nullOrigin.find(isEntry), after.nullOrigin.find(isEntry)];
    const others = (slot) => slot.nullOrigin.filter((node) => !isEntry(node) && !isNullBranch(node));
    const [oldBranch, newBranch] = [before.nullOrigin.find(isNullBranch), after.nullOrigin.find(isNullBranch)];
    return present([
        newEntry && !oldEntry && !after.nullable
            ? { after: newEntry, text: `${code(newEntry.text)} added to \`required\`` }
            : undefined,
        oldEntry && !newEntry && after.nullable
            ? { before: oldEntry, text: `${code(oldEntry.text)} removed from \`required\`` }
            : undefined,
        newBranch && !oldBranch ? { after: newBranch, text: 'a null branch added' } : undefined,
        oldBranch && !newBranch ? { before: oldBranch, text: 'the null branch removed' } : undefined,
        ...keywordEdits(others(before), others(after), fullSignature),
    ]);
}
function isNullBranch({ value, parent }) {
    const union = parent?.parent?.key;
    return ((union === 'anyOf' || union === 'oneOf') && [value].flat().every((member) => member === null || member === 'null'));
}
const ARRANGING = /^(type|(all|any|one)Of|if|then|else|patternProperties|additionalProperties|dependen\w+)$/;
/** How two versions of a schema differ in the way that they combine others: a branch or a pattern more or less. */
function arrangementEdits(before, after) {
    const arranging = (schema) => schema.members().filter(({ key }) => ARRANGING.test(key));
    const inside = arranging(after).flatMap((next) => {
        const old = before.get(next.key);
        const membersOf = (list) => /Of$/.test(list.key) ? list.items() : /^(pattern|depend)/.test(list.key) ? list.members() : [];
        if (!old || membersOf(old).length === membersOf(next).length)
            return [];
        const isAdded = membersOf(next).length > membersOf(old).length;
        const [longer, shorter] = isAdded ? [next, old] : [old, next];
        const known = new Set(membersOf(shorter).map(({ text }) => text));
        const member = membersOf(longer).findLast(({ text }) => !known.has(text)) ?? longer;
        const text = `an entry ${isAdded ? 'added to' : 'removed from'} ${code(next.key)}`;
        return [isAdded ? { after: member, text } : { before: member, text }];
    });
    return [...inside, ...keywordEdits(arranging(before), arranging(after))];
}
function describeEdit({ before, after, text }) {
    if (text !== undefined)
        return text;
    if (!before || !after)
        return `${spell((after ?? before))} ${after ? 'added' : 'removed'}`;
    if (!isShort(before) || !isShort(after))
        return `${spell(after)} changed`;
    return `${code(after.key)} changed from ${code(before.text)} to ${code(after.text)}`;
}
function isShort(node) {
    return (!isObject(node.value) && !(Array.isArray(node.value) && (node.value.length > 8 || node.value.some(isContainer))));
}
function spell(node) {
    if (isShort(node))
        return code(shorten(`${node.key}: ${node.text}`, 100));
    if (node.key !== 'anyOf' && node.key !== 'oneOf')
        return code(node.key);
    const names = node.items().map((branch) => (branch.get('$ref') ? 'a `$ref`' : branch.get('type')?.value));
    const isNameable = names.length <= 4 && names.every((name) => typeof name === 'string');
    return isNameable ? `${code(node.key)} of ${listOf(names)}` : code(node.key);
}

;// CONCATENATED MODULE: ./build/generated/js/findings/misspelling.js








const DECIDING = [...BEARS_ON_TYPE, ...APPLICATORS, 'nullable'].filter((keyword) => keyword.length > 3);
/** Validators ignore a key that they do not know, so a misspelt keyword acts as if the real one were removed. */
function misspellingBehind(change, suspects, counterparts) {
    const { before, after } = lastStep(change);
    const isUntyped = before && after && change.after?.kind === 'fallback' && change.before?.kind !== 'fallback';
    const places = [
        ...suspects.flatMap((edit) => (edit.before && !edit.after ? [lastSurvivor(edit.before, counterparts)] : [])),
        ...(isUntyped ? [{ schema: after.refs.at(-1)?.target ?? after.node, lost: undefined }] : []),
    ];
    for (const { schema, lost } of present(places)) {
        if (!isObject(schema.value) || namesSchemas(schema))
            continue;
        for (const member of schema.members()) {
            if (isKeyword(member.key) || counterparts.counterpart(member, 'after'))
                continue;
            const meant = nearest(member.key.replace(/^\$(?!ref)/i, ''), DECIDING);
            if (meant === undefined || schema.get(meant) || !(isUntyped || meant === lost))
                continue;
            return { after: member, text: `${code(member.key)} is no keyword (did you mean ${code(meant)}?)` };
        }
    }
    return undefined;
}
/** The nearest object around a removed node that the head still has, and the key that it lost. */
function lastSurvivor(removed, counterparts) {
    if (counterparts.counterpart(removed, 'before'))
        return undefined;
    for (let node = removed; node.parent; node = node.parent) {
        const schema = counterparts.counterpart(node.parent, 'before');
        if (schema)
            return { schema, lost: node.key };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/findings/cause.js




/**
 * The first of `suspects` that was really edited. When none was, the column's lines are as they were,
 * and the cause is a `$ref` above it that now leads elsewhere, a mapping option, the format of the file, or a branch
 * more or less.
 */
function causeOf(change, suspects, counterparts) {
    const wasEdited = (node, side) => {
        if (!node)
            return false;
        const other = counterparts.counterpart(node, side);
        return !other || fullSignature(other) !== fullSignature(node) || change.kind === 'fields-reordered';
    };
    const isReal = ({ before, after }) => wasEdited(after, 'after') || wasEdited(before, 'before');
    const real = misspellingBehind(change, suspects, counterparts) ?? suspects.find((edit) => edit.isCertain || isReal(edit));
    // Where only the old line changed, the new one was merely reached another way.
    const edited = real?.before && !wasEdited(real.after, 'after') ? { ...real, after: undefined } : real;
    const edit = (edited && againstCounterpart(edited, counterparts)) ??
        cause_nearest(change, (before, after) => keywordEdits(refsOf(before), refsOf(after)).find(isReal));
    const option = edit ? undefined : counterparts.optionChange(change);
    if (option)
        return option;
    const step = lastStep(change);
    const chosen = edit ??
        (counterparts.changesFormat ? formatChange(suspects) : undefined) ??
        cause_nearest(change, (before, after) => arrangementEdits(before.node, after.node)[0]) ??
        suspects[0] ?? { text: 'changed here' };
    const node = chosen.after ?? chosen.before ?? (step.after ?? step.before).node;
    const side = node.document.revision === counterparts.headRevision ? 'head' : 'base';
    return { file: node.file, line: node.line, pointer: node.pointer, side, text: describeEdit(chosen) };
}
function formatChange([suspect]) {
    const keyword = suspect?.after ?? suspect?.before;
    return keyword && { ...suspect, text: `the schema is now in a format that reads ${code(keyword.key)} differently` };
}
/** A keyword that stopped or began to matter may still be there with another value. */
function againstCounterpart(edit, counterparts) {
    if (edit.text !== undefined || (edit.before && edit.after))
        return edit;
    return {
        before: edit.before ?? counterparts.counterpart(edit.after, 'after'),
        after: edit.after ?? counterparts.counterpart(edit.before, 'before'),
    };
}
/** The first edit that `find` sees, going up from the column to the root. */
function cause_nearest({ path }, find) {
    for (const { before, after } of path.toReversed()) {
        const edit = before && after && find(before, after);
        if (edit)
            return edit;
    }
    return undefined;
}
function refsOf({ refs }) {
    return refs.map(({ ref }) => ref);
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/expand.js



class TooLarge extends Error {
}
/** Every column of a type, or undefined past `maxColumns`. `above` holds the slots that lead to it. */
function tryExpand(type, above, maxColumns, visit) {
    const path = [...above];
    let columns = 0;
    const expandSlot = (slot) => {
        if (++columns > maxColumns || path.length - above.length >= LIMITS.nesting)
            throw new TooLarge();
        path.push(slot);
        const isCut = path.some((ancestor) => reenters(slot.type, ancestor));
        const expanded = expandType(isCut ? recursionFallback(slot) : slot.type);
        path.pop();
        return expanded;
    };
    const expandType = (mapped) => {
        visit?.(mapped);
        switch (mapped.kind) {
            case 'atom':
                return mapped.spark;
            case 'fallback':
                return { kind: 'string', fallback: FALLBACK_REASONS[mapped.reason] };
            case 'array':
                return { kind: 'array', element: expandSlot(mapped.element()), containsNull: mapped.element().nullable };
            case 'map':
                return {
                    kind: 'map',
                    key: mapped.key,
                    value: expandSlot(mapped.value()),
                    valueContainsNull: mapped.value().nullable,
                };
            case 'struct': {
                const fields = mapped.fields().map((field) => {
                    const { name, nullable, comment } = field;
                    return { name, type: expandSlot(field), nullable, ...(comment !== undefined && { comment }) };
                });
                return { kind: 'struct', fields };
            }
        }
    };
    try {
        return expandType(type);
    }
    catch (error) {
        if (error instanceof TooLarge)
            return undefined;
        throw error;
    }
}
/** `visit` gets each type that is spelled out. Behind the cuts of a recursive schema, the graph can have far more. */
function expand(schema, visit) {
    const { root } = schema;
    refuseFlaws(schema);
    const type = tryExpand(root.type, [], LIMITS.expandedColumns, visit);
    if (type)
        return type;
    throw root.node.error(`the schema expands past the limit of ${formatCount(LIMITS.expandedColumns)} columns or ` +
        `${formatCount(LIMITS.nesting)} levels. \`check\` and \`diff\` compare it without expanding it`);
}

;// CONCATENATED MODULE: ./build/generated/js/spark/print-ddl.js


/** Spark's simple string, `struct<a:bigint>`, never truncated. Names are quoted where DDL needs it, so it parses. */
function simpleString(type) {
    if (type.kind === 'array')
        return `array<${simpleString(type.element)}>`;
    if (type.kind === 'map')
        return `map<${simpleString(type.key)},${simpleString(type.value)}>`;
    if (type.kind !== 'struct')
        return ddlName(type);
    return `struct<${type.fields.map((field) => `${quoteName(field.name)}:${simpleString(field.type)}`).join(',')}>`;
}
/** A type as SQL spells it: `STRUCT<a: BIGINT NOT NULL COMMENT 'x'>`. */
function sqlType(type) {
    if (type.kind === 'array')
        return `ARRAY<${sqlType(type.element)}>`;
    if (type.kind === 'map')
        return `MAP<${sqlType(type.key)}, ${sqlType(type.value)}>`;
    if (type.kind !== 'struct')
        return ddlName(type).toUpperCase();
    return `STRUCT<${type.fields.map((field) => fieldDdl(field, ': ')).join(', ')}>`;
}
/** A struct as the column list of `StructType.toDDL`; any other type as SQL spells it. */
function toDdl(type) {
    if (type.kind !== 'struct' || type.fields.length === 0)
        return sqlType(type);
    return type.fields.map((field) => fieldDdl(field, ' ')).join(',');
}
function fieldDdl({ name, type, nullable, comment }, separator, quote = quoteName) {
    const constraint = nullable ? '' : ' NOT NULL';
    const remark = comment === undefined ? '' : ` COMMENT ${sqlString(comment)}`;
    return `${quote(name)}${separator}${sqlType(type)}${constraint}${remark}`;
}
const ESCAPES = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** A Spark SQL string literal. Spark substitutes `${…}` even inside one, and a CI runner obeys `##[…]`, so both are escaped. */
function sqlString(text) {
    return `'${text.replace(/[\\'\p{Cc}]|\$(?=\{)|#(?=#(vso)?\[)/gu, (character) => ESCAPES[character] ?? unicodeEscape(character))}'`;
}

;// CONCATENATED MODULE: ./build/generated/js/findings/column-types.js






const MAX_PRINTED_COLUMNS = 1000;
const MAX_SKETCHED_FIELDS = 25;
const CONTAINER_NAMES = { struct: 'StructType', array: 'ArrayType', map: 'MapType' };
/** The whole type of a column on one side. Undefined when it has none there, or too many columns to spell out. */
function sparkTypeOf(column, side) {
    const type = column[side];
    if (!type || type.kind === 'atom')
        return type?.spark;
    return tryExpand(type, column.path.flatMap((step) => step[side] ?? []), MAX_PRINTED_COLUMNS);
}
function ddlOf(column, side) {
    const type = column[side];
    if (!type)
        return null;
    const whole = sparkTypeOf(column, side);
    return whole ? simpleString(whole) : sketch(type, true);
}
function sketch(type, withChildren) {
    if (type.kind === 'atom')
        return ddlName(type.spark);
    if (type.kind === 'fallback')
        return 'string';
    if (type.kind !== 'struct' || !withChildren)
        return `${type.kind}<...>`;
    const shown = type.fields().slice(0, MAX_SKETCHED_FIELDS);
    const fields = shown.map((field) => `${quoteName(field.name)}:${sketch(field.type, false)}`);
    return `struct<${[...fields, ...(shown.length < type.fields().length ? ['...'] : [])].join(',')}>`;
}
function labelOf(type) {
    if (type.kind === 'fallback')
        return isUnknown(type) && type.kinds !== 0 ? 'unknown' : 'StringType (fallback)';
    return type.kind === 'atom' ? className(type.spark) : CONTAINER_NAMES[type.kind];
}
/** For a sentence. The column must have a type on that side. */
function named(column, side) {
    const type = column[side];
    return code(type.kind === 'fallback' ? 'StringType' : labelOf(type));
}
/** The property's own name, for a sentence about the schema. */
function propertyOf(column) {
    const step = column.path.findLast(({ kind }) => kind === 'field');
    return step ? code(keyOf((step.after ?? step.before))) : 'the root';
}
function isField(column) {
    return lastStep(column).kind === 'field';
}

;// CONCATENATED MODULE: ./build/generated/js/findings/examples/copier.js


const MAX_SUBSCHEMAS = 200;
const ASSERTIONS = /^(type|enum|const|format|pattern|multipleOf|uniqueItems|dependentRequired|(min|max)(imum|Length|Items|Properties|Contains))$/;
const ON_SAME_VALUE = /^(allOf|anyOf|oneOf|not|if|then|else)$/;
const ON_CHILDREN = /^(items|additionalItems|unevaluatedItems|contains|additionalProperties|unevaluatedProperties|propertyNames)$/;
class CannotCheck extends Error {
}
/**
 * Copies a schema of any draft into self-contained 2019-09. It keeps only what can apply to the given values,
 * which keeps the copy small and ends recursion.
 */
class Copier {
    constructor(resolver) {
        this.resolver = resolver;
        this.copied = 0;
    }
    copy(node, values) {
        if (values.length === 0 || !isObject(node.value))
            return values.length === 0 || node.value;
        if (++this.copied > MAX_SUBSCHEMAS)
            throw new CannotCheck();
        const own = {};
        const referred = [];
        for (const keyword of node.members()) {
            if (REF_KEYWORDS.includes(keyword.key))
                referred.push(this.copy(this.follow(keyword), values));
            else
                this.copyKeyword(keyword, values, own);
        }
        this.modernize(node, own, values);
        if (referred.length === 0)
            return own;
        if (Object.keys(own).length === 0)
            return allOf(referred);
        own.allOf = [...(own.allOf ?? []), ...referred];
        return own;
    }
    copyKeyword(keyword, values, own) {
        const { key, value } = keyword;
        if (ASSERTIONS.test(key)) {
            if (value !== 'any' || key !== 'type')
                own[key] = value;
        }
        else if (ON_SAME_VALUE.test(key)) {
            own[key] = this.copyEach(keyword, values);
        }
        else if (ON_CHILDREN.test(key)) {
            own[key] = this.copyEach(keyword, copier_childrenOf(values));
        }
        else if (key === 'required' && typeof value !== 'boolean') {
            own.required = this.throughBareRef(keyword).value;
        }
        else if (/^(properties|patternProperties|dependencies|dependentSchemas)$/.test(key)) {
            own[key] = this.copyNamed(keyword, values);
        }
    }
    copyEach(keyword, values) {
        return Array.isArray(keyword.value)
            ? keyword.items().map((item) => this.copy(item, values))
            : this.copy(keyword, values);
    }
    copyNamed(keyword, values) {
        const copies = {};
        const objects = values.filter(isObject);
        for (const member of objects.length > 0 ? this.throughBareRef(keyword).members() : []) {
            const holders = objects.filter((object) => Object.hasOwn(object, member.key));
            if (keyword.key === 'patternProperties')
                setOwn(copies, member.key, this.copy(member, copier_childrenOf(objects)));
            else if (holders.length < objects.length && member.get('required')?.value === true)
                throw new CannotCheck();
            else if (holders.length === 0)
                continue;
            else if (keyword.key !== 'properties')
                setOwn(copies, member.key, this.copy(member, holders));
            else
                setOwn(copies, member.key, this.copy(member, holders.map((object) => object[member.key])));
        }
        return copies;
    }
    modernize(node, own, values) {
        for (const [exclusive, inclusive] of [
            ['exclusiveMinimum', 'minimum'],
            ['exclusiveMaximum', 'maximum'],
        ]) {
            const written = node.get(exclusive)?.value;
            const bound = written === true ? own[inclusive] : written;
            if (typeof bound === 'number')
                own[exclusive] = bound;
        }
        const prefix = node.get('prefixItems');
        if (!prefix)
            return;
        if (own.items !== undefined)
            own.additionalItems = own.items;
        own.items = this.copyEach(prefix, copier_childrenOf(values));
    }
    throughBareRef(keyword) {
        const target = isBareRef(keyword) ? this.follow(keyword.get('$ref')) : keyword;
        if (isBareRef(target))
            throw new CannotCheck();
        return target;
    }
    follow(ref) {
        const target = this.resolver.resolve(ref);
        if (!target)
            throw new CannotCheck();
        return target;
    }
}
/** ajv takes about as long to compile a wrapper as the schema in it. */
function allOf(schemas) {
    return schemas.length === 1 ? schemas[0] : { allOf: schemas };
}
/** The items, the members and, for `propertyNames`, the keys. */
function copier_childrenOf(values) {
    return values.flatMap((value) => Array.isArray(value) ? value : isObject(value) ? Object.entries(value).flat(1) : []);
}

;// CONCATENATED MODULE: ./build/generated/js/findings/examples/checker.js



const MAX_PATTERN_LENGTH = 500;
/** Asks ajv whether a column's schema accepts a value. */
class ExampleChecker {
    constructor() {
        this.validators = new Map();
        this.ajv = lazy(createAjv);
        this.addFormats = lazy(() => {
            for (const [name, format] of Object.entries(libraries_js_namespaceObject.ajvFormats().fullFormats)) {
                // That one backtracks, and is no JSON Schema format.
                if (name !== 'url')
                    this.ajv().addFormat(name, format);
            }
        });
    }
    /** False also when the schema cannot be checked, so that no example goes unchecked. */
    accepts(slot, value, resolver) {
        return slot.alternatives.some(({ all }) => {
            try {
                const copier = new Copier(resolver);
                const schema = allOf(all.map((node) => copier.copy(node, [value])));
                return getOrCreate(this.validators, JSON.stringify(schema), () => this.compile(schema))?.(value) === true;
            }
            catch {
                return false;
            }
        });
    }
    compile(schema) {
        try {
            if (JSON.stringify(schema).includes('"format"'))
                this.addFormats();
            return this.ajv().compile(schema);
        }
        catch {
            return undefined;
        }
    }
}
function createAjv() {
    // RE2 runs in linear time, so no `pattern` can stall the check.
    const regExp = (pattern) => {
        const { RE2JS } = libraries_js_namespaceObject.re2();
        if (pattern.length > MAX_PATTERN_LENGTH)
            throw new CannotCheck();
        const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
        return { test: (text) => compiled.matcher(text).find(), toString: () => pattern };
    };
    regExp.code = 're2';
    const { Ajv2019: Ajv } = libraries_js_namespaceObject.ajv();
    const code = { regExp, optimize: false };
    return new Ajv({
        strict: false,
        meta: false,
        validateSchema: false,
        logger: false,
        messages: false,
        ownProperties: true,
        code,
    });
}

;// CONCATENATED MODULE: ./build/generated/js/findings/examples/candidates.js




const MAX_LENGTH = 200;
const MAX_DEPTH = 4;
const candidates_MAX_LISTED = 20;
const MAX_SHAPES = 3;
const BY_FORMAT = {
    'date-time': '2024-05-17T10:30:00Z',
    date: '2024-05-17',
    time: '10:30:00Z',
    duration: 'P1D',
    email: 'name@example.com',
    hostname: 'example.com',
    ipv4: '192.0.2.1',
    ipv6: '2001:db8::1',
    uri: 'https://example.com/',
    uuid: 'f81d4fae-7dec-41d0-a765-00a0c91e6bf6',
};
const BY_TYPE = {
    date: ['"2024-05-17"'],
    timestamp: ['"2024-05-17T10:30:00Z"'],
    timestamp_ntz: ['"2024-05-17T10:30:00"'],
    binary: ['"c3Bhcms="'],
    interval: [],
    void: [],
};
/** Values that a column of this type might hold, as JSON text; first those most likely to suffer under `next`. */
function* candidatesFor(slot, type, next, depth = 0) {
    const schemas = unique([slot.node, ...type.origin.flatMap(({ parent }) => parent ?? [])]);
    const keyword = (name) => present(schemas.map((schema) => schema.get(name)));
    const seen = new Set();
    for (const texts of [() => madeUp(type, keyword, next, depth), () => written(keyword)]) {
        for (const text of texts()) {
            if (!seen.has(text) && text.length <= MAX_LENGTH && candidates_isJson(text) && fitsOwnType(text, type))
                yield text;
            seen.add(text);
        }
    }
}
function written(keyword) {
    const listed = [...keyword('enum'), ...keyword('examples')].flatMap((list) => list.items().slice(0, candidates_MAX_LISTED));
    const values = [...listed, ...keyword('const'), ...keyword('default')].filter(({ value }) => value !== null);
    return values.map(({ text }) => text);
}
function madeUp(type, keyword, next, depth) {
    if (type.kind !== 'atom' && type.kind !== 'fallback')
        return depth < MAX_DEPTH ? containers(type.kinds, columnsAsMembers(type), depth + 1) : [];
    const own = type.kind === 'atom' ? BY_TYPE[type.spark.kind] : undefined;
    if (own)
        return [...own];
    const { kinds } = type;
    const quotesNumbers = type.kind === 'atom' && type.spark.kind === 'decimal';
    const hidden = type.kind === 'fallback' && depth < MAX_DEPTH ? contentOf(type).shapes.slice(0, MAX_SHAPES) : [];
    return [
        ...(kinds & STRING ? (quotesNumbers ? ['"12.5"', '"12"'] : strings(keyword)) : []),
        ...(kinds & FRACTION ? ['1.5', '0.5', '0.1', '0.1234', '0.123456789', ...nearBounds(keyword)] : []),
        ...(kinds & INTEGER ? integers(type, keyword, next) : []),
        ...(kinds & BOOLEAN ? ['true', 'false'] : []),
        ...hidden.flatMap((shape) => containers(shape.kind, shape.members(), depth + 1)),
        ...(kinds & OBJECT ? ['{}'] : []),
        ...(kinds & ARRAY ? ['[]'] : []),
    ];
}
function strings(keyword) {
    const lengths = [...keyword('minLength'), ...keyword('maxLength')].map(({ value }) => Number(value));
    const formats = keyword('format').map(({ value }) => Object.hasOwn(BY_FORMAT, String(value)) ? BY_FORMAT[String(value)] : undefined);
    const sized = lengths.filter((length) => length > 0 && length < MAX_LENGTH).map((length) => 'x'.repeat(length));
    return [...present(formats), 'some text', 'text', 'n-a', ...sized, 'ABC', 'AB', '123'].map((text) => JSON.stringify(text));
}
function nearBounds(keyword) {
    return ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']
        .flatMap(keyword)
        .flatMap(({ value }) => (typeof value === 'number' ? [value + 0.5, value - 0.5].map(String) : []));
}
function integers(type, keyword, next) {
    const range = next?.kind === 'atom' ? exactIntegers(next.spark) : undefined;
    const bounds = type.kind === 'atom' ? type.bounds : undefined;
    const multiple = keyword('multipleOf')[0]?.value;
    const step = Number.isSafeInteger(multiple) && Number(multiple) > 0 ? BigInt(Number(multiple)) : 1n;
    const outside = range ? [(range.max / step + 1n) * step, (range.min / step - 1n) * step] : [];
    const ends = present([bounds?.upper?.value, bounds?.lower?.value]);
    return [...outside, ...(range ? ends : []), 42n * step, step, 0n, ...ends].map(String);
}
function containers(kind, members, depth) {
    const sample = (slot) => {
        const candidates = [...candidatesFor(slot, slot.type, undefined, depth)];
        const isListed = slot.type.origin.some(({ parent }) => parent?.get('enum') ?? parent?.get('const'));
        return (isListed ? candidates.at(-1) : candidates[0]) ?? (slot.nullable ? 'null' : undefined);
    };
    const wildcard = members.find(({ step }) => step === 'items' || step === 'values')?.slot;
    const named = members.flatMap(({ step, slot }) => (typeof step === 'string' || 'pattern' in step ? [] : [slot]));
    const needed = kind === ARRAY ? named : named.filter(({ nullable }) => !nullable);
    const shown = needed.length > 0 ? needed : named.slice(0, 1);
    if (kind === STRING || shown.length > 8 / depth)
        return [kind === ARRAY ? '[]' : '{}'];
    if (kind === ARRAY) {
        const items = shown.length === 0 && wildcard ? [sample(wildcard) ?? ''] : shown.map((slot) => sample(slot) ?? 'null');
        return [`[${items.join()}]`, '[]'];
    }
    const entries = shown.length === 0 && wildcard ? [wildcard] : shown;
    return [
        `{${entries.map((slot) => `${JSON.stringify(slot === wildcard ? 'key' : slot.name)}:${sample(slot) ?? 'null'}`).join()}}`,
        '{}',
    ];
}
function candidates_isJson(text) {
    return !/^[-+.\d]/.test(text) || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text);
}
/** ajv sees doubles, so large integers are held against the exact bounds here. A pin can also be tighter than they are. */
function fitsOwnType(text, type) {
    if (type.kind !== 'atom' || !/^-?\d/.test(text))
        return !/^(NaN|Infinity)/.test(text);
    const [whole = '', fraction = ''] = text.split('.');
    const { spark } = type;
    if (spark.kind === 'double' || spark.kind === 'float') {
        const stored = spark.kind === 'float' ? Math.fround(Number(text)) : Number(text);
        return fraction === '' ? Number.isFinite(stored) && BigInt(stored) === BigInt(text) : stored === Number(text);
    }
    if (fraction.length > (spark.kind === 'decimal' ? spark.scale : isIntegerKind(spark.kind) ? 0 : MAX_LENGTH))
        return false;
    return isWithinBounds(BigInt(whole), type, exactIntegers(spark));
}
function isWithinBounds(value, { bounds }, range) {
    const isInRange = !range || (value >= range.min && value <= range.max);
    return isInRange && value >= (bounds?.lower?.value ?? value) && value <= (bounds?.upper?.value ?? value);
}

;// CONCATENATED MODULE: ./build/generated/js/findings/examples/reading.js


const NULL = { effect: 'null' };
const INTEGER_LITERAL = /^-?\d+$/;
const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)?$/;
// No parser of dates, numbers or intervals takes such a string, so its fate is certain.
const PROSE = /^(?!.*(nan|inf|epoch|now|today|tomorrow|yesterday))(\D*|.*[a-su-y].*[a-su-y].*)$/i;
/** Undefined when the value survives, or when its fate is not certain. */
function readAs(text, type) {
    const value = JSON.parse(text);
    if (type.kind === 'array')
        return Array.isArray(value) ? undefined : NULL;
    if (type.kind === 'struct' || type.kind === 'map')
        return isObject(value) ? undefined : NULL;
    if (type.kind === 'fallback' || type.spark.kind === 'string')
        return { effect: 'text' };
    if (type.spark.kind === 'variant')
        return undefined;
    if (typeof value === 'number')
        return readNumber(text, value, type.spark);
    if (typeof value === 'string')
        return readString(value, type.spark);
    return typeof value === 'boolean' && type.spark.kind === 'boolean' ? undefined : NULL;
}
function readNumber(text, value, type) {
    const whole = INTEGER_LITERAL.test(text) ? BigInt(text) : undefined;
    if (isIntegerKind(type.kind)) {
        const { min, max } = INTEGER_RANGES[type.kind];
        if (whole !== undefined && whole >= min && whole <= max)
            return undefined;
        const wraps = type.kind === 'byte' && whole !== undefined && whole > max && whole <= 255n;
        return wraps ? { effect: 'wrapped', shown: String(whole - 256n) } : NULL;
    }
    if (type.kind === 'float' || type.kind === 'double') {
        const stored = type.kind === 'float' ? Math.fround(value) : value;
        if (!Number.isFinite(stored))
            return undefined;
        if (whole !== undefined)
            return BigInt(stored) === whole ? undefined : { effect: 'rounded', shown: String(BigInt(stored)) };
        return stored === value ? undefined : { effect: 'rounded', shown: String(stored) };
    }
    if (type.kind === 'decimal')
        return readDecimal(text, type);
    if (type.kind !== 'timestamp' || whole === undefined)
        return NULL;
    if (value < 0 || value > 2 ** 32)
        return undefined;
    return { effect: 'epoch', shown: new Date(value * 1000).toISOString().replace('T', ' ').slice(0, 19) };
}
function readDecimal(text, { precision, scale }) {
    const [, sign, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
    if (whole === undefined)
        return undefined;
    const roundsUp = (fraction[scale] ?? '0') >= '5';
    const unscaled = BigInt(whole + fraction.slice(0, scale).padEnd(scale, '0')) + (roundsUp ? 1n : 0n);
    if (unscaled >= 10n ** BigInt(precision))
        return NULL;
    if (!/[1-9]/.test(fraction.slice(scale)))
        return undefined;
    const digits = String(unscaled).padStart(scale + 1, '0');
    const shown = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
    return { effect: 'rounded', shown: unscaled === 0n ? shown : sign + shown };
}
function readString(value, type) {
    const dateTime = DATE_TIME.exec(value);
    const isTemporal = dateTime !== null || DATE.test(value);
    const ifProse = value !== '' && PROSE.test(value) ? NULL : undefined;
    switch (type.kind) {
        case 'date':
            return dateTime ? { effect: 'truncated', shown: dateTime[1] } : ifProse;
        case 'timestamp':
        case 'timestamp_ntz':
            if (DATE.test(value))
                return { effect: 'midnight', shown: `${value} 00:00:00` };
            return dateTime?.[3] && type.kind === 'timestamp_ntz' ? NULL : ifProse;
        case 'binary':
            return /^[\w+/]*[-!:.]/.test(value.replaceAll(' ', '')) ? NULL : undefined;
        case 'decimal':
            return isTemporal ? NULL : (ifProse ?? readDecimal(value, type));
        case 'interval':
            return isTemporal ? NULL : /interval/i.test(value) ? undefined : ifProse;
        case 'float':
        case 'double':
            return /nan|inf/i.test(value) ? undefined : NULL;
        default:
            return NULL;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/findings/examples/example.js




/** A value that the old schema accepts and that the new type does not keep as it was. */
function exampleFor(column, checker, resolver) {
    const { before, after } = column;
    const step = lastStep(column);
    // At the root, the reader has rules of its own: an array there is a list of rows.
    if (!before || !after || !step.before || step.kind === 'root')
        return undefined;
    for (const value of candidatesFor(step.before, before, after)) {
        const reading = readAs(value, after);
        if (reading && checker.accepts(step.before, JSON.parse(value), resolver)) {
            return { value, outcome: describe(reading, step.kind) };
        }
    }
    return undefined;
}
function describe(reading, place) {
    switch (reading.effect) {
        case 'null':
            return place === 'field'
                ? 'would now read as NULL'
                : `would now turn the whole ${place === 'element' ? 'array' : 'map'} into NULL`;
        case 'wrapped':
            return `would now wrap around to ${code(reading.shown)}`;
        case 'rounded':
            return `would now be rounded to ${code(reading.shown)}`;
        case 'truncated':
            return `would now be truncated to ${code(reading.shown)}`;
        case 'midnight':
            return `would now read as midnight, ${code(reading.shown)}`;
        case 'epoch':
            return `would now read as seconds since 1970, ${code(reading.shown)} UTC`;
        case 'text':
            return 'would now arrive as plain text';
    }
}

;// CONCATENATED MODULE: ./build/generated/js/changes/retyping.js





/** How the type of a column itself changed, its children aside. Undefined when Spark sees the same type. */
function retypingOf(before, after) {
    if (before.kind === 'atom' && after.kind === 'atom')
        return atomRetyping(before, after);
    if (isAtom(before, 'void'))
        return 'type-widened';
    if (isText(before) && isText(after) && !isLoaderSwitch(before, after))
        return undefined;
    if (after.kind === 'fallback')
        return 'became-fallback';
    if (before.kind === 'fallback')
        return 'left-fallback';
    if (before.kind === 'map' && after.kind === 'map' && simpleString(before.key) !== simpleString(after.key)) {
        return 'type-changed';
    }
    return before.kind === after.kind ? undefined : 'type-changed';
}
/** Snowplow's loader stores JSON text as a string too, but will not merge the two. */
function isLoaderSwitch(before, after) {
    return (before.kind !== after.kind && [before, after].some((type) => type.kind === 'fallback' && type.reason === 'snowplow'));
}
function isText(type) {
    return type.kind === 'fallback' || isAtom(type, 'string');
}
function atomRetyping({ spark: from, kinds }, { spark: to }) {
    if (sameAtomicType(from, to))
        return undefined;
    if (from.kind === 'void')
        return 'type-widened';
    if (isNumeric(from) && isNumeric(to)) {
        // Of the numeric types, only a decimal reads "12.50" in quotes.
        const losesQuoted = from.kind === 'decimal' && to.kind !== 'decimal' && (kinds & STRING) !== 0;
        return losesQuoted ? 'type-changed' : numericRetyping(from, to);
    }
    if (from.kind === 'date' && isTimestamp(to))
        return 'type-widened-lossy';
    return isTimestamp(from) && to.kind === 'date' ? 'type-narrowed' : 'type-changed';
}
function isTimestamp({ kind }) {
    return kind === 'timestamp' || kind === 'timestamp_ntz';
}
function numericRetyping(from, to) {
    const [source, target] = [exactIntegers(from), exactIntegers(to)];
    const holdsWholes = target.min <= source.min && target.max >= source.max;
    const scaleOf = (type) => (type.kind === 'decimal' ? type.scale : 0);
    const isFloating = (type) => !isIntegerKind(type.kind) && type.kind !== 'decimal';
    if (isFloating(from))
        return isFloating(to) && holdsWholes ? 'type-widened' : 'type-narrowed';
    if (isFloating(to))
        return holdsWholes && scaleOf(from) === 0 ? 'type-widened' : 'type-widened-lossy';
    return holdsWholes && scaleOf(to) >= scaleOf(from) ? 'type-widened' : 'type-narrowed';
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/option-lines.js
function scalar(value) {
    const isBare = typeof value === 'string' && /^[a-z][\w.-]*$/i.test(value) && !/^(null|true|false)$/i.test(value);
    return isBare ? value : JSON.stringify(value);
}
function flowMapping(entries) {
    return `{${Object.entries(entries)
        .map(([key, value]) => `${scalar(key)}: ${scalar(value)}`)
        .join(', ')}}`;
}
/** Options as the config file spells them, each on one line. */
function optionLines(options) {
    const rule = ({ when, type }) => `{when: ${flowMapping(when)}, type: ${scalar(type)}}`;
    return Object.entries(options).map(([key, value]) => {
        if (Array.isArray(value))
            return `${key}: [${value.map(rule).join(', ')}]`;
        return `${key}: ${typeof value === 'string' ? value : flowMapping(value)}`;
    });
}

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/rule.js
function edit(text) {
    return { kind: 'edit', text };
}
const PIN_CAVEAT = 'A pin helps only if your pipeline takes its schema from this tool, or reads that keyword.';

;// CONCATENATED MODULE: ./build/generated/js/findings/option-advice.js







const CANDIDATES = [
    { options: { integers: 'long' }, undoes: keepsType, habit: 'takes every integer for a long' },
    { options: { tuples: 'array' }, undoes: keepsType, habit: 'reads tuples as arrays' },
    { options: { unions: 'merge' }, undoes: keepsType, habit: 'merges the branches of a union' },
    {
        options: { nullable: 'all' },
        undoes: ({ kind }) => /^(nullability|required)-/.test(kind),
        habit: 'makes every column nullable',
    },
    { options: { names: 'snake_case' }, undoes: keepsName, habit: 'writes names in snake case' },
];
/** The first option under which the column does not change. */
function optionAdvice(change) {
    const found = CANDIDATES.find(({ options, undoes }) => attempt(() => undoes(change, options)) === true);
    if (!found)
        return [];
    const line = optionLines(found.options).join();
    return [edit(`If your pipeline ${found.habit}, \`${line}\` in the config file says so, and this is no break.`)];
}
function keepsType(change, options) {
    const { before, after } = lastStep(change);
    // Where recursion is cut, a column has another type than its slot, and no option changes that.
    if (!isRetyping(change.kind) || !before || !after || change.before !== before.type || change.after !== after.type)
        return false;
    const [old, next] = [before.typeUnder?.(options) ?? before.type, after.typeUnder?.(options) ?? after.type];
    return next.kind !== 'fallback' && retypingOf(old, next) === undefined;
}
function keepsName(change) {
    if (change.kind !== 'field-renamed')
        return false;
    const { before, after } = lastStep(change);
    // The fields of a pinned struct have no owner, and keep the names that the pin gives them.
    const nameOf = (field) => (field.owners.length > 0 ? snakeCase(keyOf(field)) : field.name);
    return nameOf(before) === nameOf(after);
}

;// CONCATENATED MODULE: ./build/generated/js/findings/sql.js




const UNNAMED_TABLE = 'your_table';
/** Stands for the table until its name is known. No name or literal that we print holds a control character. */
const TABLE = '\0table';
const MAX_STEPS = 20;
// Spark takes these words for functions, literals or clauses where a column is expected.
const RESERVED = new Set(`all and any as authorization both call case cast check collate collation column constraint create cross
  current_date current_time current_timestamp current_user default distinct else end escape except execute false
  fetch filter for foreign from full grant group grouping__id having in inner intersect interval into is join
  lateral leading left natural not null offset on only or order outer overlaps primary recursive references
  right select session_user some sql table then time to trailing true union unique unknown user using when where
  with`.split(/\s+/));
function identifier(name) {
    return RESERVED.has(name.toLowerCase()) ? backquote(name) : quoteName(name);
}
/** Spark has no escape inside a quoted name, neither for `${…}`, which it substitutes, for a line break,
 * or for `##[`, which a CI runner takes for a command. */
function isSpellable(name) {
    return name !== '' && name.length < 300 && !/\$\{|##(vso)?\[/.test(name) && printable(name) === name;
}
/** Whether SQL can name this column. */
function isAddressable({ path }) {
    return path[1]?.kind === 'field' && path.length <= MAX_STEPS && path.slice(1).every(({ name }) => isSpellable(name));
}
/** The column as ALTER TABLE names it. */
function dottedName({ path }) {
    return path
        .slice(1)
        .map(({ name }) => identifier(name))
        .join('.');
}
function isInsideCollection({ path }) {
    return path.some(({ kind }) => kind === 'element' || kind === 'value');
}
function descend(steps, from, atColumn, enter) {
    const [step, ...rest] = steps;
    if (!step)
        return atColumn(from);
    if (step.kind === 'field')
        return descend(rest, from ? `${from}.${identifier(step.name)}` : identifier(step.name), atColumn, enter);
    const variable = `x${rest.length || ''}`;
    return enter(step, from, variable, descend(rest, variable, atColumn, enter));
}
const transformed = ({ kind }, collection, variable, body) => kind === 'element'
    ? `transform(${collection}, ${variable} -> ${body})`
    : `transform_values(${collection}, (k, ${variable}) -> ${body})`;
/** A query that counts the rows in which the column passes `test`, in any element or map value on the way. */
function countRows(column, test) {
    if (!isAddressable(column))
        return undefined;
    const condition = descend(column.path.slice(1), '', test, ({ kind }, collection, variable, body) => {
        return `exists(${kind === 'value' ? `map_values(${collection})` : collection}, ${variable} -> ${body})`;
    });
    return `SELECT count(*) FROM ${TABLE} WHERE ${condition}`;
}
/** A query that selects `expression` of the column, in every element or map value on the way. */
function selectEach(column, expression) {
    if (!isAddressable(column))
        return undefined;
    return `SELECT ${descend(column.path.slice(1), '', expression, transformed)} FROM ${TABLE}`;
}
function fromJson(text, type) {
    return `from_json(${text}, ${sqlString(simpleString(type))})`;
}
/** A path that both Spark and Velox read. Neither has escapes, and Velox has no wildcards. */
function jsonPath(steps) {
    const segments = steps.map((step, index) => {
        // The column's own text is the JSON that `contentSchema` describes.
        if (step === 'content' && index === 0)
            return '';
        if (typeof step === 'string' || 'pattern' in step)
            return undefined;
        if ('index' in step)
            return `[${step.index}]`;
        const { key } = step;
        if (/^[A-Za-z_]\w*$/.test(key))
            return `.${key}`;
        if (printable(key) !== key || /^$|^[\s*]|\s$|["\\]/.test(key))
            return undefined;
        if (!/['?\]]|\.\.|\s\.|\.\s/.test(key))
            return `['${key}']`;
        return /[.[\s]/.test(key) ? undefined : `.${key}`;
    });
    return segments.includes(undefined) ? undefined : `$${segments.join('')}`;
}
function getJsonObject(text, path) {
    return `get_json_object(${text}, ${sqlString(path)})`;
}
// Spark's own patterns stop at milliseconds.
const LOCAL_TIME = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";
const INSTANT = `${LOCAL_TIME}XXX`;
function hasTimestamp(type) {
    return /[<:,]timestamp(_ntz)?[>,]/.test(simpleString(type));
}
function toJson(value, type) {
    if (!hasTimestamp(type))
        return `to_json(${value})`;
    return `to_json(${value}, map('timestampFormat', ${sqlString(INSTANT)}, 'timestampNTZFormat', ${sqlString(LOCAL_TIME)}))`;
}
/** The text that Spark's JSON reader gives for this value in a string column. */
function toText(value, type) {
    if (!isAtomic(type))
        return toJson(value, type);
    // Spark breaks base64 into lines.
    if (type.kind === 'binary')
        return `regexp_replace(base64(${value}), '[\\\\r\\\\n]', '')`;
    if (type.kind !== 'timestamp' && type.kind !== 'timestamp_ntz')
        return `CAST(${value} AS STRING)`;
    const [pattern, end] = type.kind === 'timestamp' ? [INSTANT, '(?=Z|[+-]..:..$)'] : [LOCAL_TIME, '$'];
    return `regexp_replace(date_format(${value}, ${sqlString(pattern)}), '[.]?0+${end}', '')`;
}

;// CONCATENATED MODULE: ./build/generated/js/findings/queries.js









const MAX_INLINE_TYPE = 2000;
const MAX_SHOWN_FIELDS = 3;
function sqlAdvice(kind, text, sql) {
    return sql === undefined ? [] : [{ kind, text, sql }];
}
function countPresent(column) {
    return sqlAdvice('count', 'Count the stored rows that have a value:', countRows(column, (value) => `${value} IS NOT NULL`));
}
/** Rows where the column's parent is there, and the column passes `test`. */
function countInParent(column, text, test) {
    const step = lastStep(column);
    const parent = { ...column, path: column.path.slice(0, -1) };
    if (parent.path.length === 1 || step.kind !== 'field')
        return sqlAdvice('count', text, test && countRows(column, test));
    if (!isSpellable(step.name))
        return [];
    const condition = (value) => `${value} IS NOT NULL${test ? ` AND ${test(`${value}.${identifier(step.name)}`)}` : ''}`;
    return sqlAdvice('count', text, countRows(parent, condition));
}
function countNulls(column) {
    return countInParent(column, 'Count the stored rows that have a NULL there:', (value) => `${value} IS NULL`);
}
function countLacking(column) {
    const text = 'Count the stored rows that lack it:';
    return column.path.length === 2
        ? sqlAdvice('count', text, `SELECT count(*) FROM ${TABLE}`)
        : countInParent(column, text, undefined);
}
/** For a numeric or temporal column: the rows whose value the new type does not hold exactly. */
function countMisfits(column) {
    const [from, to] = [sparkTypeOf(column, 'before'), sparkTypeOf(column, 'after')];
    const range = exactIntegers(to);
    const test = (value) => {
        if (to.kind === 'date')
            return `${value} != date_trunc('DAY', ${value})`;
        if (!range || !isNumeric(from))
            return `${value} IS NOT NULL`;
        const survives = `try_cast(try_cast(${value} AS ${sqlType(to)}) AS ${sqlType(from)}) <=> ${value}`;
        const isIntegerPair = [from, to].every(({ kind }) => !['float', 'double', 'decimal'].includes(kind));
        return isIntegerPair ? `${value} NOT BETWEEN ${range.min} AND ${range.max}` : `NOT (${survives})`;
    };
    return sqlAdvice('count', 'Count the stored rows that do not fit:', countRows(column, test));
}
function inlineType(column, side) {
    const type = sparkTypeOf(column, side);
    return type && simpleString(type).length <= MAX_INLINE_TYPE ? type : undefined;
}
/** How a query on the old type reads a column that now holds JSON text. */
function readFromText(column) {
    const before = column.before;
    if (before.kind === 'struct')
        return readFieldsFromText(column, before);
    const type = inlineType(column, 'before');
    if (!type || type.kind === 'string')
        return [];
    const sql = selectEach(column, (value) => convertFromText(value, type));
    return sqlAdvice('query', 'Queries get the old type back with:', sql);
}
function convertFromText(text, type) {
    if (!isAtomic(type))
        return fromJson(text, type);
    if (type.kind === 'binary')
        return `try_to_binary(${text}, 'base64')`;
    return type.kind === 'variant' ? `try_parse_json(${text})` : `try_cast(${text} AS ${sqlType(type)})`;
}
function readFieldsFromText(column, struct) {
    const whole = sparkTypeOf(column, 'before');
    const parentName = columnName(column.path);
    return struct
        .fields()
        .slice(0, MAX_SHOWN_FIELDS)
        .flatMap((field, index) => {
        const type = whole?.kind === 'struct'
            ? whole.fields[index]?.type
            : field.type.kind === 'atom'
                ? field.type.spark
                : undefined;
        const read = type && simpleString(type).length <= MAX_INLINE_TYPE ? fieldReader(struct, field, index, type) : undefined;
        const text = `${code(`${parentName}.${quoteName(field.name)}`)} in a query becomes:`;
        return sqlAdvice('query', text, read && selectEach(column, read));
    });
}
function fieldReader(struct, field, index, type) {
    const name = keyOf(field);
    const path = jsonPath([struct.kinds === ARRAY ? { index } : { key: name }]);
    if (path)
        return (text) => type.kind === 'string' ? getJsonObject(text, path) : convertFromText(getJsonObject(text, path), type);
    const only = { kind: 'struct', fields: [{ name, type, nullable: true }] };
    return (text) => `${fromJson(text, only)}[${sqlString(name)}]`;
}
/** How a query on JSON text reads a column that now has a type. */
function readAsText(column) {
    const after = column.after;
    if (after.kind === 'atom') {
        if (after.spark.kind === 'string')
            return [];
        const text = after.spark.kind.startsWith('timestamp')
            ? "A timestamp does not keep its spelling. Queries that expect text get ISO 8601, in the session's time zone, with:"
            : `Queries that expect text get it back from ${code(ddlName(after.spark))} with:`;
        return sqlAdvice('query', text, selectEach(column, (value) => toText(value, after.spark)));
    }
    const wrap = sqlAdvice('query', 'Queries that parse the text, as `get_json_object` does, get it back with:', selectEach(column, (value) => toJson(value, sparkTypeOf(column, 'after') ?? { kind: 'variant' })));
    if (after.kind !== 'map')
        return wrap;
    return [
        ...sqlAdvice('query', '`json_object_keys` on it becomes:', selectEach(column, (value) => `map_keys(${value})`)),
        ...wrap,
    ];
}

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/field-rules.js








const ON_SPARK = 'A JSON read does not fail, and gives NULL. `createDataFrame` refuses those rows, and `DataFrame.to` refuses even valid rows that were read as JSON.';
function whoEnforces({ tables }) {
    return [ON_SPARK, ...unique(tables.map(({ onRequired }) => onRequired))].join(' ');
}
function propertyAdded(change) {
    return [{ after: lastStep(change).after?.node, text: `${propertyOf(change)} added` }];
}
function propertyRemoved(change) {
    return [{ before: lastStep(change).before?.node, text: `${propertyOf(change)} removed` }];
}
function subject(change) {
    return { root: 'It', field: 'It', element: 'An element', value: 'A map value' }[lastStep(change).kind];
}
function underNewName(change) {
    const path = change.path.map((step) => (step.kind === 'field' ? { ...step, name: step.after.name } : step));
    return { ...change, path };
}
const FIELD_RULES = {
    'field-removed': {
        level: 'breaking',
        when: 'A field is gone.',
        message: () => 'The column is removed, so queries that name it stop compiling.',
        suspects: propertyRemoved,
        advice: (change) => [
            edit(`To keep the column, leave ${propertyOf(change)} in the schema, out of \`required\` and marked \`"deprecated": true\`.`),
            ...countPresent(change),
        ],
        onTable: (change, table) => lastStep(change).before.nullable ? undefined : (table.removeRequired ?? table.allowNull)?.(change),
    },
    'field-renamed': {
        level: 'breaking',
        when: 'A removal and an addition that are clearly one: the names differ in letter case or separators, or place and type are the same.',
        message: ({ newName }) => `The column is renamed to ${code(newName)}. Stored JSON has the old key, so the new column reads NULL there.`,
        suspects: (change) => [
            {
                after: lastStep(change).after?.node,
                text: `${code(lastStep(change).name)} renamed to ${code(change.newName)}`,
            },
        ],
        advice: (change) => {
            const { name } = lastStep(change);
            const canKeepBoth = name.toLowerCase() !== change.newName.toLowerCase();
            return [
                edit(canKeepBoth
                    ? `To keep the column, leave ${code(name)} in the schema as an optional property beside the new one.`
                    : `To keep the column, keep the spelling ${code(name)}.`),
                ...sqlAdvice('query', `${code(name)} in a query becomes:`, selectEach(underNewName(change), (value) => value)),
                ...countPresent(change),
            ];
        },
        onTable: (change, table) => (isSpellable(change.newName) ? table.rename?.(change, change.newName) : undefined),
    },
    'field-added': {
        level: 'safe',
        when: 'A nullable field is new. Its own children are not listed.',
        onTables: 'A warning on `monetdb`, which needs an `ALTER TABLE` first.',
        message: (change) => `A nullable ${named(change, 'after')} column is added. It is NULL in stored rows.`,
        suspects: propertyAdded,
        onTable: (change, table) => table.add?.(change),
    },
    'required-field-added': {
        level: 'breaking',
        when: 'A field that is not nullable is new, and stored rows lack it.',
        message: (_change, circumstances) => `The new column is NOT NULL, and stored rows lack it. ${whoEnforces(circumstances)}`,
        suspects: (change) => [{ after: lastStep(change).after?.node, text: `${propertyOf(change)} added as required` }],
        advice: (change) => [
            edit(`To make it safe, leave ${propertyOf(change)} out of \`required\`.`),
            ...countLacking(change),
        ],
        onTable: (change, table) => table.add?.(change),
    },
    'nullability-tightened': {
        level: 'breaking',
        when: 'A field, an element or a map value can no longer be null.',
        message: (change, circumstances) => `${subject(change)} can no longer be NULL, and in stored rows it may be. ${whoEnforces(circumstances)}`,
        suspects: nullabilityEdits,
        advice: (change) => [
            edit(`To keep it nullable, ${isField(change) ? `leave ${propertyOf(change)} out of \`required\`, or ` : ''}allow \`"null"\` in its \`type\`.`),
            ...countNulls(change),
        ],
    },
    'nullability-relaxed': {
        level: 'warning',
        when: 'A field, an element or a map value can now be null.',
        onTables: 'Delta and MonetDB need an `ALTER TABLE` first.',
        message: (change) => `${subject(change)} can now be NULL, which code and tables written for the old schema may not expect.`,
        suspects: nullabilityEdits,
        advice: (change) => [
            edit(`To keep it NOT NULL, ${isField(change) ? `keep ${propertyOf(change)} in \`required\` and ` : ''}do not allow null.`),
        ],
        onTable: (change, table) => table.allowNull?.(change),
    },
    'fields-reordered': {
        level: 'safe',
        when: 'The fields of one `properties` stand in a new order.',
        message: () => 'The fields are reordered. Only code that reads columns by position notices.',
        suspects: ({ moved }) => [{ after: moved, text: `${code(moved.key)} moved` }],
        onTable: (_change, table) => table.onReorder,
    },
};

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/hazard-rules.js





function keywordAdded({ node }) {
    return [{ after: node }];
}
function propertyNamed(change) {
    return [{ after: change.node, text: `${propertyOf(change)} added` }];
}
function orPin(canPin, type) {
    return canPin ? `, or add \`"x-spark-type": "${type}"\`. ${PIN_CAVEAT}` : '.';
}
function refusing(tables, { refusedBy = [] }) {
    return listOf(tables.filter(({ name }) => refusedBy.includes(name)).map(({ name }) => code(name)));
}
const HAZARD_RULES = {
    'duplicate-column': {
        level: 'breaking',
        when: 'Two names in one struct newly differ only by case, or give one column under `names: snake_case`.',
        message: (change) => keyOf(lastStep(change).after).toLowerCase() === change.subject.toLowerCase()
            ? `Its name differs from ${code(change.subject)} only by case. Spark takes them for one column, and refuses to read files with this schema.`
            : `${propertyOf(change)} and ${code(change.subject)} both give this column, and a table cannot have it twice.`,
        suspects: propertyNamed,
        advice: (change) => [edit(`Give ${propertyOf(change)} a name that differs by more than case and separators.`)],
    },
    'integer-overflow': {
        level: 'warning',
        when: 'The declared bounds newly exceed LongType.',
        message: () => 'The bounds allow integers that `LongType` cannot hold. Those read as NULL.',
        suspects: keywordAdded,
        advice: (_change, { canPin }) => [
            edit(`Keep the bounds within -9223372036854775808 and 9223372036854775807${orPin(canPin, 'decimal(38,0)')}`),
        ],
    },
    'tuple-unreadable': {
        level: 'warning',
        when: 'A closed tuple of unlike types is new.',
        message: () => "This tuple maps to a struct, but Spark's JSON reader cannot parse an array into a struct, so it reads as NULL.",
        suspects: keywordAdded,
        advice: (_change, { canPin }) => [
            edit(`Use an object with named properties${orPin(canPin, 'array<string>')}`),
            ...(canPin ? [edit('If your pipeline reads tuples as arrays, set `tuples: array` in the config file.')] : []),
        ],
    },
    'column-name-refused': {
        level: 'safe',
        when: 'A new column has a name that a chosen target refuses.',
        onTables: 'Breaking on Delta without column mapping, for a space, a tab, a line break or any of `,;{}()=`.',
        message: (change, { tables }) => `${refusing(tables, change)} cannot have a column of this name.`,
        suspects: propertyNamed,
        advice: (change) => [edit(`Name ${propertyOf(change)} with letters, digits and underscores.`)],
        onTable: ({ refusedBy }, table) => refusedBy?.includes(table.name) ? { level: 'breaking', ...table.nameRemedy } : undefined,
    },
    'type-unsupported': {
        level: 'safe',
        when: 'A column newly has a type that a chosen target cannot store.',
        onTables: 'Breaking on that target, as for nested types in MonetDB.',
        message: (change, { tables }) => `${refusing(tables, change)} cannot store ${change.subject}.`,
        suspects: (change) => (lastStep(change).before ? keywordAdded(change) : propertyNamed(change)),
        advice: (_change, { canPin }) => [
            edit(canPin ? `To store it as JSON text, add \`"x-spark-type": "string"\`. ${PIN_CAVEAT}` : 'Give it another type.'),
        ],
        onTable: ({ refusedBy }, table) => (refusedBy?.includes(table.name) ? { level: 'breaking' } : undefined),
    },
    'long-minimum-reserved': {
        level: 'safe',
        when: 'The declared bounds newly include -9223372036854775808.',
        onTables: 'A warning on `monetdb`, which keeps that value for NULL.',
        message: () => 'The bounds allow -9223372036854775808, which MonetDB keeps for NULL and cannot store in a `BIGINT`.',
        suspects: keywordAdded,
        advice: () => [edit('Raise the bound to `"minimum": -9223372036854775807`.')],
        onTable: ({ refusedBy }, table) => (refusedBy?.includes(table.name) ? { level: 'warning' } : undefined),
    },
};

;// CONCATENATED MODULE: ./build/generated/js/changes/match-branches.js


const TRAIT_DEPTH = 3;
const MAX_TRAITS = 500;
/** Pairs the objects, or the arrays, of two unions: by discriminator, by `$ref`, by likeness, and never by position. */
function matchBranches(before, after, budget) {
    if (before.length <= 1 && after.length <= 1)
        return [{ before: before[0], after: after[0], name: undefined }];
    const discriminators = discriminatorsOf([before, after]);
    const tagOf = (shape) => shape.constants().get(discriminators[0]);
    const partners = new Map();
    const free = new Set(after);
    const pair = (old, next) => {
        partners.set(old, next);
        free.delete(next);
    };
    const unmatched = () => before.filter((shape) => !partners.has(shape));
    const evidence = [
        (shape) => tagOf(shape) && JSON.stringify(discriminators.map((key) => shape.constants().get(key))),
        (shape) => tagOf(shape)?.join(),
        ({ ref }) => ref,
        ({ node }) => node.text,
    ];
    for (const keyOf of evidence) {
        const candidates = groupBy(free, keyOf);
        for (const [key, [old, ...rivals]] of groupBy(unmatched(), keyOf)) {
            const [next, ...others] = (key !== undefined && candidates.get(key)) || [];
            if (old && next && rivals.length + others.length === 0)
                pair(old, next);
        }
    }
    const traits = new Map([...before, ...after].map((shape) => [shape, lazy(() => traitsOf(shape))]));
    const likeness = (old, next) => {
        const [oldTag, newTag] = [tagOf(old), tagOf(next)];
        if (oldTag && newTag && !oldTag.some((value) => newTag.includes(value)))
            return 0;
        const [first, second] = [traits.get(old)?.(), traits.get(next)?.()];
        budget.spend(1 + first.size / 20);
        return (1 + 2 * [...first].filter((trait) => second.has(trait)).length) / (1 + first.size + second.size);
    };
    const scored = unmatched().flatMap((old) => [...free].map((next) => ({ old, next, score: likeness(old, next) })));
    for (const { old, next, score } of scored.sort((first, second) => second.score - first.score)) {
        if (score > 0 && !partners.has(old) && free.has(next))
            pair(old, next);
    }
    // Two branches may have been merged into one.
    for (const old of unmatched()) {
        const holders = after.filter((next) => likeness(old, next) > 0 && hasStepsOf(old, next));
        const holder = maxBy(holders, (next) => likeness(old, next));
        if (holder)
            pair(old, holder);
    }
    const refs = groupBy(before, ({ ref }) => ref);
    const nameOf = (shape) => tagName(tagOf(shape)) ?? (refs.get(shape.ref)?.length === 1 ? refName(shape.ref) : undefined) ?? titleOf(shape);
    return [
        ...before.map((old) => ({ before: old, after: partners.get(old), name: nameOf(old) })),
        ...[...free].map((next) => ({ before: undefined, after: next, name: undefined })),
    ];
}
/** The members whose constant tells the branches of one side apart, the one that tells most first. */
function discriminatorsOf(sides) {
    const counts = sides.flatMap((shapes) => {
        const constants = shapes.flatMap((shape) => [...shape.constants()].filter(([, values]) => values.length === 1));
        return [...groupBy(constants, ([key]) => key)].map(([key, entries]) => ({
            key,
            count: unique(entries.map(([, [value]]) => value)).length,
        }));
    });
    const telling = counts.filter(({ count }) => count > 1);
    return unique(telling.sort((a, b) => b.count - a.count || (a.key < b.key ? -1 : 1)).map(({ key }) => key));
}
/** The paths near the top of a branch, each alone and with its kinds. */
function traitsOf(root) {
    const traits = new Set([...root.constants()].map((entry) => JSON.stringify(entry)));
    const pending = [{ shape: root, path: '', depth: 1 }];
    for (const { shape, path, depth } of pending) {
        if (traits.size > MAX_TRAITS)
            break;
        for (const { step, slot } of shape.members()) {
            const here = path + JSON.stringify(step);
            traits.add(here).add(here + slot.type.kinds);
            if (depth === TRAIT_DEPTH)
                continue;
            for (const child of contentOf(slot.type).shapes)
                pending.push({ shape: child, path: here, depth: depth + 1 });
        }
    }
    return traits;
}
function hasStepsOf(old, next) {
    const steps = new Set(next.members().map(({ step }) => JSON.stringify(step)));
    return old.members().every(({ step }) => steps.has(JSON.stringify(step)));
}
function tagName(values) {
    return values?.map((value) => (value.startsWith('"') ? JSON.parse(value) : value)).join(', ');
}
function refName(ref) {
    return ref?.split(/[#/]/).findLast((segment) => segment !== '');
}
function titleOf({ node }) {
    const title = node.get('title')?.value;
    return typeof title === 'string' ? title : undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/changes/unknown.js





const WHOLE_VEIL = { covers: () => true };
/** The veil over the children of a place. Undefined when both sides have the same gaps there. */
function veilBetween(before, after) {
    const [overNew, overOld] = [coverOf(before, after), coverOf(after, before)];
    if (!overNew && !overOld)
        return undefined;
    return { covers: (old, next) => Boolean((old && overNew?.(old, next)) || (next && overOld?.(next, old))) };
}
/** For each child that the `seeing` side has: whether the gaps of the `blind` side can account for a difference. */
function coverOf(seeing, blind) {
    if (gapsBeyond(blind, seeing).length === 0)
        return undefined;
    const targets = targetsBeyond(seeing, blind);
    // With no schema to stand for the gap, it may declare or require any field.
    if (targets.length === 0)
        return (seen, other) => !other || (other.nullable && !seen.nullable);
    const isBehind = (node) => targets.some((target) => node.isWithin(target));
    return (seen) => seen.owners.some(isBehind) || seen.nullOrigin.some(isBehind) || isBehind(seen.node);
}
function gapsBeyond(slot, other) {
    if (slot.gaps.length === 0)
        return NONE;
    const subjectOf = ({ node, flaw }) => flaw ? `flaw ${node.text}` : String(node.value).replace(/#$/, '');
    const known = new Set(other?.gaps.map(subjectOf));
    return slot.gaps.filter((gap) => !known.has(subjectOf(gap)));
}
/** Where the `$ref`s lead that only `slot` can follow. */
function targetsBeyond(slot, other) {
    const followed = new Set(other.refs.filter(({ target }) => target).map(({ ref }) => ref.value));
    return present(slot.refs.filter(({ ref }) => !followed.has(ref.value)).map(({ target }) => target));
}
/** Whether nothing can be said of how the type changed. A new contradiction is known: no value fits any more. */
function isIncomparable(before, after) {
    return isUnknown(before) || (isUnknown(after) && after.kinds !== 0);
}
/** A change that no unknown part can explain away, since such a part only narrows a type or adds a branch. */
function contradicts(before, after) {
    return before.kinds !== 0 && after.kinds !== 0 && (before.kinds & after.kinds) === 0;
}
/** The gaps that the change opens at a place, and those that kept it from being compared. */
function gapObservations(before, after, comparison) {
    if (after.gaps.length === 0 && !(before && (before.gaps.length > 0 || isUnknown(before.type))))
        return NONE;
    if (before && comparison.isUnchanged(before, after))
        return NONE;
    const isNewlyUnknown = before && isUnknown(after.type) && !isUnknown(before.type);
    const fresh = gapsBeyond(after, before);
    const opened = fresh.length === 0 && isNewlyUnknown ? after.gaps : fresh;
    return [
        ...opened.map((gap) => (gap.flaw ? { kind: 'new-flaw', gap } : ofRef(gap, before, after, comparison))),
        ...(before && opened.length === 0 ? oldGaps(before, after) : NONE).map((gap) => ({ kind: 'old-gap', gap })),
    ];
}
function oldGaps(before, after) {
    if (!isUnknown(before.type))
        return gapsBeyond(before, after);
    return before.gaps.length > 0 ? before.gaps : [{ node: before.type.origin[0] ?? before.node }];
}
/** A URL may well answer from elsewhere. A pointer or a path can lead only into the repository. */
function ofRef({ node, hasDocument }, before, after, comparison) {
    if (!before || !losesSight(before, after))
        return { kind: 'ref-unresolved', node };
    const target = before.refs.find(({ ref }) => ref.value === node.value)?.target;
    const [address] = splitFragment(String(node.value));
    // A registry keeps the versions that its export leaves out.
    if (!hasDocument && importFor(node))
        return { kind: 'ref-unresolved', node };
    if (hasDocument || !isUrl(address))
        return { kind: 'ref-broken', node, target };
    if (!target)
        return { kind: 'ref-unresolved', node };
    const resource = enclosingResource(target);
    const successor = comparison.successorOf(resource);
    if (!successor)
        return { kind: 'ref-broken', node, target };
    const from = declaredId(resource);
    const to = successor.get('$id') ?? successor.get('id') ?? successor;
    return { kind: 'ref-unresolved', node, moved: from === undefined || from === to.value ? undefined : { from, to } };
}
function losesSight(before, after) {
    const [old, next] = [before.type, after.type];
    if (targetsBeyond(before, after).length > 0)
        return true;
    if (isUnknown(old) || old.kinds === ANY)
        return false;
    const names = new Set(slotsOf(next).map(({ name }) => name));
    return isUnknown(next) || retypingOf(old, next) !== undefined || slotsOf(old).some(({ name }) => !names.has(name));
}

;// CONCATENATED MODULE: ./build/generated/js/changes/hidden-step.js





/** Compares one level of JSON as `get_json_object` sees it: by key and kind of value, not by Spark type. */
function sightingsIn({ before, after, veil }, comparison) {
    const [old, next] = [before ? contentOf(before).shapes : NONE, contentOf(after).shapes];
    return unique([...old, ...next].map(({ kind }) => kind)).flatMap((kind) => {
        const ofKind = (shapes) => shapes.filter((shape) => shape.kind === kind);
        return matchBranches(ofKind(old), ofKind(next), comparison.budget).flatMap((match) => {
            const branch = match.name;
            if (match.after || (kind & after.kinds && ofKind(next).length === 0)) {
                const sightings = sightingsAmong(match.before?.members(), match.after?.members() ?? NONE, veil, comparison);
                return sightings.map((sighting) => ({ ...sighting, branch }));
            }
            // When no branch of its kind is left, the value as a whole is retyped, and that is told one level up.
            if (veil || !(kind & after.kinds) || match.before?.members().length === 0)
                return [];
            const { node } = match.before;
            return [{ branch, edit: { effect: 'branch-removed', node, before: before, after } }];
        });
    });
}
function sightingsAmong(before, after, veil, comparison) {
    comparison.budget.spend(after.length);
    return matchMembers(before ?? NONE, after).flatMap(({ step, old, next }) => {
        const isCovered = veil?.covers(old, next) === true;
        if (next)
            return sightingsAt(old, next, isCovered, comparison).map((sighting) => ({ ...sighting, step }));
        const { node, type } = old;
        const saidNothing = !isKey(step) && type.kinds === ANY && contentOf(type).shapes.length === 0;
        return isCovered || saidNothing
            ? []
            : [{ step, edit: { effect: 'removed', node, before: type, after: undefined } }];
    });
}
function sightingsAt(old, next, isCovered, comparison) {
    if (old && comparison.isUnchanged(old, next))
        return [];
    const [before, after] = [old?.type, next.type];
    const veil = isCovered || (before && isIncomparable(before, after)) ? WHOLE_VEIL : old && veilBetween(old, next);
    const effect = before && (veil ? (contradicts(before, after) ? 'retyped' : undefined) : kindChange(before, after));
    return present([
        ...gapObservations(old, next, comparison).map((observation) => ({ observation })),
        effect && old ? { edit: { effect, node: old.node, before: old.type, after } } : undefined,
        after.kind !== 'atom' || after.content || before?.content ? { below: { before, after, veil } } : undefined,
    ]);
}
/** How the kinds of value that the schema names differ. */
function kindChange(before, after) {
    const { kinds, origin } = contentOf(before);
    const [old, next] = [withIntegers(kinds), withIntegers(namedKinds(after))];
    if (old === 0)
        return undefined;
    const [lost, gained] = [old & ~next, next & ~old & ~(old & INTEGER ? FRACTION : 0)];
    // An `enum` that loses values is a matter of validation, and a pin is there to keep a column that is narrowed.
    const isOnlyNarrowed = gained === 0 && lost !== old && !(lost & kinds_CONTAINER);
    const isMeant = origin.every(hidden_step_isList) || (after.kind === 'fallback' && after.reason === 'pinned');
    if (lost !== 0)
        return isOnlyNarrowed && isMeant ? undefined : 'retyped';
    return gained !== 0 && kindNames(old).length === 1 ? 'widened' : undefined;
}
function namedKinds(type) {
    return contentOf(type).kinds || type.kinds;
}
function withIntegers(kinds) {
    return kinds & FRACTION ? kinds | INTEGER : kinds;
}
function hidden_step_isList({ key }) {
    return key !== 'type';
}
function isKey(step) {
    return typeof step === 'object' && 'key' in step;
}
/** By step. One that is gone may live on under a new step that takes in the same values. */
function matchMembers(before, after) {
    const nameOf = ({ step }) => JSON.stringify(step);
    const [oldNames, byName] = [new Set(before.map(nameOf)), new Map(after.map((member) => [nameOf(member), member]))];
    const fresh = after.filter((member) => !oldNames.has(nameOf(member)));
    const matches = before.flatMap((member) => {
        const { step, slot: old } = member;
        const same = byName.get(nameOf(member));
        const heirs = same ? [same] : heirsOf(member, fresh);
        return heirs.length === 0 ? [{ step, old, next: undefined }] : heirs.map(({ slot }) => ({ step, old, next: slot }));
    });
    return [...matches, ...fresh.map(({ step, slot }) => ({ step, old: undefined, next: slot }))];
}
function heirsOf({ step, slot }, fresh) {
    const has = (key, each) => typeof each === 'object' && key in each;
    if (step === 'items')
        return fresh.filter((member) => has('index', member.step));
    if (has('index', step))
        return fresh.filter((member) => member.step === 'items');
    if (isKey(step))
        return fresh.filter((member) => member.step === 'values');
    const wildcards = step === 'content' ? NONE : fresh.filter((member) => member.step === 'values' || has('pattern', member.step));
    const likest = wildcards.find((member) => member.slot.node.text === slot.node.text) ??
        wildcards.find((member) => member.slot.type.kinds === slot.type.kinds);
    return likest ? [likest] : wildcards.slice(0, 1);
}

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/type-rules.js







const LOADER_SWITCH = "Still `StringType`, but Snowplow's loader tells plain strings from JSON text, and does not merge the two.";
function staysText({ before, after }) {
    return [before, after].every((type) => type && isText(type));
}
const RETYPING = {
    suspects: typeEdits,
    onTable: (change, table) => (staysText(change) ? undefined : table.retype(change)),
};
function fromTo(change, verb) {
    return `The type ${verb} from ${named(change, 'before')} to ${named(change, 'after')}`;
}
/** The edit that keeps the old type, which must be one that holds the new values too. */
function keepByPin(change, { canPin }) {
    if (!canPin)
        return keepBySplitting(change);
    const pin = `"x-spark-type": ${JSON.stringify(ddlOf(change, 'before'))}`;
    return edit(`To keep both your edit and the type, add ${code(pin)} beside it. ${PIN_CAVEAT}`);
}
function keepBySplitting(change) {
    return edit(`To keep the type, leave ${propertyOf(change)} as it was and give the new form a property of its own.`);
}
const TYPE_RULES = {
    'type-narrowed': {
        ...RETYPING,
        level: 'breaking',
        when: 'The new type cannot hold every old value: long → int, double → long, timestamp → date, a smaller decimal.',
        hasExample: true,
        message: (change) => `${fromTo(change, 'narrows')}, which cannot hold every value that the old one could.`,
        advice: (change, circumstances) => [keepByPin(change, circumstances), ...countMisfits(change)],
    },
    'type-widened': {
        ...RETYPING,
        level: 'safe',
        when: 'Every old value fits exactly: int → long, int → double, void → anything.',
        onTables: 'Breaking where the table cannot widen that column in place.',
        message: (change) => `${fromTo(change, 'widens')}. Read as JSON, every old value fits exactly.`,
        advice: (change, { tables }) => tables.some((table) => table.retype(change)?.level === 'breaking') ? [keepBySplitting(change)] : [],
    },
    'type-widened-lossy': {
        ...RETYPING,
        level: 'warning',
        when: 'Old values still read, but not all as they were: long → double, date → timestamp.',
        onTables: 'Breaking where the table cannot widen that column in place.',
        hasExample: true,
        message: (change) => `${fromTo(change, 'widens')}. Old values still read, but ${isAtom(change.before, 'date') ? 'each date turns into a midnight' : 'those with many digits are rounded'}.`,
        advice: (change) => [keepBySplitting(change), ...countMisfits(change)],
    },
    'type-changed': {
        ...RETYPING,
        level: 'breaking',
        when: 'Any other change of type.',
        hasExample: true,
        message: (change) => `${fromTo(change, 'changes')}, so stored values and queries written for the old type no longer match.`,
        advice: (change, circumstances) => [
            isAtom(change.before, 'string') ? keepByPin(change, circumstances) : keepBySplitting(change),
            ...(isAtom(change.before, 'string')
                ? readAsText(change)
                : isAtom(change.after, 'string')
                    ? readFromText(change)
                    : []),
            ...countPresent(change),
        ],
    },
    'became-fallback': {
        ...RETYPING,
        level: 'breaking',
        when: 'A struct, or any other type but a string, becomes a fallback.',
        hasExample: true,
        message: (change) => {
            if (staysText(change))
                return LOADER_SWITCH;
            const uses = change.before?.kind === 'struct'
                ? 'Queries on its fields stop compiling.'
                : 'Queries get text in place of the old type.';
            const reason = FALLBACK_REASONS[change.after.reason];
            return `The ${named(change, 'before')} becomes a \`StringType\` that holds JSON text, because ${reason}. ${uses}`;
        },
        advice: (change) => [keepBySplitting(change), ...readFromText(change), ...countPresent(change)],
    },
    'left-fallback': {
        ...RETYPING,
        level: 'breaking',
        when: 'A fallback becomes any type but a string.',
        hasExample: true,
        message: (change) => staysText(change)
            ? LOADER_SWITCH
            : `The \`StringType\` that held JSON text becomes ${named(change, 'after')}. Queries that treat it as text stop working.`,
        advice: (change, circumstances) => [
            keepByPin(change, circumstances),
            ...readAsText(change),
            ...countPresent(change),
        ],
    },
};

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/hidden-rules.js










function hidden_rules_spell(step) {
    if (typeof step === 'string')
        return { items: '[*]', values: '.*', content: '' }[step];
    return 'key' in step ? `.${step.key}` : 'index' in step ? `[${step.index}]` : `./${step.pattern}/`;
}
function pathOf({ path }) {
    return code(`$${path.map(hidden_rules_spell).join('')}`);
}
/** Such as "`$.amount` in `card`". */
function placeOf(hidden) {
    return [pathOf(hidden), ...hidden.branches.toReversed().map(code)].join(' in ');
}
function kindsOf(type) {
    return listOf(kindNames(namedKinds(type)), 'or');
}
function whatHappened(hidden) {
    const { effect, before, after, branches, path } = hidden;
    if (effect === 'removed')
        return `${placeOf(hidden)} is gone`;
    if (effect !== 'branch-removed')
        return `${placeOf(hidden)} changes from ${kindsOf(before)} to ${kindsOf(after)}`;
    const member = branches.length > 0 ? `the member ${code(branches.at(-1))}` : 'a member';
    return `${member} of the union${path.length > 0 ? ` at ${pathOf(hidden)}` : ''} is gone`;
}
/** A root without columns leaves its readers nothing but the JSON. */
function isWholeContract({ path, before, hidden }) {
    return path.length === 1 && before?.kind === 'fallback' && hidden !== undefined && hidden.effect !== 'widened';
}
function message(change) {
    const { hidden } = change;
    const after = change.after;
    if (!hidden) {
        const holds = after.kinds & kinds_CONTAINER ? 'JSON text' : kindsOf(after);
        return `Still \`StringType\`, but now only as a fallback, because ${FALLBACK_REASONS[after.reason]}. New rows can hold ${holds} where queries expect a plain string.`;
    }
    if (after.kind === 'struct') {
        const keyword = hidden.path[0] === 'values' ? '`additionalProperties`' : '`patternProperties`';
        return `The keys that ${keyword} describes beside \`properties\` have no column, so the struct stays as it is. But ${whatHappened(hidden)}, which affects whatever reads them from the raw JSON.`;
    }
    const start = isWholeContract(change)
        ? 'The schema has no columns, so its JSON text is all that readers have, and in it'
        : `Still \`${isAtom(after, 'variant') ? 'VariantType' : 'StringType'}\`, but in its JSON text`;
    const harm = hidden.after && hidden.effect !== 'branch-removed' ? 'that expect the old form can' : 'on it';
    return `${start} ${whatHappened(hidden)}, so \`get_json_object\` queries ${harm} go NULL for new rows.`;
}
function suspects(change) {
    const { hidden } = change;
    if (!hidden)
        return typeEdits(change);
    const { effect, node, before, after } = hidden;
    if (effect === 'removed')
        return [{ before: node, text: `${placeOf(hidden)} removed` }];
    if (effect === 'branch-removed')
        return [{ before: node, text: 'a branch removed', isCertain: true }];
    const inside = [before, after].map((type) => contentOf(type).origin);
    return [...keywordEdits(...inside), ...typeEdits({ before, after })];
}
function advice(change) {
    const { hidden, after } = change;
    if (!hidden || hidden.path.length === 0)
        return [keepBySplitting(change), ...countPresent(change)];
    const keep = edit(`To keep those readers working, leave ${pathOf(hidden)} as it was and give any new form a key of its own.`);
    if (after?.kind === 'struct' || isAtom(after, 'variant'))
        return [keep];
    const path = jsonPath(hidden.path);
    const count = path && countRows(change, (value) => `${getJsonObject(value, path)} IS NOT NULL`);
    return [keep, ...(count ? sqlAdvice('count', 'Count the stored rows that have it:', count) : countPresent(change))];
}
const HIDDEN_RULES = {
    'fallback-shape-changed': {
        level: 'warning',
        when: 'The Spark type stays, but something that it does not type is removed or retyped: in a fallback, in a `contentSchema`, or under `additionalProperties` beside `properties`. Or a plain string becomes a fallback. Breaking when the root itself is the fallback.',
        levelFor: (change) => (isWholeContract(change) ? 'breaking' : 'warning'),
        inside: ({ hidden }) => hidden && placeOf(hidden),
        message,
        suspects,
        advice,
    },
};

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/hint-rules.js






function configLine({ hints }) {
    const types = uniqueBy(present(hints).map(({ rule }) => rule), (rule) => JSON.stringify(rule));
    const formats = Object.fromEntries(types.map(({ when, type }) => [when.format, type]));
    const isByFormat = types.every(({ when, type }) => when.format !== undefined && !type.includes('{'));
    return optionLines(isByFormat ? { formats } : { types }).join();
}
const HINT_RULES = {
    'hint-ignored': {
        level: 'warning',
        when: 'The type stays, but only because the mapping does not read a keyword that converters take for a type: a numeric `format`, `airbyte_type`, `connect.type`, a Kafka Connect `title`, `precision` or `scale`.',
        message: (change) => `The type stays ${named(change, 'after')}, because the mapping does not read the keyword that changed. A converter that does goes from ${code(change.hinted[0])} to ${code(change.hinted[1])}.`,
        suspects: ({ hints: [before, after] }) => keywordEdits(before?.keywords ?? [], after?.keywords ?? []),
        advice: (change) => [edit(`If your pipeline reads it, put ${code(configLine(change))} in the config file.`)],
    },
};

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/reference-rules.js



function refOf({ node }) {
    return code(`$ref: ${node.text}`);
}
function refEdit(change) {
    return { after: change.node, text: `${refOf(change)} does not resolve`, isCertain: true };
}
const REFERENCE_RULES = {
    'ref-broken': {
        level: 'breaking',
        when: 'Columns that were known now lie behind a pointer or a path that leads nowhere, or the target of their `$ref` is deleted.',
        message: (change) => {
            const { target } = change;
            const former = target ? ` It led to ${code(target.pointer === '' ? target.file : target.id)}.` : '';
            return `${refOf(change)} leads nowhere, so nothing that reads the schema can tell the columns behind it.${former}`;
        },
        suspects: (change) => [refEdit(change)],
        advice: () => [edit('Correct the path or pointer, or bring back what it led to.')],
    },
    'ref-unresolved': {
        level: 'warning',
        when: 'A `$ref` newly leads nowhere in the repository: a URL, or any `$ref` that hides no column that was known.',
        message: ({ node, moved }) => {
            const now = typeof moved?.to.value === 'string' ? `moved to ${code(moved.to.value)}` : 'is gone';
            const why = moved ? ` The \`$id\` ${code(moved.from)} ${now}, at ${code(formatPlace(moved.to))}.` : '';
            return `${code(String(node.value))} leads to nothing in this repository, so the columns behind it are unknown and were not compared.${why}`;
        },
        suspects: (change) => [refEdit(change)],
        advice: ({ moved }) => [
            edit(`${moved ? 'Point the `$ref` at the new `$id`' : 'Correct the path or pointer'}. For a URL, keep a copy in the repository and name its folder under \`refs\` in the config file.`),
        ],
    },
};

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/schema-rules.js



function wholeFile(change, verb) {
    const { before, after } = lastStep(change);
    const { node } = (after ?? before);
    const text = `${node.pointer === '' ? 'file' : 'schema'} ${verb}`;
    return [after ? { after: node, text, isCertain: true } : { before: node, text, isCertain: true }];
}
const SCHEMA_RULES = {
    'schema-added': {
        level: 'safe',
        when: 'A schema is new.',
        message: () => 'The schema is new.',
        suspects: (change) => wholeFile(change, 'added'),
    },
    'schema-renamed': {
        level: 'safe',
        when: 'A schema moved to another path. Its columns are compared as usual. A warning when only likeness speaks for the move.',
        levelFor: ({ isGuess }) => (isGuess ? 'warning' : 'safe'),
        message: ({ previous, isGuess }) => isGuess
            ? `The schema is taken to have moved here from ${code(previous)}, only because their properties are alike. If it is another event, that one is removed, and jobs that read it stop working.`
            : `The schema moved here from ${code(previous)}.`,
        advice: ({ isGuess }) => isGuess ? [edit('If it is another event, keep the old schema for as long as its events are stored.')] : [],
        suspects: (change) => wholeFile(change, 'moved'),
    },
    'schema-removed': {
        level: 'breaking',
        when: 'A schema is gone. Only a warning for a fragment that other schemas referred to.',
        levelFor: ({ wasFragment }) => (wasFragment ? 'warning' : 'breaking'),
        message: ({ wasFragment }) => wasFragment
            ? 'This fragment is removed. What that does to the schemas that referred to it is reported with them.'
            : 'The schema is removed, so jobs that read stored events with it stop working.',
        suspects: (change) => wholeFile(change, 'removed'),
        advice: ({ wasFragment }) => wasFragment ? [] : [edit('Keep the schema, marked `"deprecated": true`, for as long as its events are stored.')],
    },
    'schema-unreadable': {
        level: 'warning',
        when: 'A changed file can be parsed on neither side, as a template cannot, so it is not compared.',
        message: ({ error }) => `The file can be parsed on neither side, so it was not compared: ${error.message}.`,
        suspects: (change) => wholeFile(change, 'cannot be parsed'),
        advice: () => [edit('If it is no schema, add it to `exclude` in the config file.')],
    },
    'schema-invalid': {
        level: 'warning',
        when: 'The schema newly fails its meta-schema or repeats a key, but can still be mapped.',
        message: ({ violation: { node, problem } }) => `${code(node.pointer || '/')} ${problem}. Validators may refuse the whole schema.`,
        suspects: ({ violation: { node } }) => [{ after: node, text: `${code(node.key)} is invalid` }],
        advice: () => [edit('Correct that line, or check that `$schema` names the draft that you mean.')],
    },
};

;// CONCATENATED MODULE: ./build/generated/js/findings/rules/index.js








// The type makes this exhaustive: a kind of change without a rule does not compile.
const RULES = {
    ...TYPE_RULES,
    ...HIDDEN_RULES,
    ...HINT_RULES,
    ...FIELD_RULES,
    ...SCHEMA_RULES,
    ...REFERENCE_RULES,
    ...HAZARD_RULES,
};
function ruleOf(id) {
    return RULES[id];
}
function listRules() {
    return RULE_IDS.map((id) => ({
        id,
        level: RULES[id].level,
        when: RULES[id].when,
        onTables: RULES[id].onTables ?? null,
    }));
}

;// CONCATENATED MODULE: ./build/generated/js/findings/grade.js










const LOADER_REFUSAL = {
    level: 'breaking',
    objection: "Snowplow's loader merges no two types, so rows of the new version go to a recovered column.",
};
/** Turns changes into findings. */
class Grader {
    constructor(grading) {
        this.grading = grading;
        this.checker = new ExampleChecker();
    }
    /** Undefined for a rule that is switched off. */
    grade(change, source) {
        const { identity, since, counterparts, resolver, tableOn } = source;
        const setLevel = this.grading.levels[change.kind];
        if (setLevel === 'off')
            return undefined;
        const rule = ruleOf(change.kind);
        const { targets, tableAdvice, objections } = this.judge(rule, change, setLevel, source);
        const column = columnName(change.path);
        const [before, after] = [ddlOf(change, 'before'), ddlOf(change, 'after')];
        const history = since === undefined ? [] : [`${code(since)} had this column, and its rows still hold the old type.`];
        const level = worstLevel(Object.values(targets));
        const byOption = level === 'safe' || !this.grading.canPin ? [] : optionAdvice(change);
        const inside = rule.inside?.(change);
        const example = rule.hasExample ? exampleFor(change, this.checker, resolver) : undefined;
        return {
            rule: change.kind,
            level,
            column,
            ...(inside !== undefined && { inside }),
            before,
            after,
            labels: {
                before: change.before ? labelOf(change.before) : null,
                after: change.after ? labelOf(change.after) : null,
            },
            message: [...history, rule.message(change, this.grading), ...objections].join(' '),
            targets,
            cause: causeOf(change, rule.suspects(change), counterparts),
            example: example?.value ?? null,
            exampleOutcome: example?.outcome ?? null,
            advice: [...(rule.advice?.(change, this.grading) ?? []), ...byOption, ...tableAdvice].map((advice) => advice.sql === undefined
                ? advice
                : { ...advice, sql: advice.sql.replaceAll(TABLE, () => tableOn(advice.target)) }),
            more: change.more,
            accepted: null,
            fingerprint: fingerprintOf(identity, { rule: change.kind, column, inside, before, after }),
        };
    }
    judge(rule, change, setLevel, { copyFor }) {
        const onSpark = rule.levelFor?.(change) ?? rule.level;
        const targets = {};
        const tableAdvice = [];
        const objections = new Set();
        for (const target of this.grading.targets) {
            const table = this.grading.tables.find(({ name }) => name === target);
            const isRefused = this.grading.hasFixedTypes && isRetyping(change.kind);
            const verdict = table && (isRefused ? LOADER_REFUSAL : rule.onTable?.(change, table));
            const { level = onSpark, objection, text } = verdict ?? {};
            const sql = verdict?.needsCopy ? copyFor(target) : verdict?.sql;
            targets[target] = setLevel ?? worstLevel([onSpark, level]);
            if (objection && worstLevel([onSpark, level]) !== onSpark)
                objections.add(objection);
            if (text !== undefined)
                tableAdvice.push({ kind: sql ? 'table' : 'note', text, ...(sql && { sql }), target });
        }
        return { targets, tableAdvice, objections };
    }
}

;// CONCATENATED MODULE: ./build/generated/js/findings/targets/statements.js


/** The verdict of a table that cannot change a column in place. */
function needsCopy(refusal) {
    return { level: 'breaking', objection: refusal, text: `${refusal} Copy the data into a new table.`, needsCopy: true };
}
/** `ALTER TABLE` with `clause` for the column, if SQL can name it. */
function alterTable(column, clause) {
    return isAddressable(column) ? `ALTER TABLE ${TABLE} ${clause(dottedName(column))}` : undefined;
}
function dropNotNull(column) {
    return alterTable(column, (name) => `ALTER COLUMN ${name} DROP NOT NULL`);
}
/** The clauses of `ALTER TABLE` that rename a field. `parent` is empty, or ends with a dot. */
function renameClauses(parent, oldName, newName) {
    const rename = (from, to) => `RENAME COLUMN ${parent}${identifier(from)} TO ${identifier(to)}`;
    if (oldName.toLowerCase() !== newName.toLowerCase())
        return [rename(oldName, newName)];
    // Spark takes a name that differs only by case for one that exists, so go by way of another.
    const interim = `${newName}_renamed`;
    return [rename(oldName, interim), rename(interim, newName)];
}
function renameColumn(column, newName) {
    if (!isAddressable(column))
        return undefined;
    const parent = dottedName({ ...column, path: column.path.slice(0, -1) });
    return renameClauses(parent && `${parent}.`, lastStep(column).name, newName)
        .map((clause) => `ALTER TABLE ${TABLE} ${clause}`)
        .join(';\n');
}

;// CONCATENATED MODULE: ./build/generated/js/findings/targets/table.js

function atomsOf({ before, after }) {
    return before?.kind === 'atom' && after?.kind === 'atom' ? [before.spark, after.spark] : undefined;
}
function isWiderAtSameScale(from, to) {
    return from.kind === 'decimal' && to.kind === 'decimal' && to.scale === from.scale && to.precision > from.precision;
}
function wholeDigits({ precision, scale }) {
    return precision - scale;
}
function unsupported(site, subject) {
    return [{ kind: 'type-unsupported', subject, node: site.type.origin[0] ?? site.slot.node }];
}
function lacking(site, lacks) {
    const { type, step } = site;
    if (type.kind === 'fallback')
        return NONE;
    const isEmpty = type.kind === 'struct' && type.fields().length === 0;
    const kind = type.kind === 'atom' ? type.spark.kind : type.kind;
    const subject = lacks(isEmpty ? 'empty' : kind, step !== 'element' && step !== 'value');
    return subject === undefined ? NONE : unsupported(site, subject);
}

;// CONCATENATED MODULE: ./build/generated/js/findings/targets/delta.js







const REFUSED_IN_NAMES = /[ \t\n,;{}()=]/;
const DELTA_PROPERTIES = {
    columnMapping: "'delta.columnMapping.mode' = 'name'",
    typeWidening: "'delta.enableTypeWidening' = 'true'",
    timestampNtz: "'delta.feature.timestampNtz' = 'supported'",
    variant: "'delta.feature.variantType' = 'supported'",
};
const setProperty = (property) => `ALTER TABLE ${TABLE} SET TBLPROPERTIES (${property})`;
const COLUMN_MAPPING = setProperty(DELTA_PROPERTIES.columnMapping);
const TYPE_WIDENING = setProperty(DELTA_PROPERTIES.typeWidening);
const CASTS_INSTEAD = '`save()` with `mergeSchema` takes the wider type. `saveAsTable` casts to the old one instead, and fails on a value that does not fit.';
function mergesWithoutWidening(from, to) {
    return [from, to].every(({ kind }) => kind === 'byte' || kind === 'short' || kind === 'integer');
}
function widens(from, to) {
    if (from.kind === 'float')
        return to.kind === 'double';
    if (from.kind === 'date')
        return to.kind === 'timestamp_ntz';
    if (from.kind === 'decimal')
        return to.kind === 'decimal' && to.scale >= from.scale && wholeDigits(to) >= wholeDigits(from);
    if (!isIntegerKind(from.kind))
        return false;
    if (to.kind === 'decimal')
        return wholeDigits(to) >= (from.kind === 'long' ? 20 : 10);
    if (to.kind === 'double')
        return from.kind !== 'long';
    return isIntegerKind(to.kind) && INTEGER_KINDS.indexOf(to.kind) > INTEGER_KINDS.indexOf(from.kind);
}
/** Delta turns this feature on for a new table, but not for a new column of an old one. */
function featureFor(column) {
    if (!/(^|[<:,])timestamp_ntz($|[>,])/.test(ddlOf(column, 'after') ?? ''))
        return undefined;
    const sql = setProperty(DELTA_PROPERTIES.timestampNtz);
    return {
        level: 'warning',
        objection: 'A Delta table needs a feature for `TimestampNTZType` first.',
        text: 'Turn the feature on:',
        sql,
    };
}
function retype(column, hasWidening) {
    const atoms = atomsOf(column);
    if (isAtom(column.before, 'void'))
        return featureFor(column);
    if (atoms && mergesWithoutWidening(...atoms))
        return hasWidening ? undefined : { level: 'safe', text: CASTS_INSTEAD };
    if (!atoms || !widens(...atoms))
        return needsCopy('Delta cannot change the column to that type.');
    if (hasWidening)
        return featureFor(column);
    const text = 'With type widening, which raises the protocol that readers need, Delta takes the new type; the target is then `delta-widening`:';
    return { level: 'breaking', objection: 'A Delta table refuses the new type.', text, sql: TYPE_WIDENING };
}
const deltaLacks = (kind, isField) => {
    if (kind === 'void' && !isField)
        return '`NullType` in an array or a map';
    if (kind === 'interval')
        return 'an interval';
    return kind === 'empty' ? 'a struct without fields' : undefined;
};
function refusals(site) {
    const { name, node } = site.slot;
    const ofType = lacking(site, deltaLacks);
    const isRefused = site.step === 'field' && REFUSED_IN_NAMES.test(name);
    return isRefused ? [{ kind: 'column-name-refused', subject: name, node }, ...ofType] : ofType;
}
function delta(name, hasWidening) {
    return {
        name,
        retype: (column) => retype(column, hasWidening),
        add: featureFor,
        allowNull(column) {
            // Delta has no NOT NULL inside arrays and maps, so there is none to drop.
            if (lastStep(column).kind !== 'field' || isInsideCollection(column))
                return undefined;
            const sql = dropNotNull(column);
            return {
                level: 'warning',
                text: 'Delta keeps NOT NULL, and refuses rows without a value until you drop it:',
                sql,
            };
        },
        rename(column, newName) {
            const statement = renameColumn(column, newName);
            const text = 'To keep the stored values under the new name, turn on column mapping and rename:';
            return statement ? { level: 'breaking', text, sql: `${COLUMN_MAPPING};\n${statement}` } : undefined;
        },
        onRequired: 'An existing Delta table takes appends as before, and a new NOT NULL one refuses those rows.',
        refusals,
        nameRemedy: {
            text: 'With column mapping, which raises the protocol that readers need, Delta takes the name:',
            sql: COLUMN_MAPPING,
        },
    };
}
const DELTA = delta('delta', false);
const DELTA_WIDENING = delta('delta-widening', true);

;// CONCATENATED MODULE: ./build/generated/js/findings/targets/iceberg.js




const OUT_OF_ORDER = {
    level: 'safe',
    text: "The fields no longer stand in the table's order, so writers need the option `check-ordering` set to `false`.",
};
function promotes(from, to) {
    // Byte and short are stored as int, so among those three nothing changes.
    if (isIntegerKind(from.kind))
        return isIntegerKind(to.kind) && from.kind !== 'long';
    return (from.kind === 'float' && to.kind === 'double') || isWiderAtSameScale(from, to);
}
const LACKING = {
    interval: 'an interval',
    void: '`NullType` in a table of the default format, version 2',
    variant: '`VariantType` in a table of the default format, version 2',
    empty: 'a struct without fields',
};
const icebergLacks = (kind) => LACKING[kind];
const ICEBERG = {
    name: 'iceberg',
    retype(column) {
        const atoms = atomsOf(column);
        if (atoms && promotes(...atoms))
            return undefined;
        return needsCopy('Iceberg cannot promote the column to that type.');
    },
    add(column) {
        const parent = column.path.at(-2)?.after?.type;
        return parent?.kind === 'struct' && parent.fields().at(-1) !== lastStep(column).after ? OUT_OF_ORDER : undefined;
    },
    onReorder: OUT_OF_ORDER,
    removeRequired: (column) => ({
        level: 'warning',
        text: 'Iceberg refuses writes without a required column until it is optional:',
        sql: dropNotNull(column),
    }),
    rename(column, newName) {
        const sql = renameColumn(column, newName);
        return sql
            ? { level: 'breaking', text: 'To keep the stored values under the new name, rename before the next write:', sql }
            : undefined;
    },
    onRequired: 'An existing Iceberg table takes appends as before, and a new NOT NULL one refuses those rows.',
    refusals: (site) => lacking(site, icebergLacks),
};

;// CONCATENATED MODULE: ./build/generated/js/spark/monetdb.js




// MonetDB keeps each integer type's lowest value for NULL, so the dialect writes one size up where it can.
const WRITTEN_AS = {
    boolean: 'BOOLEAN',
    byte: 'SMALLINT',
    short: 'INTEGER',
    integer: 'BIGINT',
    long: 'BIGINT',
    float: 'REAL',
    double: 'DOUBLE PRECISION',
    string: 'TEXT',
    binary: 'BLOB',
    date: 'DATE',
    timestamp: 'TIMESTAMP WITH TIME ZONE',
    timestamp_ntz: 'TIMESTAMP',
};
const READ_AS = {
    BOOLEAN: 'boolean',
    TINYINT: 'byte',
    SMALLINT: 'short',
    INTEGER: 'integer',
    BIGINT: 'long',
    REAL: 'float',
    DOUBLE: 'double',
    'DOUBLE PRECISION': 'double',
    CHAR: 'string',
    VARCHAR: 'string',
    TEXT: 'string',
    CLOB: 'string',
    STRING: 'string',
    BLOB: 'binary',
    DATE: 'date',
    'TIMESTAMP WITH TIME ZONE': 'timestamp',
    TIMESTAMP: 'timestamp_ntz',
};
/** The column type that the MonetDB Spark dialect creates, if it has one. */
function toMonetdbType(type) {
    if (type.kind === 'decimal')
        return `DECIMAL(${type.precision},${type.scale})`;
    return WRITTEN_AS[type.kind];
}
/** The Spark type that the dialect reads a MonetDB column as, if it has one. */
function fromMonetdbType(sqlType) {
    const name = sqlType.trim().toUpperCase();
    if (/^(DECIMAL|INTERVAL)\b/.test(name))
        return parseDdl(name);
    const kind = READ_AS[name.replace(/\s*\(\d+\)/, '')];
    return kind && { kind };
}
/** Undefined for a name that MonetDB has no spelling for, or that would not stay on one line. */
function monetdbName(name) {
    if (name === '' || name.startsWith('%') || printable(name) !== name)
        return undefined;
    return `"${name.replaceAll('"', '""')}"`;
}
function toCreateTable(root, table) {
    if (root.kind !== 'struct' || root.fields.length === 0) {
        throw new DriftError(`a MonetDB table needs columns, but this schema maps to ${code(simpleString(root))}`);
    }
    const refused = root.fields.filter(({ name, type }) => !toMonetdbType(type) || !monetdbName(name));
    if (refused.length > 0) {
        const columns = refused.map(({ name, type }) => `${code(name)} (${toMonetdbType(type) ? 'its name' : type.kind})`);
        throw new DriftError(`MonetDB cannot hold ${listOf(columns)}. It has no nested, void, variant or interval columns through Spark; ` +
            'to store such a property as JSON text, give it `"x-spark-type": "string"`');
    }
    const columns = root.fields.map(({ name, type, nullable }) => `  ${monetdbName(name)} ${toMonetdbType(type)}${nullable ? '' : ' NOT NULL'}`);
    return `CREATE TABLE ${monetdbName(table) ?? '"events"'} (\n${columns.join(',\n')}\n);\n`;
}

;// CONCATENATED MODULE: ./build/generated/js/findings/targets/monetdb.js










const NO_SUCH_COLUMN = { level: 'breaking', objection: 'MonetDB has no column of that type.' };
const NEEDS_ALTER = 'A MonetDB table needs an `ALTER TABLE` first.';
function columnType(type) {
    if (type?.kind === 'fallback')
        return toMonetdbType({ kind: 'string' });
    return type?.kind === 'atom' ? toMonetdbType(type.spark) : undefined;
}
function readsBack(sqlType, type) {
    const lowest = isAtom(type, 'long') ? ' It cannot hold -9223372036854775808.' : '';
    return `which Spark reads back as ${code(className(fromMonetdbType(sqlType)))}.${lowest}`;
}
/** A MonetDB table has only top-level columns. */
function monetdb_nameOf(column) {
    return column.path.length === 2 && lastStep(column).kind === 'field' ? monetdbName(lastStep(column).name) : undefined;
}
function monetdb_retype(column) {
    const name = monetdb_nameOf(column);
    const [from, to] = [columnType(column.before), columnType(column.after)];
    if (!name)
        return undefined;
    if (!to)
        return NO_SUCH_COLUMN;
    const reading = readsBack(to, column.after);
    if (from === to)
        return { level: 'safe', text: `The column stays ${code(to)}, ${reading}` };
    if (!from)
        return add(column);
    const staging = monetdbName(`${lastStep(column).name}_new`);
    const sql = [
        `ALTER TABLE ${TABLE} ADD COLUMN ${staging} ${to}`,
        `UPDATE ${TABLE} SET ${staging} = CAST(${name} AS ${to})`,
        `ALTER TABLE ${TABLE} DROP COLUMN ${name}`,
        `ALTER TABLE ${TABLE} RENAME COLUMN ${staging} TO ${name}`,
    ].join(';\n');
    const text = `The column goes from ${code(from)} to ${code(to)}, ${reading} Convert it first, stopping at any error (from release Dec2025, one \`ALTER COLUMN\` does it):`;
    return { level: 'warning', objection: NEEDS_ALTER, text, sql };
}
function add(column) {
    const [name, type] = [monetdb_nameOf(column), columnType(column.after)];
    if (!name)
        return undefined;
    if (!type)
        return NO_SUCH_COLUMN;
    const text = `The column is ${code(type)}, ${readsBack(type, column.after)} Add it before the next write:`;
    return { level: 'warning', objection: NEEDS_ALTER, text, sql: `ALTER TABLE ${TABLE} ADD COLUMN ${name} ${type}` };
}
function monetdb_refusals(site) {
    const { type, slot } = site;
    if (!site.isTopLevel || site.step !== 'field')
        return NONE;
    const { name } = slot;
    if (!monetdbName(name))
        return [{ kind: 'column-name-refused', subject: name, node: slot.node }];
    if (!columnType(type))
        return unsupported(site, type.kind === 'atom' && type.spark.kind === 'interval' ? 'an interval' : code(labelOf(type)));
    const lower = type.kind === 'atom' && type.spark.kind === 'long' ? type.bounds?.lower : undefined;
    return lower && lower.value <= INTEGER_RANGES.long.min
        ? [{ kind: 'long-minimum-reserved', subject: '', node: lower.keyword }]
        : NONE;
}
const MONETDB = {
    name: 'monetdb',
    retype: monetdb_retype,
    add,
    allowNull(column) {
        const name = monetdb_nameOf(column);
        const text = 'A NOT NULL column refuses rows without a value until you allow them:';
        return name ? { level: 'warning', text, sql: `ALTER TABLE ${TABLE} ALTER COLUMN ${name} SET NULL` } : undefined;
    },
    rename(column, newName) {
        const [from, to] = [monetdb_nameOf(column), monetdbName(newName)];
        const text = 'To keep the stored values under the new name, rename before the next write:';
        return from && to
            ? { level: 'breaking', text, sql: `ALTER TABLE ${TABLE} RENAME COLUMN ${from} TO ${to}` }
            : undefined;
    },
    onRequired: 'MonetDB refuses them only in a NOT NULL column.',
    refusals: monetdb_refusals,
};

;// CONCATENATED MODULE: ./build/generated/js/findings/targets/parquet.js


const parquetLacks = (kind) => (kind === 'empty' ? 'a struct without fields' : undefined);
const PARQUET = {
    name: 'parquet',
    retype(column) {
        const atoms = atomsOf(column);
        if (atoms && isWiderAtSameScale(...atoms))
            return undefined;
        return needsCopy('`mergeSchema` cannot join Parquet files of the two types.');
    },
    onRequired: 'Parquet lets them pass, even in a NOT NULL table.',
    refusals: (site) => lacking(site, parquetLacks),
};

;// CONCATENATED MODULE: ./build/generated/js/findings/targets/index.js





const TABLES = [PARQUET, DELTA, DELTA_WIDENING, ICEBERG, MONETDB];
function tablesAmong(targets) {
    return TABLES.filter(({ name }) => targets.includes(name));
}
/** Finds what any of the tables refuses. One refusal that several share is one hazard. */
function refusalProbe(tables) {
    return (site) => {
        let hazards = NONE;
        for (const table of tables) {
            for (const refusal of table.refusals(site)) {
                const same = hazards.find(({ kind, subject }) => kind === refusal.kind && subject === refusal.subject);
                const refusedBy = [...(same?.refusedBy ?? []), table.name];
                hazards = [...hazards.filter((hazard) => hazard !== same), { ...refusal, refusedBy }];
            }
        }
        return hazards;
    };
}

;// CONCATENATED MODULE: ./build/generated/js/mapping/hints.js



const INTEGERS = { int8: 'tinyint', int16: 'smallint', int32: 'int', int64: 'bigint' };
const MEANINGS = {
    airbyte_type: {
        integer: 'bigint',
        big_integer: 'decimal(38,0)',
        timestamp_with_timezone: 'timestamp',
        timestamp_without_timezone: 'timestamp_ntz',
    },
    'connect.type': { ...INTEGERS, float32: 'float', float64: 'double', bytes: 'binary' },
    title: { 'org.apache.kafka.connect.data.Date': 'date', 'org.apache.kafka.connect.data.Timestamp': 'timestamp' },
    format: {
        ...INTEGERS,
        uint8: 'smallint',
        uint16: 'int',
        uint32: 'bigint',
        uint64: 'decimal(20,0)',
        float: 'float',
        double: 'double',
    },
};
/** The hint beside a column's `type`, or on the way to it. */
function hintAt(slot, atom) {
    const schemas = unique(present([slot.node, ...slot.refs.map(({ target }) => target), ...atom.origin.map(({ parent }) => parent)]));
    const keyword = (name) => present(schemas.map((schema) => schema.get(name)))[0];
    const [precision, scale, format] = ['precision', 'scale', 'format'].map(keyword);
    const isNumber = isWithin(atom.kinds, NUMBER);
    if (Number.isInteger(precision?.value) && (isNumber || /decimal/.test(String(format?.value)))) {
        const when = format
            ? { format: format.value }
            : { type: atom.kinds === NUMBER ? 'number' : 'integer' };
        return {
            keywords: present([precision, scale]),
            type: `decimal(${precision?.text},${scale?.text ?? 0})`,
            rule: { when, type: `decimal({precision},${scale ? '{scale}' : 0})` },
        };
    }
    for (const [name, meanings] of Object.entries(MEANINGS)) {
        const node = keyword(name);
        // A number in quotes, such as a string of `format: int64`, is a string to most converters.
        if (typeof node?.value !== 'string' || !Object.hasOwn(meanings, node.value) || (name === 'format' && !isNumber))
            continue;
        const type = meanings[node.value];
        return { keywords: [node], type, rule: { when: { [name]: node.value }, type } };
    }
    return undefined;
}
/** For a column that keeps its type: whether it would not, by hints that the mapping does not read. */
function ignoredHint(before, after) {
    const [old, next] = [before.type, after.type];
    if (old.kind !== 'atom' || next.kind !== 'atom' || next.origin.some(({ key }) => key === 'x-spark-type'))
        return undefined;
    const unread = (slot, atom) => {
        const hint = hintAt(slot, atom);
        const isRead = atom.isSet && hint?.keywords.every(({ key }) => atom.origin.some((node) => node.key === key));
        return isRead ? undefined : hint;
    };
    const hints = [unread(before, old), unread(after, next)];
    const hinted = [hints[0]?.type ?? ddlName(old.spark), hints[1]?.type ?? ddlName(next.spark)];
    // A hint that a new option reads was not edited.
    return hinted[0] === hinted[1] || hintAt(before, old)?.type === hintAt(after, next)?.type
        ? undefined
        : { hints, hinted };
}

;// CONCATENATED MODULE: ./build/generated/js/changes/pair-table.js


/** One entry for each two types that stand side by side, so that a shared definition is compared once. */
class PairTable {
    constructor() {
        this.entries = new Map();
    }
    get(before, after, veil, create) {
        const partners = getOrCreate(this.entries, after, () => new Map());
        const bySight = getOrCreate(partners, before, () => []);
        // A veil follows from the two types, unless one above covers them whole.
        const sight = veil === undefined ? 0 : veil === WHOLE_VEIL ? 1 : 2;
        bySight[sight] ??= create();
        return bySight[sight];
    }
}

;// CONCATENATED MODULE: ./build/generated/js/changes/hidden.js



// A definition can be reached by countless paths inside one column.
const MAX_PATHS = 10;
/** Finds every change in the JSON that Spark does not type. Each pair of types is examined once. */
class HiddenChanges {
    constructor(comparison) {
        this.comparison = comparison;
        this.places = new PairTable();
        this.fresh = [];
    }
    /** Inside a fallback, a variant or a string. */
    inside(value) {
        return this.observationsFrom(this.placeOf(value));
    }
    /** Under the keys of a struct that have no column. */
    besideFields(before, after, veil) {
        const [old, next] = [before?.others?.(), after.others?.() ?? NONE];
        if (!old?.length && next.length === 0)
            return NONE;
        return this.observationsFrom(this.newPlace(() => sightingsAmong(old, next, veil, this.comparison)));
    }
    placeOf(value) {
        const { before, after, veil } = value;
        return this.places.get(before, after, veil, () => this.newPlace(() => sightingsIn(value, this.comparison)));
    }
    newPlace(look) {
        const place = { look, sightings: NONE, parents: [], leadsToNews: false };
        this.fresh.push(place);
        return place;
    }
    observationsFrom(root) {
        this.explore();
        root.observations ??= root.leadsToNews ? this.list(root) : NONE;
        return root.observations;
    }
    explore() {
        for (const place of this.fresh) {
            place.sightings = place.look();
            for (const sighting of place.sightings) {
                const child = 'below' in sighting ? this.placeOf(sighting.below) : undefined;
                child?.parents.push(place);
                place.leadsToNews ||= !child || child.leadsToNews;
            }
        }
        const leading = this.fresh.splice(0).filter(({ leadsToNews }) => leadsToNews);
        for (const { parents } of leading) {
            for (const parent of parents) {
                if (!parent.leadsToNews)
                    leading.push(parent);
                parent.leadsToNews = true;
            }
        }
    }
    /** Shortest paths first, and never round a cycle. */
    list(root) {
        const gaps = new Set();
        const edits = [];
        const entries = new Map();
        const trails = [{ place: root, above: undefined, path: NONE, branches: NONE }];
        for (const trail of trails) {
            this.comparison.budget.spend((trail.place.sightings.length * (1 + trail.path.length / 20)) / 10);
            for (const sighting of trail.place.sightings) {
                const place = 'below' in sighting ? this.placeOf(sighting.below) : undefined;
                if (place && (!place.leadsToNews || passes(trail, place)))
                    continue;
                if (place && ++getOrCreate(entries, place, () => ({ count: 0 })).count > MAX_PATHS)
                    continue;
                const [path, branches] = [
                    present([...trail.path, sighting.step]),
                    present([...trail.branches, sighting.branch]),
                ];
                if (place)
                    trails.push({ place, above: trail, path, branches });
                else if ('edit' in sighting)
                    edits.push({ edit: sighting.edit, path, branches });
                else if ('observation' in sighting)
                    gaps.add(sighting.observation);
            }
        }
        // What several branches inherit is one change, and belongs to none of them.
        const alike = groupBy(edits, ({ edit, path }) => `${edit.effect} ${edit.node.serial} ${JSON.stringify(path)}`);
        const changes = [...alike.values()].map((group) => {
            const { edit, path, branches } = group[0];
            const shared = branches.filter((name) => group.every((other) => other.branches.includes(name)));
            return { kind: 'fallback-shape-changed', hidden: { ...edit, path, branches: shared }, edit: edit.node };
        });
        return [...changes, ...gaps];
    }
}
function passes(trail, place) {
    return trail !== undefined && (trail.place === place || passes(trail.above, place));
}

;// CONCATENATED MODULE: ./build/generated/js/changes/match-fields.js



/** Pairs the fields of two structs by name, and a removal with an addition where they are clearly one rename. */
function matchFields(before, after, budget) {
    if (before.length === after.length && before.every(({ name }, index) => name === after[index]?.name)) {
        return before.map((field, index) => ({ before: field, after: after[index] }));
    }
    const unmatched = groupBy(before, ({ name }) => name);
    const newKeys = new Set(after.map(keyOf));
    const partners = new Map();
    for (const field of after) {
        // Under `names: snake_case` two keys can share a name, and then each goes with its own.
        const alike = unmatched.get(field.name) ?? [];
        const isClaimed = (old) => keyOf(old) !== keyOf(field) && newKeys.has(keyOf(old));
        const index = alike.findIndex((old) => !isClaimed(old));
        const [partner] = index === -1 ? [] : alike.splice(index, 1);
        if (partner)
            partners.set(field, partner);
    }
    matchByLetterCase(before, after, partners);
    matchByPlace(before, after, partners, budget);
    const kept = new Set(partners.values());
    return [
        ...before.filter((field) => !kept.has(field)).map((field) => ({ before: field, after: undefined })),
        ...after.map((field) => ({ before: partners.get(field), after: field })),
    ];
}
function matchByLetterCase(before, after, partners) {
    const kept = new Set(partners.values());
    const folded = ({ name }) => name.toLowerCase().replace(/[-_ ]/g, '');
    const removed = groupBy(before.filter((field) => !kept.has(field)), folded);
    for (const [name, added] of groupBy(after.filter((field) => !partners.has(field)), folded)) {
        const candidates = removed.get(name);
        if (candidates?.length === 1 && added.length === 1)
            partners.set(added[0], candidates[0]);
    }
}
/** One field out and one of the same type in, between the same neighbours. */
function matchByPlace(before, after, partners, budget) {
    const kept = new Set(partners.values());
    const removed = gapsAfter(before, (field) => (kept.has(field) ? field : undefined));
    for (const [anchor, added] of gapsAfter(after, (field) => partners.get(field))) {
        const [old, ...others] = removed.get(anchor) ?? [];
        const field = added[0];
        if (!old || others.length > 0 || added.length > 1)
            continue;
        // An optional field that gives way to a required one is no longer clearly the same.
        if (sameType(old.type, field.type, budget) && (field.nullable || !old.nullable))
            partners.set(field, old);
    }
}
/** The unmatched fields, by the old field that they follow. */
function gapsAfter(fields, anchorOf) {
    const gaps = new Map();
    let anchor;
    for (const field of fields) {
        const matched = anchorOf(field);
        if (matched)
            anchor = matched;
        else
            getOrCreate(gaps, anchor, () => []).push(field);
    }
    return gaps;
}
/**
 * The first field that now stands ahead of one that it followed. Only the order within one `properties` counts,
 * so that splitting a schema or reordering its branches is no change.
 */
function firstMoved(before, matches) {
    if (matches.every((match, index) => match.before === before[index]))
        return undefined;
    const positions = new Map(before.map((field, index) => [field, index]));
    const latest = new Map();
    for (const { before: old, after } of matches) {
        if (old?.owners.length !== 1 || after?.owners.length !== 1 || old.name !== after.name)
            continue;
        const group = `${old.owners[0]?.id} ${after.owners[0]?.id}`;
        const position = positions.get(old);
        const previous = latest.get(group);
        if (previous && previous.position > position)
            return previous.node;
        latest.set(group, { position, node: after.node });
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/changes/links.js











/** The product of two type graphs, built as far as it is walked. */
class Links {
    constructor(comparison) {
        this.comparison = comparison;
        this.pairs = new PairTable();
        this.cuts = new Map();
        this.retypings = new PairTable();
        this.hidden = new HiddenChanges(comparison);
    }
    root(before, after) {
        const step = { kind: 'root', name: '', before, after };
        return this.link({ step, before: before?.type, after: after.type, parent: undefined, isTopLevel: false });
    }
    /** `hasMoved` when a column on the way to the pair is declared in another place than before. */
    open(pair, isRoot, hasMoved) {
        pair.children ??= this.childrenOf(pair);
        const known = hasMoved ? pair.anywhere : pair.inPlace;
        if (known)
            return known;
        const links = [];
        for (const child of pair.children) {
            const { step } = child;
            if (this.isSettled(step, hasMoved))
                continue;
            const { before, after } = step;
            child.link ??= this.link({ step, before: before?.type, after: after?.type, parent: pair, isTopLevel: isRoot });
            if (child.link.below || child.link.observations.length > 0)
                links.push(child.link);
            if (before?.comment !== after?.comment)
                pair.commentsDiffer = true;
        }
        pair[hasMoved ? 'anywhere' : 'inPlace'] = links;
        return links;
    }
    childrenOf(pair) {
        const { before, after } = pair;
        const kind = after.kind === 'struct' ? 'field' : after.kind === 'array' ? 'element' : 'value';
        const [oldSlots, newSlots] = [before ? slotsOf(before) : NONE, slotsOf(after)];
        this.comparison.budget.spend(newSlots.length);
        const matches = matchFields(oldSlots, newSlots, this.comparison.budget);
        const moved = firstMoved(oldSlots, matches);
        pair.observations = [
            ...(moved ? [{ kind: 'fields-reordered', moved }] : NONE),
            ...this.besideFields(pair),
        ];
        if (kind === 'field' && after.kinds !== ARRAY)
            pair.clashes = newClashes(oldSlots, newSlots);
        return matches.map(({ before: old, after: next }) => {
            const name = kind === 'field' ? (old ?? next).name : kind;
            return { step: { kind, name, before: old, after: next }, link: undefined };
        });
    }
    /** The link as it is on a path where recursion makes a fallback of it. */
    cut(link, cut) {
        const cuts = getOrCreate(this.cuts, link, () => new Map());
        return getOrCreate(cuts, cut, () => {
            const before = cut === 'after' ? link.before : link.step.before && recursionFallback(link.step.before);
            const after = cut === 'before' ? link.after : recursionFallback(link.step.after);
            return this.link({ ...link, before, after }, cut !== 'alike');
        });
    }
    /** The changes in a pair that recursion turns into JSON text wherever it stands. */
    hiddenIn(pair) {
        return this.hidden.inside(pair);
    }
    besideFields({ before, after, veil }) {
        return after.kind === 'struct' ? this.hidden.besideFields(before, after, veil) : NONE;
    }
    link(column, looksInside = true) {
        const { step, before, after, parent } = column;
        const isCovered = parent?.veil?.covers(step.before, step.after) === true;
        if (!after)
            return linkOf(column, isCovered ? NONE : [{ kind: 'field-removed' }]);
        const next = step.after;
        const isBlind = isCovered || (before !== undefined && isIncomparable(before, after));
        const veil = isBlind ? WHOLE_VEIL : step.before && veilBetween(step.before, next);
        const retyping = before && retypingOf(before, after);
        const comparable = retyping ? undefined : before;
        const observations = [];
        if (!parent || parent.before)
            observations.push(...this.differencesAt(column, isCovered, veil));
        if (!veil)
            observations.push(...this.hazardsAt(column));
        observations.push(...gapObservations(step.before, next, this.comparison));
        // Where a gap may account for another kind of type, it may account for all that is in it.
        const inner = { before: comparable, after, veil: veil && retyping ? WHOLE_VEIL : veil };
        if (!graph_isContainer(after)) {
            const hasInside = looksInside && (after.content ?? comparable?.content) !== undefined;
            if (hasInside && !this.isUnchanged(column))
                observations.push(...this.hidden.inside(inner));
            return linkOf(column, observations);
        }
        // A root is never shared: targets treat the columns of a table unlike nested fields.
        const below = parent ? this.pairs.get(inner.before, after, inner.veil, () => inner) : inner;
        return linkOf(column, observations, below);
    }
    isUnchanged({ step: { before, after } }) {
        return before !== undefined && after !== undefined && this.comparison.isUnchanged(before, after);
    }
    isDeclaredElsewhere({ before, after }) {
        if (!before || !after || before.owners.length !== after.owners.length)
            return true;
        return before.owners.some((owner, index) => !this.comparison.corresponds(owner, after.owners[index]));
    }
    /** Below a column that has moved, recursion may be cut elsewhere than before. Without a `$ref` there is none. */
    isSettled(step, hasMoved) {
        const { before, after } = step;
        if (!before || !after || before.name !== after.name || before.nullable !== after.nullable)
            return false;
        return this.comparison.isUnchanged(before, after, hasMoved || this.isDeclaredElsewhere(step) ? 'without-refs' : undefined);
    }
    hazardsAt({ step, before, after, parent, isTopLevel }) {
        const slot = step.after;
        const oldSite = before && { step: step.kind, slot: step.before, type: before, isTopLevel };
        const site = { step: step.kind, slot, type: after, isTopLevel };
        const hazards = broughtIn(this.comparison.probes, oldSite, site);
        const subject = parent?.clashes?.get(slot);
        return subject === undefined ? hazards : [...hazards, { kind: 'duplicate-column', subject, node: slot.node }];
    }
    differencesAt({ step, before, after }, isCovered, veil) {
        const [old, next] = [step.before, step.after];
        if (!before || !after) {
            return step.kind === 'root' || isCovered
                ? []
                : [{ kind: next.nullable ? 'field-added' : 'required-field-added' }];
        }
        const differences = [];
        if (step.kind === 'field' && next.name !== step.name && !isCovered) {
            differences.push({ kind: 'field-renamed', newName: next.name });
        }
        const ofType = veil && !contradicts(before, after) ? undefined : this.typeDifference(step, before, after);
        if (ofType)
            differences.push(ofType);
        const ignored = ofType || veil || !this.comparison.takesHints ? undefined : ignoredHint(old, next);
        if (ignored)
            differences.push({ kind: 'hint-ignored', ...ignored });
        // A schema without a type allows null too: that is part of the change of type, not a second one.
        const comesWithType = ofType && (next.nullable ? after : before).kinds === ANY;
        // Beside a gap, only `required` is sure to be the change's doing.
        const isKnown = !veil || (!isCovered && old.isRequired !== next.isRequired);
        if (step.kind !== 'root' && old.nullable !== next.nullable && !comesWithType && isKnown) {
            differences.push({ kind: next.nullable ? 'nullability-relaxed' : 'nullability-tightened' });
        }
        return differences;
    }
    typeDifference(step, before, after) {
        const retyping = retypingOf(before, after);
        // One object for all the uses of a definition, so that the walk counts them as paths to one change.
        if (retyping)
            return this.retypings.get(before, after, undefined, () => ({ kind: retyping }));
        if (!isText(before) || (before.kind === 'atom' && after.kinds === STRING))
            return undefined;
        if (isAtom(before, 'string'))
            return after.kind === 'atom' ? undefined : { kind: 'fallback-shape-changed', hidden: undefined };
        if (this.isUnchanged({ step }) || kindChange(before, after) !== 'retyped')
            return undefined;
        const { node } = step.before;
        return {
            kind: 'fallback-shape-changed',
            hidden: { effect: 'retyped', path: NONE, branches: NONE, node, before, after },
        };
    }
}
function linkOf({ step, before, after, parent, isTopLevel }, observations, below) {
    return { step, before, after, parent, isTopLevel, observations, below };
}

;// CONCATENATED MODULE: ./build/generated/js/documents/validate.js





/**
 * Where a schema repeats a key or breaks its draft's meta-schema, one entry a place.
 * To spare the meta-schema some members, give a `value` that leaves them out.
 */
function violationsOf(schema, value = schema.value) {
    const { parsed, root } = schema.document;
    const repeated = present(parsed.repeatedKeys.map(({ path, isConflict }) => (isConflict ? undefined : root.at(path))));
    const problem = 'is a duplicate key, though with the same value';
    const own = unique(repeated).filter((node) => node.isWithin(schema));
    return [...own.map((node) => ({ node, problem })), ...metaSchemaViolations(schema, value)];
}
function metaSchemaViolations(schema, value) {
    const draft = draftOf(schema);
    const validate = libraries_js_namespaceObject.metaValidator(draft);
    try {
        if (validate(value))
            return [];
    }
    catch (error) {
        // The newer meta-schemas take several calls a level, so the stack can end short of the nesting limit.
        throw error instanceof RangeError ? schema.error(`nested too deeply to be validated as ${draft}`) : error;
    }
    const byPlace = groupBy(validate.errors ?? [], (error) => error.instancePath);
    const enclosing = enclosingPlaces(byPlace.keys());
    return [...byPlace].flatMap(([pointer, errors]) => {
        const node = schema.at(parsePointer(pointer));
        // A failed `anyOf` in the meta-schema also blames everything around the real place.
        if (!node || enclosing.has(pointer) || isAcceptedHabit(node))
            return [];
        return [{ node, problem: `is not valid in ${draft}, where it ${errors[0].message}` }];
    });
}
function enclosingPlaces(pointers) {
    const enclosing = new Set();
    for (let pointer of pointers) {
        while (pointer !== '') {
            pointer = pointer.slice(0, pointer.lastIndexOf('/'));
            if (enclosing.has(pointer))
                break;
            enclosing.add(pointer);
        }
    }
    return enclosing;
}
function isAcceptedHabit(node) {
    const { key, value, parent } = node;
    if (key === 'required')
        return typeof value === 'boolean' || isBareRef(node);
    if (key === '$ref')
        return parent?.key === 'properties' && typeof value === 'string';
    return value === 'any' && (key === 'type' || parent?.key === 'type');
}

;// CONCATENATED MODULE: ./build/generated/js/changes/violations.js





/** Where `after` breaks its draft and `before` did not. */
function newViolations(before, after, isSame) {
    if (!before)
        return violationsOf(after);
    // Under one draft, the text that both sides share has the same flaws on both.
    const [oldValue, newValue] = draftOf(before) === draftOf(after) ? withoutShared(before, after, isSame) : [];
    const violations = violationsOf(after, newValue);
    if (violations.length === 0)
        return violations;
    const old = groupBy(violationsOf(before, oldValue), identity);
    return [...groupBy(violations, identity)].flatMap(([key, alike]) => {
        const known = old.get(key) ?? [];
        const pointers = new Set(known.map(({ node }) => node.pointer));
        return alike.filter(({ node }) => !pointers.has(node.pointer)).slice(0, Math.max(alike.length - known.length, 0));
    });
}
/** Not the pointer, so that moving a flawed definition does not make its flaw new. */
function identity({ node }) {
    return `${Array.isArray(node.parent?.value) ? node.parent.key : node.key} ${isContainer(node.value) ? '' : node.text}`;
}
/** Both values without the objects and arrays that they share. Scalars stay, as one may need another beside it. */
function withoutShared(before, after, isSame) {
    if (!isObject(before.value) || !isObject(after.value))
        return [before.value, after.value];
    const [old, next] = [{}, {}];
    for (const key in before.value)
        if (!Object.hasOwn(after.value, key))
            setOwn(old, key, before.value[key]);
    for (const key in after.value) {
        const [first, second] = [before.get(key), after.get(key)];
        // Definitions are taken one by one, because the comparison of columns has already held most against each other.
        if (first && isContainer(first.value) && !namesSchemas(second) && isSame(first, second))
            continue;
        const [was, is] = first ? withoutShared(first, second, isSame) : [undefined, second.value];
        if (was !== undefined)
            setOwn(old, key, was);
        setOwn(next, key, is);
    }
    return [old, next];
}

;// CONCATENATED MODULE: ./build/generated/js/changes/walk.js




// Past this, each further change of a schema with too many paths is listed once.
const PLENTY_OF_CHANGES = 5000;
/**
 * The changes between two type graphs, shortest paths first. Every column is listed where that is feasible.
 * Where shared definitions multiply the paths, each pair of definitions is entered a bounded number of times.
 */
function walk(links, before, after) {
    const root = links.root(before, after);
    return (new Walk(links, Number.POSITIVE_INFINITY).run(root) ?? new Walk(links, LIMITS.pathsPerChange).run(root));
}
class Walk {
    constructor(links, pathLimit) {
        this.links = links;
        this.pathLimit = pathLimit;
        this.observed = [];
        this.entries = new Map();
        this.listed = new Map();
        this.cutShort = new Set();
        this.queue = [];
        /** Where each pair was first cut short by recursion on both sides alike. */
        this.loops = new Map();
        this.repeats = 0;
    }
    /** Without a path limit, gives up when the paths prove too many. */
    run(root) {
        const opened = new Set();
        let commentsDiffer = false;
        this.arrive({ link: root, parent: undefined, depth: 0, hasMoved: false });
        for (const arrival of this.queue) {
            const pair = arrival.link.below;
            const children = this.links.open(pair, arrival.depth === 0, arrival.hasMoved);
            this.links.comparison.budget.spend(children.length / 10);
            commentsDiffer ||= pair.commentsDiffer === true;
            for (const observation of pair.observations ?? NONE)
                this.list(observation, arrival);
            const isFirstEntry = !opened.has(pair);
            opened.add(pair);
            for (const child of children) {
                const hasMoved = arrival.hasMoved || this.links.isDeclaredElsewhere(child.step);
                if (!isFirstEntry && this.isExhausted(child))
                    continue;
                const cut = cutOf(child, arrival);
                const next = {
                    link: cut ? this.links.cut(child, cut) : child,
                    parent: arrival,
                    depth: arrival.depth + 1,
                    hasMoved,
                };
                if (cut === 'alike' && child.below && !this.loops.has(child.below))
                    this.loops.set(child.below, next);
                this.arrive(next);
            }
            if (this.repeats > LIMITS.repeatedPaths && !Number.isFinite(this.pathLimit))
                return undefined;
        }
        if (this.loops.size > 0)
            this.lookIntoLoops(opened);
        for (const change of this.cutShort) {
            const last = this.listed.get(change)?.at(-1);
            this.observed[last] = { ...this.observed[last], more: true };
        }
        return { observed: this.observed, commentsDiffer };
    }
    /** What a loop hides is mostly a column further up, and is told there. A subtype of what it re-enters is not. */
    lookIntoLoops(opened) {
        const told = new Set(this.observed.map((each) => ('edit' in each ? each.edit : lastStep(each).before?.node)));
        const compared = new Set([...opened].flatMap(walk_sourcesOf));
        for (const [pair, arrival] of this.loops) {
            if (opened.has(pair) || this.links.isUnchanged(arrival.link))
                continue;
            const hasOwnColumns = pair.after.kind !== 'struct' || !walk_sourcesOf(pair).every((source) => compared.has(source));
            for (const observation of hasOwnColumns ? this.links.hiddenIn(pair) : this.links.besideFields(pair)) {
                const change = changeOf(observation);
                if (!told.has(change))
                    this.list(observation, arrival);
                told.add(change);
            }
        }
    }
    get limit() {
        return Number.isFinite(this.pathLimit) && this.observed.length > PLENTY_OF_CHANGES ? 1 : this.pathLimit;
    }
    isExhausted({ observations, below }) {
        return observations.length === 0 && (this.entries.get(below) ?? 0) > this.limit;
    }
    arrive(arrival) {
        const { observations, below, step } = arrival.link;
        for (const observation of observations)
            this.list(observation, arrival);
        // The text of a root is the whole file, of which its columns need only a part.
        if (!below || (arrival.parent && !arrival.hasMoved && this.links.isUnchanged(arrival.link)))
            return;
        if (arrival.depth > LIMITS.columnDepth)
            throw tooManyLevels(step.after);
        const entries = this.entries.get(below) ?? 0;
        // One entry more than is listed tells whether there are more.
        if (entries > this.limit)
            return;
        if (entries > 0)
            this.repeats++;
        this.entries.set(below, entries + 1);
        this.queue.push(arrival);
    }
    list(observation, arrival) {
        const change = changeOf(observation);
        const positions = this.listed.get(change) ?? [];
        if (positions.length >= (change === observation ? this.limit : Math.min(this.limit, LIMITS.pathsPerChange))) {
            this.cutShort.add(change);
            return;
        }
        const path = [];
        for (let at = arrival; at; at = at.parent)
            path.push(at.link.step);
        const { before, after } = arrival.link;
        // V8 is thirty times as slow to add keys after a spread.
        positions.push(this.observed.push({ path: path.reverse(), before, after, more: false, ...observation }) - 1);
        this.listed.set(change, positions);
    }
}
function walk_sourcesOf({ before, after }) {
    return [before, after].flatMap((type) => (type && graph_isContainer(type) ? type.sources : NONE));
}
function changeOf(observation) {
    return ('edit' in observation && observation.edit) || observation;
}
function cutOf(link, parent) {
    const [before, after] = [reentered(link, parent, 'before'), reentered(link, parent, 'after')];
    if (after && (before === after || !link.before))
        return 'alike';
    if (before && after)
        return 'apart';
    return before ? 'before' : after && 'after';
}
/** The nearest step, from the link's own upwards, whose slot the link's type has again. */
function reentered(link, parent, side) {
    const type = link[side];
    if (!type || !graph_isContainer(type))
        return undefined;
    if (reenters(type, link.step[side]))
        return link.step;
    for (let at = parent; at; at = at.parent) {
        const slot = at.link.step[side];
        if (slot && reenters(type, slot))
            return at.link.step;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/changes/compare.js




/** The changes between two versions of a schema. Without an old one, the hazards that the new one has. */
function compareSchemas(comparison, before, after) {
    const { observed, commentsDiffer } = walk(new Links(comparison), before?.root, after.root);
    const obstacles = observed.filter(isObstacle);
    const changes = withEachRefOnce(observed.filter((each) => !isObstacle(each)));
    const flaws = obstacles.map(({ gap }) => gap.node);
    for (const violation of newViolations(before?.node, after.node, comparison.hasSameText)) {
        // A flaw is told as an error or a notice already.
        if (!flaws.some((node) => node.isWithin(violation.node)))
            changes.push(atRoot({ kind: 'schema-invalid', violation }, before, after));
    }
    return { changes, obstacles, commentsDiffer };
}
/** A `$ref` in a shared definition leads nowhere once, however many columns are behind it. */
function withEachRefOnce(changes) {
    const told = new Map();
    for (const kind of ['ref-broken', 'ref-unresolved']) {
        for (const change of changes)
            if (change.kind === kind && 'node' in change && !told.has(change.node))
                told.set(change.node, change);
    }
    return changes.filter((change) => !(change.kind.startsWith('ref-') && 'node' in change) || told.get(change.node) === change);
}
/** A change of the schema as a whole. */
function atRoot(difference, before, after) {
    const path = [{ kind: 'root', name: '', before: before?.root, after: after?.root }];
    return { path, before: before?.root.type, after: after?.root.type, more: false, ...difference };
}

;// CONCATENATED MODULE: ./build/generated/js/report/counterparts.js




/** Lets the search for a cause look across from one side of a pair to the other. */
function counterpartsOf({ before, after }, base, head) {
    return {
        headRevision: head.revision.id,
        changesFormat: before !== undefined && after !== undefined && before.side.typesOf(before) !== after.side.typesOf(after),
        counterpart(node, side) {
            const [own, other] = side === 'after' ? [after, before] : [before, after];
            if (!own || !other)
                return undefined;
            const root = own.side.rootOf(own);
            const isOwn = (own.part ?? other.part) !== undefined && node.isWithin(root);
            const across = attempt(() => isOwn ? other.side.rootOf(other) : other.side.store.tryOpen(counterpartFile(node.file, own, other))?.root);
            return across instanceof DriftError ? undefined : across?.at(node.path.slice(isOwn ? root.path.length : 0));
        },
        optionChange: (change) => optionCause(change, base.config, head.config),
    };
}
/** Where the two schemas lie in parallel folders, as `v1/` and `v2/`, so do the files that they refer to. */
function counterpartFile(file, own, other) {
    if (file === own.file)
        return other.file;
    if (own.file === other.file)
        return file;
    const parallel = joinPath(folderOf(other.file), relativePath(folderOf(own.file), file));
    return parallel !== undefined && other.side.mapper.resolver.referencedFiles.has(parallel) ? parallel : file;
}
/** The options that can cause a change, the likeliest first. */
function suspectedOptions({ kind, before, after }) {
    if (kind.startsWith('nullability'))
        return ['nullable'];
    if (kind.startsWith('field') || kind === 'duplicate-column')
        return ['names'];
    const origin = [before, after].flatMap((type) => type?.origin.map(({ key }) => key) ?? []);
    if (origin.includes('format'))
        return ['formats', 'types'];
    if (origin.some((key) => /items$/i.test(key)))
        return ['tuples'];
    return [origin.some((key) => key.endsWith('Of')) ? 'unions' : 'integers', 'types'];
}
function optionCause(change, base, head) {
    const changed = changedOptions(base.options, head.options);
    const key = suspectedOptions(change).find((option) => changed.includes(option)) ?? changed[0];
    if (key === undefined)
        return undefined;
    const [config, side] = head.lines[key] === undefined ? [base, 'base'] : [head, 'head'];
    return {
        file: config.file ?? '',
        line: config.lines[key] ?? 1,
        pointer: `/${key}`,
        side,
        text: `the option ${code(key)} changed`,
    };
}

;// CONCATENATED MODULE: ./build/generated/js/report/obstacles.js




/** The error of a flaw that the change brings in, at a line that the change wrote. */
function errorOf({ gap, path }, counterparts) {
    const error = gap.flaw?.();
    const wasEdited = (node) => counterparts.counterpart(node, 'after')?.text !== node.text;
    // The gap of a file that cannot be parsed is the `$ref` to it.
    if (error.file !== gap.node.file || wasEdited(gap.node))
        return error;
    const refs = path.flatMap(({ after }) => after?.refs.map(({ ref }) => ref) ?? []);
    const edited = refs.findLast(wasEdited);
    return edited ? errorThrough(edited, error) : error;
}
/** Owns up to a place that changed and could not be compared. Schemas that share the cause share the notice. */
function noticeOf({ gap: { node, flaw } }) {
    const start = 'What the base left unknown was not compared:';
    const error = flaw?.();
    if (error)
        return `${start} ${code(formatPlace(error))} had a flaw, ${error.message}.`;
    if (REF_KEYWORDS.some((keyword) => keyword === node.key))
        return `${start} ${code(`$ref: ${shorten(node.text, 200)}`)} did not resolve.`;
    return `${start} no value fitted the schema at ${code(formatPlace(node))}.`;
}

;// CONCATENATED MODULE: ./build/generated/js/report/report.js


function report_placeOf({ file, before, after }) {
    const part = (after ?? before)?.part;
    return part?.pointer ? { file, pointer: part.pointer, name: part.name } : { file };
}
/** How people name a schema, in reports and in waivers. A position in a list would not last, so there its name stands. */
function addressOf({ file, pointer, name }) {
    if (!pointer)
        return file;
    return `${file}#${/\/\d+(\/|$)/.test(pointer) ? name : pointer}`;
}
/** What a schema's fingerprints are made from. */
function identityOf({ file, name }) {
    return name === undefined ? file : `${file}#${name}`;
}
function comparedCount({ schemas }) {
    return schemas.filter(({ findings }) => findings[0]?.rule !== 'schema-unreadable').length;
}
function report_entriesOf({ schemas }) {
    return schemas.flatMap((schema) => schema.findings.map((finding) => ({ schema, finding })));
}
function report_isGating({ level, accepted }, failOn) {
    return !accepted && failOn !== 'never' && (level === 'breaking' || level === failOn);
}
function findingsOf({ schemas }) {
    return schemas.flatMap(({ findings }) => findings);
}
/** Works out the summary and the verdict. */
function conclude(parts) {
    const { base, head, bump, failOn, targets, schemas, migrations = [], hasSchemas, errors, notices } = parts;
    const summary = { breaking: 0, warning: 0, safe: 0, accepted: 0, errors: errors.length };
    const findings = findingsOf(parts);
    for (const { level, accepted } of findings)
        summary[accepted ? 'accepted' : level]++;
    const passed = errors.length === 0 && !findings.some((finding) => report_isGating(finding, failOn));
    return {
        version: 1,
        base,
        head,
        passed,
        bump,
        summary,
        failOn,
        targets,
        schemas,
        migrations,
        ...(hasSchemas === false && { hasSchemas }),
        errors,
        notices,
    };
}
function bumpFor(all, commentsDiffer) {
    const findings = all.filter(({ rule }) => rule !== 'schema-unreadable');
    if (findings.some(({ level }) => level === 'breaking'))
        return 'major';
    if (findings.some(({ rule, level }) => rule !== 'fields-reordered' && (rule !== 'schema-renamed' || level !== 'safe')))
        return 'minor';
    return findings.length > 0 || commentsDiffer ? 'patch' : 'none';
}
function toReportError(error) {
    const place = error instanceof DriftError ? error : undefined;
    return {
        file: place?.file ?? null,
        line: place?.line ?? null,
        message: error instanceof Error ? error.message : String(error),
    };
}
/** The report of a check that could not start. */
function failedReport(error) {
    const errors = [toReportError(error)];
    return conclude({
        base: '',
        head: '',
        bump: 'none',
        failOn: 'breaking',
        targets: [],
        schemas: [],
        errors,
        notices: [],
    });
}
// Renderers ask for each schema, of which there may be thousands.
const migrationsBySchema = new WeakMap();
function migrationsOf({ migrations }, schema) {
    if (!migrations?.length)
        return NONE;
    const keyOf = ({ file, pointer = '' }) => `${file}#${pointer}`;
    const index = migrationsBySchema.get(migrations) ?? groupBy(migrations, keyOf);
    migrationsBySchema.set(migrations, index);
    return index.get(keyOf(schema)) ?? NONE;
}

;// CONCATENATED MODULE: ./build/generated/js/report/returning-columns.js




/** The retypings that show only against another version than the one before, whose rows are still in the table. */
function returningColumns(pair, changes, compareWith) {
    const { earlier = () => NONE, skipped = NONE, isNewMajor, after } = pair;
    if (isNewMajor)
        return [];
    // Snowplow's loader merges a version with all before it, so a type that it once refused is refused again.
    const isSnowplow = after?.side.config.options.mapping === 'snowplow';
    const found = isSnowplow
        ? retypedSince([...skipped, ...earlier()], compareWith)
        : [...retypedOnReturn(pair, changes, compareWith), ...retypedSince(skipped, compareWith)];
    // To that loader all retypings are alike. Elsewhere a safe one must not stand in for a break.
    const keyOf = ({ kind, path }) => `${isSnowplow ? '' : kind} ${columnName(path)}`;
    const told = new Set(changes.filter(({ kind }) => isRetyping(kind)).map(keyOf));
    return uniqueBy(found, ({ change }) => keyOf(change)).filter(({ change }) => !told.has(keyOf(change)));
}
/** A column that seems new is judged against the latest version that had it. */
function retypedOnReturn({ earlier, status }, changes, compareWith) {
    let open = status === 'added' ? [[]] : newColumnsAmong(changes);
    if (open.length === 0)
        return [];
    return mapped(earlier?.() ?? NONE).flatMap(([version, then]) => {
        const returning = new Set(open.filter((names) => hasColumn(then.root, names)));
        if (returning.size === 0)
            return [];
        const inside = compareWith(version, then).filter(({ path }) => isInsideAny(returning, returning_columns_namesOf(path)));
        // A field that this version lacks too may be in a still earlier one.
        open = [...open.filter((names) => !returning.has(names)), ...newColumnsAmong(inside)];
        return inside.filter(({ kind }) => isRetyping(kind)).map((change) => ({ version, change }));
    });
}
function newColumnsAmong(changes) {
    return changes.filter(bringsName).map(({ path }) => returning_columns_namesOf(path));
}
function isInsideAny(columns, names) {
    return [...columns].some((top) => top.every((name, index) => isSameName(name, names[index] ?? '')));
}
function retypedSince(versions, compareWith) {
    return mapped(versions).flatMap(([version, then]) => compareWith(version, then)
        .filter(({ kind }) => isRetyping(kind))
        .map((change) => ({ version, change })));
}
/** Leaves out the versions that are broken. */
function mapped(versions) {
    return versions.flatMap((version) => {
        const then = attempt(() => version.side.map(version));
        return then instanceof DriftError ? [] : [[version, then]];
    });
}
function bringsName(change) {
    if (change.kind !== 'field-renamed')
        return change.kind.endsWith('field-added');
    return !isSameName(lastStep(change).name, change.newName);
}
function returning_columns_namesOf(path) {
    return path.slice(1).map(({ after }) => after?.name ?? '');
}
function hasColumn(root, names) {
    return names.reduce(childNamed, root) !== undefined;
}
function childNamed(slot, name) {
    return slot && slotsOf(slot.type).find((child) => isSameName(child.name, name));
}
/** Spark finds a column whatever its case. */
function isSameName(first, second) {
    return first.toLowerCase() === second.toLowerCase();
}

;// CONCATENATED MODULE: ./build/generated/js/report/pair-changes.js

















/** All that differs between the two schemas of a pair. Throws a DriftError when the new one cannot be checked. */
function changesOf(pair, surroundings) {
    const { before: old, after: next, status } = pair;
    const source = sourceOf(old, next, surroundings);
    const only = (change) => ({
        changes: [{ change, source }],
        notices: [],
        commentsDiffer: false,
    });
    const [oldRoot, newRoot] = [rootOf(old), rootOf(next)];
    if (newRoot instanceof DriftError) {
        if (!(oldRoot instanceof DriftError) || status === 'versioned')
            throw newRoot;
        const place = unmapped(standIn(newRoot, surroundings.head));
        return only(atRoot({ kind: 'schema-unreadable', error: newRoot }, place, place));
    }
    const after = next?.side.map(next);
    const before = oldRoot instanceof DriftError ? oldRoot : old && attempt(() => old.side.map(old, after?.budget));
    if (before instanceof DriftError && after?.budget.isSpent)
        throw before;
    const comparable = before instanceof DriftError ? undefined : before;
    const notices = before instanceof DriftError ? [brokenBaseNotice(pair, before)] : [];
    if (!next || !after) {
        // A removal needs no types, so a schema that cannot be mapped is missed all the same.
        const gone = comparable ?? (oldRoot && !(oldRoot instanceof DriftError) ? unmapped(oldRoot) : undefined);
        const wasFragment = pair.wasFragment === true;
        return gone
            ? only(atRoot({ kind: 'schema-removed', wasFragment }, gone, undefined))
            : { changes: [], notices, commentsDiffer: false };
    }
    refuseNewConflict(after.node.document, comparable?.node.document ?? old?.side.store.tryOpen(old.file) ?? surroundings.base.store.tryOpen(next.file));
    const { changes, obstacles, commentsDiffer } = compare([old, comparable], [next, after], surroundings);
    const flaw = obstacles.find(({ kind }) => kind === 'new-flaw');
    if (flaw)
        throw errorOf(flaw, source.counterparts);
    const returning = returningColumns(pair, changes, (version, then) => compare([version, then], [next, after], surroundings).changes);
    const ofSchema = schemaChange(pair, comparable, after);
    return {
        changes: [
            ...[...ofSchema, ...changes].map((change) => ({ change, source })),
            ...returning.map(({ version, change }) => ({
                change,
                source: { since: addressOf({ file: version.file, ...version.part }), ...sourceOf(version, next, surroundings) },
            })),
        ],
        notices: [...notices, ...uniqueBy(obstacles, ({ gap }) => gap.node).map(noticeOf)],
        commentsDiffer,
        compared: comparable && [comparable, after],
    };
}
function sourceOf(before, after, { base, head }) {
    return {
        counterparts: counterpartsOf({ before, after }, base, head),
        resolver: (before?.side ?? base).mapper.resolver,
    };
}
function rootOf(located) {
    const root = located && attempt(() => located.side.rootOf(located));
    if (root instanceof UnreadableError)
        throw root;
    return root;
}
/** A schema that was broken at the base does not block its own repair. */
function brokenBaseNotice(pair, error) {
    const name = code(addressOf(report_placeOf(pair)));
    return `${name} has nothing to be compared with: its old version was broken at ${code(formatPlace(error))}.`;
}
function compare([old, before], [next, after], { base, head, probes, moves, unchangedBetween }) {
    const side = old?.side ?? base;
    const unchanged = unchangedBetween(side, (before ?? after).node, after.node);
    const hasSameTypes = old?.side.typesOf(old) === head.typesOf(next);
    // Under json2spark, one line anywhere can decide how the whole file maps.
    const mapsAlike = hasSameTypes && !isAllRemapped(side, head) && head.config.options.mapping !== 'json2spark';
    return compareSchemas({
        probes,
        budget: after.budget,
        takesHints: head.config.options.mapping === 'standard',
        isUnchanged: (first, second, only) => mapsAlike && unchanged.covers(first, second, only),
        hasSameText: (first, second) => unchanged.hasSameText(first, second),
        corresponds: unchanged.corresponds,
        successorOf: ({ file, path }) => head.store.tryOpen(moves.get(file) ?? file)?.root.at(path),
    }, before, after);
}
function schemaChange(pair, before, after) {
    const { file, previous, status, isGuess = false } = pair;
    if (status === 'added')
        return [atRoot({ kind: 'schema-added' }, before, after)];
    if (status !== 'renamed' || previous === null)
        return [];
    const part = pair.before?.part;
    const hasMoved = withoutExtension(previous) !== withoutExtension(file) || part?.name !== pair.after?.part?.name;
    return hasMoved
        ? [atRoot({ kind: 'schema-renamed', previous: addressOf({ file: previous, ...part }), isGuess }, before, after)]
        : [];
}
/** A node for the line at which a file stops being JSON or YAML. */
function standIn({ file = '', line = 1 }, { revision }) {
    return new SchemaDocument(file, revision.id, { ...new TreeBuilder().finish(), lineAt: () => line }).root;
}
function unmapped(node) {
    return { node, root: bareSlot(node, fallback('any', ANY, [])), budget: new Budget(node), gaps: () => [] };
}

;// CONCATENATED MODULE: ./build/generated/js/spark/columns.js
/** The type itself and every column in it, parents first. */
function* columnsOf(type, path = [], field) {
    yield { path, type, ...(field && { field }) };
    if (type.kind === 'array')
        yield* columnsOf(type.element, [...path, 'element']);
    else if (type.kind === 'map')
        yield* columnsOf(type.value, [...path, 'value']);
    else if (type.kind === 'struct')
        for (const child of type.fields)
            yield* columnsOf(child.type, [...path, child.name], child);
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/formats.js






function deltaProperties(type) {
    const needsMapping = [...columnsOf(type)].some(({ field }) => field && REFUSED_IN_NAMES.test(field.name));
    return needsMapping ? [DELTA_PROPERTIES.columnMapping] : [];
}
// Delta refuses NOT NULL in arrays and maps, and under a nullable struct it refuses rows in which that struct is NULL.
const formats_DELTA = {
    using: 'delta',
    notNull: 'unnested',
    lacks: deltaLacks,
    properties: deltaProperties,
    widens: () => false,
};
const FORMATS = {
    parquet: { using: 'parquet', notNull: 'nowhere', lacks: parquetLacks, properties: () => [], widens: () => false },
    delta: formats_DELTA,
    'delta-widening': {
        ...formats_DELTA,
        properties: (type) => [DELTA_PROPERTIES.typeWidening, ...deltaProperties(type)],
        widens: widens,
    },
    iceberg: { using: 'iceberg', notNull: 'anywhere', lacks: icebergLacks, properties: () => [], widens: promotes },
};
/** The type with only those NOT NULLs that the format holds. */
function withHeldNotNull(type, notNull) {
    const below = notNull === 'anywhere' ? notNull : 'nowhere';
    if (type.kind === 'array')
        return { ...type, element: withHeldNotNull(type.element, below) };
    if (type.kind === 'map')
        return { ...type, value: withHeldNotNull(type.value, below) };
    if (type.kind !== 'struct')
        return type;
    const fields = type.fields.map((field) => {
        const nullable = field.nullable || notNull === 'nowhere';
        return { ...field, nullable, type: withHeldNotNull(field.type, nullable ? below : notNull) };
    });
    return { ...type, fields };
}
function pathName(path) {
    return code(path.map(quoteName).join('.'));
}
/** Why no table of the format can have this type, if none can. */
function refusalOf(root, { using, lacks }) {
    for (const { path, type, field } of columnsOf(root)) {
        const names = type.kind === 'struct' ? type.fields.map(({ name }) => name.toLowerCase()) : undefined;
        const place = path.length > 0 ? pathName(path) : 'the root';
        const lacking = lacks(names?.length === 0 ? 'empty' : type.kind, field !== undefined);
        if (lacking)
            return `${using} cannot store ${lacking}, which ${place} is`;
        if (names && new Set(names).size < names.length)
            return `two names in ${place} differ only by case`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/lineage.js




/** The field of `before` whose values go into `field`. */
function lineage_sourceOf(before, { name, formerName = name }) {
    return before.fields.find((field) => field.name === formerName);
}
/** The fields of `before` whose values go nowhere. */
function removedFields(before, after) {
    const kept = new Set(after.fields.map(({ name, formerName = name }) => formerName));
    return before.fields.filter(({ name }) => !kept.has(name));
}
/** Both schemas with all their columns, or undefined when they are too many. */
function lineageOf(old, next) {
    const [before, after] = [old, next].map(({ root }) => tryExpand(root.type, [], LIMITS.migratedColumns));
    if (before?.kind !== 'struct' || after?.kind !== 'struct')
        return undefined;
    const budget = new Budget(next.node);
    // The findings may list only some of the columns of a shared definition, so renames are matched again here.
    const trace = (from, to, fromType, toType) => {
        if (from.kind === 'array' && to.kind === 'array' && fromType.kind === 'array' && toType.kind === 'array')
            return { ...toType, element: trace(from.element().type, to.element().type, fromType.element, toType.element) };
        if (from.kind === 'map' && to.kind === 'map' && fromType.kind === 'map' && toType.kind === 'map')
            return { ...toType, value: trace(from.value().type, to.value().type, fromType.value, toType.value) };
        if (from.kind !== 'struct' || to.kind !== 'struct' || fromType.kind !== 'struct' || toType.kind !== 'struct')
            return toType;
        const oldFields = new Map(from.fields().map((slot, index) => [slot, fromType.fields[index]]));
        const matches = matchFields(from.fields(), to.fields(), budget).filter((match) => match.after);
        const fields = matches.map((match, index) => {
            const field = toType.fields[index];
            const source = match.before && oldFields.get(match.before);
            if (!source || !match.before || !match.after || source.type.kind === 'void')
                return field.nullable || field.type.kind === 'void' ? field : { ...field, nullable: true, isUnfilled: true };
            const type = trace(match.before.type, match.after.type, source.type, field.type);
            return { ...field, type, ...(source.name !== field.name && { formerName: source.name }) };
        });
        return { kind: 'struct', fields };
    };
    return { before, after: trace(old.root.type, next.root.type, before, after) };
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/alter.js









const dotted = (path) => path.map(identifier).join('.');
/** Gathers the clauses that change a table in place. A field is renamed before anything else names it. */
class Alteration {
    constructor(format) {
        this.format = format;
        this.clauses = [];
    }
    /** Parquet tables take only changes of comments and new columns at the end, and neither inside a column. */
    get isParquet() {
        return this.format.using === 'parquet';
    }
    struct(from, to, path) {
        const parent = path.length > 0 ? `${dotted(path)}.` : '';
        for (const { name } of removedFields(from, to))
            this.stop([...path, name], 'is removed, and its values must not be lost');
        const renamed = new Map(to.fields.map(({ name, formerName = name }) => [formerName, name]));
        const order = from.fields.map(({ name }) => renamed.get(name));
        for (const [index, field] of to.fields.entries()) {
            const here = [...path, field.name];
            const source = lineage_sourceOf(from, field);
            const previous = to.fields[index - 1];
            const position = previous ? `AFTER ${identifier(previous.name)}` : 'FIRST';
            if (!source) {
                const isLast = index === order.length;
                if (this.isParquet && (path.length > 0 || !isLast))
                    this.stop(here, 'cannot be added at its place');
                this.clauses.push(`ADD COLUMN ${parent}${fieldDdl(field, ' ', identifier)}${isLast ? '' : ` ${position}`}`);
                order.splice(index, 0, field.name);
                continue;
            }
            if (source.name !== field.name) {
                if (this.isParquet)
                    this.stop(here, 'cannot be renamed in place');
                this.clauses.push(...renameClauses(parent, source.name, field.name));
            }
            if (order[index] !== field.name) {
                if (this.isParquet)
                    this.stop(here, 'cannot be moved in place');
                this.alter(here, position);
                order.splice(index, 0, ...order.splice(order.indexOf(field.name), 1));
            }
            this.field(source, field, here);
        }
    }
    field(from, to, path) {
        if (from.nullable && !to.nullable)
            this.stop(path, 'cannot become NOT NULL in place');
        if (!from.nullable && to.nullable)
            this.alter(path, 'DROP NOT NULL');
        if (from.comment !== to.comment && !(this.isParquet && path.length > 1))
            this.alter(path, `COMMENT ${sqlString(to.comment ?? '')}`);
        this.type(from.type, to.type, path);
    }
    type(from, to, path) {
        if (from.kind === 'struct' && to.kind === 'struct')
            this.struct(from, to, path);
        else if (from.kind === 'array' && to.kind === 'array')
            this.type(from.element, to.element, [...path, 'element']);
        else if (from.kind === 'map' && to.kind === 'map' && simpleString(from.key) === simpleString(to.key))
            this.type(from.value, to.value, [...path, 'value']);
        else if (isAtomic(from) && sameAtomicType(from, to))
            return;
        else if (!isAtomic(from) || !isAtomic(to) || !this.format.widens(from, to))
            this.stop(path, 'cannot change to its new type in place');
        // Iceberg stores all the smaller integers as int.
        else if (this.format.using !== 'iceberg' || !['byte', 'short', 'integer'].includes(to.kind))
            this.alter(path, `TYPE ${sqlType(to)}`);
    }
    alter(path, change) {
        this.clauses.push(`ALTER COLUMN ${dotted(path)} ${change}`);
    }
    stop(path, why) {
        this.impasse ??= `${pathName(path)} ${why}`;
    }
}
/** What a Delta table must have turned on before the clauses run. A new table would get the type features by itself. */
function missingProperties({ before, after }, clauses, format) {
    if (format.using !== 'delta')
        return [];
    const has = (root, kind) => [...columnsOf(root)].some(({ type }) => type.kind === kind);
    const isNew = (kind) => has(after, kind) && !has(before, kind);
    const { columnMapping, timestampNtz, variant } = DELTA_PROPERTIES;
    const needsMapping = clauses.some((clause) => clause.startsWith('RENAME')) || format.properties(after).includes(columnMapping);
    return [
        ...(needsMapping && !format.properties(before).includes(columnMapping) ? [columnMapping] : []),
        ...(isNew('timestamp_ntz') ? [timestampNtz] : []),
        ...(isNew('variant') ? [variant] : []),
    ];
}
function planAlter(lineage, format, table) {
    const alteration = new Alteration(format);
    alteration.struct(withHeldNotNull(lineage.before, format.notNull), withHeldNotNull(lineage.after, format.notNull), []);
    const { clauses, impasse } = alteration;
    if (impasse)
        return impasse;
    const properties = missingProperties(lineage, clauses, format);
    const first = properties.length > 0 ? [`SET TBLPROPERTIES (${properties.join(', ')})`] : [];
    const notes = [
        'The table changes in place, and no stored value is touched. Partitioning and table properties are not known here, and stay as they are.',
        ...first.map(() => 'The first statement raises the Delta protocol that readers and writers need.'),
    ];
    return {
        method: 'alter',
        notes,
        checks: [],
        statements: [...first, ...clauses].map((clause) => `ALTER TABLE ${table} ${clause}`),
    };
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/atom-conversion.js



const WIDE_DECIMAL = 'DECIMAL(38,18)';
/** For a column whose type cannot hold any of the old values. */
const NOTHING_FITS = { sql: 'NULL', fits: 'false' };
function convertAtom(value, from, to) {
    const cast = `try_cast(${value} AS ${sqlType(to)})`;
    const survives = `try_cast(${cast} AS ${sqlType(from)}) = ${value}`;
    if (from.kind === 'string')
        return fromText(value, from.fallback !== undefined, to);
    if (to.kind === 'string')
        return { sql: toText(value, from) };
    if (to.kind === 'variant')
        return { sql: from.kind === 'interval' ? `CAST(${toText(value, from)} AS VARIANT)` : cast };
    if (isNumeric(from) && isNumeric(to))
        return holdsAll(from, to) ? { sql: cast } : numberIn(value, from, to, survives);
    const isOneFamily = (belongs) => belongs(from) && belongs(to);
    if (isOneFamily((type) => isNumeric(type) || type.kind === 'boolean') || isOneFamily(isMoment))
        return from.kind === 'date' ? { sql: cast } : { sql: cast, fits: survives };
    return isOneFamily(({ kind }) => kind === 'interval') ? fromText(toText(value, from), false, to) : NOTHING_FITS;
}
function isMoment({ kind }) {
    return kind === 'date' || kind === 'timestamp' || kind === 'timestamp_ntz';
}
function holdsAll(from, to) {
    if (from.kind === 'float')
        return to.kind === 'double';
    const scaleOf = (type) => (type.kind === 'decimal' ? type.scale : 0);
    const [source, target] = [exactIntegers(from), exactIntegers(to)];
    return from.kind !== 'double' && scaleOf(to) >= scaleOf(from) && target.min <= source.min && target.max >= source.max;
}
function numberIn(value, from, to, survives) {
    const sql = `try_cast(${value} AS ${sqlType(to)})`;
    // The largest long rounds up to 2^63, which Spark casts back to the largest long.
    if (from.kind === 'long' && (to.kind === 'double' || to.kind === 'float'))
        return { sql, fits: `${survives} AND ${value} != ${INTEGER_RANGES.long.max}` };
    // A float holds 0.1 as well as a double does, though the two differ.
    const keepsDigits = `try_cast(CAST(${sql} AS STRING) AS ${sqlType(from)}) = ${value}`;
    return { sql, fits: to.kind === 'float' ? `(${survives} OR ${keepsDigits})` : survives };
}
/** Spark's casts round, trim and guess, so text fits only where nothing that it says is lost. */
function fromText(text, isJson, to) {
    const sql = `try_cast(${text} AS ${sqlType(to)})`;
    const parses = `${sql} IS NOT NULL`;
    if (isIntegerKind(to.kind) || to.kind === 'boolean' || to.kind === 'date')
        return { sql, fits: `CAST(${sql} AS STRING) = ${text}` };
    if (isNumeric(to)) {
        const isSame = `try_cast(CAST(${sql} AS STRING) AS ${WIDE_DECIMAL}) <=> try_cast(${text} AS ${WIDE_DECIMAL})`;
        const lostDigits = to.kind === 'decimal' ? `|[.][0-9]{${to.scale}}0*[1-9][0-9]*$` : '';
        return { sql, fits: `${parses} AND ${isSame} AND ${text} NOT RLIKE '^0[0-9]${lostDigits}'` };
    }
    if (isMoment(to)) {
        const lost = `[.][0-9]{6}0*[1-9]${to.kind === 'timestamp_ntz' ? '|:.*[Zz+-]' : ''}`;
        return { sql, fits: `${parses} AND ${text} RLIKE '^[0-9]{4}-[0-9]{2}-[0-9]{2}' AND ${text} NOT RLIKE '${lost}'` };
    }
    if (to.kind === 'variant')
        return { sql: isJson ? `coalesce(try_parse_json(${text}), ${sql})` : sql };
    if (to.kind !== 'binary')
        return { sql, fits: parses };
    const bytes = `try_to_binary(${text}, 'base64')`;
    return { sql: bytes, fits: `${toText(bytes, to)} = ${text}` };
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/conversion.js







const JSON_TEXT = { kind: 'string', fallback: 'it was read from JSON text' };
const MEMBERS = { kind: 'map', key: { kind: 'string' }, value: JSON_TEXT, valueContainsNull: true };
const ITEMS = { kind: 'array', element: JSON_TEXT, containsNull: true };
const DIGITS_OF_A_DOUBLE = 15;
/** The value in the new type. Where that cannot hold it, the expression fails. */
function convert(value, to) {
    const { sql, type: from } = value;
    if (from.kind === 'void')
        return { sql: 'NULL', risks: [] };
    if (isAtomic(from) && simpleString(from) === simpleString(to))
        return { sql, risks: [] };
    if (to.kind === 'void')
        return guarded(value, NOTHING_FITS);
    if (from.kind === 'variant')
        return convert({ ...value, sql: `CAST(${sql} AS STRING)`, type: JSON_TEXT }, to);
    if (to.kind === 'array')
        return toArray(value, to);
    if (isAtomic(from)) {
        if (isAtomic(to))
            return guarded(value, convertAtom(sql, from, to));
        return from.kind === 'string' ? parsed(value, MEMBERS, to) : guarded(value, NOTHING_FITS);
    }
    if (to.kind === 'string')
        return { sql: toJson(sql, from), risks: [] };
    if (to.kind === 'variant')
        return { sql: `parse_json(${toJson(sql, from)})`, risks: [] };
    if (from.kind === 'array') {
        const only = convert({ ...value, sql: `get(${sql}, 0)`, type: from.element }, to);
        return guarded(value, { sql: only.sql, fits: `size(${sql}) = 1` }, only.risks);
    }
    if (to.kind === 'struct')
        return toStruct({ ...value, type: from }, to);
    return to.kind === 'map' ? toMap({ ...value, type: from }, to) : guarded(value, NOTHING_FITS);
}
function guarded({ sql: stored, path }, { sql, fits }, inner = []) {
    if (fits === undefined)
        return { sql, risks: inner };
    const condition = fits === NOTHING_FITS.fits ? `${stored} IS NOT NULL` : `${stored} IS NOT NULL AND (${fits}) IS NOT TRUE`;
    const failure = `raise_error(${sqlString(`a value of ${pathName(path)} does not fit its new type`)})`;
    return { sql: `if(${condition}, ${failure}, ${sql})`, risks: [{ kind: 'misfit', path, condition }, ...inner] };
}
function within(risks, wrap) {
    return risks.map((risk) => ({ ...risk, condition: wrap(risk.condition) }));
}
/** Converts what a lambda's variable stands for. `items` is an array of all that it will stand for. */
function each(parent, items, type, to, step) {
    const depth = parent.depth + 1;
    const variable = `x${depth}`;
    const { sql, risks } = convert({ sql: variable, type, path: [...parent.path, ...step], depth }, to);
    return { sql, variable, risks: within(risks, (condition) => `exists(${items}, ${variable} -> ${condition})`) };
}
/** `from_json` gives NULL for what does not fit, so it only splits the text, one level at a time. */
function parsed(value, parts, to) {
    const split = `from_json(${value.sql}, '${simpleString(parts)}')`;
    const { sql, variable, risks } = each(value, `array(${split})`, parts, to, []);
    // On its way through, a number keeps only the digits of a double.
    const needsDigits = [...columnsOf(to)].some(({ type }) => type.kind === 'decimal' && type.precision > DIGITS_OF_A_DOUBLE);
    const keepsDigits = needsDigits ? ` AND ${value.sql} NOT RLIKE '(?<![0-9."])(?=[0-9.]{17})[0-9]+[.]'` : '';
    const whole = sql === variable ? split : `transform(array(${split}), ${variable} -> ${sql})[0]`;
    return guarded(value, { sql: whole, fits: `${split} IS NOT NULL${keepsDigits}` }, risks);
}
function toArray(value, to) {
    const { sql: stored, type: from } = value;
    if (from.kind === 'array') {
        const { sql, variable, risks } = each(value, stored, from.element, to.element, ['element']);
        return { sql: sql === variable ? stored : `transform(${stored}, ${variable} -> ${sql})`, risks };
    }
    const only = convert({ ...value, path: [...value.path, 'element'] }, to.element);
    const wrapped = { sql: `if(${stored} IS NULL, NULL, array(${only.sql}))`, risks: only.risks };
    if (from.kind !== 'string' || from.fallback === undefined)
        return wrapped;
    // JSON text holds an array in some rows, and a single value in others.
    const isArray = `json_array_length(${stored}) IS NOT NULL`;
    const whole = parsed(value, ITEMS, to);
    return {
        sql: `if(${isArray}, ${whole.sql}, ${wrapped.sql})`,
        risks: [
            ...within(whole.risks, (condition) => `${isArray} AND ${condition}`),
            ...within(wrapped.risks, (condition) => `NOT (${isArray}) AND ${condition}`),
        ],
    };
}
/** One conversion for each field of `to`. Its risks hold only where the parent is not NULL. */
function convertFields(parent, to) {
    const { sql: stored, type: from, path, depth } = parent;
    const risks = [];
    const members = to.fields.map((field) => {
        const source = from.kind === 'map' ? { name: field.name, type: from.value, nullable: true } : lineage_sourceOf(from, field);
        if (!source)
            return 'NULL';
        const sql = from.kind === 'map'
            ? `try_element_at(${stored}, ${sqlString(source.name)})`
            : `${stored}.${identifier(source.name)}`;
        const value = { sql, type: source.type, path: [...path, field.name], depth };
        const converted = convert(value, field.type);
        if (source.nullable && !field.nullable)
            risks.push({ kind: 'null', path: value.path, condition: `${sql} IS NULL` });
        risks.push(...converted.risks);
        return converted.sql;
    });
    for (const { name } of from.kind === 'struct' ? removedFields(from, to) : [])
        risks.push({ kind: 'removed', path: [...path, name], condition: `${stored}.${identifier(name)} IS NOT NULL` });
    return { members, risks };
}
function toStruct(value, to) {
    const { sql: stored, type: from } = value;
    if (from.kind === 'map' && from.key.kind !== 'string')
        return guarded(value, NOTHING_FITS);
    const fields = convertFields(value, to);
    const risks = within(fields.risks, (condition) => `${stored} IS NOT NULL AND ${condition}`);
    const names = to.fields.map(({ name }) => sqlString(name));
    const pairs = fields.members.map((member, index) => `${names[index]}, ${member}`);
    const sql = `if(${stored} IS NULL, NULL, named_struct(${pairs.join(', ')}))`;
    if (from.kind === 'struct')
        return { sql: simpleString(from) === simpleString(to) ? stored : sql, risks };
    const unplaced = `map_filter(${stored}, (k, v) -> v IS NOT NULL AND k NOT IN (${names.join(', ')}))`;
    return guarded(value, { sql, fits: `size(${unplaced}) = 0` }, risks);
}
function toMap(value, to) {
    const { sql: stored, type: from, path } = value;
    if (from.kind === 'map') {
        const values = each(value, `map_values(${stored})`, from.value, to.value, ['value']);
        const keys = each(value, `map_keys(${stored})`, from.key, to.key, ['key']);
        const inner = values.sql === values.variable ? stored : `transform_values(${stored}, (k, ${values.variable}) -> ${values.sql})`;
        const sql = keys.sql === keys.variable ? inner : `transform_keys(${inner}, (${keys.variable}, v) -> ${keys.sql})`;
        return { sql, risks: [...keys.risks, ...values.risks] };
    }
    if (to.key.kind !== 'string')
        return guarded(value, NOTHING_FITS);
    const entries = from.fields.map(({ name, type }) => ({
        key: sqlString(name),
        ...convert({ ...value, sql: `${stored}.${identifier(name)}`, type, path: [...path, 'value'] }, to.value),
    }));
    const whole = `map_filter(map(${entries.map(({ key, sql }) => `${key}, ${sql}`).join(', ')}), (k, v) -> v IS NOT NULL)`;
    return { sql: `if(${stored} IS NULL, NULL, ${whole})`, risks: entries.flatMap(({ risks }) => risks) };
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/copy.js





// With an alias, no column can be taken for the table or for a function.
const ROW = 't';
const RISKS = {
    misfit: (column) => `Rows in which ${column} has a value that its new type cannot hold. The copy needs 0.`,
    null: (column) => `Rows in which ${column} is NULL. The copy needs 0, or else leave out that NOT NULL.`,
    removed: (column) => `Rows in which the removed ${column} has a value. It stays behind in the old table.`,
};
function checkOf({ kind, path }, sql) {
    return { text: RISKS[kind](pathName(path)), mustBeZero: kind !== 'removed', sql };
}
/** `sales.orders_v2` for `sales.orders`, also when the last part is quoted. */
function copyName(table) {
    return table.replace(/[`"]?$/, '_v2$&');
}
function copyNotes(table) {
    return [
        `Stop the writers first. The old table stays as it is: when the copy is checked, point readers and writers at ${copyName(table)}.`,
        'Partitioning, clustering, location, table properties, constraints, grants and columns outside the schema are not known here. Add yours.',
    ];
}
function planCopy({ before, after }, format, table) {
    const held = withHeldNotNull(after, format.notNull);
    const { members, risks } = convertFields({ sql: ROW, type: before, path: [], depth: 0 }, held);
    const checks = [...groupBy(risks, ({ kind, path }) => JSON.stringify([kind, path])).values()].map((alike) => {
        const conditions = alike.map(({ condition }) => condition).join('\n   OR ');
        return checkOf(alike[0], `SELECT count(*) FROM ${table} AS ${ROW} WHERE ${conditions}`);
    });
    const properties = format.properties(held);
    const columns = held.fields.map((field) => `  ${fieldDdl(field, ' ', identifier)}`);
    const selected = held.fields.map(({ name }, index) => members[index] === `${ROW}.${identifier(name)}`
        ? `  ${members[index]}`
        : `  ${members[index]} AS ${identifier(name)}`);
    const statements = [
        `CREATE TABLE ${copyName(table)} (\n${columns.join(',\n')}\n) USING ${format.using}` +
            (properties.length > 0 ? `\nTBLPROPERTIES (${properties.join(', ')})` : ''),
        `INSERT INTO ${copyName(table)}\nSELECT\n${selected.join(',\n')}\nFROM ${table} AS ${ROW}`,
    ];
    const usesZone = statements.some((statement) => /AS (TIMESTAMP|DATE)|date_format/.test(statement));
    const zone = usesZone ? ['Dates and timestamps are converted in the time zone of the session.'] : [];
    return { method: 'copy', notes: [...copyNotes(table), ...zone], checks, statements };
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/migration.js
function manual(reason) {
    return { method: 'manual', notes: [`No statements can be written, because ${reason}.`], checks: [], statements: [] };
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/monetdb.js





const migrations_monetdb_nameOf = ({ name }) => monetdbName(name);
const typeOf = ({ type }) => toMonetdbType(type);
/** A MonetDB table has only top-level columns, and changes in place only by new ones at its end, names and NULLs. */
function planMonetdb(lineage, table) {
    const { before, after } = lineage;
    const [old, created] = [before, after].map((type) => attempt(() => toCreateTable(type, 'copy')));
    if (old instanceof DriftError || typeof created !== 'string')
        return manual('MonetDB cannot store all of the columns');
    const isInPlace = before.fields.every((source, index) => {
        const field = after.fields[index];
        return (field &&
            lineage_sourceOf(before, field) === source &&
            typeOf(field) === typeOf(source) &&
            (field.nullable || !source.nullable));
    });
    if (!isInPlace)
        return copy(lineage, table, created.replace('"copy"', () => copyName(table)).replace(/;\n$/, ''));
    const clauses = after.fields.flatMap((field) => {
        const source = lineage_sourceOf(before, field);
        if (!source)
            return [`ADD COLUMN ${migrations_monetdb_nameOf(field)} ${typeOf(field)}`];
        return [
            ...(source.name === field.name ? [] : [`RENAME COLUMN ${migrations_monetdb_nameOf(source)} TO ${migrations_monetdb_nameOf(field)}`]),
            ...(source.nullable === field.nullable ? [] : [`ALTER COLUMN ${migrations_monetdb_nameOf(field)} SET NULL`]),
        ];
    });
    const notes = ['The table changes in place, and no stored value is touched.'];
    return { method: 'alter', notes, checks: [], statements: clauses.map((clause) => `ALTER TABLE ${table} ${clause}`) };
}
function copy({ before, after }, table, create) {
    const checks = [];
    const count = (kind, { name }, condition) => {
        checks.push(checkOf({ kind, path: [name] }, `SELECT count(*) FROM ${table} WHERE ${condition}`));
    };
    const selected = after.fields.map((field) => {
        const source = lineage_sourceOf(before, field);
        if (!source)
            return 'NULL';
        const stored = migrations_monetdb_nameOf(source);
        if (source.nullable && !field.nullable)
            count('null', field, `${stored} IS NULL`);
        if (typeOf(source) === typeOf(field))
            return stored;
        const cast = `CAST(${stored} AS ${typeOf(field)})`;
        count('misfit', field, `CAST(${cast} AS ${typeOf(source)}) <> ${stored}`);
        return cast;
    });
    for (const field of removedFields(before, after))
        count('removed', field, `${migrations_monetdb_nameOf(field)} IS NOT NULL`);
    return {
        method: 'copy',
        notes: [
            ...copyNotes(table),
            'A cast in MonetDB fails or rounds. Go on only if each check that needs 0 runs and gives 0.',
        ],
        checks,
        statements: [create, `INSERT INTO ${copyName(table)}\nSELECT\n  ${selected.join(',\n  ')}\nFROM ${table}`],
    };
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/plan.js











/** Plans for the whole table, as no finding can alone. Gives no plan where the table needs no change. */
function plannerFor(before, after) {
    if (before.root.type.kind !== 'struct' || after.root.type.kind !== 'struct')
        return () => undefined;
    const lineage = attempt(() => lineageOf(before, after));
    if (!lineage || lineage instanceof DriftError)
        return () => manual(`the schema has more than ${formatCount(LIMITS.migratedColumns)} columns`);
    return (target, table) => {
        const format = FORMATS[target];
        const plan = format ? planOnSpark(lineage, format, table) : planMonetdb(lineage, table);
        if (plan.method === 'manual')
            return plan;
        return plan.statements.length > 0
            ? { ...plan, notes: [...plan.notes, ...assumptions(lineage, format)] }
            : undefined;
    };
}
function planOnSpark(lineage, format, table) {
    const altered = planAlter(lineage, format, table);
    if (typeof altered !== 'string' && altered.statements.length === 0)
        return altered;
    const refusal = refusalOf(lineage.after, format);
    if (refusal)
        return manual(refusal);
    const copied = typeof altered === 'string' ? planCopy(lineage, format, table) : undefined;
    const plan = copied
        ? {
            ...copied,
            notes: [`The table is copied, because ${altered}.`, ...wideningNote(lineage, format), ...copied.notes],
        }
        : altered;
    const sql = [...plan.statements, ...plan.checks.map((check) => check.sql)].join();
    const unspellable = [...columnsOf(lineage.before), ...columnsOf(lineage.after)].find(({ field }) => field && !isSpellable(field.name) && sql.includes(field.name.replaceAll('`', '``')));
    return unspellable ? manual(`SQL cannot spell the name ${code(unspellable.field?.name ?? '')}`) : plan;
}
function wideningNote(lineage, { using }) {
    const wouldAlter = using === 'delta' && typeof planAlter(lineage, FORMATS['delta-widening'], '') !== 'string';
    return wouldAlter
        ? ['With `delta.enableTypeWidening` on the table, and the target `delta-widening`, it changes in place.']
        : [];
}
function assumptions({ after }, format) {
    const ofColumns = [...columnsOf(after)].flatMap(({ path, field }) => {
        const { formerName, isUnfilled } = field ?? {};
        if (formerName !== undefined)
            return [`${pathName(path)} takes the values of ${code(formerName)}, as a rename.`];
        return isUnfilled && format?.notNull !== 'nowhere'
            ? [`${pathName(path)} is required, but stays nullable, because stored rows lack it.`]
            : [];
    });
    return ['The table must have the columns of the old schema.', ...ofColumns];
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/script.js


/** Text that stays a comment: tools split scripts at semicolons and pair up quotes, and Spark substitutes `${…}`. */
function comment(text) {
    const inert = printable(text).replace(/[;'"]|\$(?=\{)|#(?=#)|\\$/g, '?');
    return `-- ${inert}`;
}
/** No comment follows the last statement, so that each part between two semicolons is a statement. */
function scriptOf({ notes, checks, statements }, address, target, table) {
    const isUnnamed = table === UNNAMED_TABLE && statements.length > 0;
    const naming = isUnnamed
        ? [`${UNNAMED_TABLE} stands for the table. Name it under \`tables\` in the config file.`]
        : [];
    return `${[
        [`Migration for ${code(address)} on ${target}.`, ...naming, ...notes].map(comment).join('\n'),
        ...checks.map(({ text, sql }) => `${comment(text)}\n${sql};`),
        ...(statements.length > 0 ? [statements.map((statement) => `${statement};`).join('\n')] : []),
    ].join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./build/generated/js/report/schema-names.js




/** Whether a name or glob in the config file means a schema. It may be relative to the root or to that file's folder. */
function schemaMatcher(pattern, folder) {
    const [glob, selector] = splitSelector(pattern);
    const paths = present([joinPath('', glob), joinPath(folder, glob)]);
    const coversFile = isGlob(glob) ? matcherOf(paths) : (file) => paths.includes(file);
    return ({ file, pointer, name = '' }) => coversFile(file) && (selector === undefined || (pointer !== undefined && selects(selector, { pointer, name })));
}

;// CONCATENATED MODULE: ./build/generated/js/report/tables.js







/** Knows each schema's table from `tables`, where the first entry that matches decides. */
class Tables {
    constructor(names, folder, targets) {
        this.targets = targets;
        this.entries = Object.entries(names).map(([pattern, name]) => ({
            covers: schemaMatcher(pattern, folder),
            parts: tableNameParts(name),
        }));
    }
    /** As the target's SQL spells it. */
    nameOf(schema, target) {
        const parts = this.entries.find(({ covers }) => covers(schema))?.parts;
        if (!parts)
            return UNNAMED_TABLE;
        // MonetDB folds a bare name to lower case, as it did when the table was made.
        const inMonetdb = (part) => (/^[a-z_]\w*$/i.test(part) ? part : monetdbName(part));
        return parts.map(target === 'monetdb' ? inMonetdb : identifier).join('.');
    }
    migrationsOf(schema, before, after) {
        const targets = this.targets.filter((target) => target !== 'spark');
        if (targets.length === 0)
            return [];
        const planFor = plannerFor(before, after);
        return targets.flatMap((target) => {
            const table = this.nameOf(schema, target);
            const plan = planFor(target, table);
            return plan ? [{ ...schema, target, table, ...plan, sql: scriptOf(plan, addressOf(schema), target, table) }] : [];
        });
    }
}

;// CONCATENATED MODULE: ./build/generated/js/findings/former-names.js

const OF_FALLBACKS = ['became-fallback', 'left-fallback', 'fallback-shape-changed'];
const OF_TUPLES = ['type-changed', 'field-removed', 'became-fallback', 'left-fallback'];
const MAX_COLUMNS = 100;
function formerNamesOf(change) {
    const { kind, path, before, after } = change;
    const unions = [before, after].flatMap(unionsOfAtom);
    const rules = [
        ...(kind === 'ref-broken' || (isRetyping(kind) && unions.length > 0) ? OF_FALLBACKS : []),
        ...(isRetyping(kind) && [before, after].some(isTupleAsArray) ? OF_TUPLES : []),
    ];
    return {
        rules,
        columns: pathsByPosition(path).map(columnName),
        causes: isRetyping(kind) ? unions.map(({ id }) => id) : [],
    };
}
/** A union that has an atomic type was a fallback. */
function unionsOfAtom(type) {
    return type?.kind === 'atom' ? type.origin.filter(({ key }) => key === 'anyOf' || key === 'oneOf') : [];
}
function isTupleAsArray(type) {
    return (type?.kind === 'array' &&
        type.origin.some(({ key, value }) => /^(prefixI|i)tems$/.test(key) && Array.isArray(value)));
}
/** A tuple that is an array was a struct, so its `element` was `col1`, `col2` and so on. */
function pathsByPosition(path) {
    return path.reduce((paths, step, index) => {
        const count = isTupleAsArray(path[index - 1]?.before?.type) ? (step.before?.alternatives.length ?? 0) : 0;
        const steps = [
            step,
            ...Array.from({ length: count }, (_, position) => ({ ...step, name: `col${position + 1}` })),
        ];
        return paths.flatMap((above) => steps.map((each) => [...above, each])).slice(0, MAX_COLUMNS);
    }, [[]]);
}

;// CONCATENATED MODULE: ./build/generated/js/report/waivers.js






/** Applies `accept`. */
class Waivers {
    constructor(waivers, 
    /** Those of the base. */
    standing, folder, 
    /** YYYY-MM-DD. Without it, no waiver has expired. */
    today) {
        this.today = today;
        this.expired = new Set();
        const wereNamed = new Set(standing.map(({ file }) => file));
        this.entries = waivers.map((waiver) => {
            const matches = schemaMatcher(waiver.file, folder);
            const isNarrow = waiver.rule !== undefined || waiver.cause !== undefined;
            const placesMeant = (schema) => wereNamed.has(waiver.file) ? placesForStandingWaiver(schema, isNarrow) : [report_placeOf(schema)];
            return { ...waiver, covers: (schema) => placesMeant(schema).some(matches) };
        });
        for (const waiver of this.entries)
            if (this.hasExpired(waiver))
                this.expired.add(waiver);
    }
    acceptanceOf(schema, { rule, column, level, cause }, change) {
        if (level === 'safe' || this.entries.length === 0)
            return null;
        const former = formerNamesOf(change);
        const waiver = this.entries.find((entry) => [rule, ...former.rules].includes(entry.rule ?? rule) &&
            [column, ...former.columns].includes(entry.column ?? column) &&
            [causeKey(cause), ...former.causes].includes(entry.cause ?? causeKey(cause)) &&
            entry.covers(schema) &&
            !this.expired.has(entry));
        return waiver ? { by: 'config', reason: waiver.reason } : null;
    }
    expiryNotices() {
        return [...this.expired].map(({ file, column, rule, until }) => {
            const scope = [column ? `, column ${code(column)}` : '', rule ? `, rule ${code(rule)}` : ''].join('');
            return `The waiver for ${code(file)}${scope} expired on ${until} and accepts nothing.`;
        });
    }
    hasExpired({ until }) {
        return until !== undefined && this.today !== undefined && until < this.today;
    }
}
/** A waiver that names a position in a list must not pass to the schema that a change moves there. */
function placesForStandingWaiver(pair, isNarrow) {
    const [place, old, next] = [report_placeOf(pair), pair.before?.part, pair.after?.part];
    if (!old?.pointer || !next || withoutPositions(old) !== withoutPositions(next))
        return [place];
    if (lastingNameOf(next) !== undefined)
        return [{ ...place, pointer: old.pointer }];
    // The waiver that a report offers for a schema with no name has its new position, and may be merged first.
    return [{ ...place, pointer: old.pointer, name: old.name }, ...(isNarrow ? [place] : [])];
}
function withoutPositions({ pointer }) {
    return pointer.replace(/\/\d+(?=\/|$)/g, '/*');
}

;// CONCATENATED MODULE: ./build/generated/js/report/comparer.js














/** For a report that did not come straight from a comparison. */
function bareOutcome(report) {
    return { report, configFile: CONFIG_NAMES[0], mapped: () => undefined };
}
/** Compares the pairs one by one, and gathers the report. One that cannot be checked is an error, and stops no other. */
function comparePairs({ pairs, errors: unreached, notices: given }, setting) {
    const { base, head, config, configFile } = setting;
    const { targets, rules, accept, failOn } = config.policy;
    const tables = tablesAmong(targets);
    const { mapping } = head.config.options;
    const grader = new Grader({
        targets,
        tables,
        levels: rules,
        canPin: mapping === 'standard',
        hasFixedTypes: mapping === 'snowplow',
    });
    const waivers = new Waivers(accept, base.config.policy.accept, folderOf(configFile), setting.today);
    const unchanged = new Map();
    const surroundings = {
        base,
        head,
        probes: tables.length > 0 ? [...SPARK_PROBES, refusalProbe(tables)] : SPARK_PROBES,
        moves: new Map(pairs.flatMap(({ status, previous, file }) => (status === 'renamed' ? [[previous ?? '', file]] : []))),
        unchangedBetween(side, before, after) {
            const resolvers = [side.mapper.resolver, head.mapper.resolver];
            return isSamePlace(before, after)
                ? getOrCreate(unchanged, side, () => new Unchanged(resolvers, isSamePlace))
                : new Unchanged(resolvers, movedWith(before, after));
        },
    };
    const [schemas, errors, notices] = [[], [...unreached], new Set(given)];
    const userTables = new Tables(head.config.policy.tables, folderOf(configFile), targets);
    const migrations = [];
    let commentsDiffer = false;
    const compare = (pair) => {
        const place = report_placeOf(pair);
        const found = changesOf(pair, surroundings);
        const planned = found.compared && found.changes.length > 0 ? userTables.migrationsOf(place, ...found.compared) : [];
        const ofTable = {
            tableOn: (target) => userTables.nameOf(place, target),
            copyFor: (target) => planned.find((plan) => plan.target === target && plan.method === 'copy')?.statements.join(';\n'),
        };
        const findings = found.changes.map(({ change, source }) => {
            const finding = grader.grade(change, { identity: identityOf(place), ...source, ...ofTable });
            return finding && withAcceptance(finding, change, pair, waivers);
        });
        schemas.push(Object.assign(report_placeOf(pair), { previous: pair.previous, status: pair.status, findings: present(findings) }));
        if (findings.some(Boolean))
            migrations.push(...planned);
        for (const notice of found.notices)
            notices.add(notice);
        commentsDiffer ||= found.commentsDiffer;
    };
    const release = ({ before, after }) => {
        for (const { side, file, part } of present([before, after])) {
            if (part)
                continue;
            side.store.close(file);
            unchanged.get(side)?.forget(file);
        }
    };
    for (const [index, pair] of pairs.entries()) {
        setting.onProgress?.(index, pairs.length);
        // A document that pairing opened has aged, and would make the collector keep each node that is added to it.
        release(pair);
        const failure = attempt(() => compare(pair));
        if (failure instanceof DriftError)
            errors.push(failure);
        release(pair);
    }
    setting.onProgress?.(pairs.length, pairs.length);
    errors.push(...conflictsInReferredFiles(pairs, setting));
    const report = conclude({
        base: base.revision.id,
        head: head.revision.id,
        bump: bumpFor(findingsOf({ schemas }), commentsDiffer),
        failOn,
        targets,
        schemas: schemas.sort(byFile),
        migrations: migrations.sort(byFile),
        // One broken shared file fails every schema that reaches it.
        errors: uniqueBy(errors, (error) => `${formatPlace(error)} ${error.message}`).map(toReportError),
        notices: [...notices, ...waivers.expiryNotices()],
    });
    // Mapping the few that are shown again is cheaper than keeping every schema's types.
    const mapped = (address, which) => {
        const located = pairs.find((pair) => addressOf(report_placeOf(pair)) === address)?.[which];
        const schema = located && attempt(() => located.side.map(located));
        return schema instanceof DriftError ? undefined : schema;
    };
    return { report, configFile, mapped };
}
function byFile(first, second) {
    return first.file < second.file ? -1 : first.file > second.file ? 1 : 0;
}
function withAcceptance(finding, change, pair, waivers) {
    const { file, previous, isNewMajor } = pair;
    const reason = previous === file ? 'a new major version' : `a new major version after ${previous}`;
    const byVersion = isNewMajor && finding.level === 'breaking' ? { by: 'major-version', reason } : null;
    const accepted = waivers.acceptanceOf(pair, finding, change) ?? byVersion;
    return accepted ? { ...finding, accepted } : finding;
}
/** A file that schemas refer to need not be one itself, but a key that newly has two values there makes them ambiguous. */
function conflictsInReferredFiles(pairs, { base, head }) {
    const compared = new Set(pairs.map(({ after }) => after?.file));
    return [...head.mapper.resolver.referencedFiles].flatMap((file) => {
        const document = compared.has(file) ? undefined : head.store.tryOpen(file);
        return (document?.parsed.repeatedKeys.length && newConflict(document, base.store.tryOpen(file))) || [];
    });
}

;// CONCATENATED MODULE: ./build/generated/js/report/check.js







/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
async function checkRevisions(request) {
    const sides = await openSides(request);
    const { base, head, config, changesPolicy } = sides;
    const found = await findPairs(sides);
    const files = found.pairs.map(({ file }) => file);
    const notices = [...(request.notices ?? []), ...sides.notices, ...unappliedConfigs(files, request), ...found.notices];
    const configFile = head.config.file ?? joinPath(request.scope ?? '', CONFIG_NAMES[0]);
    const { today, onProgress } = request;
    const outcome = comparePairs({ ...found, notices }, { base, head, config, configFile, today, onProgress });
    const isEmpty = files.length === 0 && !request.isHistory && !(await hasAnySchema(sides));
    return {
        ...outcome,
        report: isEmpty ? conclude({ ...outcome.report, hasSchemas: false }) : outcome.report,
        changesPolicy,
    };
}

;// CONCATENATED MODULE: ./build/generated/js/revisions/memory.js


/** A revision that holds the given files, by path. */
function memoryRevision(id, files) {
    const stored = new Map();
    for (const [path, content] of Object.entries(files)) {
        const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
        stored.set(path, { bytes, size: bytes.length, contentId: digest(bytes), isSymlink: false });
    }
    return {
        id,
        paths: () => stored.keys(),
        entry: (path) => stored.get(path),
        load: () => Promise.resolve(),
        read(path) {
            const content = stored.get(path);
            if (!content)
                throw new DriftError('no such file', { file: path });
            return content;
        },
    };
}

;// CONCATENATED MODULE: ./build/generated/js/changelog/attribution.js



/** Finds the commit that brought each finding. `reportAt` compares the start of the range with a commit in it. */
async function attribute(report, commits, reportAt) {
    const touching = new Map();
    for (const commit of commits)
        for (const file of commit.files)
            append(touching, file, commit);
    const order = new Map(commits.map((commit, index) => [commit, index]));
    const waiversChanged = [...touching.keys()].some(isConfigFile);
    const origins = new Map();
    const undecided = new Map();
    for (const entry of report_entriesOf(report)) {
        const { schema, finding } = entry;
        const suspects = unique([schema.file, finding.cause.file].flatMap((file) => touching.get(file) ?? []));
        suspects.sort((first, second) => Number(order.get(first)) - Number(order.get(second)));
        origins.set(finding, { commit: suspects.at(-1), then: undefined });
        const mayHaveLostWaiver = waiversChanged && finding.level === 'breaking' && !finding.accepted;
        if (suspects.length > 1 || mayHaveLostWaiver)
            for (const commit of suspects)
                append(undecided, commit, entry);
    }
    // Going back from the newest commit, a finding belongs to the last one at which it still stands.
    const settled = new Set();
    for (const commit of commits.toReversed()) {
        const entries = undecided.get(commit)?.filter(({ finding }) => !settled.has(finding)) ?? [];
        const earlier = entries.length > 0 ? await reportAt(commit.id) : undefined;
        if (!earlier)
            continue;
        const standing = new Map(report_entriesOf(earlier).map((entry) => [attribution_identity(entry), entry.finding]));
        for (const entry of entries) {
            const then = standing.get(attribution_identity(entry));
            if (then)
                origins.set(entry.finding, { commit, then });
            else
                settled.add(entry.finding);
        }
    }
    return origins;
}
/** Unlike a fingerprint, it survives a later move of the file, and later edits inside an added column. */
function attribution_identity({ schema, finding }) {
    const file = schema.status === 'renamed' ? schema.previous : schema.file;
    return JSON.stringify([
        file,
        schema.name,
        finding.rule,
        finding.column,
        finding.inside,
        finding.rule === 'schema-added' ? null : finding.labels,
    ]);
}

;// CONCATENATED MODULE: ./build/generated/js/changelog/tags.js





const RELEASE = /^(|.*?[/@_-])(?:[vV]|(?=\d+\.))(\d{1,15})(?:\.(\d{1,15}))?(?:\.(\d{1,15}))?(-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/;
const BUMPS = ['none', 'patch', 'minor', 'major'];
function parseReleaseName(name) {
    const [, prefix, major, minor, patch, prerelease = ''] = RELEASE.exec(name) ?? [];
    if (prefix === undefined)
        return undefined;
    const numbers = [Number(major), Number(minor ?? 0), Number(patch ?? 0)];
    const version = libraries_js_namespaceObject.semver().valid(numbers.join('.') + prerelease, { loose: true });
    return version === null
        ? undefined
        : { prefix, version, numbers, isPrerelease: prerelease !== '', precision: present([major, minor, patch]).length };
}
function compareReleases(first, second) {
    return libraries_js_namespaceObject.semver().compare(first.version, second.version, { loose: true });
}
/** Newest first. Beside full versions, a tag like `v1` or `v1.2` is one that moves, and no release. */
function releaseTags(tags) {
    const named = tags.flatMap((tag) => {
        const name = parseReleaseName(tag.name);
        return name ? [{ ...tag, ...name }] : [];
    });
    const finest = new Map();
    for (const { prefix, precision } of named)
        finest.set(prefix, Math.max(precision, finest.get(prefix) ?? 0));
    return named
        .filter(({ prefix, precision }) => precision === finest.get(prefix))
        .sort((first, second) => compareReleases(second, first));
}
/** The prefix that a user means by `events`, `events/` or `events/v`. */
function prefixNamed(given, tags) {
    const bare = given.replace(/(?<=^|[/@_-])v$/, '');
    if (/(^|[/@_-])$/.test(bare))
        return bare;
    return tags.find(({ prefix }) => prefix.slice(0, -1) === bare)?.prefix ?? `${bare}/`;
}
/** The prefix that is meant when no tag says: the folder's, else that of a tag at `commit`, else the only or the empty one. */
function inferPrefix(tags, commit, folder) {
    const prefixesOf = (among) => unique(among.map(({ prefix }) => prefix));
    const [all, here] = [prefixesOf(tags), prefixesOf(tags.filter((tag) => tag.commit === commit))];
    const ofFolder = all.find((prefix) => folder !== '' && [folder, nameOf(folder)].includes(prefix.slice(0, -1)));
    const candidates = here.length > 0 ? here : all;
    const prefix = ofFolder ??
        (candidates.length === 1 ? candidates[0] : candidates.length === 0 || candidates.includes('') ? '' : undefined);
    if (prefix !== undefined)
        return prefix;
    throw new DriftError(`the release tags have several prefixes: ${listOf(candidates.map(code))}. Choose one with \`tag-prefix\``);
}
/** `tags` are those of one prefix among the ancestors, newest first. Only a pre-release follows a pre-release. */
function previousRelease(tags, release) {
    return tags.find((tag) => (!tag.isPrerelease || release?.isPrerelease) && (!release || compareReleases(tag, release) < 0));
}
/** The bump between two releases, if it is smaller than `needed`. Before 1.0.0, each place counts as the next larger. */
function shortfall(previous, release, needed) {
    const place = release.numbers.findIndex((number, index) => number !== previous.numbers[index]);
    if (place === -1)
        return undefined;
    const size = 3 - place;
    return size + (previous.numbers[0] === 0 ? 1 : 0) < BUMPS.indexOf(needed) ? BUMPS[size] : undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/changelog/changelog.js








/** The changelog of one release, or of each with the newest first. */
async function buildChangelogs(request) {
    const { history, from, to = 'HEAD' } = request;
    const commit = await history.resolve(to);
    const [allTags, ancestors] = [await history.tags(), await history.ancestorsOf(commit)];
    const reachable = releaseTags(allTags).filter((tag) => ancestors.has(tag.commit));
    const named = request.release ?? allTags.find(({ name }) => name === to.replace(/^refs\/tags\//, ''))?.name;
    const givenPrefix = request.tagPrefix === undefined ? undefined : prefixNamed(request.tagPrefix, reachable);
    const prefix = givenPrefix ??
        (parseReleaseName(named ?? '') ?? parseReleaseName(from ?? ''))?.prefix ??
        inferPrefix(reachable, commit, request.folder);
    const tags = reachable.filter((tag) => tag.prefix === prefix);
    const end = { name: named ?? tags.find((tag) => tag.commit === commit)?.name, commit };
    const cache = new ContentCache();
    const start = from === undefined ? undefined : { name: from, commit: await history.resolve(from) };
    if (!request.all) {
        const changelog = await changelogOf(start ?? (await startOf(end, tags, history)), end, request, cache);
        const ignored = allTags.filter((tag) => ancestors.has(tag.commit) && tag.commit !== commit && parseReleaseName(tag.name)?.prefix !== prefix);
        return [changelog.release.previous === null ? withIgnoredTags(changelog, ignored, prefix) : changelog];
    }
    const released = start ? await history.ancestorsOf(start.commit) : new Set();
    const earlier = tags.filter((tag) => !tag.isPrerelease && tag.name !== end.name && !released.has(tag.commit));
    const changelogs = [];
    for (const each of [end, ...earlier])
        changelogs.push(await changelogOf(await startOf(each, tags, history), each, request, cache, each !== end));
    return changelogs.filter(({ release, schemas, errors }, _index, { length }) => release.name !== null || schemas.length + errors.length > 0 || length === 1);
}
/** A mistyped prefix or an unusual kind of tag must not pass for a first release in silence. */
function withIgnoredTags(changelog, ignored, prefix) {
    if (ignored.length === 0)
        return changelog;
    const examples = listOf(ignored.slice(-3).map(({ name }) => code(name)));
    const notice = `No earlier tag is of the form ${code(`${prefix}v1.2.3`)}, so this counts as a first release. Tags like ${examples} were passed over.`;
    return { ...changelog, notices: [notice, ...changelog.notices] };
}
async function startOf(end, tags, history) {
    const ancestors = await history.ancestorsOf(end.commit);
    return previousRelease(tags.filter((tag) => ancestors.has(tag.commit)), parseReleaseName(end.name ?? ''));
}
async function changelogOf(start, end, request, cache, isPastRelease = false) {
    const { history } = request;
    const base = start ? await history.revision(start.commit) : memoryRevision('', {});
    const reportAt = async (commit) => {
        const head = await history.revision(commit);
        // A waiver's reason stays worth telling after its end date.
        const settings = { ...request.requestFor(head), today: undefined, isHistory: true, isPastRelease };
        return (await checkRevisions({ ...settings, base, head, cache })).report;
    };
    const report = await reportAt(end.commit);
    const origins = await attribute(report, await history.commits(start?.commit, end.commit), (commit) => reportAt(commit).catch((error) => (error instanceof DriftError ? undefined : Promise.reject(error))));
    const withOrigin = (finding) => {
        const { commit, then } = origins.get(finding) ?? {};
        return {
            ...finding,
            accepted: finding.accepted ?? then?.accepted ?? null,
            commit: commit ? referenceTo(commit) : null,
        };
    };
    const schemas = report.schemas.map((schema) => ({ ...schema, findings: schema.findings.map(withOrigin) }));
    const errors = isPastRelease ? [] : report.errors;
    const gaps = (isPastRelease ? report.errors : []).map(({ file }) => `${code(file ?? '')} was broken in this release, and is not covered.`);
    const notices = [...bumpNotice(start, end, report), ...gaps, ...report.notices];
    const release = { name: end.name ?? null, date: await history.dateOf(end.commit), previous: start?.name ?? null };
    return { ...conclude({ ...report, schemas, errors, notices, failOn: 'never' }), schemas, release };
}
function bumpNotice(start, end, { bump }) {
    const [previous, release] = [parseReleaseName(start?.name ?? ''), parseReleaseName(end.name ?? '')];
    const actual = previous && release && shortfall(previous, release, bump);
    return actual ? [`${code(end.name ?? '')} is a ${actual} bump, but its schema changes call for a ${bump} one.`] : [];
}
function referenceTo({ id, subject }) {
    const number = /^Merge pull request #(\d+)|\(#(\d+)\)\s*$/.exec(subject);
    return { id, subject, pullRequest: number ? Number(number[1] ?? number[2]) : null };
}

;// CONCATENATED MODULE: ./build/generated/js/changelog/sections.js


const UNRELEASED = 'Unreleased';
const NEW_FILE = '# Changelog\n';
const END = '<!-- spark-schema-drift:end -->';
function startMarker(name) {
    return `<!-- spark-schema-drift:start ${name.replaceAll('>', '%3E')} -->`;
}
function marked(name, body) {
    return [startMarker(name), '', ...body.trimEnd().split('\n'), '', END];
}
/** Edits a text line by line, keeping its byte-order mark and each line's own ending. */
function editLines(text, edit) {
    const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
    const ending = text.includes('\r\n') ? '\r\n' : '\n';
    const raw = text.slice(mark.length).match(/[^\n]*\n|[^\n]+$/g) ?? [];
    const [start, end, inserted] = edit(raw.map((line) => line.trimEnd()));
    const before = raw.slice(0, start).join('');
    const joint = before === '' || before.endsWith('\n') ? '' : ending;
    const after = raw.slice(end).join('');
    const hadNoEnding = end > start && !raw[end - 1]?.endsWith('\n');
    return mark + before + joint + inserted.join(ending) + (hadNoEnding ? '' : ending) + after;
}
function existingBlock(lines, name) {
    const start = lines.indexOf(startMarker(name));
    if (start === -1)
        return undefined;
    const end = lines.findIndex((line, index) => index > start && line.startsWith('<!-- spark-schema-drift:'));
    if (lines[end] !== END)
        throw new DriftError(`this section has lost its end marker, ${END}`, { line: start + 1 });
    return [start, end + 1];
}
function padded(lines, at, block) {
    return [at, at, [...(at > 0 && lines[at - 1] !== '' ? [''] : []), ...block, ...(at < lines.length ? [''] : [])]];
}
/** Release notes with our marked block added or replaced. All else stays as its author wrote it. */
function withMarkedBlock(notes, name, body) {
    return editLines(notes, (lines) => {
        const block = existingBlock(lines, name);
        return block ? [...block, marked(name, body)] : padded(lines, lines.length, marked(name, body));
    });
}
/** A changelog file with one release's block added or replaced, under its heading and in version order. */
function withSection(file, { name, heading, body }) {
    return editLines(file.trim() === '' ? NEW_FILE : file, (lines) => {
        const block = existingBlock(lines, name);
        if (block)
            return [...block, marked(name, body)];
        const headings = headingsIn(lines);
        const end = endOfSections(lines);
        const own = headings.findIndex((other) => order(other.name, name) === 0);
        if (own !== -1)
            return padded(lines, headings[own + 1]?.index ?? end, marked(name, body));
        const next = headings.find((other) => (order(other.name, name) ?? (other.name === UNRELEASED ? 1 : -1)) < 0);
        return padded(lines, next?.index ?? end, [heading, '', ...marked(name, body)]);
    });
}
function headingsIn(lines) {
    let isFenced = false;
    return lines.flatMap((line, index) => {
        if (/^ {0,3}(```|~~~)/.test(line))
            isFenced = !isFenced;
        const name = isFenced
            ? undefined
            : /^(?:## +|# +(?=\[?v?\d))\[?([^\]\s]+)/.exec(line)?.[1]?.replace(/[\\\u200b]/g, '');
        return name === undefined ? [] : [{ index, name: name.toLowerCase() === 'unreleased' ? UNRELEASED : name }];
    });
}
/** Keep a Changelog ends with the definitions of its links. */
function endOfSections(lines) {
    const afterText = lines.findLastIndex((line) => line !== '' && !/^\[[^\]]+\]: /.test(line)) + 1;
    const firstLink = lines.findIndex((line, index) => index >= afterText && line !== '');
    return firstLink === -1 ? lines.length : firstLink;
}
/** Undefined when the two cannot be ordered. */
function order(first, second) {
    if (first === second)
        return 0;
    const [left, right] = [parseReleaseName(first), parseReleaseName(second)];
    // A project's own changelog writes bare numbers, whatever its tags start with.
    return left && right && (left.prefix === right.prefix || /^\d/.test(first))
        ? compareReleases(left, right)
        : undefined;
}

;// CONCATENATED MODULE: ./build/generated/js/revisions/revision.js
/** Enough of an oversized file to tell whether it is meant as a schema. */
const OVERSIZE_SAMPLE_BYTES = 65_536;

;// CONCATENATED MODULE: ./build/generated/js/disk/read.js




/** Never follows the last link. Undefined when nothing is there. */
function statOf(path) {
    try {
        return (0,external_node_fs_namespaceObject.lstatSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** A file's bytes or a symlink's target. `file` names it in an error. */
function readFromDisk(path, file) {
    try {
        const stats = (0,external_node_fs_namespaceObject.lstatSync)(path);
        if (stats.size > LIMITS.fileBytes)
            return { bytes: readStart(path), size: stats.size };
        const bytes = stats.isSymbolicLink() ? (0,external_node_fs_namespaceObject.readlinkSync)(path, 'buffer') : (0,external_node_fs_namespaceObject.readFileSync)(path);
        return { bytes, size: bytes.length };
    }
    catch (error) {
        throw new UnreadableError(`cannot be read: ${systemReason(error)}`, { file });
    }
}
/** A file that the user named, so a link to it may lead anywhere. */
function readNamedFile(path, file) {
    return readFromDisk((0,external_node_fs_namespaceObject.existsSync)(path) ? (0,external_node_fs_namespaceObject.realpathSync)(path) : path, file);
}
/** All of a file or a pipe that the user named. */
function readWhole(path, file) {
    try {
        return (0,external_node_fs_namespaceObject.readFileSync)(path);
    }
    catch (error) {
        throw new UnreadableError(`cannot be read: ${systemReason(error)}`, { file });
    }
}
/** "no such file or directory", without the code and the absolute path around it. */
function systemReason(error) {
    const { message } = error;
    return /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
}
function readStart(path) {
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
    try {
        const bytes = new Uint8Array(OVERSIZE_SAMPLE_BYTES);
        return bytes.subarray(0, (0,external_node_fs_namespaceObject.readSync)(descriptor, bytes));
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: ./build/generated/js/disk/write-atomically.js



/** The file is either as it was or complete, wherever this is interrupted. Its mode, and a link to it, stay. */
function writeAtomically(path, text) {
    const target = (0,external_node_fs_namespaceObject.existsSync)(path) ? (0,external_node_fs_namespaceObject.realpathSync)(path) : path;
    const temporary = `${target}.${process.pid}.tmp`;
    try {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(temporary, 'wx');
        try {
            if ((0,external_node_fs_namespaceObject.existsSync)(target))
                (0,external_node_fs_namespaceObject.fchmodSync)(descriptor, (0,external_node_fs_namespaceObject.statSync)(target).mode);
            (0,external_node_fs_namespaceObject.writeFileSync)(descriptor, text);
            (0,external_node_fs_namespaceObject.fsyncSync)(descriptor);
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
        (0,external_node_fs_namespaceObject.renameSync)(temporary, target);
    }
    catch (error) {
        (0,external_node_fs_namespaceObject.rmSync)(temporary, { force: true });
        throw new DriftError(`cannot be written: ${systemReason(error)}`, { file: path });
    }
}

;// CONCATENATED MODULE: ./build/generated/js/git/history.js


/** The history of a repository. A shallow clone is completed first, and the remote's tags count though none is created. */
function historyOf(repository) {
    const { git, remote } = repository;
    const isIncomplete = lazy(() => repository.isIncomplete());
    const localTags = async () => {
        const lines = await git.lines(['for-each-ref', '--format=%(refname) %(*objectname) %(objectname)', 'refs/tags']);
        return lines.map((line) => line.split(/ +/).slice(0, 2));
    };
    const tags = lazy(async () => {
        const local = await localTags();
        // Without the remote's tags, a clone that has none would pass for a first release.
        const isWanting = (await isIncomplete()) || (local.length === 0 && (await remote.name()) !== undefined);
        const listing = isWanting ? remote.list(['refs/tags/*']) : Promise.resolve(new Map());
        const mayDoWithout = !(await repository.isShallow()) && local.length > 0;
        const listed = await listing.catch((error) => {
            if (mayDoWithout)
                return [];
            throw new DriftError(`the previous release tag may be on the remote, and ${describeError(error)}`);
        });
        return [...new Map([...local, ...listed])].map(([ref, commit]) => ({
            name: ref.slice('refs/tags/'.length),
            commit,
        }));
    });
    const complete = async (commit) => {
        if (!(await repository.isShallow()))
            return;
        try {
            await repository.deepen([commit], '--unshallow');
        }
        catch (error) {
            throw new DriftError(`a changelog needs the history that this shallow clone lacks, and ${describeError(error)}`);
        }
    };
    return {
        tags,
        async resolve(ref) {
            const commit = await repository.resolve(ref);
            await complete(commit);
            return commit;
        },
        ancestorsOf: async (commit) => new Set(await git.lines(['rev-list', commit])),
        dateOf: async (commit) => (await git.text(['log', '-1', '--format=%cd', '--date=short', commit, '--'])).trim(),
        revision: (commit) => repository.revision(commit),
        async commits(from, to) {
            const options = [
                '--first-parent',
                '-m',
                '--root',
                '--reverse',
                '--no-renames',
                '--name-only',
                '-z',
                '--format=%x00%x01%H %s',
            ];
            const log = await git.text(['log', ...options, to, ...(from === undefined ? [] : [`^${from}`]), '--']);
            return log.split('\0\u0001').slice(1).map(parseCommit);
        },
    };
}
function parseCommit(record) {
    const [header = '', first = '', ...files] = record.split('\0');
    const space = header.indexOf(' ');
    return {
        id: header.slice(0, space),
        subject: header.slice(space + 1),
        files: [first.replace(/^\n/, ''), ...files].filter(Boolean),
    };
}

;// CONCATENATED MODULE: ./build/generated/js/host/changelogs.js







function changelogsOf(workspace, range) {
    const { repository, folder } = workspace;
    return buildChangelogs({
        ...range,
        folder,
        history: historyOf(repository),
        requestFor: (head) => workspace.requestFor(head),
    });
}
/** Adds or replaces the sections in a changelog file. False when it already had them. */
function writeSections(file, sections) {
    const old = (0,external_node_fs_namespaceObject.existsSync)(file) ? readText(file) : '';
    const text = attempt(() => sections.toReversed().reduce(withSection, old));
    if (text instanceof DriftError)
        throw new DriftError(text.message, { file, line: text.line });
    if (text !== old)
        writeAtomically(file, text);
    return text !== old;
}
/** Strict, because writing back a lossy reading would damage what others wrote. */
function readText(file) {
    try {
        return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode((0,external_node_fs_namespaceObject.readFileSync)(file));
    }
    catch (error) {
        throw new DriftError(error instanceof TypeError ? 'is not UTF-8, so it was left as it is' : `cannot be read: ${systemReason(error)}`, { file });
    }
}

;// CONCATENATED MODULE: ./build/generated/js/render/log-safety.js

const INLINE_COMMAND = /##(?=(vso)?\[)/g;
/**
 * A line that no CI runner takes for a command. GitHub's obeys `::name::` at the start of a line,
 * also after white space, and `##[name]` anywhere.
 */
function inertLine(line) {
    if (!/[^ -~]|::|##/.test(line))
        return line;
    return printable(line)
        .replace(/^(\s*):(?=:)/, '$1\\:')
        .replace(INLINE_COMMAND, '##\\');
}
/** For Markdown on standard output. No line of ours starts with foreign text, and a backslash would show in code. */
function inertMarkdown(markdown) {
    return markdown.replace(INLINE_COMMAND, '##\u200b');
}
/** JSON that is inert in a log, and parses to the same value. */
function inertJson(value) {
    return `${JSON.stringify(value, null, 2).replace(INLINE_COMMAND, '#\\u0023')}\n`;
}

;// CONCATENATED MODULE: ./build/generated/js/render/words.js



const STANDINGS = ['breaking', 'warning', 'accepted', 'safe'];
function standingOf({ accepted, level }) {
    return accepted ? 'accepted' : level;
}
function worstFirst(entries) {
    return STANDINGS.flatMap((standing) => entries.filter(({ finding }) => standingOf(finding) === standing));
}
function gatingEntries(report) {
    return entriesOf(report).filter(({ finding }) => isGating(finding, report.failOn));
}
function headline(report) {
    const { breaking, warning, accepted, errors } = report.summary;
    const where = (standing) => {
        const count = report.schemas.filter(({ findings }) => findings.some((finding) => standingOf(finding) === standing)).length;
        return `in ${plural(count, 'schema')}`;
    };
    const breaks = `${plural(breaking, 'breaking Spark type change')} ${where('breaking')}`;
    if (errors > 0)
        return breaking > 0
            ? `${breaks}, and ${plural(errors, 'error')}`
            : `The check could not finish: ${plural(errors, 'error')}`;
    if (breaking > 0)
        return breaks;
    if (warning > 0)
        return `${plural(warning, 'Spark type warning')} ${where('warning')}`;
    if (accepted > 0)
        return `${plural(accepted, 'accepted Spark type change')} ${where('accepted')}`;
    if (report.hasSchemas === false)
        return 'No schema was found';
    return report.schemas.length === 0 ? 'No schema changed' : 'No breaking Spark type changes';
}
function columnOf({ column, inside }) {
    if (column === '')
        return inside ?? 'whole schema';
    return inside === undefined ? code(column) : `${code(column)} at ${inside}`;
}
function exampleSentence({ example, exampleOutcome }) {
    return example === null ? '' : `A stored ${code(example)} ${exampleOutcome}.`;
}
/** A finding for a place that shows it apart from the report. */
function sentenceOf({ schema, finding }) {
    return `${code(addressOf(schema))}, ${columnOf(finding)}: ${finding.message} ${exampleSentence(finding)}`.trim();
}
const NO_SCHEMA_HINT = 'If there are some, name them under `schemas` in the config file.';
const MORE_COLUMNS = 'The same change reaches more columns through shared definitions; the shortest paths are listed.';
const ACCEPTED_BY = { config: 'waiver', label: 'label', 'major-version': 'version' };
/** Where a message for the new revision should point: a removal has no line there. */
function headPlace({ schema, finding: { cause } }) {
    return cause.side === 'head' ? cause : { file: schema.file, line: 1 };
}
function errorLine({ file, line, message }) {
    return file === null ? message : `${formatPlace({ file, line: line ?? undefined })}: ${message}`;
}
/** A finding's advice, without the statements that its schema's migration stands in for. */
function adviceBesideMigrations({ schema, finding }, report) {
    const planned = migrationsOf(report, schema).flatMap(({ method, target }) => (method === 'manual' ? [] : target));
    return finding.advice.filter(({ kind, target }) => kind !== 'table' || !target || !planned.includes(target));
}

;// CONCATENATED MODULE: ./build/generated/js/render/markdown/syntax.js

/** Foreign prose as plain text. A backslash does not stop a mention or an issue link; a zero-width space does. */
function plain(text) {
    return shorten(printable(text), 500)
        .replace(/[\\`*_[\]<>&~|$!]/g, '\\$&')
        .replace(/[@#]/g, '$&\u200b');
}
function fenced(text, language = '') {
    const fence = '`'.repeat(Math.max(longestBacktickRun(text) + 1, 3));
    return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}
/** `summary` is HTML, so it must hold nothing that a schema wrote. */
function details(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
/** The cells are inline Markdown. */
function row(cells) {
    // Renderers disagree on a backslash before an escaped pipe, so none is left there.
    return `| ${cells.map((cell) => cell.replace(/\\?\|/g, (found) => (found === '|' ? '\\|' : '\\\u200b\\|'))).join(' | ')} |`;
}
function tableHead(titles) {
    return `${row(titles)}\n|${'---|'.repeat(titles.length)}`;
}
function fileUrl({ repositoryUrl }, commit, file, line) {
    const encode = (segment) => encodeURIComponent(segment).replace(/[()]/g, (mark) => (mark === '(' ? '%28' : '%29'));
    return `${repositoryUrl}/blob/${commit}/${file.split('/').map(encode).join('/')}#L${line}`;
}

;// CONCATENATED MODULE: ./build/generated/js/render/markdown/explanations.js






const MAX_OPEN_REACH = 5;
const MAX_SHARED_STATEMENTS = 10;
/** One paragraph for all the columns of which the same is to be said. */
function explanations(topics, setting) {
    const alike = groupBy(topics, (topic) => {
        const { finding } = topic.lead;
        const isAlone = topic.entries.length > 1 || finding.more;
        const notes = finding.advice.filter(({ kind }) => kind === 'note');
        return isAlone ? topic : JSON.stringify([finding.level, finding.accepted, sentencesOf(finding, true), notes]);
    });
    return [...alike.values()].flatMap((group) => explanation(group, setting));
}
function sentencesOf(finding, isShared) {
    const edits = finding.advice.filter(({ kind }) => kind === 'edit').map(({ text }) => text);
    const opening = [finding.message, exampleSentence(finding)];
    if (!isShared)
        return [...opening, firstRewrite(finding), ...edits];
    return [...opening, ...edits.map((text) => text.replace(code(propertyIn(finding.column)), 'each'))];
}
/** The last field of a column's name, as the schema spells it. */
function propertyIn(column) {
    const last = /(?:`(?:[^`]|``)*`|\w+)(?=(?:\.element|\.value)*$)/.exec(column)?.[0] ?? '';
    return last.startsWith('`') ? last.slice(1, -1).replaceAll('``', '`') : last;
}
function explanation(group, { report, room }) {
    const topic = group[0];
    const { finding } = topic.lead;
    const name = `${listOf(group.map(({ lead }) => `**${columnOf(lead.finding)}**`))}:`;
    const reach = reachOf(topic, room.reach);
    const isExplained = room.explained.has(topic);
    if (finding.accepted) {
        const { by, reason } = finding.accepted;
        return [
            `${name} accepted by ${ACCEPTED_BY[by]}, ${plain(reason)}. ${isExplained ? finding.message : ''}`.trim(),
            ...reach,
        ];
    }
    if (!isExplained)
        return reach;
    const advice = group.flatMap(({ lead }) => adviceBesideMigrations(lead, report));
    if (finding.level === 'safe')
        return [...adviceBlocks(advice).map((text) => `${name} ${text}`), ...reach];
    const sentences = [name, ...sentencesOf(finding, group.length > 1)].filter(Boolean);
    const rest = adviceBlocks(advice.filter(({ kind }) => kind !== 'edit'));
    const summary = advice.some(({ target }) => target)
        ? 'What your queries and tables need'
        : 'SQL for the people who query it';
    return [sentences.join(' '), ...reach, ...(rest.length > 0 ? [details(summary, rest.join('\n\n'))] : [])];
}
/** One rewritten expression shows what the change costs, without opening the SQL. */
function firstRewrite({ advice }) {
    const { text = '', sql = '' } = advice.find(({ kind }) => kind === 'query') ?? {};
    const expression = /^SELECT (.{1,100}) FROM \S+$/.exec(sql)?.[1];
    return expression === undefined ? '' : `${text.replace(/:$/, '')} ${code(expression)}.`;
}
/** Statements with the same introduction share a block. */
function adviceBlocks(advice) {
    const introductions = groupBy(advice, ({ text, target }) => `${target ? `**${target}**: ` : ''}${text}`);
    return [...introductions].map(([introduction, members]) => {
        const statements = unique(members.flatMap(({ sql }) => sql ?? []));
        const more = statements.length - MAX_SHARED_STATEMENTS;
        const sql = statements.slice(0, MAX_SHARED_STATEMENTS).join(';\n') +
            (more > 0 ? `\n-- and ${formatCount(more)} more, in the JSON report` : '');
        return statements.length > 0 ? `${introduction}\n\n${fenced(sql, 'sql')}` : introduction;
    });
}
function reachOf({ entries, schemaCount }, limit) {
    const more = entries.some(({ finding }) => finding.more) ? [MORE_COLUMNS] : [];
    if (entries.length === 1)
        return more;
    const bySchema = [...groupBy(entries, ({ schema }) => addressOf(schema))];
    const columnLimit = schemaCount === 1 ? limit : Math.min(Math.ceil(limit / 10), 10);
    const items = bySchema.slice(0, limit).map(([file, members]) => {
        const names = members.slice(0, columnLimit).map(({ finding }) => columnOf(finding));
        return `- ${code(file)}: ${names.join(', ')}${members.length > columnLimit ? ` and ${formatCount(members.length - columnLimit)} more` : ''}`;
    });
    if (bySchema.length > limit)
        items.push(`- and ${plural(bySchema.length - limit, 'more schema')}, listed in the JSON report`);
    if (entries.length <= MAX_OPEN_REACH)
        return [...more, items.join('\n')];
    return [
        ...more,
        details(`${plural(entries.length, 'column')} in ${plural(schemaCount, 'schema')}`, items.join('\n')),
    ];
}

;// CONCATENATED MODULE: ./build/generated/js/render/markdown/migrations.js





/** Those of the schemas with the worst findings first. */
function migrationsByUrgency(report) {
    if (!report.migrations?.length)
        return [];
    return unique(worstFirst(report_entriesOf(report)).map(({ schema }) => schema)).flatMap((schema) => migrationsOf(report, schema));
}
/** A script is shown whole or not at all, as half of one would do harm. */
function migrationBlocks(all, maxBytes) {
    if (all.length === 0)
        return [];
    let room = maxBytes;
    const blocks = all.flatMap((migration) => {
        const block = `${code(addressOf(migration))} on **${migration.target}**\n\n${fenced(migration.sql, 'sql')}`;
        const size = new TextEncoder().encode(block).length;
        if (size > room)
            return [];
        room -= size;
        return [block];
    });
    const missing = all.length - blocks.length;
    const rest = `${plural(missing, 'migration')} did not fit here. \`--format sql\` prints all, and the JSON report has them.`;
    return [details(plural(all.length, 'table migration'), [...blocks, ...(missing > 0 ? [rest] : [])].join('\n\n'))];
}

;// CONCATENATED MODULE: ./build/generated/js/spark/print-tree.js


const CONTROL_ESCAPES = {
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
    '\f': '\\f',
    '\b': '\\b',
    '\v': '\\v',
    '\u0007': '\\a',
};
/** What `DataFrame.printSchema()` prints. Spark has no tree for other roots than structs; they name their type. */
function toTree(root) {
    const lines = [root.kind === 'struct' ? 'root' : `root: ${shortName(root)}`];
    addChildren(root, ' |', lines);
    return `${lines.join('\n')}\n`;
}
function addChildren(type, prefix, lines) {
    const add = (label, child, suffix) => {
        lines.push(`${prefix}-- ${label}: ${shortName(child)}${suffix}`);
        addChildren(child, `${prefix}    |`, lines);
    };
    if (type.kind === 'array') {
        add('element', type.element, ` (containsNull = ${type.containsNull})`);
    }
    else if (type.kind === 'map') {
        add('key', type.key, '');
        add('value', type.value, ` (valueContainsNull = ${type.valueContainsNull})`);
    }
    else if (type.kind === 'struct') {
        for (const field of type.fields) {
            const label = field.name.replace(/\p{Cc}/gu, (character) => CONTROL_ESCAPES[character] ?? character);
            add(label, field.type, ` (nullable = ${field.nullable})`);
        }
    }
}
function shortName(type) {
    return isAtomic(type) ? typeName(type) : type.kind;
}

;// CONCATENATED MODULE: ./build/generated/js/render/markdown/appendix.js








const MAX_TREES = 5;
const MAX_TREE_COLUMNS = 150;
const MAX_NAMED_COLUMNS = 5;
function schemaTrees(topics, { mapped }) {
    const treeOf = (schema) => {
        const type = schema && attempt(() => tryExpand(schema.root.type, [], MAX_TREE_COLUMNS));
        return !type || type instanceof DriftError ? undefined : toTree(type).trimEnd().split('\n').map(printable);
    };
    const blocks = unique(topics.map(({ lead }) => addressOf(lead.schema)))
        .slice(0, MAX_TREES)
        .flatMap((file) => {
        const [before, after] = [mapped(file, 'before'), mapped(file, 'after')];
        const [old, next] = [before ? treeOf(before) : [], after ? treeOf(after) : []];
        return (before ?? after) && old && next
            ? [`${code(file)}\n\n${fenced(lineDiff(old, next).join('\n'), 'diff')}`]
            : [];
    });
    return blocks.length === 0 ? [] : [details('Spark schema, before and after', blocks.join('\n\n'))];
}
/** By the longest common subsequence, which is cheap for trees this short. */
function lineDiff(old, next) {
    const width = next.length + 1;
    const common = new Uint16Array((old.length + 1) * width);
    const at = (row, column) => common[row * width + column] ?? 0;
    for (let row = old.length - 1; row >= 0; row--) {
        for (let column = next.length - 1; column >= 0; column--) {
            common[row * width + column] =
                old[row] === next[column] ? at(row + 1, column + 1) + 1 : Math.max(at(row + 1, column), at(row, column + 1));
        }
    }
    const lines = [];
    for (let row = 0, column = 0; row < old.length || column < next.length;) {
        if (old[row] === next[column]) {
            lines.push(` ${old[row++]}`);
            column++;
        }
        else if (row < old.length && (column === next.length || at(row + 1, column) >= at(row, column + 1)))
            lines.push(`-${old[row++]}`);
        else
            lines.push(`+${next[column++]}`);
    }
    return lines;
}
function wayThrough(topics, { report, configFile }, label, limit) {
    const gating = topics.filter(({ lead }) => report_isGating(lead.finding, report.failOn));
    if (gating.length === 0)
        return [];
    const waivers = unique(gating.flatMap(waiversFor));
    const lines = ['accept:', ...waivers.slice(0, limit)];
    if (waivers.length > limit)
        lines.push(`  # ${plural(waivers.length - limit, 'more waiver')} would follow. Leave out \`column\` to cover a whole file.`);
    const byLabel = label
        ? `Add the label ${code(label)} to this pull request: it approves the changes that are here now. Or put`
        : 'Put';
    const body = `${byLabel} this in ${code(configFile)}, with your reason:\n\n${fenced(lines.join('\n'), 'yaml')}`;
    return [details(label ? 'Intended? Add a label, or paste a waiver' : 'Intended? Paste a waiver', body)];
}
/** An edit of a shared definition can reach too many columns to name, so its waiver names the edit. */
function waiversFor({ lead, entries, schemaCount }) {
    const waiver = (file, scope) => `  - {file: ${yamlString(file)}, ${scope}, rule: ${lead.finding.rule}, reason: say why}`;
    if (entries.length <= MAX_NAMED_COLUMNS)
        return entries.map(({ schema, finding }) => waiver(addressOf(schema), `column: ${yamlString(finding.column)}`));
    return [
        waiver(schemaCount > 1 ? '**' : addressOf(lead.schema), `cause: ${yamlString(causeKey(lead.finding.cause))}`),
    ];
}
function yamlString(text) {
    const isBare = /^[A-Za-z_][\w./-]*$/.test(text) && !/^(null|true|false)$/i.test(text);
    return isBare ? text : printable(JSON.stringify(text)).replace(/[\ufffe\uffff]|#(?=#)/g, unicodeEscape);
}

;// CONCATENATED MODULE: ./build/generated/js/render/markdown/findings.js







const ICONS = { breaking: '❌', warning: '⚠️', accepted: '☑️', safe: '✅' };
/** A table for each schema or shared file, each followed by its explanations. */
function findingSections(topics, view) {
    return [...groupBy(topics, ({ home }) => home)].flatMap(([home, members]) => {
        const targets = view.report.targets.length > 1 || view.report.targets[0] !== 'spark' ? view.report.targets : [];
        const head = tableHead(['', 'Column', 'Before', 'After', ...targets, 'Cause']);
        const rows = members.map((topic) => {
            const { finding } = topic.lead;
            const levels = targets.map((target) => ICONS[finding.targets[target] ?? 'safe']);
            return row([
                ICONS[standingOf(finding)],
                columnCell(topic),
                ...typeCells(finding),
                ...levels,
                causeCell(topic, view),
            ]);
        });
        return [findings_titleOf(home, members), [head, ...rows].join('\n'), ...explanations(members, view)];
    });
}
function findings_titleOf(home, topics) {
    const schemas = unique(topics.flatMap(({ entries }) => entries.map(({ schema }) => schema)));
    if (schemas.length > 1)
        return `**${code(home)}** reaches ${plural(schemas.length, 'schema')}`;
    const previous = schemas[0]?.previous;
    return `**${code(home)}**${previous && previous !== schemas[0]?.file ? `, compared with ${code(previous)}` : ''}`;
}
function columnCell({ lead, entries }) {
    const hasMore = entries.some(({ finding }) => finding.more);
    const others = entries.length > 1 ? ` and ${formatCount(entries.length - 1)}${hasMore ? '+' : ''} more` : '';
    return columnOf(lead.finding) + others;
}
function typeCells({ labels, rule }) {
    const isTightened = rule === 'nullability-tightened';
    const nullability = isTightened || rule === 'nullability-relaxed' ? [' nullable', ' not null'] : ['', ''];
    const suffixes = rule === 'required-field-added' ? ['', ' not null'] : isTightened ? nullability : nullability.toReversed();
    return [labels.before, labels.after].map((label, index) => {
        if (label === null)
            return '–';
        const name = label.replace(' (fallback)', '');
        return `${code(name)}${name === label ? '' : ' (fallback)'}${suffixes[index]}`;
    });
}
/** The end of a path, from the first folder that tells it from the file in the heading. */
function shortPath(file, heading) {
    const [folders, others] = [file, heading].map((path) => path.split('/').slice(0, -1).reverse());
    if (folderOf(file) === folderOf(heading))
        return nameOf(file);
    if (folders.length === 0)
        return `/${file}`;
    return [...folders.slice(0, sharedPrefixLength(folders, others) + 1).reverse(), nameOf(file)].join('/');
}
function causeCell({ lead, schemaCount }, { report, hosting }) {
    const { cause } = lead.finding;
    const place = `${shortPath(cause.file, schemaCount > 1 ? cause.file : lead.schema.file)}:${cause.line}`;
    if (!hosting)
        return `${cause.text}, ${code(place)}${cause.side === 'base' ? ' before the change' : ''}`;
    const label = /^[\w./:-]+$/.test(place) && !/(^|\W)_|_\W/.test(place) ? place : code(place);
    return `${cause.text}, [${label}](${fileUrl(hosting, report[cause.side], cause.file, cause.line)})`;
}

;// CONCATENATED MODULE: ./build/generated/js/render/markdown/topics.js



/** Worst first. */
function topicsOf(entries) {
    const groups = groupBy(worstFirst(entries), ({ finding }) => {
        const { rule, cause, labels, targets, accepted, column } = finding;
        // A `$ref` or an option can cause many unlike changes; those share a topic only at columns of one name.
        const isIndirect = /^\/[^/]*$|\$ref$/.test(cause.pointer) && !/^\/(type|\w+imum|\w+Of|format|x-spark-type)$/.test(cause.pointer);
        const name = isIndirect ? (finding.inside ?? column.slice(column.lastIndexOf('.') + 1)) : '';
        return JSON.stringify([
            standingOf(finding),
            rule,
            cause.side,
            cause.file,
            cause.pointer,
            labels,
            targets,
            accepted,
            name,
        ]);
    });
    return [...groups.values()].map((members) => {
        const first = members[0];
        const files = unique(members.map(({ schema }) => addressOf(schema)));
        const lead = members.find(({ schema }) => schema.file === first.finding.cause.file) ?? first;
        return {
            lead,
            entries: members,
            home: files.length > 1 ? lead.finding.cause.file : addressOf(lead.schema),
            schemaCount: files.length,
        };
    });
}

;// CONCATENATED MODULE: ./build/generated/js/render/markdown/report.js










// A reader takes in a few explanations; past that, the table says enough.
const MAX_EXPLAINED = 20;
const UNFOLDED_OF_MANY = 10;
function byteLength(text) {
    return new TextEncoder().encode(text).length;
}
/** The largest count up to `most` that passes `fits`, or 0. */
function largestFitting(most, fits) {
    let [low, high] = [0, most];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (fits(middle))
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
/** The report as GitHub-flavoured Markdown. Past `maxBytes` it drops detail, then whole findings, the mildest first. */
function renderMarkdown(outcome, options = {}) {
    const topics = topicsOf(report_entriesOf(outcome.report));
    const render = (plan) => compose(topics, plan, outcome, options);
    const { maxBytes } = options;
    const all = Number.POSITIVE_INFINITY;
    if (maxBytes === undefined)
        return render({ shown: all, explained: all, reach: all, withTrees: true, migrationBytes: all, messages: all });
    const fits = (plan) => byteLength(render(plan)) <= maxBytes;
    const full = {
        shown: topics.length,
        explained: MAX_EXPLAINED,
        reach: 300,
        withTrees: true,
        migrationBytes: maxBytes / 2,
        messages: 500,
    };
    const lean = {
        ...full,
        explained: 3,
        reach: 10,
        withTrees: false,
        migrationBytes: maxBytes / 10,
        messages: 20,
    };
    const complete = [full, { ...full, reach: 30, withTrees: false }, lean].find(fits);
    if (complete)
        return render(complete);
    const base = fits({ ...lean, shown: Math.min(3, topics.length) })
        ? lean
        : { ...lean, explained: 0, reach: 1, migrationBytes: 0, messages: 3 };
    return render({ ...base, shown: largestFitting(topics.length, (shown) => fits({ ...base, shown })) });
}
function compose(topics, plan, outcome, options) {
    const { report } = outcome;
    const shown = topics.slice(0, plan.shown);
    const view = {
        report,
        hosting: options.hosting,
        room: { explained: new Set(shown.slice(0, plan.explained)), reach: plan.reach },
    };
    const standing = (...wanted) => shown.filter(({ lead }) => wanted.includes(standingOf(lead.finding)));
    const [accepted, safe] = [standing('accepted'), standing('safe')];
    const needsAttention = standing('breaking', 'warning');
    const blocks = [
        `### ${iconOf(report)} ${headline(report)}`,
        ...subtitle(report),
        ...errorBlock(report.errors, plan.messages),
        ...noticeBlocks(report.notices, plan.messages),
        ...leftOut(topics.slice(plan.shown), options.rest),
        ...foldedPastFirst(needsAttention, view),
        ...(accepted.length > 0 && needsAttention.length > 0 ? [`#### ${ICONS.accepted} Accepted`] : []),
        ...foldedPastFirst(accepted, view),
        ...(needsAttention.length + accepted.length > 0 ? ['---'] : []),
        ...(safe.length > 0
            ? [details(plural(findingCount(safe), 'safe change'), findingSections(safe, view).join('\n\n'))]
            : []),
        ...migrationBlocks(migrationsByUrgency(report), plan.migrationBytes),
        ...(plan.withTrees ? schemaTrees(shown, outcome) : []),
        ...wayThrough(topics, outcome, options.label, plan.reach),
    ];
    return `${(blocks.at(-1) === '---' ? blocks.slice(0, -1) : blocks).join('\n\n')}\n`;
}
function foldedPastFirst(topics, view) {
    if (topics.length <= MAX_EXPLAINED)
        return findingSections(topics, view);
    const rest = topics.slice(UNFOLDED_OF_MANY);
    return [
        ...findingSections(topics.slice(0, UNFOLDED_OF_MANY), view),
        details(plural(findingCount(rest), 'more finding'), findingSections(rest, view).join('\n\n')),
    ];
}
function iconOf({ summary, passed }) {
    if (!passed || summary.breaking > 0)
        return ICONS.breaking;
    return summary.warning > 0 ? ICONS.warning : ICONS.safe;
}
function subtitle({ summary, passed, schemas, failOn }) {
    if (summary.breaking > 0 && passed)
        return ['They do not fail this check, because `fail-on` is `never`.'];
    if (summary.breaking + summary.errors > 0 || schemas.length === 0)
        return [];
    if (summary.warning > 0)
        return [
            passed
                ? 'Nothing breaks, and the check passes.'
                : `Warnings fail this check, because \`fail-on\` is ${code(failOn)}.`,
        ];
    return summary.accepted > 0
        ? []
        : [`${plural(schemas.length, 'schema')} compared. Stored data and existing queries keep working.`];
}
function errorBlock(errors, limit) {
    if (errors.length === 0)
        return [];
    const lines = errors.slice(0, limit).map((error) => shorten(inertLine(errorLine(error)), 1000));
    if (errors.length > limit)
        lines.push(`… and ${plural(errors.length - limit, 'more error')}`);
    return ['What could not be read was not checked, so this fails until it is mended:', fenced(lines.join('\n'))];
}
function noticeBlocks(notices, limit) {
    const more = notices.length > limit ? [`… and ${plural(notices.length - limit, 'more notice')}.`] : [];
    return [...notices.slice(0, limit), ...more].map((notice) => `> ℹ️ ${notice}`);
}
function findingCount(topics) {
    return topics.reduce((count, { entries }) => count + entries.length, 0);
}
function leftOut(topics, rest) {
    if (topics.length === 0)
        return [];
    const breaking = findingCount(topics.filter(({ lead }) => standingOf(lead.finding) === 'breaking'));
    const count = findingCount(topics);
    const ofWhich = `${breaking === 0 ? 'none' : breaking === count ? 'all' : formatCount(breaking)} of them breaking`;
    return [
        `> ✂️ **${plural(count, 'finding')} ${count === 1 ? 'is' : 'are'} left out** for lack of room, ${ofWhich}. ${rest ?? ''}`.trim(),
    ];
}

;// CONCATENATED MODULE: ./build/generated/js/render/changelog.js












const GROUPS = ['Breaking changes', 'Changed', 'Added', 'Removed'];
const MAX_NAMED_PLACES = 50;
function changelogSection(changelog, options = {}) {
    const { name, date } = changelog.release;
    const heading = name === null ? `## [${UNRELEASED}]` : `## [${plain(name)}] - ${date}`;
    const items = changelog_itemsOf(changelog, options.hosting);
    const { maxBytes = Number.POSITIVE_INFINITY } = options;
    const migrations = migrationBlocks(migrationsByUrgency(changelog), maxBytes / 3);
    const render = (count) => `${[...changelog_compose(changelog, items, count, options.rest), ...migrations].join('\n\n')}\n`;
    const fits = (count) => byteLength(render(count)) <= maxBytes;
    return {
        name: name ?? UNRELEASED,
        heading,
        body: render(fits(items.length) ? items.length : largestFitting(items.length, fits)),
    };
}
function renderChangelogs(changelogs, options = {}) {
    return changelogs
        .map((changelog) => changelogSection(changelog, options))
        .map(({ heading, body }) => `${heading}\n\n${body}`)
        .join('\n');
}
function changelogJson(changelogs, isWholeHistory) {
    return inertJson(isWholeHistory ? { version: 1, releases: changelogs } : changelogs[0]);
}
function changelog_compose(changelog, items, count, rest) {
    const { release, bump, notices, errors } = changelog;
    const since = release.previous === null ? '' : ` since ${code(release.previous)}`;
    const verdict = bump === 'none'
        ? `No Spark type changed${since}.`
        : `The Spark schema changes${since} call for a **${bump}** version bump.`;
    const opening = release.previous === null ? 'This is the first release, so every schema is new.' : verdict;
    const leftOut = items.slice(count).reduce((sum, { findings }) => sum + findings, 0);
    return [
        items.length + errors.length > 0 ? opening : `No Spark schema changed${since}.`,
        ...notices.slice(0, 20).map((notice) => `> ⚠️ ${notice}`),
        ...errors.slice(0, 20).map((error) => `> ❌ Not covered: ${code(errorLine(error))}`),
        ...(leftOut > 0 ? [`> ✂️ ${plural(leftOut, 'change')} left out for lack of room. ${rest ?? ''}`.trim()] : []),
        ...[...groupBy(items.slice(0, count), ({ group }) => group)].flatMap(([group, members]) => [
            `### ${group}`,
            listBySchema(members),
        ]),
    ];
}
function groupOf({ level, rule }) {
    if (level === 'breaking')
        return 'Breaking changes';
    if (rule.endsWith('-added'))
        return 'Added';
    return rule.endsWith('-removed') ? 'Removed' : 'Changed';
}
function changelog_itemsOf(changelog, hosting) {
    const items = topicsOf(report_entriesOf(changelog)).map((topic) => ({
        group: groupOf(topic.lead.finding),
        schema: topic.lead.schema,
        text: itemText(topic, changelog, hosting),
        findings: topic.entries.length,
    }));
    // A new version with no change of its Spark schema is still news.
    const versions = changelog.schemas
        .filter(({ status, findings }) => status === 'versioned' && findings.length === 0)
        .map((schema) => ({ group: 'Added', schema, text: 'A new version, with the same Spark schema.', findings: 1 }));
    return GROUPS.flatMap((group) => [...items, ...versions].filter((item) => item.group === group));
}
function bullets(texts) {
    return texts.map((text) => `- ${text.replace(/\n(?=.)/g, '\n  ')}`).join('\n');
}
function listBySchema(items) {
    const entries = [...groupBy(items, ({ schema }) => schema)].map(([schema, members]) => {
        const { file, previous, status } = schema;
        const title = code(addressOf(schema)) +
            (status === 'versioned' ? `, after ${code(relativePath(folderOf(file), previous ?? ''))}` : '');
        const texts = members.map(({ text }) => text);
        const isOneLine = texts.length === 1 && !/^\*\*|\n/.test(texts[0]);
        return isOneLine ? `${title}: ${texts[0]}` : `${title}\n${bullets(texts)}`;
    });
    return bullets(entries);
}
function itemText({ lead, entries }, changelog, hosting) {
    const { finding } = lead;
    const column = finding.column === '' ? '' : `**${columnOf(finding)}**:`;
    const sentences = [column, finding.message, exampleSentence(finding), changelog_originOf(finding, hosting)];
    const others = entries
        .filter((entry) => entry !== lead)
        .map((entry) => `${columnOf(entry.finding)} in ${code(addressOf(entry.schema))}`);
    const unnamed = others.length > MAX_NAMED_PLACES ? [plural(others.length - MAX_NAMED_PLACES, 'more column')] : [];
    const points = [
        ...(others.length > 0 ? [`Also at ${listOf([...others.slice(0, MAX_NAMED_PLACES), ...unnamed])}.`] : []),
        ...(entries.some((entry) => entry.finding.more) ? [MORE_COLUMNS] : []),
        ...(finding.accepted ? [`Reason: ${plain(finding.accepted.reason)}`] : []),
        // Those who consume the data cannot edit the schema.
        ...adviceBlocks(adviceBesideMigrations(lead, changelog).filter(({ kind }) => kind !== 'edit' && (finding.level === 'breaking' || kind === 'table'))),
    ];
    return [sentences.filter(Boolean).join(' '), bullets(points)].filter(Boolean).join('\n');
}
function changelog_originOf({ commit }, hosting) {
    if (!commit)
        return '';
    const [label, path] = commit.pullRequest === null
        ? [commit.id.slice(0, 7), `commit/${commit.id}`]
        : [`#${commit.pullRequest}`, `pull/${commit.pullRequest}`];
    return hosting ? `([${label}](${hosting.repositoryUrl}/${path}))` : `(${label})`;
}

;// CONCATENATED MODULE: ./build/generated/js/render/gitlab.js




const SEVERITIES = {
    breaking: 'critical',
    warning: 'minor',
    accepted: 'info',
    safe: 'info',
};
/** GitLab's Code Quality report. */
function renderGitlab(report) {
    const errors = report.errors.map((error) => ({
        description: error.message,
        check_name: 'cannot-be-checked',
        fingerprint: digest(errorLine(error)).slice(0, 16),
        severity: 'blocker',
        location: { path: error.file ?? '.', lines: { begin: error.line ?? 1 } },
    }));
    const counts = new Map();
    const findings = worstFirst(report_entriesOf(report)).map((entry) => {
        const { rule, fingerprint } = entry.finding;
        const { file, line } = headPlace(entry);
        // GitLab shows one entry for each fingerprint, and two `$ref`s at one column can share ours.
        const count = counts.get(fingerprint) ?? 0;
        counts.set(fingerprint, count + 1);
        return {
            description: sentenceOf(entry),
            check_name: rule,
            fingerprint: count === 0 ? fingerprint : `${fingerprint}-${count}`,
            severity: SEVERITIES[standingOf(entry.finding)],
            location: { path: file, lines: { begin: line } },
        };
    });
    return inertJson([...errors, ...findings]);
}

;// CONCATENATED MODULE: ./build/generated/js/render/junit.js




/** `#` and `:` are escaped too, so that no line is a command to a CI runner. */
function escaped(text) {
    return printable(text)
        .replace(/[\ufffe\uffff]/g, unicodeEscape)
        .replace(/[<>&"]|#(?=#)|:(?=:)/g, (character) => `&#${character.charCodeAt(0)};`);
}
function caseOf(entry, { failOn }) {
    const { rule, cause, advice, accepted } = entry.finding;
    return {
        classname: addressOf(entry.schema),
        name: `${rule}: ${columnOf(entry.finding)}`,
        outcome: report_isGating(entry.finding, failOn) ? 'failure' : accepted ? 'skipped' : undefined,
        message: accepted ? `Accepted: ${accepted.reason}` : sentenceOf(entry),
        details: [
            sentenceOf(entry),
            `Cause: ${cause.text}, ${formatPlace(cause)}`,
            ...advice.filter(({ kind }) => kind === 'edit').map(({ text }) => text),
        ],
    };
}
function elementOf({ classname, name, outcome, message = '', details = [] }) {
    const text = details.map(escaped).join('\n');
    const inner = outcome
        ? `<${outcome} message="${escaped(message)}">${text}</${outcome}>`
        : text && `<system-out>${text}</system-out>`;
    return `    <testcase classname="${escaped(classname)}" name="${escaped(name)}">${inner}</testcase>`;
}
/** JUnit XML with a test for each finding. Only what fails the gate is a failure. */
function renderJunit(report) {
    const cases = [
        ...report.errors.map((error) => ({
            classname: error.file ?? 'check',
            name: 'can be checked',
            outcome: 'error',
            message: error.message,
            details: [errorLine(error)],
        })),
        ...report.schemas.flatMap((schema) => schema.findings.length === 0
            ? [{ classname: addressOf(schema), name: 'keeps its Spark types' }]
            : schema.findings.map((finding) => caseOf({ schema, finding }, report))),
    ];
    // Some CI systems fail a report that has no test.
    if (cases.length === 0)
        cases.push({ classname: 'check', name: 'no schema changed' });
    const count = (outcome) => cases.filter((each) => each.outcome === outcome).length;
    const totals = `name="spark-schema-drift" tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
    const notices = report.notices.length > 0 ? [`    <system-out>${report.notices.map(escaped).join('\n')}</system-out>`] : [];
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites ${totals}>`,
        `  <testsuite ${totals} skipped="${count('skipped')}">`,
        ...cases.map(elementOf),
        ...notices,
        '  </testsuite>',
        '</testsuites>\n',
    ].join('\n');
}

;// CONCATENATED MODULE: ./build/generated/js/render/sarif.js




const MAX_RESULTS = 25_000;
const SARIF_LEVELS = { breaking: 'error', warning: 'warning', safe: 'note' };
function renderSarif(report) {
    const rules = listRules();
    const entries = worstFirst(report_entriesOf(report));
    const leftOut = entries.length - MAX_RESULTS;
    const notifications = [
        ...report.errors.map(({ file, line, message }) => ({
            level: 'error',
            message: { text: message },
            ...(file !== null && { locations: [locationOf(file, line ?? 1)] }),
        })),
        ...[...report.notices, ...(leftOut > 0 ? [`${leftOut} results are left out.`] : [])].map((text) => ({
            level: 'note',
            message: { text },
        })),
    ];
    const driver = {
        name: 'spark-schema-drift',
        rules: rules.map(({ id, level, when, onTables }) => ({
            id,
            shortDescription: { text: id.replaceAll('-', ' ') },
            fullDescription: { text: when },
            help: { text: `${when} ${onTables ?? ''}`.trim() },
            defaultConfiguration: { level: SARIF_LEVELS[level] },
        })),
    };
    const results = entries.slice(0, MAX_RESULTS).map((entry) => ({
        ruleIndex: rules.findIndex(({ id }) => id === entry.finding.rule),
        ...resultOf(entry),
    }));
    const invocations = [{ executionSuccessful: report.errors.length === 0, toolExecutionNotifications: notifications }];
    return inertJson({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver }, invocations, results }],
    });
}
function resultOf(entry) {
    const { finding } = entry;
    const { file, line } = headPlace(entry);
    return {
        ruleId: finding.rule,
        // GitHub ignores `suppressions`, and would raise an alert for what is accepted.
        level: finding.accepted ? 'note' : SARIF_LEVELS[finding.level],
        // In a SARIF message, brackets make a link.
        message: { text: sentenceOf(entry).replace(/[[\]]/g, '\\$&') },
        locations: [locationOf(file, line)],
        // The upload works out `primaryLocationLineHash` itself, and warns when it finds another.
        partialFingerprints: { 'sparkSchemaDrift/v1': finding.fingerprint },
        ...(finding.accepted && { suppressions: [{ kind: 'external', justification: finding.accepted.reason }] }),
    };
}
function locationOf(file, line) {
    const uri = file.split('/').map(encodeURIComponent).join('/');
    return {
        physicalLocation: {
            artifactLocation: { uri },
            region: { startLine: line, startColumn: 1, endLine: line, endColumn: 2 },
        },
    };
}

;// CONCATENATED MODULE: ./build/generated/js/render/sql.js


/** Every migration, oldest release first. An error is told too, so that a missing script is not taken for none. */
function renderSql(reports) {
    const errors = reports
        .flatMap((report) => report.errors)
        .map((error) => `${comment(`Not covered: ${errorLine(error)}`)}\n`);
    const scripts = reports.flatMap(({ migrations = [] }) => migrations.map(({ sql }) => sql));
    const hasTables = reports.some(({ targets }) => targets.some((target) => target !== 'spark'));
    const none = hasTables
        ? 'No table needs a migration.'
        : 'No target has tables. Choose one with --target, or `targets` in the config file.';
    return [...errors, ...(scripts.length + errors.length > 0 ? scripts : [`${comment(none)}\n`])].join('\n');
}

;// CONCATENATED MODULE: ./build/generated/js/render/text.js







const same = (text) => text;
const NO_COLOUR = { red: same, yellow: same, green: same, cyan: same, bold: same, dim: same };
const COLOURS = {
    breaking: 'red',
    warning: 'yellow',
    accepted: 'cyan',
    safe: 'green',
};
const MARGIN = ' '.repeat(12);
function renderText(report, palette = NO_COLOUR) {
    const lines = [];
    const explained = new Set();
    for (const [schema, entries] of groupBy(worstFirst(report_entriesOf(report)), ({ schema }) => schema)) {
        lines.push(palette.bold(inertLine(text_titleOf(schema))));
        for (const entry of entries)
            lines.push(...findingLines(entry, report, explained, palette));
        for (const migration of migrationsOf(report, schema))
            lines.push(migrationLine(migration));
        lines.push('');
    }
    for (const error of report.errors)
        lines.push(`${palette.red('error')} ${inertLine(errorLine(error))}`);
    for (const notice of report.notices)
        lines.push(`${palette.yellow('notice')} ${inertLine(notice)}`);
    if (report.errors.length + report.notices.length > 0)
        lines.push('');
    lines.push(palette.bold((report.passed ? palette.green : palette.red)(`${report.passed ? 'Passed' : 'Failed'}. ${headline(report)}.`)));
    if (report.hasSchemas === false)
        lines.push(NO_SCHEMA_HINT);
    if (report.schemas.length > 0)
        lines.push(palette.dim(tally(report)));
    if (/^[\da-f]{40,}$/.test(report.base))
        lines.push(palette.dim(`The base is commit ${report.base.slice(0, 10)}.`));
    return `${lines.join('\n')}\n`;
}
function text_titleOf(schema) {
    const { file, previous } = schema;
    return addressOf(schema) + (previous === null || previous === file ? '' : ` (compared with ${previous})`);
}
function tally({ schemas, summary, bump }) {
    const counts = ['breaking', 'warning', 'safe', 'accepted'].map((key) => `${formatCount(summary[key])} ${key}`);
    return `${plural(comparedCount({ schemas }), 'schema')} compared: ${counts.join(', ')}. Version bump: ${bump}.`;
}
function migrationLine({ target, method, notes, statements }) {
    const how = method === 'copy' ? 'one copy of the table' : `${plural(statements.length, 'statement')} in place`;
    return `  migration ${target}: ${method === 'manual' ? inertLine(notes.join(' ')) : `${how}. \`--format sql\` prints the script.`}`;
}
function findingLines(entry, report, explained, palette) {
    const { finding } = entry;
    const { column, rule, labels, cause, accepted } = finding;
    const standing = standingOf(finding);
    const types = labels.before === labels.after ? '' : `  ${labels.before ?? 'none'} → ${labels.after ?? 'none'}`;
    const title = `  ${palette[COLOURS[standing]](standing.padEnd(8))}  ${palette.bold(inertLine(column || '(schema)'))}${finding.inside ? ` ${inertLine(finding.inside)}` : ''}${types}  ${palette.dim(rule)}`;
    const details = standing === 'safe' ? [] : [`cause: ${cause.text}, ${formatPlace(cause)}${cause.side === 'base' ? ' (base)' : ''}`];
    if (finding.more)
        details.push(MORE_COLUMNS);
    if (accepted)
        details.push(`accepted by ${ACCEPTED_BY[accepted.by]}: ${accepted.reason}`);
    const key = `${rule} ${cause.side} ${cause.file}#${cause.pointer} ${finding.inside ?? ''}`;
    if (standing !== 'safe' && !accepted && !explained.has(key)) {
        explained.add(key);
        if (report.targets.length > 1)
            details.push(`targets: ${Object.entries(finding.targets)
                .map((pair) => pair.join(' '))
                .join(', ')}`);
        details.unshift(finding.message, ...(finding.example === null ? [] : [exampleSentence(finding)]));
        details.push(...adviceBesideMigrations(entry, report).flatMap(adviceLines));
    }
    return [title, ...details.map((line) => MARGIN + inertLine(line))];
}
function adviceLines({ text, sql, target }) {
    return [target ? `${target}: ${text}` : text, ...(sql?.split('\n').map((line) => `  ${line}`) ?? [])];
}

;// CONCATENATED MODULE: ./build/generated/js/render/render.js







const REPORT_FORMATS = ['text', 'markdown', 'json', 'sarif', 'gitlab', 'junit', 'sql'];
function renderOutcome(outcome, format, palette) {
    switch (format) {
        case 'text':
            return renderText(outcome.report, palette);
        case 'markdown':
            return inertMarkdown(renderMarkdown(outcome));
        case 'json':
            return inertJson(outcome.report);
        case 'sarif':
            return renderSarif(outcome.report);
        case 'gitlab':
            return renderGitlab(outcome.report);
        case 'junit':
            return renderJunit(outcome.report);
        case 'sql':
            return renderSql([outcome.report]);
    }
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: ./build/generated/js/git/process.js





// The plain locale makes git complain in words that we know.
const OWN_ENV = { LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', GIT_FLUSH: '0' };
const SETTINGS = ['core.fsmonitor=', 'log.showSignature=false'];
const LOCAL_PATIENCE_MS = 5 * 60 * 1000;
// Git's helper for HTTP can outlive it, and would keep its pipes open.
const WAIT_FOR_PIPES_MS = 250;
class GitError extends DriftError {
}
/** Runs git in one repository. */
class Git {
    constructor(root, access) {
        this.root = root;
        this.access = access;
        /** Each as `key=value`. */
        this.settings = lazy(async () => (await this.run(['config', '--list'], this.plainEnv)).split('\n'));
        /** Every command gets the token, since in a partial clone any may fetch. It is in no argument list and no file. */
        this.env = lazy(async () => {
            const { token, serverUrl } = this.access;
            if (!token || !serverUrl)
                return this.plainEnv;
            const server = `${new URL(serverUrl).origin}/`;
            const urls = (await this.settings()).map((line) => /^remote\..*?\.url=(.*)/.exec(line)?.[1]);
            const url = urls.find((each) => each?.startsWith(server)) ?? server;
            const kept = await this.run(['config', '--get-urlmatch', 'http.extraheader', url], this.plainEnv);
            // A second Authorization header beside the checkout's own would be refused.
            if (/^authorization:/im.test(kept))
                return this.plainEnv;
            const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
            return {
                ...this.plainEnv,
                GIT_CONFIG_COUNT: String(index + 1),
                [`GIT_CONFIG_KEY_${index}`]: `http.${server}.extraheader`,
                [`GIT_CONFIG_VALUE_${index}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
            };
        });
        // Git checks the owner only of a repository that it has to search for. Before 2.38 it ignores `-c safe.directory`.
        const location = access.isTrusted ? { GIT_DIR: (0,external_node_path_namespaceObject.join)(root, '.git') } : {};
        this.plainEnv = { ...location, ...process.env, ...OWN_ENV };
    }
    /** A command that answers "none" by exiting 1 without a complaint, as `merge-base` does, gives no text. */
    async text(args, extras = {}) {
        return this.run(args, await this.env(), extras);
    }
    async run(args, env, extras = {}) {
        const { input, config = [], patienceMs } = extras;
        try {
            const git = libraries_js_namespaceObject.simpleGit().simpleGit({
                baseDir: this.root,
                config: [...SETTINGS, ...config],
                input: () => input,
                timeout: { block: patienceMs ?? LOCAL_PATIENCE_MS },
                completion: { onExit: patienceMs === undefined ? false : WAIT_FOR_PIPES_MS },
                errors: (error, { exitCode }) => error ?? (exitCode === 0 || exitCode === 1 ? undefined : Buffer.from('it was stopped')),
                // The environment is the user's own: their proxy, certificates and SSH command must reach git.
                allowEnvironment: Object.keys(env),
                allowConfig: ['*'],
                unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeFsMonitor: true },
            });
            return await git.env(env).raw([...args]);
        }
        catch (error) {
            throw failureOf(args, error.message.replace('block timeout reached', 'no answer'));
        }
    }
    async lines(args) {
        return (await this.text(args)).split('\n').filter((line) => line !== '');
    }
    /** Hands over NUL-terminated records while git is still writing, which in a large repository takes a while. */
    records(args, onRecord) {
        let rest = Buffer.alloc(0);
        return this.stream(args, undefined, (chunk) => {
            const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
            const end = bytes.lastIndexOf(0);
            if (end !== -1)
                bytes.toString('utf8', 0, end).split('\0').forEach(onRecord);
            rest = bytes.subarray(end + 1);
        });
    }
    /** For listings and blobs, all of which simple-git would hold in memory as text. */
    async stream(args, input, onData) {
        const child = (0,external_node_child_process_namespaceObject.spawn)('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.root,
            env: await this.env(),
            stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
        });
        let complaint = '';
        child.stderr?.on('data', (chunk) => {
            complaint += chunk.toString();
        });
        // If git stops reading, its exit code tells why.
        child.stdin?.on('error', () => undefined).end(input);
        return new Promise((resolve, reject) => {
            child.stdout?.on('data', (chunk) => {
                try {
                    onData(chunk);
                }
                catch (error) {
                    child.kill();
                    reject(error);
                }
            });
            child.on('error', (error) => reject(failureOf(args, error.message)));
            child.on('close', (status) => (status === 0 ? resolve() : reject(failureOf(args, complaint))));
        });
    }
}
function failureOf([command], output) {
    if (/spawn git E[A-Z]+/.test(output))
        return new GitError('git could not be started. Is it on the PATH?');
    const lines = output.trim().split(/[\r\n]/);
    const line = lines.find((candidate) => /^(fatal|error):/.test(candidate)) ?? lines[0] ?? '';
    // A remote's URL may hold credentials.
    return new GitError(`git ${command} failed: ${line.replace(/^(fatal|error): /, '').replace(/\/\/[^/\s]*@/g, '//')}`);
}

;// CONCATENATED MODULE: ./build/generated/js/git/blobs.js




const NEWLINE = 10;
/** The blobs of a repository, read in bulk: one git process for any number of them. */
class Blobs {
    constructor(git, remote) {
        this.git = git;
        this.remote = remote;
        this.contents = new Map();
        this.wanted = [];
        this.commits = new Set();
        this.listeners = new Set();
        this.reading = Promise.resolve();
        this.failure = 'the object is missing from the repository';
    }
    /**
     * Requests that come together share one process. `commit` is where a partial clone looks for what it lacks.
     * `onRead` gets the position in `ids` of each blob that has arrived, while git goes on with the next.
     */
    async load(ids, commit, onRead) {
        const isBatchOpen = this.wanted.length > 0;
        for (const id of ids) {
            if (this.contents.has(id))
                continue;
            this.contents.set(id, undefined);
            this.wanted.push(id);
        }
        this.commits.add(commit);
        if (!isBatchOpen && this.wanted.length > 0)
            this.reading = this.reading.then(() => this.readWanted());
        let next = 0;
        const catchUp = () => {
            while (onRead && this.contents.get(ids[next] ?? ''))
                onRead(next++);
        };
        this.listeners.add(catchUp);
        await this.reading.finally(() => this.listeners.delete(catchUp));
    }
    read(id, file) {
        const content = this.contents.get(id);
        if (content)
            return content;
        if (!this.contents.has(id))
            throw new Error(`${file} was read before it was loaded`);
        throw new UnreadableError(`git cannot read this file: ${this.failure}`, { file });
    }
    async readWanted() {
        const [ids, commits] = [this.wanted.splice(0), [...this.commits]];
        this.commits.clear();
        if (await this.remote.holdsObjects())
            await this.fetchMissing(ids, commits);
        const parser = new BatchParser((id, content) => this.contents.set(id, content));
        try {
            await this.git.stream(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`, (chunk) => {
                parser.take(chunk);
                for (const listener of this.listeners)
                    listener();
            });
        }
        catch (error) {
            if (!(error instanceof GitError))
                throw error;
            this.failure = describeError(error);
        }
    }
    /** Left alone, git would fetch them one by one, and without our token. */
    async fetchMissing(ids, commits) {
        const objects = await this.git.lines(['rev-list', '--objects', '--missing=print', '--no-walk', ...commits]);
        const absent = new Set(objects.filter((line) => line.startsWith('?')).map((line) => line.slice(1)));
        const missing = ids.filter((id) => absent.has(id));
        try {
            if (missing.length > 0)
                await this.remote.fetchBlobs(missing);
        }
        catch (error) {
            throw new UnreadableError(`this partial clone lacks files that the check must read, and ${describeError(error)}`);
        }
    }
}
/** Splits the output of `git cat-file --batch` as it arrives, keeping only the start of an oversized blob. */
class BatchParser {
    constructor(onBlob) {
        this.onBlob = onBlob;
        this.header = '';
    }
    take(chunk) {
        for (let offset = 0; offset < chunk.length;) {
            offset = this.blob ? this.takeBody(chunk, offset) : this.takeHeader(chunk, offset);
        }
    }
    takeHeader(chunk, offset) {
        const end = chunk.indexOf(NEWLINE, offset);
        this.header += chunk.toString('latin1', offset, end === -1 ? chunk.length : end);
        if (end === -1)
            return chunk.length;
        const [id = '', , size] = this.header.split(' ');
        this.header = '';
        if (size !== undefined)
            this.blob = { id, size: Number(size), seen: 0, parts: [] };
        return end + 1;
    }
    takeBody(chunk, offset) {
        const blob = this.blob;
        const { id, size, seen, parts } = blob;
        // A line break follows each body.
        const length = Math.min(size + 1 - seen, chunk.length - offset);
        const kept = Math.min(length, (size > LIMITS.fileBytes ? OVERSIZE_SAMPLE_BYTES : size) - seen);
        if (kept > 0)
            parts.push(chunk.subarray(offset, offset + kept));
        blob.seen += length;
        if (blob.seen > size) {
            this.onBlob(id, { bytes: parts.length === 1 ? parts[0] : Buffer.concat(parts), size });
            this.blob = undefined;
        }
        return offset + length;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/git/listing.js
const ABSENT_MODE = '000000';
const SUBMODULE_MODE = '160000';
const SYMLINK_MODE = '120000';
const RAW_DIFF = ['-r', '-z', '--raw', '--no-abbrev', '--no-renames', '--ignore-submodules=none'];
function note(files, path, mode, contentId) {
    if (mode === ABSENT_MODE || mode === SUBMODULE_MODE)
        files.delete(path);
    else
        files.set(path, { contentId, isSymlink: mode === SYMLINK_MODE });
}
async function listTree(git, commit) {
    const files = new Map();
    // Each record is "<mode> blob <id>\t<path>".
    await git.records(['ls-tree', '-r', '-z', '--full-tree', commit], (record) => {
        const tab = record.indexOf('\t');
        note(files, record.slice(tab + 1), record.slice(0, 6), record.slice(12, tab));
    });
    return files;
}
async function listIndex(git) {
    const files = new Map();
    const [stale, unmerged] = [new Set(), new Set()];
    // "? <path>" is untracked; the others are "<tag> <mode> <id> <stage>\t<path>", with C for changed and M for unmerged.
    await git.records(['ls-files', '-z', '-t', '--stage', '--modified', '--others', '--exclude-standard'], (record) => {
        const tab = record[0] === '?' ? 1 : record.indexOf('\t');
        const path = record.slice(tab + 1);
        const mode = record.slice(2, 8);
        if (record[0] === 'H' || record[0] === 'S')
            note(files, path, mode, record.slice(9, tab - 2));
        else if (record[0] === '?' || mode !== SUBMODULE_MODE)
            stale.add(path);
        if (record[0] === 'M')
            unmerged.add(path);
    });
    return { files, stale, unmerged };
}
/**
 * The files of `commit`, from those of a later commit, or without one of the index.
 * In a large repository, undoing the few differences is far quicker than a second listing.
 */
async function listByDifference(git, commit, later) {
    const command = later.commit === undefined
        ? ['diff-index', '--cached', '--ita-visible-in-index', ...RAW_DIFF, commit]
        : ['diff-tree', ...RAW_DIFF, commit, later.commit];
    const records = [];
    const [laterFiles] = await Promise.all([
        later.files,
        git.records([...command, '--'], (record) => records.push(record)),
    ]);
    const files = new Map(laterFiles);
    // Each is ":<old mode> <new mode> <old id> <new id> <status>", and then the path.
    for (let index = 0; index < records.length; index += 2) {
        const [mode = '', , id = ''] = records[index].slice(1).split(' ');
        note(files, records[index + 1], mode, id);
    }
    return files;
}
async function hasStagedChanges(git, commit) {
    let count = 0;
    await git.records(['diff-index', '--cached', '--name-only', '-z', commit, '--'], () => count++);
    return count > 0;
}
/** The files that `git add --intent-to-add` put into the index, empty. A commit leaves them out. */
async function listIntended(git) {
    const paths = [];
    await git.records(['diff-files', '--name-only', '--diff-filter=A', '--ita-invisible-in-index', '-z'], (path) => paths.push(path));
    return paths;
}

;// CONCATENATED MODULE: ./build/generated/js/git/remote.js

const PATIENCE_MS = { list: 20_000, fetch: 60_000 };
/** The remote that a checkout came from. Nothing here creates or moves a ref. */
class Remote {
    constructor(git) {
        this.git = git;
    }
    async name() {
        const names = (await this.git.settings()).flatMap((line) => /^remote\.([^-].*?)\.url=/.exec(line)?.[1] ?? []);
        return names.includes('origin') ? 'origin' : names[0];
    }
    /** Whether this is a partial clone, whose objects may still be on the remote. */
    async holdsObjects() {
        return (await this.git.settings()).some((line) => /^(remote\..*\.promisor=true|extensions\.partialclone=)/.test(line));
    }
    /** `wanted` holds object ids or full ref names. */
    async fetch(wanted, options) {
        const fixed = ['--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--refmap=', '--progress'];
        await this.git.text(['fetch', ...fixed, ...options, await this.requiredName(), ...wanted], {
            patienceMs: PATIENCE_MS.fetch,
        });
    }
    async fetchBlobs(ids) {
        const options = [
            '--no-tags',
            '--no-recurse-submodules',
            '--no-write-fetch-head',
            '--no-auto-gc',
            '--filter=blob:none',
            '--progress',
            '--stdin',
        ];
        await this.git.text(['fetch', ...options, await this.requiredName()], {
            input: `${ids.join('\n')}\n`,
            config: ['fetch.negotiationAlgorithm=noop'],
            patienceMs: PATIENCE_MS.fetch,
        });
    }
    /** Ref name → commit id, with annotated tags peeled. */
    async list(patterns) {
        const output = await this.git.text(['ls-remote', await this.requiredName(), ...patterns], {
            patienceMs: PATIENCE_MS.list,
        });
        return new Map([...output.matchAll(/^([\da-f]+)\t(.*?)(?:\^\{\})?$/gm)].map(([, id, name]) => [name, id]));
    }
    async requiredName() {
        const name = await this.name();
        if (name === undefined)
            throw new GitError('the repository has no remote to fetch from');
        return name;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/git/repository.js







function isCommitId(text) {
    return /^([\da-f]{40}|[\da-f]{64})$/i.test(text);
}
/** A git repository, read without touching its work tree, index or refs. */
class Repository {
    constructor(root, access) {
        this.root = root;
        this.access = access;
        /** The parents of each commit that was found, where git has them: a shallow clone's edge has none. */
        this.localParents = new Map();
        this.listings = new Map();
        this.git = new Git(root, access);
        this.remote = new Remote(this.git);
        this.blobs = new Blobs(this.git, this.remote);
    }
    async isShallow() {
        return (await this.git.text(['rev-parse', '--is-shallow-repository'])).startsWith('true');
    }
    /** HEAD, and the other parent of a merge in progress. None before the first commit. */
    checkedOut() {
        return this.git.lines(['rev-list', '--no-walk=unsorted', '--ignore-missing', 'HEAD', 'MERGE_HEAD', '--']);
    }
    /** Whether a name that is unknown here should be looked for on the remote. A laptop's full clone stays offline. */
    async isIncomplete() {
        return (this.access.isRunner === true || (await this.isShallow())) && (await this.remote.name()) !== undefined;
    }
    async find(ref) {
        if (/^[-^]|\.\.|[\0\n]/.test(ref))
            return undefined;
        // In a partial clone, rev-parse would fetch a missing commit by itself, with all of its history.
        const [line = ''] = await this.git.lines([
            'rev-list',
            '--no-walk',
            '--parents',
            '--ignore-missing',
            '--missing=allow-any',
            `${ref}^{commit}`,
            '--',
        ]);
        const [commit = '', ...parents] = line.split(' ');
        if (!isCommitId(commit))
            return undefined;
        this.localParents.set(commit, parents);
        return commit;
    }
    /** The commit of a ref, fetched if this checkout lacks it. */
    async resolve(ref) {
        const local = await this.find(ref);
        if (local !== undefined)
            return local;
        if (ref === 'HEAD')
            throw new DriftError('the repository has no commit yet');
        const unknown = `unknown git ref ${code(ref)}: no branch, tag or commit has that name`;
        if (!(await this.isIncomplete()))
            throw new DriftError(unknown + (await this.hintAtRemote(ref)));
        try {
            const commit = await this.fetchRef(ref);
            if (commit !== undefined)
                return commit;
        }
        catch (error) {
            throw new DriftError(`${unknown} here, and ${describeError(error)}`);
        }
        throw new DriftError(`${unknown}, here or on the remote`);
    }
    /** The commit that a branch or tag has on the remote now. */
    async fetchRef(ref) {
        if (isCommitId(ref))
            return this.fetchCommit(ref);
        const tracking = `${await this.remote.name()}/`;
        const short = ref.replace(/^refs\/remotes\//, '');
        const [, name = '', ancestry = ''] = /^([^~^]*)(.*)$/s.exec(short.startsWith(tracking) ? short.slice(tracking.length) : ref) ?? [];
        if (ancestry !== '')
            return this.fetchAncestor(name, ancestry);
        const candidates = name.startsWith('refs/') || name === 'HEAD' ? [name] : [`refs/tags/${name}`, `refs/heads/${name}`];
        const listed = await this.remote.list(candidates.flatMap((candidate) => [candidate, `${candidate}^{}`]));
        const found = candidates.find((candidate) => listed.has(candidate));
        return found && this.fetchCommit(listed.get(found), found);
    }
    /** `via` is a ref that leads to it, for servers that refuse a bare id. */
    async fetchCommit(id, via) {
        if ([...this.localParents.values()].some((parents) => parents.includes(id)))
            return id;
        const present = await this.find(id);
        if (present !== undefined)
            return present;
        // A depth would turn a full clone into a shallow one.
        const options = (await this.isShallow()) ? ['--depth=1'] : [];
        try {
            await this.remote.fetch([id], options);
        }
        catch (error) {
            if (via === undefined)
                throw error;
            await this.remote.fetch([via], options);
        }
        return this.find(id);
    }
    /** Extends a shallow clone's history behind `commits`, by a fetch option such as `--deepen=50`. */
    async deepen(commits, option) {
        try {
            await this.remote.fetch(commits, [option]);
        }
        catch {
            // Local commits are unknown to the remote, but the edge that they stand on is not.
            await this.remote.fetch(await this.git.lines(['rev-list', '--max-parents=0', ...commits]), [option]);
        }
    }
    /** From the commit object itself, which still names them at the edge of a shallow clone. */
    async parentsOf(commit) {
        const known = this.localParents.get(commit);
        if (known?.length)
            return known;
        const [header = ''] = (await this.git.text(['cat-file', 'commit', commit])).split('\n\n');
        return [...header.matchAll(/^parent ([\da-f]+)$/gm)].map(([, parent]) => parent);
    }
    async revision(commit, list) {
        return this.revisionOf(commit, await this.filesOf(commit, list), commit);
    }
    /** The files that merging `head` into `target` gives, under the id of `head`. Undefined on a conflict, and before git 2.38. */
    async merged(target, head) {
        const lines = await this.git
            .lines(['merge-tree', '--write-tree', '--no-messages', target, head])
            .catch((error) => (error instanceof GitError ? [] : Promise.reject(error)));
        const [tree] = lines;
        // After the tree come the files that conflict.
        return tree === undefined || lines.length > 1 ? undefined : this.revisionOf(head, await this.filesOf(tree), tree);
    }
    /** A commit that `later` is likely to have most files in common with. */
    ancestor(commit, later) {
        const files = this.filesOf(later);
        return this.revision(commit, () => listByDifference(this.git, commit, { commit: later, files }));
    }
    /** A revision whose content ids are blob ids, except for the files that `others` reads. */
    revisionOf(id, entries, commit, others) {
        const blobId = (path) => entries.get(path)?.contentId ?? '';
        return {
            id,
            paths: () => entries.keys(),
            entry: (path) => entries.get(path),
            load: (paths, onRead) => {
                const inGit = paths.filter((path) => !others?.has(path));
                return this.blobs.load(inGit.map(blobId), commit, (index) => onRead?.(inGit[index]));
            },
            read: (path) => others?.get(path)?.() ?? this.blobs.read(blobId(path), path),
        };
    }
    async hintAtRemote(ref) {
        const tracking = `${(await this.remote.name()) ?? 'origin'}/${ref}`;
        return (await this.find(`refs/remotes/${tracking}`)) === undefined ? '' : `. Did you mean ${code(tracking)}?`;
    }
    filesOf(commit, list = () => listTree(this.git, commit)) {
        return getOrCreate(this.listings, commit, list);
    }
    async fetchAncestor(name, ancestry) {
        const tip = (await this.find(name)) ?? (await this.fetchRef(name));
        if (tip === undefined || !(await this.isShallow()))
            return tip && this.find(tip + ancestry);
        const steps = (ancestry.match(/[~^]\d*/g) ?? []).reduce((sum, step) => sum + Number(step.slice(1) || 1), 0);
        await this.deepen([tip], `--deepen=${steps}`);
        return this.find(tip + ancestry);
    }
}

;// CONCATENATED MODULE: ./build/generated/js/git/base.js




const DEEPENINGS = ['--deepen=50', '--deepen=1000', '--unshallow'];
/** The local and remote branches, by full name. */
async function listBranches({ git }) {
    const format = '--format=%(refname)\t%(objectname)\t%(symref)\t%(HEAD)';
    const rows = (await git.lines(['for-each-ref', format, 'refs/heads', 'refs/remotes'])).map((line) => line.split('\t'));
    return new Map(rows.map(([name = '', id = '', target = '', mark]) => [name, { id, target, isCheckedOut: mark === '*' }]));
}
/** A base that the user named. In CI, a branch is what the remote has now. */
async function namedTargets(repository, name) {
    const local = await repository.resolve(name);
    if (!repository.access.mayBeStale || /^HEAD$|[~^@:]/.test(name) || isCommitId(name))
        return { tips: [local] };
    const [full = ''] = await repository.git.lines(['rev-parse', '--revs-only', '--symbolic-full-name', name]);
    const tracking = `refs/remotes/${await repository.remote.name()}/`;
    if (full.startsWith(tracking))
        return refreshed(repository, full.slice(tracking.length), [], [local]);
    // A local branch may also be ahead of the remote.
    return full.startsWith('refs/heads/')
        ? refreshed(repository, full.slice('refs/heads/'.length), [local], [])
        : { tips: [local] };
}
async function refreshed(repository, branch, kept, replaced) {
    const known = unique([...replaced, ...kept]);
    if (!repository.access.mayBeStale || (await repository.remote.name()) === undefined)
        return { tips: known };
    try {
        const tip = await repository.fetchRef(`refs/heads/${branch}`);
        return { tips: tip === undefined ? known : unique([tip, ...kept]) };
    }
    catch (error) {
        return {
            tips: known,
            doubt: `${code(branch)} may be out of date in this workspace, and ${code(describeError(error))}`,
        };
    }
}
/**
 * The default branch on the remote and here, as either may be ahead. The local one does not count
 * while it is checked out, so that its unpushed commits are checked.
 */
async function defaultTargets(repository) {
    const [branches, remote] = await Promise.all([listBranches(repository), repository.remote.name()]);
    const tracking = `refs/remotes/${remote ?? 'origin'}/`;
    const tipsOfFirst = (names) => {
        for (const name of names) {
            const [there, here] = [branches.get(tracking + name), branches.get(`refs/heads/${name}`)];
            const own = there && here?.isCheckedOut ? undefined : here?.id;
            if (there || here)
                return refreshed(repository, name, present([own]), present([there?.id]));
        }
        return undefined;
    };
    const declared = branches.get(`${tracking}HEAD`)?.target.replace(tracking, '');
    const certain = tipsOfFirst(present([declared, 'main', 'master']));
    if (certain)
        return certain;
    // A clone of one other branch knows nothing of the default one.
    const fetched = remote === undefined ? undefined : await remoteDefault(repository);
    const likely = fetched === undefined ? tipsOfFirst(['trunk', 'develop']) : { tips: [fetched] };
    if (!likely)
        throw new DriftError('found no default branch, such as main or master. Name the base with --base');
    return likely;
}
async function remoteDefault(repository) {
    try {
        return await repository.fetchRef('HEAD');
    }
    catch (error) {
        throw new DriftError(`this clone lacks the default branch, and ${describeError(error)}. Name the base with --base`);
    }
}
/** Where `head` forked from `targets`; the first target when they share no history. A shallow clone is deepened. */
async function mergeBase(repository, head, targets) {
    const { git } = repository;
    if (targets.includes(head))
        return head;
    for (const deepening of [...DEEPENINGS, undefined]) {
        const [[found], isShallow] = await Promise.all([
            git.lines(['merge-base', head, ...targets]),
            repository.isShallow(),
        ]);
        if (deepening === undefined || !isShallow)
            return found ?? targets[0];
        // Behind a cut-off commit on either side, a later common ancestor could be hiding.
        const cutOff = found && (await git.lines(['rev-list', '--max-parents=0', head, ...targets, '--not', found]));
        if (found && (targets.includes(found) || cutOff?.length === 0))
            return found;
        try {
            await repository.deepen([head, ...targets], deepening);
        }
        catch (error) {
            throw new DriftError(`this shallow clone does not reach the merge base, and ${describeError(error)}`);
        }
    }
    return targets[0];
}
async function isAncestor(repository, commit, of) {
    // The first call completes a shallow clone, but takes two commits without a common history for related.
    return ((await mergeBase(repository, of, [commit])) === commit &&
        (await repository.git.lines(['merge-base', of, commit]))[0] === commit);
}

;// CONCATENATED MODULE: ./build/generated/js/disk/folder-revision.js





// Only the search for an `$id` lists files, and outside a repository it could otherwise cover a whole disk.
const MAX_LISTED_ENTRIES = 30_000;
/** The files under `root` as they are on disk, read when asked for. Listing starts at `near` and widens. */
function folderRevision(id, root, near) {
    const entries = new Map();
    const realFolders = new Map([['', true]]);
    // The system would follow a linked folder on the way, perhaps out of the repository. Only the core follows links.
    const isRealFolder = (folder) => getOrCreate(realFolders, folder, () => isRealFolder(folderOf(folder)) && statOf((0,external_node_path_namespaceObject.join)(root, folder))?.isDirectory() === true);
    const entry = (path) => getOrCreate(entries, path, () => {
        const stats = isRealFolder(folderOf(path)) && !(external_node_path_namespaceObject.sep === '\\' && path.includes(external_node_path_namespaceObject.sep)) ? statOf((0,external_node_path_namespaceObject.join)(root, path)) : undefined;
        return stats?.isFile() || stats?.isSymbolicLink()
            ? { contentId: path, isSymlink: stats.isSymbolicLink() }
            : undefined;
    });
    return {
        id,
        entry,
        paths: lazy(() => listOutwards(root, near)),
        load: () => Promise.resolve(),
        read: (path) => readFromDisk((0,external_node_path_namespaceObject.join)(root, path), path),
    };
}
function listOutwards(root, near) {
    const files = [];
    const seen = new Set();
    for (const start of foldersUpFrom(near)) {
        const folders = [start];
        for (const folder of folders) {
            if (seen.has(folder) || files.length + seen.size > MAX_LISTED_ENTRIES)
                continue;
            seen.add(folder);
            for (const child of folder_revision_childrenOf((0,external_node_path_namespaceObject.join)(root, folder))) {
                const path = joinPath(folder, child.name);
                if (child.isFile())
                    files.push(path);
                else if (child.isDirectory() && child.name !== 'node_modules' && !child.name.startsWith('.'))
                    folders.push(path);
            }
        }
        // The top of a disk is no project.
        if ((0,external_node_path_namespaceObject.join)(root, folderOf(start)) === (0,external_node_path_namespaceObject.join)(root, folderOf(start), '..'))
            break;
    }
    return files;
}
function folder_revision_childrenOf(folder) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./build/generated/js/git/work-tree.js






const WORK_TREE_ID = 'work-tree';
const INDEX_ID = 'index';
/**
 * The work tree with its uncommitted and untracked files. Only those come from the disk; the rest comes from
 * the index, which also covers what a sparse checkout leaves out.
 */
class WorkTree {
    constructor(repository) {
        this.repository = repository;
        this.index = lazy(() => listIndex(this.repository.git));
    }
    /** Its id is that of the commit `head` when nothing differs from that. */
    async revision(head) {
        const { root, git } = this.repository;
        const [{ files, stale }, commit, isStaged] = await Promise.all([
            this.index(),
            head,
            head.then((id) => id === undefined || hasStagedChanges(git, id)),
        ]);
        const entries = new Map(files);
        const disk = folderRevision(WORK_TREE_ID, root, '');
        const readers = new Map();
        for (const path of stale) {
            // A name that is not UTF-8 cannot be opened. That must be an error, and not pass for a removal.
            const entry = disk.entry(path) ?? (path.includes('\ufffd') ? { isSymlink: false } : undefined);
            if (!entry) {
                entries.delete(path);
                continue;
            }
            entries.set(path, { contentId: `${WORK_TREE_ID}:${path}`, isSymlink: entry.isSymlink });
            readers.set(path, lazy(() => readFromDisk((0,external_node_path_namespaceObject.join)(root, path), path)));
        }
        const isClean = commit !== undefined && stale.size === 0 && !isStaged;
        return this.repository.revisionOf(isClean ? commit : WORK_TREE_ID, entries, commit ?? 'HEAD', readers);
    }
    /** What a commit would hold now. */
    async staged(head) {
        const [{ files, unmerged }, intended, commit] = await Promise.all([
            this.index(),
            listIntended(this.repository.git),
            head,
        ]);
        const [conflicted] = unmerged;
        if (conflicted !== undefined)
            throw new DriftError('it is not merged, so the index has no one version of it', { file: conflicted });
        const entries = new Map(files);
        for (const path of intended)
            entries.delete(path);
        return this.repository.revisionOf(INDEX_ID, entries, commit ?? 'HEAD');
    }
    /** A commit that the work tree is likely to have most files in common with. */
    ancestor(commit) {
        const { repository } = this;
        return repository.revision(commit, () => listByDifference(repository.git, commit, { files: this.index().then(({ files }) => files) }));
    }
}

;// CONCATENATED MODULE: ./build/generated/js/host/local-check.js






/** Checks a head against its merge base with `base`, or with the default branch. */
async function checkLocally(workspace, range, onProgress) {
    if (range.staged && range.head !== undefined)
        throw new DriftError('`--staged` and `--head` each name what to check; give one');
    const { repository } = workspace;
    const workTree = new WorkTree(repository);
    const tips = range.head === undefined ? repository.checkedOut() : repository.resolve(range.head).then((id) => [id]);
    const tip = tips.then(([first]) => first);
    const lookUp = lazy(() => range.base === undefined ? defaultTargets(repository) : namedTargets(repository, range.base));
    const targets = async () => (await lookUp()).tips;
    const findBase = async () => {
        const [from, found] = await Promise.all([tip, targets().catch(() => undefined)]);
        // Before the repository's first commit, every schema is new.
        if (from === undefined && found === undefined && range.base === undefined)
            return memoryRevision('', {});
        const forks = [];
        for (const parent of await tips)
            forks.push(await mergeBase(repository, parent, await targets()));
        // What a merge in progress brings in from the base is not this change's doing.
        const [latest = (await targets())[0]] = forks.length > 1 ? await repository.git.lines(['merge-base', '--independent', ...forks]) : forks;
        return range.head === undefined ? workTree.ancestor(latest) : repository.ancestor(latest, from);
    };
    // The work tree takes longest to list, so it starts first.
    const [head, base] = await Promise.all([
        range.head === undefined
            ? range.staged
                ? workTree.staged(tip)
                : workTree.revision(tip)
            : tip.then((commit) => repository.revision(commit)),
        findBase(),
    ]);
    const target = async () => base.id === '' ? base : repository.revision((await targets())[0]);
    const { doubt } = base.id === '' ? {} : await lookUp();
    const notices = doubt === undefined ? [] : [`${doubt}. It was compared as it is here.`];
    return checkRevisions({ ...workspace.requestFor(head), base, head, target, notices, onProgress });
}

;// CONCATENATED MODULE: ./build/generated/js/disk/repository-root.js


/** The top of the git work tree that holds `folder`. It asks the disk, so that it works without git. */
function findRepositoryRoot(folder) {
    if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, '.git')))
        return folder;
    return (0,external_node_path_namespaceObject.dirname)(folder) === folder ? undefined : findRepositoryRoot((0,external_node_path_namespaceObject.dirname)(folder));
}
/** An absolute path as the core writes it. Undefined when it lies outside `root`. */
function pathWithin(root, path) {
    const inside = (0,external_node_path_namespaceObject.relative)(root, path).split(external_node_path_namespaceObject.sep).join('/');
    return inside === '..' || inside.startsWith('../') || (0,external_node_path_namespaceObject.isAbsolute)(inside) ? undefined : inside;
}

;// CONCATENATED MODULE: ./build/generated/js/host/today.js
/** The date in UTC, as YYYY-MM-DD. */
function today() {
    return new Date().toISOString().slice(0, 10);
}

;// CONCATENATED MODULE: ./build/generated/js/host/workspace.js








/** A repository, and a place in it. */
class Workspace {
    constructor(settings, access = {}) {
        this.settings = settings;
        if (!(0,external_node_fs_namespaceObject.existsSync)(settings.cwd))
            throw new DriftError('no such folder', { file: settings.cwd });
        this.cwd = (0,external_node_fs_namespaceObject.realpathSync)(settings.cwd);
        const root = findRepositoryRoot(this.cwd);
        if (root === undefined) {
            const hint = access.isRunner
                ? 'Run actions/checkout first, with git 2.31 or later on the PATH'
                : 'To compare two files, use `diff`';
            throw new DriftError(`not in a git repository. ${hint}`, { file: this.cwd });
        }
        this.folder = pathWithin(root, this.cwd);
        // Git distrusts a repository of another owner, as in a container job. One that was chosen outright is trusted.
        this.repository = new Repository(root, {
            ...access,
            mayBeStale: access.isRunner || Boolean(process.env.CI),
            isTrusted: access.isRunner || this.folder === '' || Boolean(process.env.CI),
        });
    }
    /** Everything for a check but the revisions. `head` tells whether the config file is part of the repository. */
    requestFor(head) {
        const { overrides, policyFrom, isScoped } = this.settings;
        const rooted = (globs) => globs?.length ? globs.map((glob) => this.rooted(glob)) : undefined;
        return {
            folder: this.folder,
            scope: isScoped ? this.folder : undefined,
            config: this.configSource(head),
            overrides: { ...overrides, schemas: rooted(overrides.schemas), exclude: rooted(overrides.exclude) },
            policyFrom,
            today: today(),
        };
    }
    rooted(glob) {
        return (0,external_node_path_namespaceObject.isAbsolute)(glob)
            ? rootedGlob(pathWithin(this.repository.root, glob) ?? '..', '')
            : rootedGlob(glob, this.folder);
    }
    configSource(head) {
        const { config } = this.settings;
        if (config === undefined)
            return undefined;
        const location = (0,external_node_path_namespaceObject.resolve)(this.cwd, config);
        const file = pathWithin(this.repository.root, location);
        if (file !== undefined && head.entry(file))
            return { file };
        return { file: file ?? config, content: readNamedFile(location, file ?? config) };
    }
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(336);
;// CONCATENATED MODULE: ./build/generated/js/cli/terminal.js




const QUIET_START_MS = 500;
const REDRAW_MS = 100;
function print(text) {
    process.stdout.write(text);
}
function diagnose(kind, message) {
    process.stderr.write(`${kind}: ${inertLine(message)}\n`);
}
function diagnoseErrors(errors) {
    for (const error of errors)
        diagnose('error', errorLine(error));
}
function palette() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    return picocolors.createColors(FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && process.stdout.isTTY === true && TERM !== 'dumb');
}
/** Shows how far a long run is, on a terminal only. */
function progressMeter() {
    let drawnAt;
    return (done, total) => {
        const now = process.uptime() * 1000;
        if (done === total) {
            if (drawnAt !== undefined)
                process.stderr.write('\r\u001b[K');
        }
        else if (now > (drawnAt === undefined ? QUIET_START_MS : drawnAt + REDRAW_MS) && process.stderr.isTTY) {
            drawnAt = now;
            process.stderr.write(`\rComparing schemas: ${formatCount(done)} of ${formatCount(total)}`);
        }
    };
}

;// CONCATENATED MODULE: ./build/generated/js/cli/report-output.js


const FORMAT = { format: { value: 'NAME', help: `${REPORT_FORMATS.join(', ')} (default: text)` } };
function report_output_formatOf(args) {
    return args.choice('format', REPORT_FORMATS) ?? 'text';
}
/** Gives the exit code. */
function printOutcome(outcome, format) {
    const { errors, passed } = outcome.report;
    // On a terminal, the text report already shows them.
    if (format !== 'text' || !process.stdout.isTTY)
        diagnoseErrors(errors);
    print(renderOutcome(outcome, format, palette()));
    return errors.length > 0 ? 2 : passed ? 0 : 1;
}

;// CONCATENATED MODULE: ./build/generated/js/cli/check-command.js





const EXCLUDE = { exclude: { value: 'GLOB', repeatable: true, help: 'files to leave out' } };
function workspaceOf(args) {
    const overrides = { ...args.overrides, schemas: args.operands, exclude: args.all('exclude') };
    return new Workspace({
        cwd: process.cwd(),
        config: args.text('config'),
        overrides,
        policyFrom: args.choice('policy-from', POLICY_SOURCES),
    });
}
const CHECK = {
    operands: '[GLOB...]',
    operandCount: [0, Number.POSITIVE_INFINITY],
    summary: 'Compare the schemas that changed in git, by default the work tree against the default branch',
    flags: {
        base: { value: 'REF', help: 'what the change merges into; its merge base with the head is compared' },
        head: { value: 'REF', help: 'the change (default: the work tree, untracked files included)' },
        staged: { help: 'check the index, which is what a commit would hold' },
        ...EXCLUDE,
        'policy-from': { value: 'SIDE', help: 'whose config decides the verdict: head or base (default: head)' },
        ...FORMAT,
    },
    examples: ['check', "check 'schemas/**' --base origin/main --target delta --format markdown"],
    failure: 'the gate failed',
    async run(args) {
        const format = report_output_formatOf(args);
        const range = { base: args.text('base'), head: args.text('head'), staged: args.has('staged') };
        return printOutcome(await checkLocally(workspaceOf(args), range, progressMeter()), format);
    },
};

;// CONCATENATED MODULE: ./build/generated/js/cli/changelog-command.js










function render(changelogs, args) {
    const format = args.choice('format', REPORT_FORMATS) ?? 'markdown';
    switch (format) {
        case 'markdown':
            return args.has('write') ? '' : inertMarkdown(renderChangelogs(changelogs));
        case 'json':
            return changelogJson(changelogs, args.has('all'));
        case 'sql':
            return renderSql(changelogs.toReversed());
        case 'text':
            return changelogs
                .map((changelog) => `${changelog.release.name ?? 'Unreleased'}\n\n${renderText(changelog, palette())}`)
                .join('\n');
        default:
            if (changelogs.length > 1)
                throw new DriftError(`the format ${format} holds one release; leave out --all`);
            return renderOutcome(bareOutcome(changelogs[0]), format);
    }
}
const CHANGELOG = {
    operands: '[GLOB...]',
    operandCount: [0, Number.POSITIVE_INFINITY],
    summary: 'Say what changed in the Spark schemas since the previous release tag',
    flags: {
        from: { value: 'REF', help: 'where to start (default: the previous release tag)' },
        to: { value: 'REF', help: 'where to end (default: HEAD)' },
        release: { value: 'NAME', help: 'name a release that has no tag yet, such as v2.0.0' },
        'tag-prefix': { value: 'TEXT', help: 'in a monorepo, the start of the tags, such as events/' },
        all: { help: 'every release, not only the last' },
        write: { value: 'FILE', help: "add or replace the release's section in a changelog file" },
        ...EXCLUDE,
        format: { value: 'NAME', help: `${REPORT_FORMATS.join(', ')} (default: markdown)` },
    },
    examples: ['changelog', 'changelog --release v2.0.0 --write CHANGELOG.md', 'changelog --all --format json'],
    async run(args) {
        const [from, to, release, tagPrefix, file] = ['from', 'to', 'release', 'tag-prefix', 'write'].map((flag) => args.text(flag));
        const changelogs = await changelogsOf(workspaceOf(args), { from, to, release, tagPrefix, all: args.has('all') });
        const output = render(changelogs, args);
        const errors = changelogs.flatMap((changelog) => changelog.errors);
        diagnoseErrors(errors);
        for (const notice of changelogs.flatMap(({ notices }) => notices))
            diagnose('warning', notice);
        if (file !== undefined && errors.length > 0)
            diagnose('note', `${file} was left as it is`);
        else if (file !== undefined) {
            const isChanged = writeSections(file, changelogs.map((changelog) => changelogSection(changelog)));
            diagnose('note', isChanged ? `wrote ${file}` : `${file} is up to date`);
        }
        print(output);
        return errors.length > 0 ? 2 : 0;
    },
};

;// CONCATENATED MODULE: ./build/generated/js/pairing/named.js









const MAX_NAMED_PARTS = 20;
/** The file as a whole. Throws a DriftError if it is not there. */
function openFile({ revision, path }, config) {
    const file = realPath(revision, path);
    if (file === undefined) {
        const problem = revision.entry(path) ? 'this symlink leads to no file in the repository' : 'no such file';
        throw new DriftError(problem, { file: path });
    }
    return {
        side: new Side(revision, config, (other) => other === file || hasDataName(other), new ContentCache()),
        file,
    };
}
/** The one schema that the user means. */
function onlySchemaIn(located, selector) {
    const parts = partsIn(located, selector);
    if (!parts)
        return located;
    if (parts.length === 1)
        return { ...located, part: parts[0] };
    const names = parts.slice(0, MAX_NAMED_PARTS).map(({ name }) => code(`#${name}`));
    const choices = parts.length > MAX_NAMED_PARTS ? [...names, 'others'] : names;
    throw new DriftError(`it holds ${plural(parts.length, 'schema')}. Add ${listOf(choices, 'or')} to its name`, located);
}
function partsIn({ side, file }, selector) {
    const { root } = side.store.open(file);
    // A bundle that gives itself a type can be mapped as it stands.
    if (selector === undefined && side.containerOf(file) === DEFINITIONS && describesValue(root))
        return undefined;
    const parts = side.contentsOf(file, selector === undefined ? [] : [selector])?.parts.filter(({ isEntry }) => isEntry);
    if (parts?.length)
        return parts;
    if (selector === undefined)
        return undefined;
    throw new DriftError(`there is no schema at ${code(`#${selector}`)}`, { file });
}
/** Unlike in a check, an old file that cannot be parsed is an error, and the names of the two accept nothing. */
function pairNamed(old, next, before, after) {
    const files = { file: next.path, previous: old.path, status: 'modified', before, after, isNewMajor: false };
    before.side.map(before);
    if (old.selector !== next.selector) {
        const pair = { ...files, before: onlySchemaIn(before, old.selector), after: onlySchemaIn(after, next.selector) };
        return { pairs: [pair], errors: [], notices: [] };
    }
    // A mistyped pointer must not pass for a schema that did not change.
    if (next.selector !== undefined && !before.side.contentsOf(before.file, [next.selector])?.parts.length)
        partsIn(after, next.selector);
    const pairer = new PartPairer([files], {
        isNamed: () => true,
        waysToTake: () => [present([next.selector])],
        excludes: () => false,
    });
    return { pairs: pairer.pair(), errors: [], notices: pairer.notices };
}

;// CONCATENATED MODULE: ./build/generated/js/report/files.js










function compareFiles(old, next, config, today) {
    const [before, after] = [openFile(old, config), openFile(next, config)];
    const setting = { base: before.side, head: after.side, config, configFile: config.file ?? CONFIG_NAMES[0], today };
    return comparePairs(pairNamed(old, next, before, after), setting);
}
/** Every column of a schema. With no base to answer for them, all its flaws are errors. */
function wholeTypeOf(located) {
    const { store, mapper } = located.side;
    const schema = located.side.map(located);
    refuseNewConflict(schema.node.document);
    const types = new Set();
    const type = expand(schema, (each) => types.add(each));
    for (const file of mapper.resolver.referencedFiles)
        refuseNewConflict(store.open(file));
    return { type, schema, warnings: warningsOf(schema, types) };
}
function warningsOf({ node, gaps }, types) {
    const tuples = [...types].flatMap((type) => type.kind === 'struct' && type.kinds === ARRAY ? (type.origin.at(-1) ?? []) : []);
    return unique([
        ...violationsOf(node).map(({ node: place, problem }) => `${formatPlace(place)}: ${code(place.pointer || '/')} ${problem}`),
        ...gaps().map(({ node: ref }) => `${formatPlace(ref)}: ${code(String(ref.value))} does not resolve, so the columns behind it are missing`),
        ...tuples.map((keyword) => `${formatPlace(keyword)}: Spark reads this tuple as NULL, because it maps to a struct. With \`tuples: array\` in the config file it is an array`),
    ]);
}

;// CONCATENATED MODULE: ./build/generated/js/matching/columns.js






function isFailure({ kind }) {
    return kind === 'type' || kind === 'name' || kind === 'missing';
}
function columns_childrenOf(type) {
    if (type.kind === 'array')
        return [{ name: 'element', type: type.element, nullable: type.containsNull }];
    if (type.kind === 'map')
        return [{ name: 'value', type: type.value, nullable: type.valueContainsNull }];
    return type.kind === 'struct' ? type.fields : [];
}
/** What a type is, its children aside. */
function shapeOf(type) {
    if (type.kind === 'map')
        return `map<${simpleString(type.key)}>`;
    return type.kind === 'struct' || type.kind === 'array' ? type.kind : simpleString(type);
}
/** For each of our fields, the table's of that name, or else one whose name differs only by case and separators. */
function partnersOf(ours, theirs) {
    const folded = ({ name }) => snakeCase(name).replaceAll('_', '');
    const byName = groupBy(theirs, ({ name }) => name);
    const exact = ours.map(({ name }) => byName.get(name)?.shift());
    const byFolded = groupBy([...byName.values()].flat(), folded);
    return ours.map((field, index) => exact[index] ?? byFolded.get(folded(field))?.shift());
}
/** `storesSmallAsInt` is for Iceberg, which has no byte or short. */
function compareColumns(schema, table, storesSmallAsInt) {
    const matches = [];
    const differences = [];
    const nullability = ({ nullable }) => (nullable ? 'nullable' : 'not null');
    const visit = (match, ours) => {
        const { column, slot, table: theirs } = match;
        matches.push(match);
        const isStoredAs = storesSmallAsInt && theirs?.kind === 'integer' && (ours.kind === 'byte' || ours.kind === 'short');
        const isAlike = theirs && (isStoredAs || shapeOf(ours) === shapeOf(theirs));
        if (theirs && !isAlike)
            differences.push({ column, kind: 'type', mapped: simpleString(ours), table: simpleString(theirs), at: match });
        const [fields, others] = [columns_childrenOf(ours), isAlike ? columns_childrenOf(theirs) : []];
        const partners = partnersOf(fields, others);
        const nameOf = ({ name }) => (column === '' ? '' : `${column}.`) + quoteName(name);
        const note = (field, kind, mapped, stored) => {
            differences.push({ column: nameOf(field), kind, mapped, table: stored, at: match });
        };
        for (const [index, field] of fields.entries()) {
            const partner = partners[index];
            if (isAlike && !partner)
                note(field, 'missing', simpleString(field.type), null);
            if (partner && partner.name !== field.name)
                note(field, 'name', field.name, partner.name);
            if (partner && partner.nullable !== field.nullable)
                note(field, 'nullability', nullability(field), nullability(partner));
            visit({ column: nameOf(field), slot: slotsOf(slot.type)[index], parent: match, table: partner?.type }, field.type);
        }
        const taken = new Set(partners);
        for (const other of others)
            if (!taken.has(other))
                note(other, 'table-only', null, simpleString(other.type));
    };
    visit({ column: '', slot: schema.root, parent: undefined, table }, expand(schema));
    return { matches, differences };
}

;// CONCATENATED MODULE: ./build/generated/js/matching/fit.js






const MAX_TRIED_RULES = 20;
function failuresOf({ comparison }) {
    return comparison.differences.filter(isFailure).length;
}
/** A column that differs as a whole hides all that is in it, so what counts is how many columns agree. */
function mismatchesOf({ comparison: { matches, differences } }) {
    return (differences.filter(isFailure).length +
        matches.filter(({ table }) => !table).length +
        differences
            .filter(({ kind }) => kind === 'type')
            .reduce((sum, { table }) => sum + (table?.match(/[:<]/g)?.length ?? 0), 0));
}
/** The options that leave the fewest differences, and among those the nearest to the present ones. */
function bestFit(present, tryWith) {
    const start = present.options;
    const best = (fits) => maxBy(fits.filter((fit) => fit !== undefined), (fit) => -mismatchesOf(fit) * 100 - changedOptions(start, fit.options).length);
    let fit = present;
    if (failuresOf(present) > 0) {
        const combinations = INTEGER_MODES.flatMap((integers) => UNION_MODES.flatMap((unions) => TUPLE_MODES.flatMap((tuples) => NAME_MODES.map((names) => ({ ...start, mapping: 'standard', integers, unions, tuples, names })))));
        fit = withRules(best(combinations.map(tryWith)) ?? present, tryWith);
        // The mappings of other tools read no pin, so they must fit whole.
        const mimics = ['snowplow', 'json2spark'].map((mapping) => tryWith({ ...start, mapping }));
        fit = best([fit, ...mimics.filter((mimic) => mimic && failuresOf(mimic) === 0)]) ?? fit;
    }
    const hasNullDifference = ({ comparison }) => comparison.differences.some(({ kind }) => kind === 'nullability');
    const allNullable = hasNullDifference(fit) ? tryWith({ ...fit.options, nullable: 'all' }) : undefined;
    return allNullable && !hasNullDifference(allNullable) ? allNullable : fit;
}
/** Adds each rule that the differing columns suggest and that helps. One for a whole JSON type must help twice. */
function withRules(start, tryWith) {
    const suggested = start.comparison.differences.flatMap(({ kind, at }) => (kind === 'type' ? rulesFor(at) : []));
    const isBroad = ({ when }) => 'type' in when;
    const rules = uniqueBy(suggested, (rule) => JSON.stringify(rule)).sort((first, second) => Number(isBroad(first)) - Number(isBroad(second)));
    return rules.slice(0, MAX_TRIED_RULES).reduce((fit, rule) => {
        const { formats, types } = fit.options;
        const { format } = rule.when;
        const isFormat = typeof format === 'string' && !rule.type.includes('{');
        const change = isFormat
            ? { formats: { ...formats, [format]: rule.type } }
            : { types: isBroad(rule) ? [...types, rule] : [rule, ...types] };
        const next = tryWith({ ...fit.options, ...change });
        return next && mismatchesOf(fit) - mismatchesOf(next) > Number(isBroad(rule)) ? next : fit;
    }, start);
}
function rulesFor({ slot, table }) {
    const { type: mapped } = slot;
    if (mapped.kind !== 'atom' || !table || !isAtomic(table))
        return [];
    const type = simpleString(table);
    const hint = hintAt(slot, mapped);
    if (hint)
        return [hint.type === type ? hint.rule : { when: hint.rule.when, type }];
    const keyword = mapped.origin.find(({ key }) => key === 'format') ?? mapped.origin.find(({ key }) => key === 'type');
    const names = [keyword?.value ?? []].flat().filter((name) => name !== 'null');
    return keyword && names.length === 1 ? [{ when: { [keyword.key]: String(names[0]) }, type }] : [];
}

;// CONCATENATED MODULE: ./build/generated/js/matching/pins.js




/** The pins that give the table's types. Where a column cannot take one of its own, the column above it does. */
function pinsFor({ matches, differences }, root) {
    const users = new Map();
    for (const match of matches) {
        const { alternatives, refs } = match.slot;
        const schemas = [...alternatives.flatMap(({ all }) => all), ...present(refs.map(({ target }) => target))];
        for (const schema of unique(schemas))
            append(users, schema, match);
    }
    const typeOf = ({ table }) => simpleString(table);
    const placeOf = (match) => {
        if (!match.parent)
            return root;
        const [only, ...others] = match.slot.alternatives;
        const schema = only?.all.find(({ value }) => isObject(value) && 'x-spark-type' in value) ?? only?.all[0];
        // A shared definition takes a pin only if all its columns want the same.
        const suitsAll = schema && users.get(schema)?.every((user) => user.table && typeOf(user) === typeOf(match));
        return suitsAll && others.length === 0 && isObject(schema.value) ? schema : undefined;
    };
    const pinnable = (match) => (placeOf(match) ? match : pinnable(match.parent));
    const pinned = new Set(differences.filter(isFailure).map(({ at }) => pinnable(at)));
    const isBelowPin = ({ parent }) => parent !== undefined && (pinned.has(parent) || isBelowPin(parent));
    const byPlace = new Map([...pinned].filter((match) => !isBelowPin(match)).map((match) => [placeOf(match), match]));
    return [...byPlace].map(([{ file, line, pointer }, match]) => ({
        column: match.column,
        file,
        line,
        pointer,
        type: typeOf(match),
    }));
}

;// CONCATENATED MODULE: ./build/generated/js/matching/verify.js






/** Holds the mapping of a schema against a real table, and finds the settings that fit it. */
function verifyAgainst(located, table) {
    const { options, policy } = located.side.config;
    const { schema, warnings } = wholeTypeOf(located);
    const fitWith = (tried) => ({
        options: tried,
        comparison: compareColumns(located.side.map(located, undefined, tried), table, policy.targets.includes('iceberg')),
    });
    const present = fitWith(options);
    const best = bestFit(present, (tried) => {
        const fit = attempt(() => fitWith(tried));
        return fit instanceof DriftError ? undefined : fit;
    });
    const differences = present.comparison.differences.map(({ at: _at, ...difference }) => difference);
    return {
        version: 1,
        passed: !differences.some(isFailure),
        differences,
        config: Object.fromEntries(changedOptions(options, best.options).map((key) => [key, best.options[key]])),
        pins: pinsFor(best.comparison, schema.node),
        warnings,
    };
}

;// CONCATENATED MODULE: ./build/generated/js/spark/parse-table.js







const FORMS = "It must hold a table's `schema.json()`, its DDL column list, or its `printSchema` tree";
const TREE_LINE = /^\s*((?:\| {4})*)\|-- (.*): ([^:]+?)(?: \((?:nullable|containsNull|valueContainsNull) = (true|false)\))?\s*$/;
/** Reads a table's schema in any of the three forms that Spark prints. */
function parseTable(content, file) {
    const type = attempt(() => {
        // A Python prompt echoes a string in quotes.
        const text = (typeof content === 'string' ? content : decode(content)).replace(/^(\s*)'(\{.*\})'\s*$/s, '$1$2');
        if (/^\s*\{/.test(text))
            return parse_table_fromJson(new SchemaDocument(file, '', parseJson(text)).root);
        return /^\s*root\s*(\||$)/.test(text) ? fromTree(text) : parseTableColumns(text);
    });
    if (type instanceof DriftError)
        throw new DriftError(`${type.message}. ${FORMS}`, { file, line: type.line });
    if (type.kind !== 'struct')
        throw new DriftError(`it has no columns. ${FORMS}`, { file, line: 1 });
    return type;
}
function parse_table_atom(name, line) {
    const type = attempt(() => parseTableColumns(`c ${name === 'null' ? 'void' : name}`).fields[0]?.type);
    if (!type || type instanceof DriftError)
        throw new DriftError(`${code(name)} is not a Spark type`, { line });
    return type;
}
function parse_table_fromJson(node) {
    const part = (parent, key) => {
        const member = parent.get(key);
        if (!member)
            throw parent.error(`${code(key)} is missing`);
        return member;
    };
    const allowsNull = (parent, key) => parent.get(key)?.value !== false;
    if (typeof node.value === 'string')
        return parse_table_atom(node.value, node.line);
    const kind = part(node, 'type');
    if (kind.value === 'array')
        return {
            kind: 'array',
            element: parse_table_fromJson(part(node, 'elementType')),
            containsNull: allowsNull(node, 'containsNull'),
        };
    if (kind.value === 'map') {
        const [key, value] = [parse_table_fromJson(part(node, 'keyType')), parse_table_fromJson(part(node, 'valueType'))];
        return { kind: 'map', key, value, valueContainsNull: allowsNull(node, 'valueContainsNull') };
    }
    if (kind.value !== 'struct')
        throw kind.error(`${code(shorten(kind.text, 40))} is not a Spark type`);
    const fields = part(node, 'fields')
        .items()
        .map((field) => ({
        name: String(part(field, 'name').value),
        type: parse_table_fromJson(part(field, 'type')),
        nullable: allowsNull(field, 'nullable'),
    }));
    return { kind: 'struct', fields };
}
function fromTree(text) {
    const rows = text.split(/\r?\n/).flatMap((content, index) => {
        if (/^\s*(root\s*)?$/.test(content))
            return [];
        const [, indent, name = '', type = '', nullable] = TREE_LINE.exec(content) ?? [];
        const line = index + 1;
        if (indent === undefined)
            throw new DriftError('this is no line of a tree', { line });
        return [{ depth: indent.length / 5, name, type, nullable: nullable !== 'false', line }];
    });
    let next = 0;
    const children = (depth) => {
        const fields = [];
        for (let row = rows[next]; row && row.depth >= depth; row = rows[next]) {
            const { name, nullable, line } = row;
            if (row.depth > depth || depth > LIMITS.nesting)
                throw new DriftError('this line is indented too far', { line });
            next++;
            fields.push({ name, nullable, type: parse_table_typeOf(row.type, children(depth + 1), line) });
        }
        return fields;
    };
    return { kind: 'struct', fields: children(0) };
}
function parse_table_typeOf(name, fields, line) {
    const [first, second] = fields;
    if (name === 'struct')
        return { kind: 'struct', fields };
    if (name === 'array' && first)
        return { kind: 'array', element: first.type, containsNull: first.nullable };
    if (name === 'map' && first && second)
        return { kind: 'map', key: first.type, value: second.type, valueContainsNull: second.nullable };
    if (name === 'array' || name === 'map')
        throw new DriftError(`the tree is cut off below this ${name}`, { line });
    return parse_table_atom(name, line);
}

;// CONCATENATED MODULE: ./build/generated/js/host/named-files.js


















function mapOnDisk(file, request) {
    const named = onDisk(file, request.cwd);
    const config = configFor(named, request);
    return { ...wholeTypeOf(onlySchemaIn(openFile(named, config), named.selector)), config };
}
function verifyOnDisk(file, tableFile, request) {
    const named = onDisk(file, request.cwd);
    const schema = onlySchemaIn(openFile(named, configFor(named, request)), named.selector);
    return verifyAgainst(schema, parseTable(readWhole((0,external_node_path_namespaceObject.resolve)(request.cwd, tableFile), tableFile), tableFile));
}
function diffOnDisk(oldFile, newFile, request) {
    const next = onDisk(newFile, request.cwd);
    return compareFiles(onDisk(oldFile, request.cwd), next, configFor(next, request), today());
}
function onDisk(address, cwd) {
    const [file, selector] = (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.resolve)(cwd, address)) ? [address] : splitSelector(address);
    return { ...fileOnDisk(file, cwd), selector };
}
/** `$ref`s may go anywhere in the file's repository; outside one, in the folder that holds both it and `cwd`. */
function fileOnDisk(file, cwd) {
    const absolute = (0,external_node_path_namespaceObject.resolve)(cwd, file);
    if (!(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.dirname)(absolute)))
        throw new DriftError('no such file', { file });
    const stats = (0,external_node_fs_namespaceObject.existsSync)(absolute) ? (0,external_node_fs_namespaceObject.statSync)(absolute) : undefined;
    if (stats?.isDirectory())
        throw new DriftError('this is a folder, not a schema', { file });
    // As in `diff <(git show main:order.json) order.json`.
    if (stats?.isFIFO())
        return {
            root: cwd,
            path: (0,external_node_path_namespaceObject.basename)(file),
            revision: memoryRevision(file, { [(0,external_node_path_namespaceObject.basename)(file)]: (0,external_node_fs_namespaceObject.readFileSync)(absolute) }),
        };
    const folder = (0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_namespaceObject.dirname)(absolute));
    let root = findRepositoryRoot(folder) ?? (0,external_node_fs_namespaceObject.realpathSync)(cwd);
    while (pathWithin(root, folder) === undefined)
        root = (0,external_node_path_namespaceObject.dirname)(root) === root ? folder : (0,external_node_path_namespaceObject.dirname)(root);
    const path = pathWithin(root, (0,external_node_path_namespaceObject.join)(folder, (0,external_node_path_namespaceObject.basename)(absolute)));
    return { root, path, revision: folderRevision(file, root, folderOf(path)) };
}
function configFor({ root, revision, path }, { cwd, config, overrides }) {
    const found = config === undefined ? findConfig(revision, folderOf(path)) : undefined;
    const location = found === undefined ? config && (0,external_node_path_namespaceObject.resolve)(cwd, config) : (0,external_node_path_namespaceObject.join)(root, found);
    if (!location)
        return withOverrides(DEFAULT_CONFIG, overrides);
    const name = found ?? pathWithin(root, location);
    const content = found === undefined ? readNamedFile(location, name ?? location) : revision.read(realPath(revision, found) ?? found);
    return withOverrides(parseConfig(content, name ?? location, name === undefined ? '' : folderOf(name)), overrides);
}

;// CONCATENATED MODULE: ./build/generated/js/cli/diff-command.js


const DIFF = {
    operands: 'OLD_FILE NEW_FILE',
    operandCount: [2, 2],
    summary: 'Compare two schema files; needs no git',
    flags: FORMAT,
    examples: ['diff old/order.json order.json --target iceberg --format sql', "diff 'old.yaml#Order' 'api.yaml#Order'"],
    failure: 'the gate failed',
    run(args) {
        const format = report_output_formatOf(args);
        const [oldFile, newFile] = args.operands;
        return printOutcome(diffOnDisk(oldFile, newFile, { cwd: process.cwd(), config: args.text('config'), overrides: args.overrides }), format);
    },
};

;// CONCATENATED MODULE: ./build/generated/js/version.js
const version_VERSION = '0.1.0';

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: ./build/generated/js/cli/arguments.js








const SHARED_FLAGS = {
    config: { value: 'FILE', help: 'the config file (default: the nearest .spark-schema-drift.yml)' },
    mapping: { value: 'NAME', help: MAPPINGS.join(', ') },
    target: { value: 'NAME', repeatable: true, help: `where the data lives: ${TARGET_NAMES.join(', ')}` },
    'fail-on': { value: 'LEVEL', help: `what fails the gate: ${FAIL_ON.join(', ')} (default: breaking)` },
};
class Arguments {
    constructor(name, { flags: own, operands, operandCount }, argv) {
        this.values = new Map();
        const flags = { ...own, ...SHARED_FLAGS };
        const options = Object.fromEntries(Object.entries(flags).map(([key, { value }]) => [key, { type: value ? 'string' : 'boolean' }]));
        const { tokens, positionals } = (0,external_node_util_namespaceObject.parseArgs)({
            args: [...argv],
            options,
            allowPositionals: true,
            strict: false,
            tokens: true,
        });
        for (const token of tokens) {
            if (token.kind !== 'option')
                continue;
            const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
            if (!flag) {
                const known = Object.keys(flags).map((key) => `--${key}`);
                throw new DriftError(`${name} has no flag ${code(token.rawName)}.${suggestion(`--${token.name}`, known)}`);
            }
            if (Boolean(flag.value) !== (token.value !== undefined) || token.value === '') {
                throw new DriftError(flag.value ? `${token.rawName} needs a value, ${flag.value}` : `${token.rawName} takes no value`);
            }
            this.values.set(token.name, [...this.all(token.name), token.value ?? '']);
        }
        if (positionals.length < operandCount[0] || positionals.length > operandCount[1]) {
            throw new DriftError(`usage: spark-schema-drift ${name} ${operands}`.trim());
        }
        this.operands = positionals;
    }
    all(flag) {
        return this.values.get(flag) ?? [];
    }
    text(flag) {
        return this.all(flag).at(-1);
    }
    has(flag) {
        return this.values.has(flag);
    }
    choice(flag, choices) {
        return this.has(flag) ? choose(`--${flag}`, this.text(flag), choices) : undefined;
    }
    get overrides() {
        const targets = this.all('target').flatMap((list) => list.split(','));
        return {
            mapping: this.choice('mapping', MAPPINGS),
            failOn: this.choice('fail-on', FAIL_ON),
            targets: targets.length > 0 ? unique(targets.map((target) => choose('--target', target, TARGET_NAMES))) : undefined,
        };
    }
}

;// CONCATENATED MODULE: ./build/generated/js/cli/help.js


const GENERAL_FLAGS = {
    format: { value: 'NAME', help: `for reports: ${REPORT_FORMATS.join(', ')}` },
    help: { help: "a command's own flags and examples" },
    version: { help: 'the version' },
};
function columns(rows) {
    const width = Math.max(...rows.map(([left]) => left.length)) + 2;
    return rows.map(([left, right]) => `  ${left.padEnd(width)}${right}`).join('\n');
}
function flagRows(flags) {
    return columns(Object.entries(flags).map(([name, { value, help, repeatable }]) => [
        `--${name} ${value ?? ''}`,
        help + (repeatable ? '; repeatable' : ''),
    ]));
}
function overview(commands) {
    return `spark-schema-drift finds the JSON Schema changes that break Spark.

Usage: spark-schema-drift COMMAND [FLAGS]

Commands:
${columns(Object.entries(commands).map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]))}

Flags for all commands:
${flagRows({ ...SHARED_FLAGS, ...GENERAL_FLAGS })}

Exit codes: 0 passed, 1 the gate failed, 2 it could not check.
`;
}
function commandHelp(name, { operands, summary, flags, examples, failure }) {
    return `${summary}.

Usage: spark-schema-drift ${name} ${operands} [FLAGS]

Flags:
${flagRows({ ...flags, ...SHARED_FLAGS })}

Examples:
${examples.map((example) => `  spark-schema-drift ${example}`).join('\n')}

Exit codes: ${failure ? `0 passed, 1 ${failure}` : '0 done'}, 2 an error kept it from finishing.
`;
}

;// CONCATENATED MODULE: ./build/generated/js/cli/dispatch.js






const HELP = ['--help', '-h'];
/** Runs the command that the process's arguments name, and sets the exit code. */
function dispatch(commands) {
    // A run that never comes to a verdict must not pass.
    process.exitCode = 2;
    let hasEnded = false;
    process.once('beforeExit', () => hasEnded || diagnose('error', 'the run ended without a verdict'));
    // A reader such as `head` may leave early; the verdict stands. Any other lost report is a failure.
    process.stdout.on('error', (error) => {
        if (error.code === 'EPIPE')
            return;
        diagnose('error', `the report could not be written: ${error.message}`);
        process.exit(2);
    });
    run(commands, process.argv.slice(2))
        .then((status) => {
        process.exitCode = status;
    }, (error) => diagnose('error', describeError(error)))
        .finally(() => {
        hasEnded = true;
    });
}
async function run(commands, [first, ...rest]) {
    if (first === undefined) {
        process.stderr.write(overview(commands));
        return 2;
    }
    if (first === '--version' || first === '-v')
        return shown(`${version_VERSION}\n`);
    if (HELP.includes(first) || first === 'help')
        return rest[0] ? run(commands, [rest[0], '--help']) : shown(overview(commands));
    const name = choose('command', first, Object.keys(commands));
    const command = commands[name];
    // After a flag, `--help` may be its value; a gate must not pass by printing help.
    const asksForHelp = rest.some((word, index) => HELP.includes(word) && !rest[index - 1]?.startsWith('--'));
    return asksForHelp ? shown(commandHelp(name, command)) : command.run(new Arguments(name, command, rest));
}
function shown(text) {
    print(text);
    return 0;
}

;// CONCATENATED MODULE: ./build/generated/js/disk/owned-folder.js









const HEADING = '# spark-schema-drift export, version 1. It wrote these files, and removes no others.';
/** A folder in which some files are ours. A record in it says which, with a digest of each. */
class OwnedFolder {
    constructor(location, 
    /** Names it in errors. */
    name) {
        this.location = location;
        this.name = name;
        const lines = (this.read(EXPORT_RECORD) ?? '').split('\n').map((line, index) => ({ line, number: index + 1 }));
        const entries = lines
            .filter(({ line }) => line !== '' && !line.startsWith('#'))
            .map(({ line, number }) => {
            const [, sum = '', escaped = ''] = /^([\da-f]{64}) {2}(.+)$/.exec(line) ?? [];
            const path = escaped.replace(/%(0A|0D|25)/g, decodeURIComponent);
            if (path === '' || joinPath('', path) !== path || path.includes('\\'))
                throw new DriftError('this line names no file in the folder. Remove it, and export again', {
                    file: (0,external_node_path_namespaceObject.join)(name, EXPORT_RECORD),
                    line: number,
                });
            return [path, sum];
        });
        this.owned = new Map(entries);
    }
    /** What it takes for the folder to hold `files`. A stale file that someone has edited is theirs, and stays. */
    changesFor(files) {
        const written = [...files].flatMap(([path, text]) => (this.read(path) === text ? [] : path)).sort();
        const isAsWritten = (path, sum) => digest(this.read(path) ?? '') === sum;
        const removed = [...this.owned].flatMap(([path, sum]) => (!files.has(path) && isAsWritten(path, sum) ? path : []));
        return { written, removed, isRecordStale: this.read(EXPORT_RECORD) !== owned_folder_recordOf(files) };
    }
    apply(files, { written, removed }) {
        const foreign = written.find((path) => !this.owned.has(path) && this.read(path) !== undefined);
        if (foreign !== undefined)
            throw new DriftError('`export` did not write this file, and will not overwrite it', {
                file: (0,external_node_path_namespaceObject.join)(this.name, foreign),
            });
        try {
            for (const path of removed)
                this.remove(path);
            for (const path of written)
                this.write(path, files.get(path));
            this.write(EXPORT_RECORD, owned_folder_recordOf(files));
        }
        catch (error) {
            throw error instanceof DriftError
                ? error
                : new DriftError(`cannot be written: ${systemReason(error)}`, { file: this.name });
        }
    }
    /** Git may check a file out with other line ends. */
    read(path) {
        const link = [path, ...foldersUpFrom(folderOf(path))].find((each) => each !== '' && statOf((0,external_node_path_namespaceObject.join)(this.location, each))?.isSymbolicLink());
        if (link !== undefined)
            throw new DriftError('`export` follows no symlink in its folder', { file: (0,external_node_path_namespaceObject.join)(this.name, link) });
        if (!statOf((0,external_node_path_namespaceObject.join)(this.location, path)))
            return undefined;
        return decodeLoosely(readWhole((0,external_node_path_namespaceObject.join)(this.location, path), (0,external_node_path_namespaceObject.join)(this.name, path))).replaceAll('\r\n', '\n');
    }
    write(path, text) {
        (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)((0,external_node_path_namespaceObject.join)(this.location, path)), { recursive: true });
        writeAtomically((0,external_node_path_namespaceObject.join)(this.location, path), text);
    }
    remove(path) {
        (0,external_node_fs_namespaceObject.rmSync)((0,external_node_path_namespaceObject.join)(this.location, path));
        for (let folder = folderOf(path); folder !== '' && (0,external_node_fs_namespaceObject.readdirSync)((0,external_node_path_namespaceObject.join)(this.location, folder)).length === 0; folder = folderOf(folder))
            (0,external_node_fs_namespaceObject.rmdirSync)((0,external_node_path_namespaceObject.join)(this.location, folder));
    }
}
function owned_folder_recordOf(files) {
    const lines = [...files.keys()]
        .sort()
        .map((path) => `${digest(files.get(path))}  ${path.replace(/[\n\r%]/g, encodeURIComponent)}`);
    return `${[HEADING, ...lines].join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/generated/js/migrations/creation.js



/** The columns with which each of the targets creates a table that takes every valid row. */
function forCreation(type, targets) {
    const formats = present(targets.map((target) => FORMATS[target]));
    const warnings = formats.flatMap((format) => {
        const refusal = refusalOf(type, format);
        if (refusal)
            return [`no such table can be made: ${refusal}`];
        const { columnMapping } = DELTA_PROPERTIES;
        return format.properties(type).includes(columnMapping)
            ? [`Delta takes these names only with TBLPROPERTIES (${columnMapping})`]
            : [];
    });
    // Parquet takes NOT NULL and ignores it, so only Delta needs less.
    const isStrict = formats.some(({ notNull }) => notNull === 'unnested');
    return { type: isStrict ? withHeldNotNull(type, 'unnested') : type, warnings };
}

;// CONCATENATED MODULE: ./build/generated/js/spark/print-code.js

const PYTHON = {
    preamble: 'from pyspark.sql.types import *\n\nschema = ',
    indent: '    ',
    callSuffix: '()',
    list: ['[', ']'],
    boolean: (value) => (value ? 'True' : 'False'),
    field: (members, comment) => `StructField(${members}${comment === undefined ? '' : `, {"comment": ${comment}}`})`,
};
const SCALA = {
    preamble: 'import org.apache.spark.sql.types._\n\nval schema = ',
    indent: '  ',
    callSuffix: '',
    list: ['Seq(', ')'],
    boolean: String,
    field: (members, comment) => `StructField(${members})${comment === undefined ? '' : `.withComment(${comment})`}`,
};
function toPython(type) {
    return `${PYTHON.preamble}${expression(type, PYTHON, '')}\n`;
}
function toScala(type) {
    return `${SCALA.preamble}${expression(type, SCALA, '')}\n`;
}
// A JSON string is a valid string literal in both languages.
function expression(type, language, margin) {
    const nested = (child) => expression(child, language, margin);
    switch (type.kind) {
        case 'decimal':
            return `DecimalType(${type.precision}, ${type.scale})`;
        case 'interval': {
            const name = intervalClass(type);
            return `${name}(${name}.${type.from.toUpperCase()}, ${name}.${type.to.toUpperCase()})`;
        }
        case 'array':
            return `ArrayType(${nested(type.element)}, ${language.boolean(type.containsNull)})`;
        case 'map':
            return `MapType(${nested(type.key)}, ${nested(type.value)}, ${language.boolean(type.valueContainsNull)})`;
        case 'struct': {
            const inner = margin + language.indent;
            const lines = type.fields.map(({ name, type: fieldType, nullable, comment }) => {
                const members = `${JSON.stringify(name)}, ${expression(fieldType, language, inner)}, ${language.boolean(nullable)}`;
                return inner + language.field(members, comment === undefined ? undefined : JSON.stringify(comment));
            });
            const body = lines.length === 0 ? '' : `\n${lines.join(',\n')}\n${margin}`;
            return `StructType(${language.list[0]}${body}${language.list[1]})`;
        }
        default:
            return SIMPLE_NAMES[type.kind].className + language.callSuffix;
    }
}

;// CONCATENATED MODULE: ./build/generated/js/spark/print-json.js

/** What Spark's `DataType.fromJson` reads. */
function toSparkJson(type) {
    switch (type.kind) {
        case 'array':
            return { type: 'array', elementType: toSparkJson(type.element), containsNull: type.containsNull };
        case 'map':
            return {
                type: 'map',
                keyType: toSparkJson(type.key),
                valueType: toSparkJson(type.value),
                valueContainsNull: type.valueContainsNull,
            };
        case 'struct':
            return {
                type: 'struct',
                fields: type.fields.map(({ name, type: fieldType, nullable, comment }) => {
                    const metadata = comment === undefined ? {} : { comment };
                    return { name, type: toSparkJson(fieldType), nullable, metadata };
                }),
            };
        default:
            return typeName(type);
    }
}

;// CONCATENATED MODULE: ./build/generated/js/spark/print.js





const TYPE_FORMATS = ['tree', 'json', 'ddl', 'python', 'scala', 'monetdb'];
const PRINTERS = {
    tree: toTree,
    json: (type) => `${JSON.stringify(toSparkJson(type))}\n`,
    ddl: (type) => `${toDdl(type)}\n`,
    python: toPython,
    scala: toScala,
    monetdb: toCreateTable,
};
/** The text ends with a line break. `table` names the table of the `monetdb` format. */
function printType(type, format, table = 'events') {
    return PRINTERS[format](type, table);
}

;// CONCATENATED MODULE: ./build/generated/js/matching/export.js







const EXPORT_FORMATS = ['json', 'ddl', 'python', 'scala'];
const EXTENSIONS = {
    json: EXPORTED_JSON,
    ddl: '.ddl',
    python: '.py',
    scala: '.scala',
};
/** One of several schemas in a file gets a name that any file system takes, in a folder named after the file. */
function stemOf({ file, part }) {
    const own = part?.name
        .replace(/^\//, '')
        .replace(/[^\p{L}\p{N}_-]+/gu, '_')
        .slice(0, 100);
    return own ? `${withoutExtension(file)}/${own}` : withoutExtension(file);
}
/** The Spark schema of every schema, at the path that its file has in the repository. */
function exportOf({ schemas, passedOver }, format) {
    const files = new Map();
    const warnings = [];
    const errors = passedOver.flatMap(({ kind, file, line, message }) => kind === 'unreadable' ? new DriftError(message, { file, line: line ?? undefined }) : []);
    // Names that differ only by case are one file on some systems.
    for (const alike of groupBy(schemas, (schema) => stemOf(schema).toLowerCase()).values()) {
        for (const schema of alike) {
            const whole = attempt(() => wholeTypeOf(schema));
            if (!schema.part)
                schema.side.store.close(schema.file);
            if (whole instanceof DriftError) {
                errors.push(whole);
                continue;
            }
            const creation = forCreation(whole.type, format === 'ddl' ? schema.side.config.policy.targets : []);
            const mark = alike.length > 1 ? `_${digest(`${schema.file}#${schema.part?.name ?? ''}`).slice(0, 8)}` : '';
            files.set(stemOf(schema) + mark + EXTENSIONS[format], printType(creation.type, format));
            warnings.push(...whole.warnings, ...creation.warnings.map((warning) => `${schema.file}: ${warning}`));
        }
    }
    return { files, warnings, errors };
}

;// CONCATENATED MODULE: ./build/generated/js/pairing/inventory.js









const REASONS = {
    name: 'a file with `.schema.` in its name',
    $schema: 'a file whose `$schema` is a JSON Schema draft',
    content: 'a file whose content is plainly a schema',
};
const NAMED = 'a file named in `schemas` or on the command line';
/** Every schema of the head that a check would compare, and the files that might be taken for one and are not. */
async function takeInventory(sides) {
    const { head: side, selection } = sides;
    const wishes = wishesOf(sides);
    const paths = side.loadablePaths().sort();
    await side.revision.load(paths);
    const schemas = [];
    const passedOver = [];
    const pass = (file, kind, message, line = null) => {
        passedOver.push({ file, line, kind, message });
    };
    const isSchemaFile = (path) => {
        // A link counts only for a file that is not checked under its own name.
        const file = side.isLink(path) ? side.linkTarget(path) : path;
        if (file === undefined || !side.isLoadable(file) || (file !== path && verdictOn(file, sides) !== 'no'))
            return false;
        if (verdictOn(path, sides) === 'no') {
            if (selection.excludes(path) && side.holdsSchema(file))
                pass(path, 'excluded', 'It is left out by `exclude`.');
            return false;
        }
        if (isPassedOver(path, sides))
            pass(path, 'openapi', 'It is an OpenAPI document. To check it, name it in `schemas`.');
        if (!wishes.isNamed(path) && !side.holdsSchema(file))
            return false;
        side.store.open(file);
        return true;
    };
    const files = paths.flatMap((path) => {
        const verdict = attempt(() => isSchemaFile(path));
        if (verdict instanceof DriftError)
            pass(path, 'unreadable', `It cannot be read: ${verdict.message}.`, verdict.line);
        return verdict === true ? [{ side, path, file: side.linkTarget(path) ?? path }] : [];
    });
    const libraries = new Libraries(files, wishes);
    const ways = files.flatMap((each) => wishes.waysToTake([{ side, file: each.path }]).map((selectors) => ({ ...each, selectors })));
    for (const { path, file, selectors } of ways) {
        const isExcluded = (part) => wishes.excludes(path, part);
        const contents = side.contentsOf(file, selectors, isExcluded);
        const container = selectors.length > 0 ? undefined : side.containerOf(file);
        for (const sentence of contents?.passedOver ?? [])
            pass(file, 'other-format', sentence);
        const parts = (contents?.parts ?? []).map((part) => ({
            side,
            file,
            part,
            reason: container?.description ?? NAMED,
        }));
        const isUsed = (located) => container === DEFINITIONS && libraries.isUsed(located);
        const entries = parts.filter((each) => each.part.isEntry && !isUsed(each));
        if (parts.some(isUsed))
            pass(file, 'library', 'The definitions that other files use are judged through those.');
        else if (contents ? entries.length === 0 && !contents.passedOver?.length : !describesValue(side.rootOf({ file })))
            pass(file, 'describes-nothing', 'It describes nothing. To reach a schema inside it, name it as `FILE#POINTER`.');
        else if (!contents)
            schemas.push({
                side,
                file,
                reason: wishes.isNamed(path) ? NAMED : REASONS[signOfSchema(side.store, file) ?? 'content'],
            });
        for (const entry of entries) {
            if (isExcluded(entry.part))
                pass(file, 'excluded', `${code(entry.part.name)} is left out by \`exclude\`.`);
            else
                schemas.push(entry);
        }
    }
    return {
        schemas: uniqueBy(schemas, ({ file, part }) => JSON.stringify([file, part?.name, part?.pointer])),
        passedOver: uniqueBy(passedOver, (each) => JSON.stringify(each)),
    };
}

;// CONCATENATED MODULE: ./build/generated/js/report/listing.js




function listingOf({ schemas, passedOver }) {
    const listed = schemas.map((schema) => {
        const { file, part, reason } = schema;
        const spots = attempt(() => blindSpotsOf(schema));
        if (!part)
            schema.side.store.close(file);
        const blindSpots = spots instanceof DriftError ? [spot('unmappable', spots, `It cannot be mapped: ${spots.message}.`)] : spots;
        return { file, ...(part && { pointer: part.pointer, name: part.name }), reason, blindSpots };
    });
    return { version: 1, schemas: listed, passedOver };
}
function spot(kind, { file = '', line = 1 }, message) {
    return { kind, file, line, message };
}
function blindSpotsOf(found) {
    const { node, root, gaps } = found.side.map(found);
    const spots = gaps().map(({ node: place, flaw }) => {
        const error = flaw?.();
        if (error)
            return spot('flaw', error, `The type here is unknown: ${error.message}.`);
        return spot('ref-unresolved', place, `${code(`$ref: ${place.text}`)} does not resolve, so what lies behind it is unknown.`);
    });
    const conflict = newConflict(node.document);
    if (conflict)
        spots.push(spot('flaw', conflict, `The last value counts: ${conflict.message}.`));
    if (root.type.kind !== 'fallback')
        return spots;
    return [
        spot('no-columns', node, `Its root has no columns, because ${FALLBACK_REASONS[root.type.reason]}.`),
        ...spots,
    ];
}

;// CONCATENATED MODULE: ./build/generated/js/host/local-list.js




/** The schemas of a commit, or without one of the work tree. */
async function inventoryOf(workspace, ref) {
    const { repository } = workspace;
    const head = await (ref === undefined
        ? new WorkTree(repository).revision(repository.checkedOut().then(([commit]) => commit))
        : repository.revision(await repository.resolve(ref)));
    return takeInventory(await openSides({ ...workspace.requestFor(head), base: head, head }));
}
async function listLocally(workspace, ref) {
    return listingOf(await inventoryOf(workspace, ref));
}

;// CONCATENATED MODULE: ./build/generated/js/host/local-export.js







async function exportLocally(workspace, { cwd, out, format, check }) {
    const { files, warnings, errors } = exportOf(await inventoryOf(workspace, undefined), format);
    const told = { files: [...files.keys()].sort(), warnings: unique(warnings), errors: errors.map(toReportError) };
    if (errors.length > 0)
        return { ...told, written: [], removed: [], wasUpToDate: false };
    if (files.size === 0)
        throw new DriftError('no schema was found. If there are some, name them under `schemas` in the config file');
    const folder = new OwnedFolder((0,external_node_path_namespaceObject.resolve)(cwd, out), out);
    const changes = folder.changesFor(files);
    const { written, removed, isRecordStale } = changes;
    const wasUpToDate = written.length + removed.length === 0 && !isRecordStale;
    if (!check && !wasUpToDate)
        folder.apply(files, changes);
    return { ...told, written, removed, wasUpToDate };
}

;// CONCATENATED MODULE: ./build/generated/js/cli/export-command.js








const EXPORT = {
    operands: '[GLOB...]',
    operandCount: [0, Number.POSITIVE_INFINITY],
    summary: 'Write the Spark schema of every schema into a folder, for the pipeline to read with',
    flags: {
        out: { value: 'DIR', help: 'the folder to write to' },
        format: { value: 'NAME', help: `${EXPORT_FORMATS.join(', ')} (default: json)` },
        check: { help: 'write nothing, and exit 1 if the folder is out of date' },
        ...EXCLUDE,
    },
    examples: ['export --out spark', "export 'schemas/**' --out spark --format python --check"],
    failure: 'the export is out of date',
    async run(args) {
        const [out, check, format] = [args.text('out'), args.has('check'), args.choice('format', EXPORT_FORMATS) ?? 'json'];
        if (out === undefined)
            throw new DriftError('export needs a folder: --out DIR');
        const result = await exportLocally(workspaceOf(args), { cwd: process.cwd(), out, format, check });
        for (const warning of result.warnings)
            diagnose('warning', warning);
        diagnoseErrors(result.errors);
        if (result.errors.length > 0) {
            diagnose('note', `${out} was left as it is. Mend those schemas, or leave them out with --exclude`);
            return 2;
        }
        const isStale = check && !result.wasUpToDate;
        const lines = [
            ...result.written.map((path) => `${check ? 'out of date' : 'wrote'} ${(0,external_node_path_namespaceObject.join)(out, path)}`),
            ...result.removed.map((path) => `${check ? 'stale' : 'removed'} ${(0,external_node_path_namespaceObject.join)(out, path)}`),
            isStale
                ? `${out} is out of date. Run this without --check.`
                : `${out} is up to date, with ${plural(result.files.length, 'schema')}.`,
        ];
        print(`${lines.map(inertLine).join('\n')}\n`);
        return isStale ? 1 : 0;
    },
};

;// CONCATENATED MODULE: ./build/generated/js/render/listing.js






function renderListing({ schemas, passedOver }) {
    const found = [...groupBy(schemas, ({ reason }) => reason)].flatMap(([reason, members]) => [
        `Found as ${reason}:`,
        ...members.flatMap((schema) => [
            `  ${addressOf(schema)}`,
            ...schema.blindSpots.map((spot) => `      blind spot at ${formatPlace(spot)}: ${spot.message}`),
        ]),
        '',
    ]);
    const passed = passedOver.map(({ file, line, message }) => `  ${formatPlace({ file, line: line ?? undefined })}: ${message}`);
    const blind = schemas.filter(({ blindSpots }) => blindSpots.length > 0).length;
    const total = schemas.length === 0
        ? `No schema was found. ${NO_SCHEMA_HINT}`
        : `${plural(schemas.length, 'schema')}, ${blind === 0 ? 'none' : blind} with blind spots.`;
    return `${[...found, ...(passed.length > 0 ? ['Passed over:', ...passed, ''] : []), total].map(inertLine).join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/generated/js/cli/list-command.js





const list_command_FORMATS = ['text', 'json'];
const LIST = {
    operands: '[GLOB...]',
    operandCount: [0, Number.POSITIVE_INFINITY],
    summary: 'List the schemas that a check sees, why, and what it cannot see',
    flags: {
        head: { value: 'REF', help: 'the commit to look at (default: the work tree)' },
        ...EXCLUDE,
        format: { value: 'NAME', help: `${list_command_FORMATS.join(', ')} (default: text)` },
    },
    examples: ['list', "list openapi.yaml 'registry.json#/schemas/*' --format json"],
    async run(args) {
        const render = args.choice('format', list_command_FORMATS) === 'json' ? inertJson : renderListing;
        print(render(await listLocally(workspaceOf(args), args.text('head'))));
        return 0;
    },
};

;// CONCATENATED MODULE: ./build/generated/js/cli/map-command.js






const MAP = {
    operands: 'FILE',
    operandCount: [1, 1],
    summary: 'Print the Spark schema of a JSON Schema',
    flags: {
        format: { value: 'NAME', help: `${TYPE_FORMATS.join(', ')} (default: tree)` },
        table: { value: 'NAME', help: "the table's name in the monetdb format (default: the file's)" },
    },
    examples: ['map order.json', 'map order.json --format ddl --target delta', "map 'api.yaml#Order' --format python"],
    run(args) {
        const format = args.choice('format', TYPE_FORMATS) ?? 'tree';
        const [file] = args.operands;
        const { type, warnings, config } = mapOnDisk(file, {
            cwd: process.cwd(),
            config: args.text('config'),
            overrides: args.overrides,
        });
        for (const warning of warnings)
            diagnose('warning', warning);
        const creation = forCreation(type, format === 'ddl' ? config.policy.targets : []);
        for (const warning of creation.warnings)
            diagnose('warning', `${file}: ${warning}`);
        const text = attempt(() => printType(creation.type, format, args.text('table') ?? (0,external_node_path_namespaceObject.basename)(file).split('.')[0]));
        if (text instanceof DriftError)
            throw new DriftError(text.message, { file });
        print(text);
        return 0;
    },
};

;// CONCATENATED MODULE: ./build/generated/js/render/rules.js


function renderRuleTable(rules) {
    const rows = rules.map(({ id, when, level, onTables }) => row([code(id), when, level, onTables ?? '']));
    return `${[tableHead(['Rule', 'When', 'On `spark`', 'Where other targets differ']), ...rows].join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/generated/js/cli/rules-command.js






const rules_command_FORMATS = ['text', 'markdown', 'json'];
function oneLine({ id, level, when }) {
    return `${id.padEnd(24)}${level.padEnd(10)}${when}\n`;
}
function inFull({ id, level, when, onTables }) {
    return [
        `${id}\n\n${when}\n`,
        `Level on spark: ${level}`,
        `On the other targets: ${onTables ?? 'The same.'}\n`,
        `To give it another level, in .spark-schema-drift.yml:\n  rules: {${id}: ${level === 'warning' ? 'breaking' : 'warning'}}\n`,
    ].join('\n');
}
const rules_command_RULES = {
    operands: '[RULE]',
    operandCount: [0, 1],
    summary: 'List the rules, or explain one',
    flags: { format: { value: 'NAME', help: `${rules_command_FORMATS.join(', ')} (default: text)` } },
    examples: ['rules', 'rules type-narrowed'],
    run(args) {
        const format = args.choice('format', rules_command_FORMATS) ?? 'text';
        const id = args.operands[0] === undefined ? undefined : choose('rule', args.operands[0], RULE_IDS);
        const rules = listRules().filter((rule) => rule.id === (id ?? rule.id));
        if (format === 'text')
            print(rules.map(id ? inFull : oneLine).join(''));
        else
            print(format === 'json' ? inertJson(rules) : renderRuleTable(rules));
        return 0;
    },
};

;// CONCATENATED MODULE: ./build/generated/js/render/verification.js





function differenceLine(difference) {
    const [mapped, table] = [difference.mapped, difference.table].map((text) => shorten(text ?? '', 120));
    const how = {
        type: `${mapped} in the mapping, ${table} in the table`,
        name: `named ${table} in the table`,
        missing: `${mapped} in the mapping, not in the table`,
        nullability: `${mapped} in the mapping, ${table} in the table`,
        'table-only': `${table}, only in the table`,
    }[difference.kind];
    return `  ${isFailure(difference) ? 'differs' : 'note   '}  ${difference.column || '(schema)'}: ${how}`;
}
function pinLines({ column, file, line, pointer, type }) {
    return [`  ${column || '(schema)'}, at ${file}:${line} (#${pointer})`, `    "x-spark-type": ${JSON.stringify(type)}`];
}
function renderVerification({ passed, differences, config, pins }) {
    const failures = differences.filter(isFailure);
    const settings = optionLines(config).map((line) => `  ${line}`);
    const hidesFields = pins.some(({ type }) => type.includes('struct<'));
    const blocks = [
        [...failures, ...differences.filter((difference) => !isFailure(difference))].map(differenceLine),
        [
            passed
                ? 'Passed. Every column has the name and type of the mapping.'
                : `Failed. The table differs from the mapping in ${plural(new Set(failures.map(({ column }) => column)).size, 'column')}.`,
        ],
        settings.length > 0 ? ['This in the config file fits the table best:', ...settings] : [],
        pins.length > 0 ? ['Pin the columns that are left:', ...pins.flatMap(pinLines), PIN_CAVEAT] : [],
        hidesFields
            ? [
                'A pinned struct no longer follows the properties in it. If the table only lags behind the schema, migrate it instead.',
            ]
            : [],
    ];
    return `${blocks
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.map(inertLine).join('\n'))
        .join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./build/generated/js/cli/verify-command.js




const verify_command_FORMATS = ['text', 'json'];
const VERIFY = {
    operands: 'SCHEMA TABLE_FILE',
    operandCount: [2, 2],
    summary: "Hold the mapping against a table's schema.json(), DDL or printSchema tree, and suggest a config that fits",
    flags: { format: { value: 'NAME', help: `${verify_command_FORMATS.join(', ')} (default: text)` } },
    examples: ['verify order.json orders-table.json', 'verify order.json orders.txt --target iceberg'],
    failure: 'the table differs',
    run(args) {
        const render = args.choice('format', verify_command_FORMATS) === 'json' ? inertJson : renderVerification;
        const [file, tableFile] = args.operands;
        const verification = verifyOnDisk(file, tableFile, {
            cwd: process.cwd(),
            config: args.text('config'),
            overrides: args.overrides,
        });
        for (const warning of verification.warnings)
            diagnose('warning', warning);
        print(render(verification));
        return verification.passed ? 0 : 1;
    },
};

;// CONCATENATED MODULE: ./build/generated/js/cli/main.js









dispatch({
    list: LIST,
    check: CHECK,
    diff: DIFF,
    map: MAP,
    verify: VERIFY,
    export: EXPORT,
    changelog: CHANGELOG,
    rules: rules_command_RULES,
});

})();

module.exports = __webpack_exports__;
/******/ })()
;