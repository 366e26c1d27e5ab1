#!/usr/bin/env node
import { main, watchOutput } from "../dist/main.js";

watchOutput();
await main(process.argv.slice(2));
