#!/usr/bin/env node
import { isMainThread } from "node:worker_threads";
import { loadBundle } from "./bundle.js";

const { command } = loadBundle();
void (isMainThread ? command.run(process.argv.slice(2)) : command.serveJobs());
