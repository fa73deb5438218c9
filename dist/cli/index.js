#!/usr/bin/env node
"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
// Runs the command's bundle, and keeps what V8 compiled of it for the next time: compiling is a quarter of a short run.
// Node does this by itself only from 22.8 on, and keeps less.
const fs = require("node:fs");
const path = require("node:path");
const COMMAND = process.argv[2];
const MAIN = path.join(__dirname, COMMAND === 'check' ? 'check.js' : 'main.js');
/** A CI job starts afresh, so it would pay for the cache and never use it. */
function cacheFile() {
    const { CI, NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    if (CI || NODE_DISABLE_COMPILE_CACHE || (COMMAND !== 'check' && COMMAND !== 'diff'))
        return undefined;
    const os = require('node:os');
    const folder = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache');
    return path.isAbsolute(folder) ? path.join(folder, 'spark-schema-drift', `${COMMAND}-${process.arch}`) : undefined;
}
/** The file starts with the source that was compiled, because V8 would compare only its length. */
function readCompiled(file, source) {
    if (process.getuid && fs.statSync(file).uid !== process.getuid())
        return undefined;
    const cached = fs.readFileSync(file);
    return source.equals(cached.subarray(0, source.length)) ? cached.subarray(source.length) : undefined;
}
function writeCompiled(file, source, compiled) {
    const draft = `${file}.${process.pid}`;
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    try {
        fs.writeFileSync(draft, Buffer.concat([source, compiled]), { mode: 0o600, flush: true });
        fs.renameSync(draft, file);
    }
    finally {
        fs.rmSync(draft, { force: true });
    }
}
/** No trouble with the cache may reach the user. */
function ifPossible(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}
function runCached(file) {
    const vm = require('node:vm');
    const source = fs.readFileSync(MAIN);
    const cachedData = ifPossible(() => readCompiled(file, source));
    const script = new vm.Script(`(function (module, require, __dirname) {${source}\n})`, { filename: MAIN, cachedData });
    if (script.cachedDataRejected !== false)
        process.on('exit', () => ifPossible(() => writeCompiled(file, source, script.createCachedData())));
    script.runInThisContext()({}, require, __dirname);
}
// By then all output is written. This spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
const cache = ifPossible(cacheFile);
if (cache === undefined)
    require(MAIN);
else
    runCached(cache);
