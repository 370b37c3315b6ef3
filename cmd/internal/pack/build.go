package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// standIns holds packages that take the place of the standard library's, under the same paths.
const standIns = "cmd/internal/pack/standin"

// inlined names the standard packages that all other code leans on. Only there is inlining worth its bytes.
var inlined = []string{"runtime", "internal/...", "sync/...", "syscall/js"}

// build compiles a program for the browser, and returns its wasm.
func build(pkg string, replaced []string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "snug-wasm")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	found, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	// Go overlays no file in its module cache, which is where a toolchain that it downloaded lies.
	// Through a link, the same files have another path.
	root, wasm, overlayFile := filepath.Join(dir, "go"), filepath.Join(dir, "linked.wasm"),
		filepath.Join(dir, "overlay.json")
	if os.Symlink(strings.TrimSpace(string(found)), root) != nil {
		root = strings.TrimSpace(string(found))
	}
	if err := writeOverlay(overlayFile, root, replaced); err != nil {
		return nil, err
	}
	args := []string{"build", "-overlay", overlayFile, "-o", wasm, "-trimpath", "-buildvcs=false", "-ldflags=-s -w",
		"-gcflags=all=-l"}
	for _, pattern := range inlined {
		args = append(args, "-gcflags="+pattern+"=")
	}
	compile := exec.Command(filepath.Join(root, "bin", "go"), append(args, pkg)...)
	compile.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOROOT="+root, "GOTOOLCHAIN=local")
	compile.Stderr = os.Stderr
	if err := compile.Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(wasm)
}

// writeOverlay writes the file that tells Go to see each replaced package's stand-in, and none of its own files.
func writeOverlay(path, root string, replaced []string) error {
	replace := map[string]string{}
	for _, pkg := range replaced {
		dir := filepath.Join(root, "src", pkg)
		own, err := os.ReadDir(dir)
		if err != nil {
			return err
		}
		for _, file := range own {
			if !file.IsDir() {
				replace[filepath.Join(dir, file.Name())] = ""
			}
		}
		replace[filepath.Join(dir, "standin.go")] = filepath.Join(standIns, pkg, filepath.Base(pkg)+".go")
	}
	text, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o600)
}
