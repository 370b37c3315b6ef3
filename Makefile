ADDR ?= 127.0.0.1:8000
BASE ?= /
PREFIX ?= $(HOME)/.local

BUILD := go build -trimpath -ldflags='-s -w'

.PHONY: run build wasm site install test tables screenshots clean

# Builds everything and serves it.
run: build
	dist/snug serve --addr $(ADDR) --base $(BASE)

build: wasm
	CGO_ENABLED=0 $(BUILD) -o dist/snug ./cmd/snug

wasm:
	GOOS=js GOARCH=wasm $(BUILD) -buildvcs=false -o web/built/app.wasm ./cmd/wasm
	install -m 644 "$$(go env GOROOT)/lib/wasm/wasm_exec.js" web/built/

# Writes the static site to dist/site, to be served under BASE.
site: build
	rm -rf dist/site
	dist/snug site --base $(BASE) --out dist/site

install: build
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 dist/snug "$(DESTDIR)$(PREFIX)/bin/snug"

test: wasm
	@.ci/test

# Compares Snug with a folder of published tables.
tables:
	go run ./cmd/internal/tables "$(DIR)"

# Saves screenshots of the app's screens in dist/screenshots.
screenshots: wasm
	mkdir -p dist/screenshots
	go test -count=1 ./cmd/internal/e2e -run 'Screenshots/$(ONLY)' -shots "$(CURDIR)/dist/screenshots"

clean:
	rm -rf dist web/built/app.wasm web/built/wasm_exec.js
