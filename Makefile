.PHONY: build test lint typecheck format bench fuzz example clean

BIN := node_modules/.bin

build: node_modules/.package-lock.json
	node scripts/build.mjs

test: build build/scalac
	$(BIN)/jest

lint: node_modules/.package-lock.json
	$(BIN)/eslint .
	$(BIN)/prettier --check --log-level warn .

typecheck: node_modules/.package-lock.json
	$(BIN)/tsc

format: node_modules/.package-lock.json
	$(BIN)/prettier --write --log-level warn .

bench: build build/scalac
	node test/bench/run.js $(ONLY)

fuzz: build build/scalac
	node test/fuzz/run.js $(INPUTS)

example: build
	bin/inlay.js run examples/hello

clean:
	rm -rf dist lib build

node_modules/.package-lock.json: package-lock.json
	npm ci --ignore-scripts

build/scalac:
	node --input-type=module -e "import { fetchScalac } from './scripts/maven.mjs'; fetchScalac();"
